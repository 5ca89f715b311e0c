package overhaul.estimate;

import java.util.SplittableRandom;

/**
 * A Metropolis chain of the default annealing.
 *
 * <p>It changes only variables that its replay uses, since the others cannot change the error. Its energy is the
 * logarithm of the avoidable error plus 1, so one range of temperatures suits good and bad fits. The acceptance
 * threshold is drawn before the replay, which stops as soon as it passes it, or is skipped if an earlier one did.
 */
final class MetropolisChain {
    private static final int MEMORY_BITS = 16;

    /** In a tiny space nearly every move is remembered, so moves need a limit of their own. */
    private static final int MOVES_AN_EVALUATION = 10;

    private final FitProblem problem;
    private final SplittableRandom random;
    private final Replay replay;
    private final long[] rememberedKeys = new long[1 << MEMORY_BITS];
    private final double[] rememberedErrors = new double[1 << MEMORY_BITS];
    private final int[] usedRates;
    private int usedCount;
    private int[] current;
    private int[] trial;
    private double error;

    MetropolisChain(FitProblem problem, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
        replay = new Replay(problem);
        usedRates = new int[problem.rates];
        current = new int[problem.variables];
        trial = new int[problem.variables];
    }

    /** Moves the chain to a candidate, with the starting wears that suit it best. */
    void jump(int[] candidate, Incumbent incumbent) {
        System.arraycopy(candidate, 0, trial, 0, trial.length);
        replay.settleStarts(trial);
        accept(replay.error(trial), incumbent);
    }

    int[] current() {
        return current;
    }

    long evaluations() {
        return replay.replays();
    }

    /** Walks for a number of replays, or until the incumbent is good enough. */
    void walk(long evaluations, double temperature, Incumbent incumbent) {
        long end = replay.replays() + evaluations;
        double base = problem.floor - 1;
        for (long moves = MOVES_AN_EVALUATION * evaluations;
                moves > 0 && replay.replays() < end && !incumbent.suffices();
                moves--) {
            propose();
            double threshold = base + (error - base) * StrictMath.exp(temperature * random.nextExponential());
            long key = 0;
            for (int value : trial) {
                key = (key ^ key >>> 29 ^ value) * 0x9E3779B97F4A7C15L;
            }
            int slot = (int) (key >>> (Long.SIZE - MEMORY_BITS));
            if (rememberedKeys[slot] != key || rememberedErrors[slot] <= threshold) {
                rememberedKeys[slot] = key;
                rememberedErrors[slot] = replay.error(trial, threshold);
                if (rememberedErrors[slot] <= threshold) {
                    accept(rememberedErrors[slot], incumbent);
                }
            }
        }
    }

    // One or two variables, by one or by more. A pair can trade wear between cells and keep an interval as it is.
    private void propose() {
        System.arraycopy(current, 0, trial, 0, current.length);
        int form = random.nextInt(4);
        for (int changes = 1 + form / 2; changes > 0; changes--) {
            int starts = problem.variables - problem.rates;
            int variable = starts > 0 && random.nextInt(4) == 0
                    ? problem.rates + random.nextInt(starts)
                    : usedRates[random.nextInt(usedCount)];
            int size = form % 2 == 0 ? 1 : coarseStep(variable);
            problem.shift(trial, variable, random.nextBoolean() ? size : -size);
        }
    }

    // About log-uniform, so that fine and coarse steps both occur whatever the unit of wear.
    private int coarseStep(int variable) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(problem.highest(variable));
        return 1 + random.nextInt(2 << random.nextInt(Math.max(1, bits - 1)));
    }

    private void accept(double trialError, Incumbent incumbent) {
        int[] spare = current;
        current = trial;
        trial = spare;
        error = trialError;
        usedCount = 0;
        for (int variable = 0; variable < problem.rates; variable++) {
            usedRates[usedCount] = variable;
            usedCount += replay.used(variable) ? 1 : 0;
        }
        incumbent.offer(current, error, replay.replays());
    }
}
