package overhaul.report;

import java.util.List;
import java.util.Map;
import overhaul.document.Axis;
import overhaul.document.Bars;
import overhaul.document.Block;
import overhaul.document.HeatMap;
import overhaul.document.Plot;
import overhaul.document.PolicyMap;
import overhaul.document.Scale;
import overhaul.document.Series;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/** A chart as the data that the page's script draws. */
final class ChartData {
    private ChartData() {}

    static Map<String, Object> of(Block chart, Palette palette) {
        if (chart instanceof Plot plot) {
            List<Map<String, Object>> series = Lists.map(
                    plot.series(),
                    each -> Fields.of("name", each.name())
                            .and("look", palette.number(each.name()))
                            .and("style", Text.label(each.style()))
                            .and("points", points(each.points())));
            return Fields.of("type", "plot")
                    .and("title", plot.title())
                    .and("x", scale(plot.x()))
                    .and("y", scale(plot.y()))
                    .and("series", series);
        }
        if (chart instanceof Bars bars) {
            return Fields.of("type", "bars")
                    .and("title", bars.title())
                    .and("label", bars.label())
                    .and("names", bars.names())
                    .and("values", bars.values());
        }
        if (chart instanceof HeatMap map) {
            return Fields.of("type", "heat")
                    .and("title", map.title())
                    .and("x", axis(map.x()))
                    .and("y", axis(map.y()))
                    .and("values", map.values())
                    .and("decimals", map.decimals())
                    .and("faded", map.faded());
        }
        PolicyMap map = (PolicyMap) chart;
        return Fields.of("type", "policy")
                .and("title", map.title())
                .and("axes", Lists.map(map.axes(), ChartData::axis))
                .and("across", map.across())
                .and("actions", map.actions())
                .and("cells", map.cells())
                .and("notes", map.notes())
                .and("cellNotes", map.cellNotes())
                .and("path", points(map.path()));
    }

    private static Map<String, Object> scale(Scale scale) {
        return Fields.of("label", scale.label()).and("log", scale.logarithmic());
    }

    private static Map<String, Object> axis(Axis axis) {
        return Fields.of("label", axis.label()).and("steps", axis.steps());
    }

    private static List<List<Double>> points(List<Series.Point> points) {
        return Lists.map(points, point -> List.of(point.x(), point.y()));
    }
}
