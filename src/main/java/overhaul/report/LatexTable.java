package overhaul.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import overhaul.document.Listing;
import overhaul.run.Lists;

/**
 * A listing as LaTeX that fits the text of an A4 article at 11 points. Text wraps, and headings are stacked. What is still too wide
 * or too long is split into several tabulars, which repeat the headings and the columns that name the rows.
 */
final class LatexTable {
    private static final double PAGE = 358;
    private static final double BETWEEN = 8;
    private static final double BOLD = 1.16;
    private static final double NARROWEST_TEXT = 80;
    private static final double NARROWEST_HEADING = 36;
    private static final int MOST_LINES = 34;
    private static final int LONGEST_CELL = 400;

    /** A column, with the least room that it can do with and the room in which nothing wraps. */
    private record Column(int index, boolean figures, double least, double whole) {}

    private final Listing listing;
    private final List<List<String>> rows;

    private LatexTable(Listing listing) {
        this.listing = listing;
        rows = Lists.map(
                listing.rows(),
                row -> Lists.map(
                        row, cell -> cell.length() > LONGEST_CELL ? cell.substring(0, LONGEST_CELL) + "\u2026" : cell));
    }

    static String of(Listing listing) {
        LatexTable table = new LatexTable(listing);
        List<String> tabulars = Lists.flat(table.parts(), part -> table.tabulars(part).stream());
        return "% Needs the booktabs package.\n{\\small\\frenchspacing\\setlength{\\tabcolsep}{4pt}%\n"
                + String.join("\\par\\medskip\n", tabulars) + "\\par}\n";
    }

    private Column column(int index) {
        String heading = listing.header().get(index);
        List<String> cells = Lists.concat(List.of(""), Lists.map(rows, row -> row.get(index)));
        double body =
                Lists.max(cells, LatexText::width) * (listing.best().isEmpty() || index < listing.keys() ? 1 : BOLD);
        double whole = Math.max(body, LatexText.width(heading));
        double word = LatexText.pieces(heading).stream()
                .mapToDouble(LatexText::width)
                .max()
                .orElse(0);
        boolean figures = listing.figures(index);
        double least = Math.max(
                word, figures ? Math.max(body, Math.min(whole, NARROWEST_HEADING)) : Math.min(body, NARROWEST_TEXT));
        return new Column(index, figures, least, whole);
    }

    private static double room(List<Column> columns) {
        return PAGE + BETWEEN - Lists.sum(columns, column -> column.least + BETWEEN);
    }

    // The columns are shared out as evenly as the fewest parts allow.
    private List<List<Column>> parts() {
        List<Column> all = Lists.indexed(listing.header().size(), this::column);
        List<Column> keys = Lists.head(all, Math.min(3, listing.keys()));
        List<Column> rest = all.subList(keys.size(), all.size());
        for (int count = 1; ; count++) {
            int parts = count;
            List<List<Column>> split = Lists.indexed(
                    parts,
                    part -> Lists.concat(
                            keys,
                            rest.subList(
                                    (rest.size() * part + parts - 1) / parts,
                                    (rest.size() * (part + 1) + parts - 1) / parts)));
            if (parts >= rest.size() || Lists.all(split, part -> room(part) >= 0)) {
                return split;
            }
        }
    }

    // Spare room goes to the text first, and then to the headings of figures.
    private static double width(Column column, List<Column> part) {
        ToDoubleFunction<Boolean> wanted =
                figures -> Lists.sum(part, each -> each.figures == figures ? each.whole - each.least : 0);
        double spare = Math.max(0, room(part) - (column.figures ? wanted.applyAsDouble(false) : 0));
        double asked = wanted.applyAsDouble(column.figures);
        return spare >= asked ? column.whole : column.least + (column.whole - column.least) * spare / asked;
    }

    private List<String> tabulars(List<Column> part) {
        String shapes = String.join(
                "",
                Lists.map(
                        part,
                        column -> column.figures
                                ? "r"
                                : wraps(column, part) ? "p{" + Math.ceil(10 * width(column, part)) / 10 + "pt}" : "l"));
        String top = "\\noindent\\begin{tabular}{@{}" + shapes + "@{}}\n\\toprule\n"
                + row(part, column -> heading(column, width(column, part))) + "\\midrule\n";
        List<StringBuilder> bodies = new ArrayList<>(List.of(new StringBuilder()));
        for (int index = 0, lines = 0; index < rows.size(); index++) {
            int row = index;
            int height = (int) Lists.max(
                    part,
                    column -> LatexText.lines(rows.get(row).get(column.index), width(column, part))
                            .size());
            boolean footer = row >= rows.size() - listing.footer();
            if (lines > 0 && lines + height > MOST_LINES && !footer) {
                bodies.add(new StringBuilder());
                lines = 0;
            }
            lines += height;
            bodies.get(bodies.size() - 1)
                    .append(row == rows.size() - listing.footer() ? "\\midrule\n" : "")
                    .append(row(part, column -> cell(row, column, wraps(column, part))));
        }
        return Lists.map(bodies, body -> top + body + "\\bottomrule\n\\end{tabular}");
    }

    private static boolean wraps(Column column, List<Column> part) {
        return !column.figures && width(column, part) < column.whole;
    }

    private static String row(List<Column> part, Function<Column, String> cell) {
        return String.join(" & ", Lists.map(part, cell)) + " \\tabularnewline\n";
    }

    private String heading(Column column, double width) {
        List<String> lines = Lists.map(LatexText.lines(listing.header().get(column.index), width), LatexText::escape);
        return lines.size() == 1
                ? lines.get(0)
                : "\\begin{tabular}[b]{@{}" + (column.figures ? "r" : "l") + "@{}}" + String.join("\\\\", lines)
                        + "\\end{tabular}";
    }

    private String cell(int row, Column column, boolean wraps) {
        String text = rows.get(row).get(column.index);
        String source = wraps ? "\\raggedright " + LatexText.breakable(text) : LatexText.escape(text);
        return listing.bold(row, column.index) ? "\\textbf{" + source + "}" : source;
    }
}
