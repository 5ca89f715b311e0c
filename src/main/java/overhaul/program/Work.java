package overhaul.program;

import org.jspecify.annotations.Nullable;

/**
 * An amount of solving that is the same on every machine, so that a search which stops with it is reproducible. It follows CP-SAT's deterministic time, and a unit takes about a second. It serves one thread.
 */
public final class Work {
    private final double allowed;
    private final @Nullable Work whole;
    private double spent;

    public Work(double allowed) {
        this(allowed, null);
    }

    private Work(double allowed, @Nullable Work whole) {
        this.allowed = allowed;
        this.whole = whole;
    }

    /** Returns up to so much of what is left. What that spends is spent here too. */
    public Work upTo(double amount) {
        return new Work(Math.min(amount, left()), this);
    }

    public static Work unlimited() {
        return new Work(Double.POSITIVE_INFINITY);
    }

    public boolean limited() {
        return Double.isFinite(allowed);
    }

    public double left() {
        return Math.max(0, allowed - spent);
    }

    public double spent() {
        return spent;
    }

    public void spend(double amount) {
        spent += amount;
        if (whole != null) {
            whole.spend(amount);
        }
    }
}
