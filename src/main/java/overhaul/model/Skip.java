package overhaul.model;

/** A method that was not run, or gave nothing, and why. */
public record Skip(String method, String reason) {

    /** OR-Tools takes about this long to load, and cannot be stopped meanwhile. */
    public static final double SOLVER_LOAD_SECONDS = 1;

    public static final String NO_TIME_TO_LOAD = "the time limit leaves too little to start its solver";

    /** Drops the full stop that a reason taken from an error has, so that a report can place it in a sentence. */
    public Skip {
        reason = reason.replaceFirst("\\.$", "");
    }
}
