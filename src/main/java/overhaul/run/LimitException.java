package overhaul.run;

/** A method cannot take this problem here: it is too large, or needs something the machine lacks. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public LimitException(String message) {
        super(message);
    }
}
