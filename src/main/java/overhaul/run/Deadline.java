package overhaul.run;

/** A clock that started when it was made, and the seconds it allows. */
public final class Deadline {
    private final long started = System.nanoTime();
    private final double allowed;

    Deadline(double allowed) {
        this.allowed = allowed;
    }

    /** Returns the seconds since the start. */
    public double elapsed() {
        return (System.nanoTime() - started) / 1e9;
    }

    /** Returns the seconds left: never negative, and infinite without a limit. */
    public double remaining() {
        return Math.max(0, allowed - elapsed());
    }

    public boolean passed() {
        return elapsed() >= allowed;
    }
}
