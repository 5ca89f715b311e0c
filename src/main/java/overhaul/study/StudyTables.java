package overhaul.study;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import overhaul.document.Columns;
import overhaul.document.Listing;
import overhaul.run.Lists;
import overhaul.study.Outcome.Role;

/** The tables with a row for each method. */
final class StudyTables {
    private final List<List<RunRow>> methods;
    private final Columns<List<RunRow>> table;

    private StudyTables(List<RunRow> rows, Legend legend) {
        methods = List.copyOf(Lists.groups(rows, RunRow::method).values());
        table = Columns.of(methods).and("method", legend::method).and("runs", 9, List::size);
    }

    static Listing gaps(List<RunRow> rows, Legend legend) {
        // Against a bound of 0 a gap is 0 or 100%. Such a setting is left out whole, or only its perfect fits would
        // count.
        Set<Instance> bounded = Lists.groups(
                        Lists.filter(
                                rows, row -> estimator(row) && row.outcome().lowerBound() > 0),
                        RunRow::instance)
                .keySet();
        ToDoubleFunction<RunRow> gap = row -> !estimator(row) || bounded.contains(row.instance())
                ? Yardstick.GAP.figure.applyAsDouble(row)
                : Double.NaN;
        ToDoubleFunction<RunRow> error = row -> estimator(row) ? row.outcome().value() : Double.NaN;
        StudyTables columns = new StudyTables(rows, legend);
        columns.add("scored", 9, runs -> (double) figures(runs, gap).count());
        columns.add("with no gap", 9, runs ->
                (double) figures(runs, gap).filter(each -> each == 0).count());
        columns.add("mean gap (%)", 3, runs -> Tally.mean(runs, gap));
        columns.add("95% interval of that (\u00B1)", 2, runs -> Tally.halfWidth(runs, gap));
        columns.add("least gap (%)", 3, runs -> figures(runs, gap).min().orElse(Double.NaN));
        columns.add("largest gap (%)", 3, runs -> figures(runs, gap).max().orElse(Double.NaN));
        columns.add("mean squared error", 3, runs -> Tally.mean(runs, error));
        columns.add("mean seconds", 2, Tally::seconds);
        columns.add(
                "largest difference from policy iteration",
                2,
                runs -> figures(runs, row -> row.outcome().difference()).max().orElse(Double.NaN));
        columns.add(
                "widest 95% interval of a cost (\u00B1%)",
                2,
                runs -> figures(
                                runs,
                                row -> 100
                                        * row.outcome().figure(Outcome.HALF_WIDTH)
                                        / Math.abs(row.outcome().value()))
                        .max()
                        .orElse(Double.NaN));
        columns.add(
                "rough runs",
                9,
                runs -> figures(runs, row -> row.outcome().figure(Outcome.ROUGH))
                        .reduce(Double::sum)
                        .orElse(Double.NaN));
        columns.add(
                "seconds to train",
                2,
                runs -> Tally.mean(runs, row -> row.outcome().figure(Outcome.TRAINING_TIME)));
        columns.add(
                "seconds for a decision",
                2,
                runs -> Tally.mean(runs, row -> row.outcome().figure(Outcome.DECISION_TIME)));
        return columns.table.titled("Gaps by method");
    }

    private static boolean estimator(RunRow row) {
        return row.outcome().role() == Role.ESTIMATOR;
    }

    private static DoubleStream figures(List<RunRow> runs, ToDoubleFunction<RunRow> figure) {
        return runs.stream().mapToDouble(figure).filter(Double::isFinite);
    }

    // A column that would be empty is left out.
    private void add(String heading, int digits, ToDoubleFunction<List<RunRow>> figure) {
        if (Lists.any(methods, runs -> Double.isFinite(figure.applyAsDouble(runs)))) {
            table.and(heading, runs -> Tally.cell(figure.applyAsDouble(runs), digits));
        }
    }

    /** Returns the instance on which each heuristic loses most. */
    static Optional<Listing> worst(List<RunRow> rows, Legend legend) {
        List<RunRow> scored = Lists.filter(rows, row -> row.outcome().role() == Role.HEURISTIC && row.scored());
        return Columns.of(
                        Lists.mapGroups(scored, RunRow::method, (method, runs) -> Lists.least(runs, row -> -row.gap())))
                .and("method", row -> legend.method(row.method()))
                .and("model", row -> legend.describe(row.instance()))
                .and("gap (%)", 3, Yardstick.GAP.figure)
                .and("tuned to", row -> row.outcome().note())
                .unlessEmpty("Where each strategy loses most");
    }
}
