package overhaul.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.document.Block;
import overhaul.document.Document;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.Plot;
import overhaul.document.Section;
import overhaul.document.TerminalText;
import overhaul.io.Csv;
import overhaul.run.Lists;
import overhaul.run.Names;

/** A document as the files that go into a paper or onto a code host: Markdown, with CSV, LaTeX and SVG beside it. */
final class PaperFiles {
    private static final Pattern MARKDOWN_SPECIAL =
            Pattern.compile("[\\\\`*\\[\\]<>|&~$#!]|(?<![\\p{Alnum}])_|_(?![\\p{Alnum}])");

    private static final Map<String, String> LATEX =
            Names.pairs("\\ \\textbackslash{} ~ \\textasciitilde{} ^ \\textasciicircum{}"
                    + " < \\textless{} > \\textgreater{} | \\textbar{} \u00B1 $\\pm$ [ {[} * {*}");

    private PaperFiles() {}

    /** Returns {@code report.md}, and a file under {@code tables} or {@code figures} for each listing and plot. */
    static Map<String, String> of(Document document) {
        Map<String, String> files = new LinkedHashMap<>();
        List<String> paragraphs = new ArrayList<>(List.of("# " + markdown(document.title())));
        paragraphs.add(bullets(Stream.concat(
                document.lead().stream(), document.warnings().stream().map(warning -> new Fact("Warning", warning)))));
        if (!document.details().isEmpty()) {
            paragraphs.addAll(List.of("In more detail:", bullets(document.details().stream())));
        }
        Set<String> stems = new HashSet<>();
        Palette palette = new Palette(document);
        for (Section section : document.sections()) {
            paragraphs.add("## " + markdown(section.title()));
            for (Block block : section.blocks()) {
                if (block instanceof Paragraph paragraph) {
                    paragraphs.add(markdown(paragraph.text()));
                } else if (block instanceof Listing listing) {
                    String stem = "tables/" + stem(listing.title(), stems);
                    files.put(stem + ".csv", Csv.text(listing.header(), listing.rows()));
                    files.put(stem + ".tex", latex(listing));
                    paragraphs.add("**" + markdown(listing.title()) + "**\n\n" + markdown(listing));
                } else if (block instanceof Plot plot) {
                    String name = "figures/" + stem(plot.title(), stems) + ".svg";
                    files.put(name, SvgFigure.of(plot, palette));
                    paragraphs.add("![" + markdown(plot.title()) + "](" + name + ")");
                }
            }
        }
        files.put("report.md", String.join("\n\n", paragraphs) + "\n");
        return files;
    }

    private static String bullets(Stream<Fact> facts) {
        return facts.map(fact -> (fact.label().isEmpty() ? "  - " : "- **" + markdown(fact.label()) + ".** ")
                        + markdown(fact.text()))
                .collect(Collectors.joining("\n"));
    }

    private static String stem(String title, Set<String> taken) {
        String plain =
                title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        String stem = plain.substring(0, Math.min(60, plain.length()));
        return taken.add(stem) ? stem : stem(taken.size() + " " + stem, taken);
    }

    private static String markdown(String text) {
        return MARKDOWN_SPECIAL.matcher(TerminalText.safe(text)).replaceAll("\\\\$0");
    }

    private static String markdown(Listing listing) {
        Function<List<String>, String> row =
                cells -> cells.stream().map(PaperFiles::markdown).collect(Collectors.joining(" | ", "| ", " |"));
        String rule = "|---".repeat(listing.header().size()) + "|";
        return Stream.concat(
                        Stream.of(row.apply(listing.header()), rule),
                        listing.rows().stream().map(row))
                .collect(Collectors.joining("\n"));
    }

    private static String latex(String text) {
        StringBuilder escaped = new StringBuilder();
        for (char c : TerminalText.safe(text).toCharArray()) {
            escaped.append(
                    LATEX.getOrDefault(String.valueOf(c), "#$%&_{}".indexOf(c) >= 0 ? "\\" + c : String.valueOf(c)));
        }
        return escaped.toString();
    }

    // Columns of figures are set flush right.
    private static String latex(Listing listing) {
        Function<List<String>, String> row =
                cells -> cells.stream().map(PaperFiles::latex).collect(Collectors.joining(" & ", "", " \\\\\n"));
        String columns = IntStream.range(0, listing.header().size())
                .mapToObj(column ->
                        Lists.all(listing.rows(), cells -> cells.get(column).matches("[-\\d.,e% \u00B1]*")) ? "r" : "l")
                .collect(Collectors.joining());
        return "% Needs the booktabs package.\n\\begin{tabular}{" + columns + "}\n\\toprule\n"
                + row.apply(listing.header()) + "\\midrule\n"
                + listing.rows().stream().map(row).collect(Collectors.joining()) + "\\bottomrule\n\\end{tabular}\n";
    }
}
