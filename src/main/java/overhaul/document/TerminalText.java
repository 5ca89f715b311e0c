package overhaul.document;

import java.util.List;
import overhaul.run.Lists;

/** Lays a summary out in two columns. */
public final class TerminalText {
    private static final int WIDTH = 100;

    private TerminalText() {}

    public static String of(Document document) {
        List<Fact> details = document.details();
        return safe(document.title()) + "\n\n" + of(document.lead())
                + (details.isEmpty() ? "" : "\nIn more detail\n\n" + of(details));
    }

    /** Lays out some lines by themselves. */
    public static String of(List<Fact> facts) {
        StringBuilder text = new StringBuilder();
        append(
                text,
                facts,
                2 + facts.stream().mapToInt(fact -> fact.label().length()).max().orElse(0));
        return text.toString();
    }

    private static void append(StringBuilder text, List<Fact> facts, int indent) {
        for (Fact fact : facts) {
            StringBuilder line = new StringBuilder(safe(fact.label()))
                    .append(" ".repeat(indent - 1 - fact.label().length()));
            for (String word : safe(fact.text()).split(" ", -1)) {
                if (line.length() > indent && line.length() + 1 + word.length() > WIDTH) {
                    text.append(line).append('\n');
                    line = new StringBuilder(" ".repeat(indent - 1));
                }
                line.append(' ').append(word);
            }
            text.append(line).append('\n');
            fact.table().ifPresent(table -> append(text, table, indent + 2));
        }
    }

    private static void append(StringBuilder text, Listing table, int indent) {
        List<List<String>> rows = Lists.concat(List.of(table.header()), table.rows());
        int[] widths = Lists.ints(table.header().size(), column ->
                (int) Lists.max(rows, row -> row.get(column).length()));
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(" ".repeat(indent));
            for (int column = 0; column < widths.length; column++) {
                line.append(safe(row.get(column)))
                        .append(" ".repeat(widths[column] + 3 - row.get(column).length()));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
    }

    /** Returns text without the control characters that a terminal would act on. */
    public static String safe(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
