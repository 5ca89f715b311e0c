package overhaul.document;

/** A labelled line of a summary; an empty label continues the line above. */
public record Fact(String label, String text) {}
