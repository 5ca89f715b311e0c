package overhaul.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * The default estimator: many independent coolings of a {@link MetropolisChain}, with restarts.
 *
 * <p>The budget is cut into a fixed number of shares, each with its own random stream. The answer is that of running
 * them in order and stopping at the first good enough, so it does not depend on the threads that ran them.
 */
final class Annealing {
    private static final int SHARES = 24;
    private static final long EVALUATIONS = 24_000_000;
    private static final long FEWEST_EVALUATIONS = 5000;

    /** Replays longer than this get proportionally fewer evaluations, which keeps the time about level. */
    private static final double PERIODS_AT_FULL_BUDGET = 600;

    private static final long SMALLEST_SHARE = 100_000;
    private static final int STAGES = 40;

    /** A search may stall once it has run so many shares, if the later half lowered the error by less than this. */
    private static final int FEWEST_TO_STALL = 4;

    private static final double LEAST_PROGRESS = 0.05;
    private static final long FIRST_COOLING = 1000;

    // The constants of a cooling were tuned on the paper's three logs at 2, 3 and 10 modes.
    private static final double HEAT_OVER_RECORDS = 2.4;
    private static final double COOLING_EXPONENT = 0.4;
    private static final long LENGTH_A_SQUARED_VARIABLE = 150;

    private final FitProblem problem;
    private final Run run;
    private final double target;
    private final long budget;
    private final AtomicInteger firstToSuffice = new AtomicInteger(SHARES);
    private final AtomicLong spent = new AtomicLong();
    private final AtomicLong leastErrorBits = new AtomicLong(Double.doubleToLongBits(Double.POSITIVE_INFINITY));

    /** Sets up a search that stops at the target error, such as a proven bound. */
    Annealing(FitProblem problem, double target, long budget, Run run) {
        this.problem = problem;
        this.target = target;
        this.run = run;
        this.budget = Math.max(1, budget);
    }

    /** Returns the evaluations that the model asks for, or else the usual number for a log of this length. */
    static long budget(FitProblem problem) {
        OptionalInt asked = problem.history.options().effort().evaluations();
        return asked.isPresent() ? asked.getAsInt() : usualBudget(problem);
    }

    static long usualBudget(FitProblem problem) {
        return Math.max(
                FEWEST_EVALUATIONS, (long) (EVALUATIONS * Math.min(1, PERIODS_AT_FULL_BUDGET / problem.periods())));
    }

    /** Returns the best candidate of each of several runs from random tables, with a budget each. */
    static List<int[]> independentRuns(FitProblem problem, double target, long budget, int runs, Run run) {
        long[] seeds = new SplittableRandom(run.seed()).longs(runs).toArray();
        return run.workers().map(runs, stretch -> {
            Annealing annealing = new Annealing(problem, target, budget, run);
            Annealing.ChainResult chain =
                    annealing.anneal(0, Math.max(1, budget), new SplittableRandom(seeds[stretch]), false);
            return chain.best().candidate();
        });
    }

    int[] best() {
        return run().candidate().orElseThrow();
    }

    private record ChainResult(Incumbent best, long evaluations) {}

    Search run() {
        return run(false);
    }

    /** The same, but if it may stall it stops where the tables stay far from the log and doubling the work gains little. */
    Search run(boolean mayStall) {
        SplittableRandom root = new SplittableRandom(run.seed());
        List<SplittableRandom> streams =
                Stream.generate(root::split).limit(SHARES).toList();
        int count = (int) Math.max(1, Math.min(SHARES, budget / SMALLEST_SHARE));
        List<ChainResult> shares = new ArrayList<>();
        for (int end = mayStall ? FEWEST_TO_STALL : count; shares.size() < count && !stalled(shares); end *= 2) {
            int from = shares.size();
            IntFunction<Annealing.ChainResult> annealShare =
                    i -> anneal(from + i, budget / count, streams.get(from + i), from + i == 0);
            shares.addAll(run.workers().map(Math.min(count, end) - from, annealShare));
        }
        Incumbent best = shares.get(0).best();
        List<Milestone> milestones = new ArrayList<>();
        long evaluations = 0;
        for (ChainResult share : shares.subList(0, Math.min(shares.size(), firstToSuffice.get() + 1))) {
            for (Milestone step : share.best().milestones()) {
                milestones.add(step.after(evaluations));
            }
            evaluations += share.evaluations();
            best = share.best().error() < best.error() ? share.best() : best;
        }
        Search search = Search.of(
                problem, best, evaluations, milestones, run.passed() ? Search.TIME_LIMIT : Search.spent(budget));
        return shares.size() < count && !run.passed() ? search.afterAStall() : search;
    }

    // Far is more than a period's miss for each record, beyond what no tables could avoid.
    private boolean stalled(List<ChainResult> shares) {
        ToDoubleFunction<ChainResult> avoidable = share -> share.best().error() - problem.floor;
        return !shares.isEmpty()
                && firstToSuffice.get() == SHARES
                && Lists.min(shares, avoidable)
                        > Math.max(
                                problem.records(),
                                (1 - LEAST_PROGRESS) * Lists.min(shares.subList(0, shares.size() / 2), avoidable));
    }

    private ChainResult anneal(int index, long evaluations, SplittableRandom random, boolean quickStart) {
        Incumbent best = new Incumbent(target, run);
        if (index > 0 && abandoned(index)) {
            return new ChainResult(best, 0);
        }
        MetropolisChain chain = new MetropolisChain(problem, random);
        long fullLength = LENGTH_A_SQUARED_VARIABLE * problem.rates * problem.rates;
        // Short coolings come first, so that a tight time limit still gets a cooled answer.
        long length = quickStart ? FIRST_COOLING : fullLength;
        long left = evaluations;
        do {
            length = Math.min(fullLength, left < 2 * length ? left : length);
            chain.jump(quickStart && left == evaluations ? problem.constant() : problem.random(random), best);
            cool(chain, length, evaluations, index, best);
            left -= length;
            length *= 4;
        } while (left > 0 && chain.evaluations() + 1 < evaluations && !best.suffices() && !abandoned(index));
        if (best.suffices()) {
            firstToSuffice.accumulateAndGet(index, Math::min);
        }
        return new ChainResult(best, chain.evaluations());
    }

    private void cool(
            MetropolisChain chain,
            long length,
            long share,
            int index,
            Incumbent
                    best) { // One record's error is about 1 / records of the whole; more variables need a colder end to
        // settle.
        double hot = HEAT_OVER_RECORDS / problem.records();
        for (int stage = 0; stage < STAGES && !best.suffices() && !abandoned(index); stage++) {
            long before = chain.evaluations();
            long stageLength = length * (stage + 1) / STAGES - length * stage / STAGES;
            if (problem.variables > problem.rates && stageLength > Math.max(problem.limit(0), problem.limit(1))) {
                chain.jump(chain.current(), best);
            }
            chain.walk(
                    Math.min(stageLength, share - chain.evaluations()),
                    hot * StrictMath.pow(problem.rates, -COOLING_EXPONENT * stage / (STAGES - 1)),
                    best);
            long done = spent.addAndGet(chain.evaluations() - before);
            // The bits of doubles that are not negative sort as the doubles do.
            double least = Double.longBitsToDouble(
                    leastErrorBits.accumulateAndGet(Double.doubleToLongBits(best.error()), Math::min));
            run.progress()
                    .update("annealing", () -> 100 * done / budget + "% of the budget, error " + Text.number(least));
        }
    }

    private boolean abandoned(int index) {
        return firstToSuffice.get() < index || run.passed();
    }
}
