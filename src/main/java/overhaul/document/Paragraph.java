package overhaul.document;

/** Plain text. */
public record Paragraph(String text) implements Block {}
