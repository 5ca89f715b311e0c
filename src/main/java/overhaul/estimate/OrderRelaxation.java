package overhaul.estimate;

import java.util.Arrays;
import java.util.function.IntPredicate;
import overhaul.program.IntegerProgram;
import overhaul.program.Work;
import overhaul.run.Run;

/** Bounds an error from below by the relaxed {@link AnchoredRows}, which CP-SAT solves core by core. */
final class OrderRelaxation {
    /** Every pair of legs has rows, so a longer log is cut to about this many records. */
    private static final int MOST_RECORDS = 100;

    /** The periods times cells of the legs that follow the tables. */
    private static final double MOST_SIZE = 30_000;

    /** Each period that a replacement may be missed by has a flag. */
    private static final double GREATEST_CUTOFF = 10_000;

    private final FitProblem problem;

    OrderRelaxation(FitProblem anchored) {
        double periods = anchored.periods();
        FitProblem prefix = anchored;
        while (prefix.records() > MOST_RECORDS) {
            periods *= 0.9 * MOST_RECORDS / prefix.records();
            prefix = anchored.firstPeriods(periods);
        }
        problem = prefix;
    }

    /** Returns an error that no tables beat, or one past the cutoff, from the order of the legs alone. */
    double withoutTables(double cutoff, Work work, Run deadline) {
        return bound(-1, cutoff, work, deadline);
    }

    /** The same, where the short legs follow the tables too. They pass few cells, and so allow few different outcomes. */
    double withShortLegs(double cutoff, Work work, Run deadline) {
        int[] legs = problem.tracks.stream()
                .flatMapToInt(track -> Arrays.stream(track.anchors.periods))
                .toArray();
        int longest = (int) (Arrays.stream(legs).average().orElse(0) / 2);
        IntPredicate isShort = periods -> periods <= longest;
        double moments =
                Arrays.stream(legs).filter(isShort).map(periods -> periods + 1).sum();
        return moments == 0 || moments * problem.rates / 2 > MOST_SIZE ? 0 : bound(longest, cutoff, work, deadline);
    }

    private double bound(int longestTabled, double wanted, Work work, Run deadline) {
        if (problem.records() == 0 || work.left() == 0 || deadline.passed()) {
            return 0;
        }
        double cutoff = Math.min(GREATEST_CUTOFF, wanted);
        IntegerProgram program = new IntegerProgram();
        IntegerProgram.Row total = program.when();
        new AnchoredRows(problem, program, new RateVariables(problem, program, Box.whole(problem)), total, cutoff)
                .addRelaxed(longestTabled);
        total.atMost(cutoff);
        return Math.min(problem.above(cutoff), problem.roundUp(program.boundByCores(work, deadline)));
    }
}
