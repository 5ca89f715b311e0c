package overhaul.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.document.Listing;
import overhaul.document.Plot;
import overhaul.document.Scale;
import overhaul.document.Series;
import overhaul.run.Lists;
import overhaul.run.Text;

/** The tables of a paper, which set methods side by side: on each instance, at each value of a factor, and at each pair of two. */
final class CrossTables {
    static final int MOST_ROWS = 200;

    private final Legend legend;
    private final Yardstick yardstick;
    private final List<RunRow> all;
    private final List<RunRow> rows;
    private final List<String> methods;
    private final String suffix;

    private CrossTables(Legend legend, Yardstick yardstick, List<RunRow> all, List<RunRow> rows, String suffix) {
        this.legend = legend;
        this.yardstick = yardstick;
        this.all = all;
        this.rows = rows;
        this.suffix = suffix;
        methods = List.copyOf(Lists.groups(rows, RunRow::method).keySet());
    }

    /** Returns a set for each yardstick. Kinds of model that have different strategies, and so a different first one, get a set each. */
    static List<CrossTables> of(List<RunRow> all, Legend legend) {
        List<CrossTables> sets = new ArrayList<>();
        for (Yardstick yardstick : Yardstick.values()) {
            Function<List<RunRow>, String> kind =
                    runs -> Lists.first(runs, row -> row.outcome().role() == Outcome.Role.HEURISTIC)
                            .map(RunRow::method)
                            .orElse("");
            List<List<List<RunRow>>> kinds = List.copyOf(Lists.groups(
                            Lists.groups(yardstick.ranks(all), RunRow::instance).values(), kind)
                    .values());
            sets.addAll(Lists.indexed(
                    kinds.size(),
                    i -> new CrossTables(
                            legend,
                            yardstick,
                            all,
                            Lists.flat(kinds.get(i), List::stream),
                            kinds.size() > 1 ? ", group " + (i + 1) : "")));
        }
        return sets;
    }

    // Over fewer instances, a method's mean could not stand beside the others'.
    private double mean(List<RunRow> runs, String method) {
        double[] each = Lists.doubles(
                Lists.groups(runs, RunRow::instance).values(),
                same -> Tally.mean(Lists.filter(same, row -> row.method().equals(method)), yardstick.figure));
        return StatUtils.mean(each);
    }

    private double[] means(List<RunRow> runs) {
        return Lists.doubles(methods, method -> mean(runs, method));
    }

    Optional<Listing> byInstance() {
        Map<Instance, List<RunRow>> instances = Lists.groups(rows, RunRow::instance);
        if (instances.size() > MOST_ROWS) {
            return Optional.empty();
        }
        List<Legend.Key> keys = legend.keys(instances.keySet());
        List<Legend.Key> before =
                Lists.concat(keys, optima(instances.keySet()).stream().toList());
        List<List<String>> heads = new ArrayList<>(Lists.map(
                instances.keySet(),
                instance -> Lists.map(before, key -> key.cell().apply(instance))));
        List<double[]> figures = Lists.map(instances.values(), this::means);
        List<double[]> footer = figures.size() < 2
                ? List.of()
                : List.of(means(rows), Lists.doubles(methods.size(), method -> Lists.max(figures, row -> row[method])));
        Lists.head(List.of("mean", "largest"), footer.size())
                .forEach(word -> heads.add(Lists.indexed(before.size(), column -> column == 0 ? word : "")));
        String title = Character.toUpperCase(yardstick.words.charAt(0)) + yardstick.words.substring(1) + " by instance"
                + suffix;
        Listing table = table(title, Lists.map(before, Legend.Key::heading), heads, Lists.concat(figures, footer));
        return Optional.of(new Listing(title, table.header(), table.rows(), keys.size(), footer.size(), table.best()));
    }

    private Optional<Legend.Key> optima(Set<Instance> instances) {
        Map<Instance, List<RunRow>> exact = Lists.groups(
                Lists.filter(
                        all,
                        row -> row.outcome().role() == Outcome.Role.EXACT
                                && Double.isFinite(row.outcome().lowerBound())
                                && instances.contains(row.instance())),
                RunRow::instance);
        boolean proven = Lists.all(exact.values(), runs -> Lists.any(runs, RunRow::proven));
        Function<Instance, String> cell = instance -> Optional.ofNullable(exact.get(instance))
                .map(runs -> proven
                        ? Text.number(Lists.filter(runs, RunRow::proven)
                                .get(0)
                                .outcome()
                                .value())
                        : Text.below(Lists.max(runs, row -> row.outcome().lowerBound()), 6))
                .orElse("");
        return Optional.of(new Legend.Key(proven ? "optimum" : "lower bound", cell))
                .filter(any -> yardstick != Yardstick.ERROR && !exact.isEmpty());
    }

