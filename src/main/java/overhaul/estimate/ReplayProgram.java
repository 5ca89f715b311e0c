package overhaul.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import overhaul.program.IntegerOutcome;
import overhaul.program.IntegerProgram;
import overhaul.program.Work;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * The replay as an integer program. Its solutions are exactly the tables whose error is within a cutoff, and its
 * objective is that error.
 */
final class ReplayProgram {
    /** Periods times cells; beyond this CP-SAT spends minutes before it starts to search. */
    private static final double MOST_SIZE = 120_000;

    private static final int MOST_RECORDS = 400;
    private static final int SLICES = 6;

    final IntegerProgram program = new IntegerProgram();
    private final FitProblem problem;
    private final Box box;
    private final int[] unknowns;

    ReplayProgram(FitProblem problem, double cutoff) {
        this(problem, cutoff, Box.whole(problem));
    }

    ReplayProgram(FitProblem problem, double cutoff, Box box) {
        objection(problem, cutoff).ifPresent(reason -> {
            throw new LimitException("This log is beyond the integer program: " + reason
                    + ". Use the method mip with the solver cp-sat, or another method.");
        });
        this.problem = problem;
        this.box = box;
        RateVariables tables = new RateVariables(problem, program, box);
        unknowns = tables.unknowns;
        IntegerProgram.Row total = program.when();
        if (problem.anchored) {
            new AnchoredRows(problem, program, tables, total, cutoff).addExact();
        } else {
            new RunToLimitRows(problem, program, tables, total).add(cutoff);
        }
        total.atMost(cutoff + FitProblem.rounding(cutoff));
    }

    /** Returns why the program would be too large, if it would. */
    static Optional<String> objection(FitProblem problem, double cutoff) {
        if (problem.records() > MOST_RECORDS) {
            return Optional.of("it has " + Text.count(problem.records()) + " replacements to replay, and the limit is "
                    + MOST_RECORDS);
        }
        double periods = problem.anchored ? problem.anchoredPeriods() : RunToLimitRows.periods(problem, cutoff);
        return periods * (problem.rates / 2.0 + (problem.anchored ? 0 : problem.records() / 4.0) + 8) <= MOST_SIZE
                ? Optional.empty()
                : Optional.of("it would span " + Text.count((long) periods, "period") + " with "
                        + Text.count(problem.rates / 2, "cell") + " each");
    }

    /**
     * Solves by CP-SAT, in slices of the first rate that threads take in turn. Without {@code optimise}, the first slice
     * with any solution ends it.
     */
    Verdict solveByCpSat(boolean optimise, Work work, Run deadline) {
        // The first rate is the least of a monotone table, so most of the work lies below the mean rate.
        int count = problem.rates == 2 || box.low[0] > 1 || box.high[0] < problem.maxRate ? 1 : SLICES;
        IntUnaryOperator edge = i -> i == count
                ? box.high[0]
                : (int) Math.min(problem.maxRate, box.low[0] - 1 + i * problem.meanRate(0) / count);
        int[] edges = IntStream.rangeClosed(0, count).map(edge).distinct().toArray();
        AtomicInteger firstSolved = new AtomicInteger(edges.length);
        List<Work> shares = Lists.indexed(edges.length - 1, i -> new Work(work.left() / (edges.length - 1)));
        List<IntegerOutcome> slices = deadline.workers().map(edges.length - 1, i -> {
            if (firstSolved.get() < i || deadline.passed()) {
                return IntegerOutcome.UNKNOWN;
            }
            IntegerOutcome outcome = program.solveByCpSat(
                    new IntegerProgram.Slice(unknowns[0], edges[i] + 1, edges[i + 1]),
                    optimise,
                    shares.get(i),
                    deadline);
            if (!optimise && outcome.values().isPresent()) {
                firstSolved.accumulateAndGet(i, Math::min);
            }
            return outcome;
        });
        int counted = Math.min(slices.size(), firstSolved.get() + 1);
        work.spend(Lists.sum(shares.subList(0, counted), Work::spent));
        return outcome(slices.subList(0, counted), optimise);
    }

    Verdict solveByScip(Run deadline) {
        return outcome(List.of(program.solveByScip(deadline)), true);
    }

    private Verdict outcome(List<IntegerOutcome> parts, boolean optimised) {
        List<int[]> candidates = parts.stream()
                .flatMap(part -> part.values().stream())
                .map(values -> Arrays.stream(unknowns).map(values).toArray())
                .toList();
        return new Verdict(candidates, Lists.min(parts, part -> optimised || part.infeasible() ? part.bound() : 0));
    }
}
