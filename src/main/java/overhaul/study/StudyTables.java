package overhaul.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import overhaul.document.Listing;
import overhaul.internal.run.Lists;
import overhaul.internal.study.Tally;
import overhaul.run.Text;
import overhaul.study.Outcome.Role;

/** The tables of a study's report. */
final class StudyTables {

    /** With fewer instances no test can reach 5%, so each seed is a pair of its own. */
    private static final int FEWEST_INSTANCES = 6;

    private StudyTables() {}

    private static double percent(RunRow row) {
        return row.scored() ? 100 * row.gap() : Double.NaN;
    }

    private static boolean estimator(RunRow row) {
        return row.outcome().role() == Role.ESTIMATOR;
    }

    // A bound of 0 makes every error's gap 100%, so an estimator is measured by its error itself.
    private static double measure(RunRow row) {
        return estimator(row) ? row.outcome().value() : percent(row);
    }

    static Listing gaps(List<RunRow> rows) {
        boolean estimators = rows.stream().anyMatch(StudyTables::estimator);
        Set<Instance> bounded = Tally.by(
                        Lists.filter(
                                rows, row -> estimator(row) && row.outcome().lowerBound() > 0),
                        RunRow::instance)
                .keySet();
        List<String> header = new ArrayList<>(
                List.of("method", "runs", "scored", "with no gap", "mean gap (%)", "largest gap (%)", "mean seconds"));
        header.addAll(estimators ? List.of("mean squared error") : List.of());
        return new Listing(
                "Gaps by method",
                header,
                Lists.map(
                        Tally.by(rows, RunRow::method).values(),
                        runs -> gapCells(runs, bounded).subList(0, header.size())));
    }

    // Against a bound of 0 a gap is 0 or 100%. Such a setting is left out whole, or only its perfect fits would count.
    private static List<String> gapCells(List<RunRow> runs, Set<Instance> bounded) {
        List<RunRow> scored =
                Lists.filter(runs, row -> row.scored() && (!estimator(row) || bounded.contains(row.instance())));
        return List.of(
                runs.get(0).method(),
                Integer.toString(runs.size()),
                Integer.toString(scored.size()),
                Long.toString(scored.stream().filter(row -> row.gap() == 0).count()),
                Tally.spread(scored, StudyTables::percent),
                Tally.cell(
                        scored.stream().mapToDouble(StudyTables::percent).max().orElse(Double.NaN), 3),
                Tally.cell(Tally.mean(runs, row -> row.outcome().seconds()), 2),
                Tally.spread(runs, row -> estimator(row) ? row.outcome().value() : Double.NaN));
    }

    /** Returns the instance on which each heuristic loses most. */
    static Optional<Listing> worst(List<RunRow> rows) {
        List<List<String>> cells = Tally.by(
                        Lists.filter(rows, row -> row.outcome().role() == Role.HEURISTIC && row.scored()),
                        RunRow::method)
                .values()
                .stream()
                .map(runs -> Collections.max(runs, Comparator.comparingDouble(RunRow::gap)))
                .map(row -> List.of(
                        row.method(),
                        row.instance().describe(),
                        Tally.cell(percent(row), 3),
                        row.outcome().note()))
                .toList();
        return Optional.of(new Listing(
                        "Where each strategy loses most", List.of("method", "model", "gap (%)", "tuned to"), cells))
                .filter(table -> !cells.isEmpty());
    }

    /** Returns each method's mean measure at each value of a varied field, with estimators in a table of their own. */
    static Stream<Listing> byField(List<RunRow> all, String field) {
        return Tally.by(
                        Lists.filter(all, row -> Double.isFinite(measure(row))),
                        row -> estimator(row) ? "squared error" : "gap (%)")
                .entrySet()
                .stream()
                .map(each -> byField(each.getValue(), each.getKey(), field));
    }