    /** Returns the means at each value of a factor, unless they would repeat the instances. */
    Optional<Listing> byFactor(String path) {
        Map<String, List<RunRow>> values = at(rows, path);
        return Optional.of(values)
                .filter(found -> found.size() > 1
                        && found.size() <= MOST_ROWS
                        && found.size() < Lists.groups(rows, RunRow::instance).size())
                .map(found -> table(
                        "Mean " + yardstick.words + " by " + legend.factor(path) + suffix,
                        List.of(legend.factor(path)),
                        Lists.map(found.keySet(), List::of),
                        Lists.map(found.values(), this::means)));
    }

    private Map<String, List<RunRow>> at(List<RunRow> runs, String path) {
        return Lists.groups(
                Lists.filter(runs, row -> row.instance().varied().containsKey(path)),
                row -> legend.value(row.instance(), path));
    }

    /** Returns the means with one factor's values down and the other's across. Each place has a line for each method. */
    Optional<Listing> byFactors(String down, String across) {
        List<String> columns = List.copyOf(at(rows, across).keySet());
        Map<String, List<RunRow>> blocks = at(rows, down);
        if (columns.size() < 2 || blocks.size() < 2 || blocks.size() * methods.size() > MOST_ROWS) {
            return Optional.empty();
        }
        List<double[]> places = Lists.flat(
                blocks.values(),
                block -> columns.stream().map(column -> means(at(block, across).getOrDefault(column, List.of()))));
        Listing turned = table("", List.of(), Collections.nCopies(places.size(), List.of()), places);
        List<List<String>> cells = new ArrayList<>();
        Set<Listing.Cell> best = new HashSet<>();
        blocks.keySet()
                .forEach(value ->
                        methods.forEach(method -> cells.add(new ArrayList<>(List.of(value, legend.method(method))))));
        for (int place = 0; place < places.size(); place++) {
            for (int method = 0; method < methods.size(); method++) {
                int row = place / columns.size() * methods.size() + method;
                if (turned.bold(place, method)) {
                    best.add(new Listing.Cell(row, cells.get(row).size()));
                }
                cells.get(row).add(turned.rows().get(place).get(method));
            }
        }
        List<String> header = Lists.concat(
                List.of(legend.factor(down), "method"),
                Lists.map(columns, value -> legend.factor(across) + " " + value));
        return Optional.of(new Listing(
                "Mean " + yardstick.words + " by " + legend.factor(down) + " and " + legend.factor(across) + suffix,
                header,
                cells,
                2,
                0,
                best));
    }

    // Figures that look alike are bold alike.
    private Listing table(String title, List<String> headings, List<List<String>> heads, List<double[]> figures) {
        int decimals = yardstick.decimals(
                figures.stream().flatMapToDouble(Arrays::stream).toArray());
        Set<Listing.Cell> best = new HashSet<>();
        List<List<String>> cells = new ArrayList<>();
        for (double[] row : figures) {
            List<String> shown = Lists.indexed(row.length, method -> Tally.fixed(row[method], decimals));
            String least = Tally.fixed(
                    Arrays.stream(row).filter(Double::isFinite).min().orElse(Double.NaN), decimals);
            for (int method : Lists.where(
                    row.length,
                    each -> row.length > 1
                            && !least.isEmpty()
                            && shown.get(each).equals(least))) {
                best.add(new Listing.Cell(cells.size(), headings.size() + method));
            }
            cells.add(Lists.concat(heads.get(cells.size()), shown));
        }
        return new Listing(
                title, Lists.concat(headings, Lists.map(methods, legend::method)), cells, headings.size(), 0, best);
    }

    /** Returns each method's mean against a factor whose values are numbers. */
    Optional<Plot> plot(String path) {
        Map<String, List<RunRow>> values = Lists.groups(
                Lists.filter(
                        rows,
                        row -> row.instance()
                                .varied()
                                .getOrDefault(path, "")
                                .matches("-?\\d+(\\.\\d*)?([eE][-+]?\\d+)?")),
                row -> row.instance().varied().getOrDefault(path, ""));
        List<Series> series = Lists.map(
                methods,
                method -> new Series(
                        legend.method(method),
                        Series.Style.LINE,
                        Lists.sorted(
                                Lists.filter(
                                        Lists.map(
                                                values.entrySet(),
                                                value -> new Series.Point(
                                                        Double.parseDouble(value.getKey()),
                                                        mean(value.getValue(), method))),
                                        point -> Double.isFinite(point.y())),
                                Series.Point::x)));
        return Optional.of(new Plot(
                        "Mean " + yardstick.words + " against " + legend.factor(path) + suffix,
                        Scale.linear(legend.factor(path)),
                        Scale.linear("mean " + yardstick.words),
                        Lists.filter(series, each -> each.points().size() > 1)))
                .filter(plot -> !plot.series().isEmpty());
    }

    /** Returns whether the factors are worth its tables. Times are, only where there is nothing else. */
    boolean leads(List<CrossTables> sets) {
        return yardstick != Yardstick.TIME || sets.get(0).equals(this);
    }
}
