package overhaul.report;

import java.util.List;
import java.util.Locale;
import overhaul.document.Plot;
import overhaul.document.Series;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** Draws a plot as LaTeX's own picture, in the paper's fonts. Each series has a mark as well as a colour, for print in grey. */
final class LatexFigure {
    private static final List<String> MARKS =
            Names.words("\\bullet \\circ \\times \\diamond \\triangleleft + \\star \\triangleright \\ast \\oplus");
    private static final int LEFT = 48;
    private static final int RIGHT = 340;
    private static final int HEIGHT = 160;
    private static final int MARKS_A_LINE = 8;
    private static final int MOST_POINTS = 400;
    private static final double SHORTEST_CURVE = 2;
    private static final int LEGEND_ROW = 10;
    private static final int LONGEST_BESIDE_ANOTHER = 30;

    private final StringBuilder source = new StringBuilder();
    private final Plot plot;
    private final int columns;
    private final int bottom;
    private final Ruler x;
    private final Ruler y;

    private LatexFigure(Plot plot) {
        this.plot = plot;
        columns = Lists.any(plot.series(), series -> series.name().length() > LONGEST_BESIDE_ANOTHER) ? 1 : 2;
        bottom = 32 + LEGEND_ROW * ((plot.series().size() + columns - 1) / columns);
        List<Series.Point> all = Lists.flat(plot.series(), series -> series.points().stream());
        x = Ruler.of(plot.x(), all.stream().mapToDouble(Series.Point::x), LEFT, RIGHT);
        y = Ruler.of(plot.y(), all.stream().mapToDouble(Series.Point::y), bottom, bottom + HEIGHT);
    }

    static String of(Plot plot, Palette palette) {
        LatexFigure figure = new LatexFigure(plot);
        figure.axes();
        for (int index = 0; index < plot.series().size(); index++) {
            figure.series(index, palette.number(plot.series().get(index).name()));
        }
        return "% Needs the color and graphicx packages. With pict2e the lines are smoother.\n{\\scriptsize\\setlength{\\unitlength}{1pt}%\n\\noindent\\begin{picture}(356,"
                + (figure.bottom + HEIGHT + 6) + ")\n" + figure.source + "\\end{picture}\\par}\n";
    }

    private void axes() {
        for (int i = 0; i <= x.steps(); i++) {
            put(x.pixel(x.tick(i)), bottom, "\\color[gray]{0.85}\\line(0,1){" + HEIGHT + "}");
            text(x.pixel(x.tick(i)), bottom - 4, "[t]", Text.number(x.tick(i)));
        }
        for (int i = 0; i <= y.steps(); i++) {
            put(LEFT, y.pixel(y.tick(i)), "\\color[gray]{0.85}\\line(1,0){" + (RIGHT - LEFT) + "}");
            text(LEFT - 4, y.pixel(y.tick(i)), "[r]", Text.number(y.tick(i)));
        }
        text((LEFT + RIGHT) / 2.0, bottom - 16, "[t]", plot.x().label());
        put(
                6,
                bottom + HEIGHT / 2.0,
                "\\makebox(0,0){\\rotatebox{90}{" + LatexText.escape(plot.y().label()) + "}}");
    }

    private void series(int index, int look) {
        Series series = plot.series().get(index);
        List<Series.Point> places = Lists.filter(
                Lists.map(series.points(), point -> new Series.Point(x.pixel(point.x()), y.pixel(point.y()))),
                place -> Double.isFinite(place.x() + place.y()));
        List<Series.Point> shown = Lists.thinned(places, MOST_POINTS);
        String mark = "\\makebox(0,0){$" + MARKS.get(look % MARKS.size()) + "$}";
        double across = LEFT + (index % columns) * (RIGHT - LEFT) / 2.0;
        int up = bottom - 36 - LEGEND_ROW * (index / columns);
        text(across + 8, up, "[l]", series.name());
        String colour = String.join(
                ",",
                Lists.indexed(
                        3,
                        part -> Integer.toString(
                                Integer.parseInt(SvgFigure.colour(look).substring(1 + 2 * part, 3 + 2 * part), 16))));
        source.append("{\\color[RGB]{").append(colour).append("}\\linethickness{0.6pt}%\n");
        put(across, up, mark);
        for (int i = 1, from = 0; series.style() != Series.Style.POINTS && i < shown.size(); i++) {
            from = join(shown.get(from), shown.get(i), series.style()) ? i : from;
        }
        Lists.thinned(shown, series.style() == Series.Style.POINTS ? MOST_POINTS : MARKS_A_LINE)
                .forEach(place -> put(place.x(), place.y(), mark));
        source.append("}%\n");
    }

    // Without pict2e only a curve may have any slope, and one that is very short fails. So it waits for a further
    // point.
    private boolean join(Series.Point from, Series.Point to, Series.Style style) {
        double across = to.x() - from.x();
        double up = to.y() - from.y();
        if (style == Series.Style.STEPS) {
            put(
                    from.x(),
                    from.y(),
                    String.format(Locale.ROOT, "\\line(%d,0){%.1f}", across < 0 ? -1 : 1, Math.abs(across)));
            put(to.x(), from.y(), String.format(Locale.ROOT, "\\line(0,%d){%.1f}", up < 0 ? -1 : 1, Math.abs(up)));
        } else if (Math.hypot(across, up) >= SHORTEST_CURVE) {
            source.append("\\qbezier")
                    .append(at(from.x(), from.y()))
                    .append(at(from.x() + across / 2, from.y() + up / 2))
                    .append(at(to.x(), to.y()))
                    .append('\n');
        } else {
            return false;
        }
        return true;
    }

    private void text(double across, double up, String anchor, String text) {
        put(across, up, "\\makebox(0,0)" + anchor + "{" + LatexText.escape(text) + "}");
    }

    private void put(double across, double up, String what) {
        source.append("\\put").append(at(across, up)).append('{').append(what).append("}\n");
    }

    private static String at(double across, double up) {
        return String.format(Locale.ROOT, "(%.1f,%.1f)", across, up);
    }
}
