package overhaul.document;

import java.util.List;

/** A table of text. */
public record Listing(String title, List<String> header, List<List<String>> rows) implements Block {}
