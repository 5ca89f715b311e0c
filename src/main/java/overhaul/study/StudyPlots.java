package overhaul.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.document.Plot;
import overhaul.document.Scale;
import overhaul.document.Series;
import overhaul.run.Lists;
import overhaul.study.Outcome.Role;

/** The plots of a study's report. One with nothing to show is left out. */
final class StudyPlots {
    private static final int MOST_POINTS = 300;

    private StudyPlots() {}

    /** Returns Dolan and More's profiles: of the exact methods' times, and of the other methods' values. */
    static List<Plot> profiles(List<RunRow> rows, Legend legend) {
        ToDoubleFunction<RunRow> time = row -> row.proven() ? row.outcome().seconds() : Double.NaN;
        ToDoubleFunction<RunRow> cost = row -> row.scored() ? 1 + row.gap() : Double.NaN;
        ToDoubleFunction<RunRow> error = row -> 1 + row.outcome().value();
        List<Plot> plots = List.of(
                profile(rows, legend, Role.EXACT, "time", "time over the fastest method's (ratio)", time),
                profile(rows, legend, Role.HEURISTIC, "cost", "cost over the best strategy's (ratio)", cost),
                profile(rows, legend, Role.ESTIMATOR, "error", "1 + error, over the best estimator's (ratio)", error));
        return Lists.filter(plots, plot -> plot.series().size() > 1);
    }

    private static Plot profile(
            List<RunRow> all, Legend legend, Role role, String title, String label, ToDoubleFunction<RunRow> measure) {
        List<RunRow> rows = Lists.filter(all, row -> row.outcome().role() == role);
        Map<String, List<Double>> ratios = new LinkedHashMap<>();
        for (List<RunRow> instance : Lists.groups(rows, RunRow::instance).values()) {
            Map<String, List<RunRow>> methods = Lists.groups(instance, RunRow::method);
            double best = methods.values().stream()
                    .mapToDouble(runs -> Tally.mean(runs, measure))
                    .filter(Double::isFinite)
                    .min()
                    .orElse(Double.NaN);
            methods.forEach((method, runs) ->
                    ratios.computeIfAbsent(method, any -> new ArrayList<>()).add(Tally.mean(runs, measure) / best));
        }
        double end = ratios.values().stream()
                .flatMap(List::stream)
                .filter(Double::isFinite)
                .reduce(1.01, Math::max);
        List<Series> series = new ArrayList<>();
        ratios.forEach((method, own) -> {
            double[] solved = own.stream()
                    .mapToDouble(Double::doubleValue)
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            List<Series.Point> points = new ArrayList<>(List.of(new Series.Point(1, 0)));
            IntStream.range(0, solved.length)
                    .filter(i -> i % (1 + solved.length / MOST_POINTS) == 0)
                    .forEach(i -> points.add(new Series.Point(solved[i], 100.0 * (i + 1) / own.size())));
            points.add(new Series.Point(end, 100.0 * solved.length / own.size()));
            if (solved.length > 0) {
                series.add(new Series(legend.method(method), Series.Style.STEPS, points));
            }
        });
        Scale share = Scale.linear("models within that ratio (%)");
        return new Plot("Performance profile of " + title, new Scale(label, end > 20), share, series);
    }

    static Optional<Plot> timeAgainstSize(List<RunRow> all, Legend legend) {
        List<RunRow> rows = Lists.filter(
                all, row -> row.outcome().states() > 0 && row.outcome().seconds() > 0);
        Function<RunRow, Double> size = row -> row.outcome().states();
        BiFunction<String, List<RunRow>, Series> seriesOf = (method, runs) ->
                new Series(legend.method(method), Series.Style.POINTS, means(runs, size, Outcome::seconds));
        List<Series> series = Lists.mapGroups(rows, RunRow::method, seriesOf);
        return Optional.of(new Plot(
                        "Time against size", Scale.log("states (count)"), Scale.log("mean time (seconds)"), series))
                .filter(plot ->
                        Lists.groups(rows, row -> row.outcome().states()).size() > 1);
    }

    private static List<Series.Point> means(
            List<RunRow> runs, Function<RunRow, Double> x, ToDoubleFunction<Outcome> y) {
        return Lists.mapGroups(
                runs, x, (at, same) -> new Series.Point(at, Tally.mean(same, row -> y.applyAsDouble(row.outcome()))));
    }
}
