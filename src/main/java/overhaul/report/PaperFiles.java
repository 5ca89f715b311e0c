package overhaul.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import overhaul.document.Block;
import overhaul.document.Document;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.Plot;
import overhaul.document.Section;
import overhaul.io.Csv;
import overhaul.run.Lists;

/** A document as the files that go into a paper or onto a code host: Markdown and LaTeX, with each table and plot beside them. */
final class PaperFiles {
    private static final String PREAMBLE = """
            \\documentclass[a4paper,11pt]{article}
            \\usepackage{booktabs,color,graphicx}
            \\IfFileExists{pict2e.sty}{\\usepackage{pict2e}}{}
            \\setlength{\\parskip}{6pt}
            \\raggedbottom
            """;

    private final Map<String, String> files = new LinkedHashMap<>();
    private final List<String> markdown = new ArrayList<>();
    private final List<String> latex = new ArrayList<>();
    private final Set<String> stems = new HashSet<>();
    private final Palette palette;

    private PaperFiles(Document document) {
        palette = new Palette(document);
        markdown.add("# " + Markdown.escape(document.title()));
        latex.add("{\\LARGE " + LatexText.breakable(document.title()) + "\\par}");
        add(Lists.concat(document.lead(), Lists.map(document.warnings(), warning -> new Fact("Warning", warning))));
        if (!document.details().isEmpty()) {
            add(new Paragraph("In more detail:"));
            add(document.details());
        }
        for (Section section : document.sections()) {
            markdown.add("## " + Markdown.escape(section.title()));
            latex.add("\\section*{" + LatexText.breakable(section.title()) + "}");
            section.blocks().forEach(this::add);
        }
    }

    /** Returns {@code report.md}, {@code report.tex}, and the files under {@code tables} and {@code figures}. */
    static Map<String, String> of(Document document) {
        PaperFiles paper = new PaperFiles(document);
        String body = String.join("\n\n", paper.latex);
        String included = String.join(
                "", Lists.map(paper.files.entrySet(), file -> file.getKey().endsWith(".tex") ? file.getValue() : ""));
        paper.files.put("report.md", String.join("\n\n", paper.markdown) + "\n");
        paper.files.put(
                "report.tex",
                PREAMBLE + LatexText.standIns(body + included) + "\\begin{document}\n\\raggedright\n\n" + body
                        + "\n\n\\end{document}\n");
        return paper.files;
    }

    private void add(List<Fact> facts) {
        markdown.add(Markdown.bullets(facts));
        facts.forEach(fact ->
                latex.add((fact.label().isEmpty() ? "" : "\\textbf{" + LatexText.breakable(fact.label()) + ".} ")
                        + LatexText.breakable(fact.text())));
    }

    private void add(Block block) {
        if (block instanceof Paragraph paragraph) {
            markdown.add(Markdown.escape(paragraph.text()));
            latex.add(LatexText.breakable(paragraph.text()));
        } else if (block instanceof Listing listing) {
            String stem = "tables/" + stem(listing.title());
            files.put(stem + ".csv", Csv.text(listing.header(), listing.rows()));
            markdown.add("**" + Markdown.escape(listing.title()) + "**\n\n" + Markdown.table(listing));
            include(listing.title(), stem, LatexTable.of(listing));
        } else if (block instanceof Plot plot) {
            String stem = "figures/" + stem(plot.title());
            files.put(stem + ".svg", SvgFigure.of(plot, palette));
            markdown.add("![" + Markdown.escape(plot.title()) + "](" + stem + ".svg)");
            include(plot.title(), stem, LatexFigure.of(plot, palette));
        }
    }

    private void include(String title, String stem, String source) {
        files.put(stem + ".tex", source);
        latex.add("\\medskip\\textbf{" + LatexText.breakable(title) + "}\\par\\nopagebreak\n\\input{" + stem + "}");
    }

    private String stem(String title) {
        String plain =
                title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        String stem = plain.substring(0, Math.min(60, plain.length()));
        return stems.add(stem) ? stem : stem(stems.size() + " " + stem);
    }
}
