package overhaul.document;

import java.util.List;

/** A bar for each name; the label says what their length measures. */
public record Bars(String title, String label, List<String> names, List<Double> values) implements Block {}
