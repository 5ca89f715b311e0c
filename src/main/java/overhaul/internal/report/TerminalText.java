package overhaul.internal.report;

import java.util.List;
import overhaul.document.Document;
import overhaul.document.Fact;

/** Lays a summary out in two columns. */
public final class TerminalText {
    private static final int WIDTH = 100;

    private TerminalText() {}

    public static String of(Document document) {
        int indent = 2
                + document.summary().stream()
                        .mapToInt(fact -> fact.label().length())
                        .max()
                        .orElse(0);
        StringBuilder text = new StringBuilder(safe(document.title())).append("\n\n");
        append(text, document.lead(), indent);
        if (!document.details().isEmpty()) {
            append(text.append("\nIn more detail\n\n"), document.details(), indent);
        }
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
        }
    }

    /** Returns text without the control characters that a terminal would act on. */
    public static String safe(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
