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
import overhaul.document.Section;
import overhaul.io.Resources;
import overhaul.run.Lists;

/** Renders a document as one HTML file that needs no network. Text enters only through the DOM, which escapes it. */
public final class HtmlPage {
    private static final String CHART_LIBRARY = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    private HtmlPage() {}

    public static String of(Document document) {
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
        Palette palette = new Palette(document);
        for (Section section : document.sections()) {
            Element element = main.appendElement("section");
            element.appendElement("h2").text(section.title());
            section.blocks().forEach(block -> append(element, block, palette));
        }
        embed(page.body(), "script", Resources.text(CHART_LIBRARY));
        embed(page.body(), "script", Resources.text("/overhaul/report/charts.js"));
        return "<!DOCTYPE html>\n" + page.outerHtml() + "\n";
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
        Element table = parent.appendElement("div").addClass("listing").appendElement("table");
        if (!listing.title().isEmpty()) {
            table.appendElement("caption").text(listing.title());
        }
        appendRow(table.appendElement("thead"), "th", listing.header());
        Element body = table.appendElement("tbody");
        listing.rows().forEach(row -> appendRow(body, "td", row));
    }

    private static void appendRow(Element parent, String tag, List<String> cells) {
        Element row = parent.appendElement("tr");
        cells.forEach(cell -> row.appendElement(tag).text(cell));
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
        whole.select("dt").attr("style", "font-weight: bold");
        return whole.outerHtml();
    }
}
