package overhaul.study;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import overhaul.run.Lists;

/** What the methods of one role are ranked by. The least is best. */
enum Yardstick {
    GAP("gap (%)", row -> row.scored() ? 100 * row.gap() : Double.NaN),

    /** A bound of 0 makes every error's gap 100%, so an estimator is measured by its error itself. */
    ERROR("squared error", row -> row.outcome().value()),

    /** Exact methods all find the same cost. */
    TIME("seconds", row -> row.proven() ? row.outcome().seconds() : Double.NaN);

    final String words;

    @SuppressWarnings("ImmutableEnumChecker") // None has any state.
    final ToDoubleFunction<RunRow> figure;

    Yardstick(String words, ToDoubleFunction<RunRow> figure) {
        this.words = words;
        this.figure = figure;
    }

    /** Returns the runs of the methods that it ranks. An exact method has a gap only if it sometimes stops short of a proof. */
    List<RunRow> ranks(List<RunRow> all) {
        Predicate<List<RunRow>> ranked = runs -> switch (runs.get(0).outcome().role()) {
                    case HEURISTIC -> this == GAP;
                    case ESTIMATOR -> this == ERROR;
                    case EXACT ->
                        this == TIME || (this == GAP && Lists.any(runs, row -> row.scored() && !row.proven()));
                }
                && Double.isFinite(Tally.mean(runs, figure));
        Set<String> methods = Set.copyOf(Lists.map(
                Lists.filter(Lists.groups(all, RunRow::method).values(), ranked),
                runs -> runs.get(0).method()));
        return this == TIME && methods.size() < 2
                ? List.of()
                : Lists.filter(all, row -> methods.contains(row.method()));
    }

    /** Returns the decimals to which a table shows some means. */
    int decimals(double[] means) {
        double[] known = Arrays.stream(means).filter(Double::isFinite).toArray();
        return switch (this) {
            case GAP -> 2;
            case ERROR -> Arrays.stream(known).allMatch(mean -> mean == Math.rint(mean)) ? 0 : 1;
            case TIME -> Arrays.stream(known).anyMatch(mean -> mean < 0.1) ? 3 : 2;
        };
    }
}
