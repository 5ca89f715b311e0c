package overhaul.model;

/** A method that was not run, or gave nothing, and why. */
public record Skip(String method, String reason) {
    /** Drops the full stop that a reason taken from an error has, so that a report can place it in a sentence. */
    public Skip {
        reason = reason.replaceFirst("\\.$", "");
    }
}
