package overhaul.compare;

/** A method that was not run, or gave nothing, and why. */
public record Skip(String method, String reason) {}
