package overhaul.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import overhaul.document.Listing;
import overhaul.run.Lists;
import overhaul.run.Text;

/** A row for each instance and method of a study, with only the columns that say something. */
final class DetailTable {
    private static final int MOST_ROWS = 120;

    /** One method's runs on one instance. */
    private record Runs(List<RunRow> rows) {
        RunRow first() {
            return rows.get(0);
        }

        DoubleStream figures(ToDoubleFunction<Outcome> figure) {
            return rows.stream().map(RunRow::outcome).mapToDouble(figure);
        }

        String statuses() {
            Function<RunRow, String> status = row -> row.outcome().status();
            return rows.stream().map(status).distinct().sorted().collect(Collectors.joining(", "));
        }

        String interval() {
            if (Lists.any(rows, row -> row.outcome().rough())) {
                return "rough";
            }
            double widest =
                    figures(outcome -> outcome.figure(Outcome.HALF_WIDTH)).max().orElseThrow();
            return widest > 0 ? "\u00B1 " + Text.number(widest, 2) : widest == 0 ? "exact" : "";
        }

        String value() {
            return rows.size() == 1
                    ? Tally.cell(first().outcome().value(), 8)
                    : Tally.spread(rows, row -> row.outcome().value());
        }
    }

    private record Column(String heading, Function<Runs, String> cell, Predicate<Runs> telling) {
        static Column of(String heading, Function<Runs, String> cell) {
            return new Column(heading, cell, runs -> true);
        }

        static Column of(String heading, int digits, ToDoubleFunction<Runs> figure, Predicate<Runs> telling) {
            Predicate<DetailTable.Runs> tells = telling.and(runs -> Double.isFinite(figure.applyAsDouble(runs)));
            return new Column(heading, runs -> Tally.cell(figure.applyAsDouble(runs), digits), tells);
        }
    }

    private static final List<Column> COLUMNS = List.of(
            Column.of("model", runs -> runs.first().instance().describe()),
            Column.of("method", runs -> runs.first().method()),
            Column.of("status", Runs::statuses),
            new Column(
                    "value", Runs::value, runs -> runs.figures(Outcome::value).anyMatch(Double::isFinite)),
            new Column(
                    "95% interval",
                    Runs::interval,
                    runs -> Lists.any(
                            runs.rows(),
                            row -> row.outcome().rough()
                                    || row.outcome().figure(Outcome.HALF_WIDTH) > 0
                                    || row.outcome().figure(Outcome.DECISION_TIME) >= 0)),
            Column.of(
                    "best value",
                    8,
                    runs -> runs.figures(Outcome::value).min().orElseThrow(),
                    runs -> runs.rows().size() > 1),
            Column.of(
                    "lower bound",
                    8,
                    runs -> runs.figures(Outcome::lowerBound).max().orElseThrow(),
                    runs -> runs.figures(Outcome::lowerBound).anyMatch(bound -> bound != 0)),
            Column.of(
                    "largest difference from policy iteration",
                    2,
                    runs -> runs.first().outcome().difference(),
                    runs -> true),
            Column.of("seconds", 2, runs -> Tally.seconds(runs.rows()), runs -> true),
            Column.of(
                    "seconds for a decision",
                    2,
                    runs -> runs.first().outcome().figure(Outcome.DECISION_TIME),
                    runs -> true));

    private DetailTable() {}

    /** Returns the table, where it is short enough to read. */
    static Optional<Listing> of(List<RunRow> rows) {
        List<Runs> groups = Lists.map(
                Lists.groups(rows, row -> List.of(row.instance(), row.method())).values(), Runs::new);
        if (groups.size() > MOST_ROWS) {
            return Optional.empty();
        }
        List<Column> shown = Lists.filter(COLUMNS, column -> Lists.any(groups, column.telling()));
        List<List<String>> cells = Lists.map(
                groups, runs -> Lists.map(shown, column -> column.cell().apply(runs)));
        return Optional.of(new Listing("Results by model", Lists.map(shown, Column::heading), cells));
    }
}
