package overhaul.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.TerminalText;
import overhaul.run.Lists;

/** Text and tables as Markdown, in which a user's words stay text. */
final class Markdown {

    private static final Pattern SPECIAL =
            Pattern.compile("[\\\\`*\\[\\]<>|&~$#!]|(?<![\\p{Alnum}])_|_(?![\\p{Alnum}])");

    private Markdown() {}

    static String escape(String text) {
        return SPECIAL.matcher(TerminalText.safe(text)).replaceAll("\\\\$0");
    }

    static String bullets(List<Fact> facts) {
        return String.join(
                "\n",
                Lists.map(
                        facts,
                        fact -> (fact.label().isEmpty() ? "  - " : "- **" + escape(fact.label()) + ".** ")
                                + escape(fact.text())));
    }

    static String table(Listing listing) {
        int columns = listing.header().size();
        List<String> lines = new ArrayList<>(List.of(row(Lists.map(listing.header(), Markdown::escape))));
        lines.add(String.join("", Lists.indexed(columns, column -> listing.figures(column) ? "|--:" : "|---")) + "|");
        lines.addAll(Lists.indexed(
                listing.rows().size(),
                row -> row(Lists.indexed(columns, column -> {
                    String cell = escape(listing.rows().get(row).get(column));
                    return listing.bold(row, column) ? "**" + cell + "**" : cell;
                }))));
        return String.join("\n", lines);
    }

    private static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |";
    }
}