    private static Listing byField(List<RunRow> rows, String measure, String field) {
        List<String> methods = List.copyOf(Tally.by(rows, RunRow::method).keySet());
        return new Listing(
                "Mean " + measure + " by " + field,
                Stream.concat(Stream.of(field), methods.stream()).toList(),
                Lists.map(
                        Tally.by(rows, row -> row.instance().varied().getOrDefault(field, ""))
                                .entrySet(),
                        value -> Stream.concat(
                                        Stream.of(value.getKey()),
                                        methods.stream()
                                                .map(method -> Tally.spread(
                                                        Lists.filter(
                                                                value.getValue(),
                                                                row -> row.method()
                                                                        .equals(method)),
                                                        StudyTables::measure)))
                                .toList()));
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Pairing(String first, String second, String measure, double[] differences) {}

    /** Compares methods of one role in pairs: exact ones by their time, and the others by their value. */
    static Optional<Listing> tests(List<RunRow> rows) {
        boolean bySeed = Tally.by(rows, RunRow::instance).size() < FEWEST_INSTANCES;
        Function<RunRow, Object> model =
                Tally.by(rows, row -> row.instance().name()).size() < FEWEST_INSTANCES
                        ? RunRow::instance
                        : row -> row.instance().name();
        List<List<RunRow>> methods = List.copyOf(Tally.by(
                        Lists.filter(
                                rows,
                                row -> row.scored()
                                        && Double.isFinite(row.outcome().value())),
                        RunRow::method)
                .values());
        List<Pairing> pairings = new ArrayList<>();
        for (int i = 0; i < methods.size(); i++) {
            for (List<RunRow> second : methods.subList(i + 1, methods.size())) {
                pairings.add(pair(methods.get(i), second, model, bySeed));
            }
        }
        pairings.removeIf(pairing -> pairing.differences().length < 2);
        double[] raw = Lists.doubles(pairings, pairing -> PairedTests.wilcoxon(pairing.differences()));
        double[] adjusted = PairedTests.holm(raw);
        List<List<String>> cells = Lists.indexed(raw.length, i -> {
            Pairing pairing = pairings.get(i);
            long wins = Arrays.stream(pairing.differences())
                    .filter(difference -> difference < 0)
                    .count();
            long losses = Arrays.stream(pairing.differences())
                    .filter(difference -> difference > 0)
                    .count();
            return List.of(
                    pairing.first(),
                    pairing.second(),
                    pairing.measure(),
                    Integer.toString(pairing.differences().length),
                    Long.toString(wins),
                    Long.toString(losses),
                    Text.number(raw[i], 2),
                    Text.number(adjusted[i], 2));
        });
        return Optional.of(new Listing(
                        "Paired tests",
                        List.of(
                                "first",
                                "second",
                                "measure",
                                "pairs",
                                "first lower",
                                "second lower",
                                "p",
                                "p after Holm"),
                        cells))
                .filter(table -> !cells.isEmpty());
    }

    private static Pairing pair(
            List<RunRow> first, List<RunRow> second, Function<RunRow, Object> model, boolean bySeed) {
        Role role = first.get(0).outcome().role();
        boolean seeded = bySeed
                && first.get(0).seed().isPresent()
                && second.get(0).seed().isPresent();
        Function<RunRow, Object> unit =
                row -> List.of(model.apply(row), row.outcome().role(), seeded ? row.seed() : OptionalLong.empty());
        ToDoubleFunction<RunRow> measure = row -> role == Role.EXACT
                ? row.outcome().seconds()
                : role == Role.HEURISTIC ? row.gap() : row.outcome().value();
        Map<Object, List<RunRow>> others = Tally.by(second, unit);
        double[] differences = Tally.by(first, unit).entrySet().stream()
                .filter(each -> others.containsKey(each.getKey()))
                .mapToDouble(each -> Tally.mean(each.getValue(), measure)
                        - Tally.mean(others.getOrDefault(each.getKey(), List.of()), measure))
                .map(difference -> Math.abs(difference) < 1e-9 ? 0 : difference)
                .toArray();
        return new Pairing(
                first.get(0).method(),
                second.get(0).method(),
                role == Role.EXACT ? "seconds" : role == Role.HEURISTIC ? "gap" : "error",
                differences);
    }
}
