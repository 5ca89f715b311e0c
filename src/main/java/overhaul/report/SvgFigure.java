package overhaul.report;

import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.parser.Parser;
import overhaul.document.Plot;
import overhaul.document.Series;
import overhaul.document.TerminalText;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Draws a plot as an SVG file that stands alone, for Markdown and for papers. It needs no fonts or display to do so. */
final class SvgFigure {
    /** Okabe and Ito's colours, which stay distinct for colour-blind readers. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#999933");

    private static final List<String> DASHES = List.of("none", "7 4", "2 3");
    private static final int LEFT = 76;
    private static final int RIGHT = 540;
    private static final int TOP = 36;
    private static final int BOTTOM = 330;

    private final Element svg;

    private SvgFigure(Element svg) {
        this.svg = svg;
    }

    static String of(Plot plot, Palette palette) {
        org.jsoup.nodes.Document page = Parser.xmlParser().parseInput("<svg xmlns='http://www.w3.org/2000/svg'/>", "");
        page.outputSettings().escapeMode(Entities.EscapeMode.xhtml).prettyPrint(false);
        int height = Math.max(BOTTOM + 50, TOP + 18 * plot.series().size());
        new SvgFigure(page.child(0)
                        .attr("viewBox", "0 0 760 " + height)
                        .attr("width", "760")
                        .attr("font-family", "sans-serif")
                        .attr("font-size", "12"))
                .draw(plot, palette);
        return page.outerHtml() + "\n";
    }

    static String colour(int look) {
        return COLOURS.get(look % COLOURS.size());
    }

    private void draw(Plot plot, Palette palette) {
        List<Series.Point> all = Lists.flat(plot.series(), series -> series.points().stream());
        Ruler x = Ruler.of(plot.x(), all.stream().mapToDouble(Series.Point::x), LEFT, RIGHT);
        Ruler y = Ruler.of(plot.y(), all.stream().mapToDouble(Series.Point::y), BOTTOM, TOP);
        svg.appendElement("rect").attr("width", "100%").attr("height", "100%").attr("fill", "#fff");
        text(LEFT, 20, "start", plot.title()).attr("font-weight", "bold");
        for (int i = 0; i <= x.steps(); i++) {
            path("M" + at(x.pixel(x.tick(i)), TOP) + "V" + BOTTOM, "#ddd");
            text(x.pixel(x.tick(i)), BOTTOM + 16, "middle", Text.number(x.tick(i)));
        }
        for (int i = 0; i <= y.steps(); i++) {
            path("M" + at(LEFT, y.pixel(y.tick(i))) + "H" + RIGHT, "#ddd");
            text(LEFT - 6, y.pixel(y.tick(i)) + 4, "end", Text.number(y.tick(i)));
        }
        text((LEFT + RIGHT) / 2.0, BOTTOM + 38, "middle", plot.x().label());
        text(-(TOP + BOTTOM) / 2.0, 16, "middle", plot.y().label()).attr("transform", "rotate(-90)");
        for (int i = 0; i < plot.series().size(); i++) {
            draw(plot.series().get(i), i, palette.number(plot.series().get(i).name()), x, y);
        }
    }

    private void draw(Series series, int index, int look, Ruler x, Ruler y) {
        boolean dots = series.style() == Series.Style.POINTS || series.points().size() == 1;
        StringBuilder outline =
                new StringBuilder("M" + at(RIGHT + (dots ? 26 : 14), TOP + 6 + 18.0 * index) + (dots ? "h0" : "h24"));
        boolean started = false;
        for (Series.Point point : series.points()) {
            double across = x.pixel(point.x());
            double up = y.pixel(point.y());
            if (Double.isFinite(across + up)) {
                outline.append(started && series.style() == Series.Style.STEPS ? "H" + Text.number(across, 4) : "");
                outline.append(started && !dots ? "L" : "M")
                        .append(at(across, up))
                        .append(dots ? "h0" : "");
                started = true;
            }
        }
        path(outline.toString(), colour(look))
                .attr("stroke-width", dots ? "7" : "2")
                .attr("stroke-linecap", dots && look % 2 == 1 ? "square" : "round")
                .attr("stroke-dasharray", dots ? "none" : DASHES.get(look % DASHES.size()));
        text(RIGHT + 44, TOP + 10 + 18.0 * index, "start", series.name());
    }

    private static String at(double x, double y) {
        return Text.number(x, 4) + " " + Text.number(y, 4);
    }

    private Element path(String outline, String colour) {
        return svg.appendElement("path")
                .attr("d", outline)
                .attr("stroke", colour)
                .attr("fill", "none");
    }

    private Element text(double x, double y, String anchor, String text) {
        return svg.appendElement("text")
                .attr("x", Text.number(x, 4))
                .attr("y", Text.number(y, 4))
                .attr("text-anchor", anchor)
                .text(TerminalText.safe(text));
    }
}
