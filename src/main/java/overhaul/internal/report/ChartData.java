package overhaul.internal.report;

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
import overhaul.internal.io.Json;
import overhaul.run.Text;

/** A chart as the data that the page's script draws. */
final class ChartData {
    private ChartData() {}

    static Map<String, Object> of(Block chart, Palette palette) {
        if (chart instanceof Plot plot) {
            List<Map<String, Object>> series = plot.series().stream()
                    .map(each -> Json.object(
                            "name",
                            each.name(),
                            "look",
                            palette.number(each.name()),
                            "style",
                            Text.label(each.style()),
                            "points",
                            points(each.points())))
                    .toList();
            return Json.object(
                    "type",
                    "plot",
                    "title",
                    plot.title(),
                    "x",
                    scale(plot.x()),
                    "y",
                    scale(plot.y()),
                    "series",
                    series);
        }
        if (chart instanceof Bars bars) {
            return Json.object(
                    "type",
                    "bars",
                    "title",
                    bars.title(),
                    "label",
                    bars.label(),
                    "names",
                    bars.names(),
                    "values",
                    bars.values());
        }
        if (chart instanceof HeatMap map) {
            return Json.object(
                    "type",
                    "heat",
                    "title",
                    map.title(),
                    "x",
                    axis(map.x()),
                    "y",
                    axis(map.y()),
                    "values",
                    map.values(),
                    "decimals",
                    map.decimals(),
                    "faded",
                    map.faded());
        }
        PolicyMap map = (PolicyMap) chart;
        return Json.object(
                "type", "policy",
                "title", map.title(),
                "axes", map.axes().stream().map(ChartData::axis).toList(),
                "across", map.across(),
                "actions", map.actions(),
                "cells", map.cells(),
                "notes", map.notes(),
                "cellNotes", map.cellNotes(),
                "path", points(map.path()));
    }

    private static Map<String, Object> scale(Scale scale) {
        return Json.object("label", scale.label(), "log", scale.logarithmic());
    }

    private static Map<String, Object> axis(Axis axis) {
        return Json.object("label", axis.label(), "steps", axis.steps());
    }

    private static List<List<Double>> points(List<Series.Point> points) {
        return points.stream().map(point -> List.of(point.x(), point.y())).toList();
    }
}
