package overhaul.study;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import overhaul.run.Lists;
import overhaul.run.Status;
import overhaul.study.Outcome.Role;

/**
 * A row of {@code runs.csv}.
 *
 * @param gap for a policy, its excess over the optimum or best bound as a fraction of that; for an estimator, the part
 *     of its error that the best bound does not account for, and for a bound alone the part of the best error
 * @param machine the versions and the hardware that ran it
 */
public record RunRow(Instance instance, OptionalLong seed, Outcome outcome, double gap, String machine) {
    /** Returns one instance's rows with their gaps, which depend on each other. */
    static List<RunRow> withGaps(List<RunRow> rows) {
        Predicate<Outcome> isExact = each -> each.role() == Role.EXACT;
        List<Outcome> exact = rows.stream().map(RunRow::outcome).filter(isExact).toList();
        Predicate<Outcome> isFit = each -> each.role() == Role.ESTIMATOR;
        List<Outcome> fits = rows.stream().map(RunRow::outcome).filter(isFit).toList();
        double exactBound = finite(exact, Outcome::lowerBound).max().orElse(Double.NaN);
        double fitBound = finite(fits, Outcome::lowerBound).max().orElse(Double.NaN);
        double bestFit = finite(fits, Outcome::value).min().orElse(Double.NaN);
        return Lists.map(rows, row -> {
            Outcome own = row.outcome;
            double gap =
                    switch (own.role()) {
                        case HEURISTIC -> own.gap();
                        case EXACT -> row.proven() ? 0 : (own.value() - exactBound) / Math.abs(exactBound);
                        case ESTIMATOR ->
                            row.proven()
                                    ? 0
                                    : Double.isNaN(own.value())
                                            ? open(bestFit, own.lowerBound())
                                            : open(own.value(), fitBound);
                    };
            return new RunRow(row.instance, row.seed, own, gap, row.machine);
        });
    }

    private static DoubleStream finite(List<Outcome> outcomes, ToDoubleFunction<Outcome> figure) {
        return outcomes.stream().mapToDouble(figure).filter(Double::isFinite);
    }

    private static double open(double error, double bound) {
        return error <= bound ? 0 : (error - bound) / error;
    }

    public String method() {
        return outcome.method();
    }

    /** Returns whether its own bounds prove it. */
    public boolean proven() {
        return outcome.status().equals(Status.OPTIMAL.label())
                || outcome.status().equals(Status.RUN_TO_FAILURE.label());
    }

    /** Returns whether it has a gap that may be compared with others. */
    boolean scored() {
        return Double.isFinite(gap) && !outcome.status().equals(Status.INFEASIBLE.label());
    }

    /** Returns whether no stored run was found for it. */
    public boolean missing() {
        return outcome.status().equals(Outcome.MISSING);
    }

    /** Returns whether it is an exact method that contradicts policy iteration. */
    public boolean disagrees() {
        return outcome.status().equals(Outcome.DISAGREES);
    }
}
