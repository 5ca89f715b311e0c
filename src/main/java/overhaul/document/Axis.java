package overhaul.document;

import java.util.List;

/** An axis of cells: its label with the unit, and the name of each step along it. */
public record Axis(String label, List<String> steps) {}
