package overhaul.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import overhaul.document.Columns;
import overhaul.document.Listing;
import overhaul.run.Lists;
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
        boolean estimators = Lists.any(rows, StudyTables::estimator);
        Map<Instance, List<RunRow>> withBound = Lists.groups(
                Lists.filter(rows, row -> estimator(row) && row.outcome().lowerBound() > 0), RunRow::instance);
        Set<Instance> bounded = withBound.keySet();
        List<String> header = new ArrayList<>(
                List.of("method", "runs", "scored", "with no gap", "mean gap (%)", "largest gap (%)", "mean seconds"));
        boolean own = Lists.any(rows, row -> row.outcome().figure(Outcome.DECISION_TIME) >= 0);
        header.addAll(estimators ? List.of("mean squared error") : List.of());
        header.addAll(own ? List.of("widest 95% interval (\u00B1%)", "seconds for a decision") : List.of());
        Collection<List<RunRow>> byMethod = Lists.groups(rows, RunRow::method).values();
        return new Listing("Gaps by method", header, Lists.map(byMethod, runs -> {
            List<String> cells = gapCells(runs, bounded);
            return Lists.concat(
                    cells.subList(0, cells.size() - (estimators ? 0 : 1)), own ? ownCells(runs) : List.of());
        }));
    }

    private static List<String> ownCells(List<RunRow> runs) {
        double widest = runs.stream()
                .map(RunRow::outcome)
                .mapToDouble(run -> 100 * run.figure(Outcome.HALF_WIDTH) / Math.abs(run.value()))
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        return List.of(
                Lists.any(runs, row -> row.outcome().rough()) ? "rough" : Tally.cell(widest, 2),
                Tally.cell(Tally.mean(runs, row -> row.outcome().figure(Outcome.DECISION_TIME)), 2));
    }

    // Against a bound of 0 a gap is 0 or 100%. Such a setting is left out whole, or only its perfect fits would count.
    private static List<String> gapCells(List<RunRow> runs, Set<Instance> bounded) {
        List<RunRow> scored =
                Lists.filter(runs, row -> row.scored() && (!estimator(row) || bounded.contains(row.instance())));
        return List.of(
                runs.get(0).method(),
                Integer.toString(runs.size()),
                Integer.toString(scored.size()),
                Long.toString(Lists.count(scored, row -> row.gap() == 0)),
                Tally.spread(scored, StudyTables::percent),
                Tally.cell(
                        scored.stream().mapToDouble(StudyTables::percent).max().orElse(Double.NaN), 3),
                Tally.cell(Tally.seconds(runs), 2),
                Tally.spread(runs, row -> estimator(row) ? row.outcome().value() : Double.NaN));
    }

    /** Returns the instance on which each heuristic loses most. */
    static Optional<Listing> worst(List<RunRow> rows) {
        List<RunRow> scored = Lists.filter(rows, row -> row.outcome().role() == Role.HEURISTIC && row.scored());
        return Columns.of(
                        Lists.mapGroups(scored, RunRow::method, (method, runs) -> Lists.least(runs, row -> -row.gap())))
                .and("method", RunRow::method)
                .and("model", row -> row.instance().describe())
                .and("gap (%)", 3, StudyTables::percent)
                .and("tuned to", row -> row.outcome().note())
                .unlessEmpty("Where each strategy loses most");
    }

    /** Returns each method's mean measure at each value of a varied field, with estimators in a table of their own. */
    static Stream<Listing> byField(List<RunRow> all, String field) {
        List<RunRow> measured = Lists.filter(all, row -> Double.isFinite(measure(row)));
        return Lists.groups(measured, row -> estimator(row) ? "squared error" : "gap (%)").entrySet().stream()
                .map(each -> byField(each.getValue(), each.getKey(), field));
    }

    private static Listing byField(List<RunRow> rows, String measure, String field) {
        List<String> methods = List.copyOf(Lists.groups(rows, RunRow::method).keySet());
        Function<RunRow, String> value = row -> row.instance().varied().getOrDefault(field, "");
        Columns<List<RunRow>> table =
                Columns.of(Lists.groups(rows, value).values()).and(field, runs -> value.apply(runs.get(0)));
        for (String method : methods) {
            table.and(
                    method,
                    runs -> Tally.spread(Lists.filter(runs, row -> row.method().equals(method)), StudyTables::measure));
        }
        return table.titled("Mean " + measure + " by " + field);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Pairing(String first, String second, String measure, double[] differences) {}

    /** Compares methods of one role in pairs: exact ones by their time, and the others by their value. */
    static Optional<Listing> tests(List<RunRow> rows) {
        boolean bySeed = Lists.groups(rows, RunRow::instance).size() < FEWEST_INSTANCES;
        boolean fewModels = Lists.groups(rows, row -> row.instance().name()).size() < FEWEST_INSTANCES;
        Function<RunRow, Object> model =
                fewModels ? RunRow::instance : row -> row.instance().name();
        List<RunRow> scored = Lists.filter(
                rows, row -> row.scored() && Double.isFinite(row.outcome().value()));
        List<List<RunRow>> methods =
                List.copyOf(Lists.groups(scored, RunRow::method).values());
        List<Pairing> pairings = new ArrayList<>();
        for (int i = 0; i < methods.size(); i++) {
            for (List<RunRow> second : methods.subList(i + 1, methods.size())) {
                pairings.add(pair(methods.get(i), second, model, bySeed));
            }
        }
        pairings.removeIf(pairing -> pairing.differences().length < 2);
        double[] raw = Lists.doubles(pairings, pairing -> PairedTests.wilcoxon(pairing.differences()));
        double[] adjusted = PairedTests.holm(raw);
        BiFunction<Integer, Integer, Long> signed =
                (i, sign) -> Arrays.stream(pairings.get(i).differences())
                        .filter(each -> each * sign > 0)
                        .count();
        return Columns.of(Lists.indexed(raw.length, i -> i))
                .and("first", i -> pairings.get(i).first())
                .and("second", i -> pairings.get(i).second())
                .and("measure", i -> pairings.get(i).measure())
                .and("pairs", 6, i -> pairings.get(i).differences().length)
                .and("first lower", i -> signed.apply(i, -1).toString())
                .and("second lower", i -> signed.apply(i, 1).toString())
                .and("p", 2, i -> raw[i])
                .and("p after Holm", 2, i -> adjusted[i])
                .unlessEmpty("Paired tests");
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
        Map<Object, List<RunRow>> others = Lists.groups(second, unit);
        double[] differences = Lists.groups(first, unit).entrySet().stream()
                .filter(each -> others.containsKey(each.getKey()))
                .mapToDouble(each -> Tally.mean(each.getValue(), measure)
                        - Tally.mean(others.getOrDefault(each.getKey(), List.of()), measure))
                .map(difference -> Math.abs(difference) < 1e-9 ? 0 : difference)
                .toArray();
        String measured = role == Role.EXACT ? "seconds" : role == Role.HEURISTIC ? "gap" : "error";
        return new Pairing(first.get(0).method(), second.get(0).method(), measured, differences);
    }
}
