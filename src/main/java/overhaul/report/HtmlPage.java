package overhaul.report;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import overhaul.document.Block;
import overhaul.document.Document;
import overhaul.document.Fact;
import overhaul.document.Json;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.Plot;
import overhaul.document.PolicyMap;
import overhaul.document.Section;
import overhaul.io.Resources;
import overhaul.run.Lists;

/** Renders a document as one HTML file that needs no network. Text enters only through the DOM, which escapes it. */
public final class HtmlPage {
    private static final String CHART_LIBRARY = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    private static final int OPEN_PIXELS = 1500;

    /** A table of no more columns wraps to fit a phone. A wider one scrolls. */
    private static final int FEW_COLUMNS = 3;

    private HtmlPage() {}

    public static String of(Document document) {
        return withLibrary(withoutLibrary(document));
    }

    /** Puts the chart library, which is most of a page's size, in its place. */
    public static String withLibrary(String page) {
        return page.replace("<script></script>", "<script>" + Resources.text(CHART_LIBRARY) + "</script>");
    }

    /** Returns the page with an empty script in the library's place. */
    public static String withoutLibrary(Document document) {
        org.jsoup.nodes.Document page = org.jsoup.nodes.Document.createShell("");
        page.outputSettings().prettyPrint(false);
        page.child(0).attr("lang", "en");
        page.head().appendElement("meta").attr("charset", "utf-8");
        page.head()
                .appendElement("meta")
                .attr("name", "viewport")
                .attr("content", "width=device-width, initial-scale=1");
        page.head().appendElement("link").attr("rel", "icon").attr("href", "data:,");
        page.title(document.title());
        embed(page.head(), "style", Resources.text("/overhaul/report/page.css"));

        Element main = page.body().appendElement("main");
        main.appendElement("h1").text(document.title());
        appendFacts(main.appendElement("dl").id("summary"), document.lead());
        if (!document.warnings().isEmpty()) {
            Element warnings = main.appendElement("ul").id("warnings").attr("aria-label", "Warnings");
            document.warnings().forEach(warning -> warnings.appendElement("li").text(warning));
        }
        if (!document.details().isEmpty()) {
            Element details = main.appendElement("details").id("details");
            details.appendElement("summary").text("In more detail");
            appendFacts(details.appendElement("dl"), document.details());
        }
        appendSections(main, document);
        page.body().appendElement("script");
        embed(page.body(), "script", Resources.text("/overhaul/report/charts.js"));
        return "<!DOCTYPE html>\n" + page.outerHtml() + "\n";
    }

    // Sections stand open until they fill a few screens. The contents lead to the others, and open them.
    private static void appendSections(Element main, Document document) {
        Palette palette = new Palette(document);
        Element contents = document.sections().size() > 1
                ? main.appendElement("nav").attr("aria-label", "Contents")
                : new Element("nav");
        contents.appendElement("span").text("Contents");
        double filled = 0;
        for (Section section : document.sections()) {
            String id = "section-" + contents.childrenSize();
            contents.appendElement("a").attr("href", "#" + id).text(section.title());
            Element fold =
                    main.appendElement("details").addClass("section").id(id).attr("open", filled < OPEN_PIXELS);
            fold.appendElement("summary").appendElement("h2").text(section.title());
            Element element = fold.appendElement("section");
            section.blocks().forEach(block -> append(element, block, palette));
            filled += 80 + Lists.sum(section.blocks(), HtmlPage::roughHeight);
        }
    }

    private static double roughHeight(Block block) {
        return block instanceof Listing listing
                ? 80 + 33.0 * listing.rows().size()
                : block instanceof Paragraph ? 60 : block instanceof PolicyMap ? 800 : 300;
    }

    private static void appendFacts(Element list, List<Fact> facts) {
        for (Fact fact : facts) {
            if (!fact.label().isEmpty()) {
                list.appendElement("dt").text(fact.label());
            }
            Element item = list.appendElement("dd").text(fact.text());
            fact.table().ifPresent(table -> append(item, table));
        }
    }

    private static void append(Element section, Block block, Palette palette) {
        if (block instanceof Paragraph paragraph) {
            section.appendElement("p").text(paragraph.text());
        } else if (block instanceof Listing listing) {
            append(section, listing);
        } else {
            Map<String, Object> chart = ChartData.of(block, palette);
            Element figure = section.appendElement("figure").addClass(String.valueOf(chart.get("type")));
            figure.appendElement("figcaption").text(String.valueOf(chart.get("title")));
            figure.appendElement("div").addClass("chart");
            // With no '<' left in it, no name can close the script element.
            embed(figure, "script", Json.compact(chart).replace("<", "\\u003c")).attr("type", "application/json");
        }
    }

    private static void append(Element parent, Listing listing) {
        Element table = parent.appendElement("div")
                .addClass("listing")
                .appendElement("table")
                .addClass(listing.header().size() > FEW_COLUMNS ? "wide" : "narrow");
        if (!listing.title().isEmpty()) {
            table.appendElement("caption").text(listing.title());
        }
        List<String> alignments = Lists.indexed(
                listing.header().size(),
                column -> column >= listing.keys() && listing.figures(column) ? "figure" : "words");
        appendRow(table.appendElement("thead"), "th", listing.header(), alignments);
        Element body = table.appendElement("tbody");
        for (int row = 0; row < listing.rows().size(); row++) {
            body = row == listing.rows().size() - listing.footer() ? table.appendElement("tfoot") : body;
            appendRow(body, "td", listing.rows().get(row), alignments);
        }
        List<Element> rows = table.select("tr");
        listing.best()
                .forEach(cell -> rows.get(cell.row() + 1).child(cell.column()).addClass("best"));
    }

    private static void appendRow(Element parent, String tag, List<String> cells, List<String> alignments) {
        Element row = parent.appendElement("tr");
        for (int column = 0; column < cells.size(); column++) {
            row.appendElement(tag).addClass(alignments.get(column)).text(cells.get(column));
        }
    }

    private static Element embed(Element parent, String tag, String content) {
        return parent.appendElement(tag).appendChild(new DataNode(content));
    }

    /** Returns a document as a piece of another page, such as a notebook's. It has no script, so only its plots are drawn. */
    public static String fragment(Document document) {
        Element whole = new Element("div");
        whole.appendElement("h3").text(document.title());
        appendFacts(whole.appendElement("dl"), document.lead());
        document.warnings()
                .forEach(warning -> whole.appendElement("p").appendElement("em").text("Warning: " + warning));
        Element more = whole.appendElement("details");
        more.appendElement("summary").text("In more detail");
        appendFacts(more.appendElement("dl"), document.details());
        Palette palette = new Palette(document);
        for (Block block : Lists.flat(document.sections(), section -> section.blocks().stream())) {
            if (block instanceof Listing listing) {
                append(more, listing);
            } else if (block instanceof Plot plot) {
                byte[] picture = SvgFigure.of(plot, palette).getBytes(StandardCharsets.UTF_8);
                String address =
                        "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(picture);
                more.appendElement("img").attr("alt", plot.title()).attr("src", address);
            }
        }
        whole.select("dt, .best").attr("style", "font-weight: bold");
        return whole.outerHtml();
    }
}
