package overhaul.simulation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.simulation.Driver.History;
import overhaul.solver.Figure;

/**
 * Estimates a policy's cost, with an interval that allows for what the histories did not meet. Each history has its own
 * random numbers, so that the threads change nothing. Some begin with a storm of loaded {@link Dice}, which shows what a
 * rare event costs afterwards, and whether the system ever recovers from it.
 */
public final class Sampler<T extends Trajectory> {
    /** An unseen event's chance is below this over the draws, at 97.5% confidence. */
    static final double UNSEEN = 3.7;

    /** A figure is worth little unless its histories settle, so they get a moment even after the time limit. */
    private static final double LEAST_SECONDS = 0.3;

    /** A storm is all bad luck, mostly so, or any luck. */
    private static final double[] STORMS = {1, 0.6, 0};

    /** A sample of the cost, and what was run. */
    public record Estimate(Sample sample, String method) {
        public Figure simulation() {
            return sample.simulation(method);
        }
    }

    /** A history with its dice. */
    record Draw<T extends Trajectory>(History<T> history, Dice dice) {}

    final Subject<T> subject;
    final Budget budget;
    final Run run;
    final SplittableRandom random;
    private final Driver driver;

    private Sampler(Subject<T> subject, Budget budget, Run given) {
        this.subject = subject;
        this.budget = budget;
        run = given.atLeast(LEAST_SECONDS);
        random = new SplittableRandom(run.seed());
        driver = new Driver(subject.criterion(), new Driver.Span(0, 0, subject.fading(), subject.bounded()), run);
    }

    /**
     * Samples a cost.
     *
     * @throws NoAnswerException if histories are too long to follow, or to follow within the time limit
     */
    public static <T extends Trajectory> Estimate estimate(Subject<T> subject, Budget budget, Run run) {
        Sampler<T> sampler = new Sampler<>(subject, budget, run);
        return subject.criterion().longRun() ? new LongRuns<>(sampler).run() : new WholeRuns<>(sampler).run();
    }

    public static Figure simulate(Subject<?> subject, Budget budget, Run run) {
        return estimate(subject, budget, run).simulation();
    }

    public static Figure simulate(Subject<?> subject, Run run) {
        return simulate(subject, Budget.USUAL, run);
    }

    List<Draw<T>> begin(int count) {
        return Lists.indexed(count, any -> {
            Dice dice = new Dice(random.nextLong());
            return new Draw<>(driver.begin(subject.start(dice)), dice);
        });
    }

    void count(List<Draw<T>> runs) {
        subject.count(Lists.map(runs, sampled -> sampled.history().path));
    }

    /** Puts some new histories through storms of every kind and length. What those cost is then forgotten. */
    void storm(List<Draw<T>> runs) {
        int longest = Math.min(subject.longestStorm(), subject.criterion().periods() - 1);
        int lengths = Math.max(1, (runs.size() - 1) / STORMS.length);
        IntUnaryOperator length =
                i -> (int) Math.round(Math.pow(longest, 1 - Math.floorDiv(i, STORMS.length) / (double) lengths));
        IntStream.range(0, runs.size()).forEach(i -> runs.get(i).dice().load(STORMS[i % STORMS.length]));
        // All keep step, since a policy that is asked about many at once is told one period.
        for (int step = 1; step <= longest && (subject.asking().isEmpty() || !run.passed()); step++) {
            int now = step;
            advance(runs, any -> 1);
            IntPredicate ends = i -> length.applyAsInt(i) == now;
            IntStream.range(0, runs.size()).filter(ends).forEach(i -> {
                runs.get(i).dice().unload();
                runs.get(i).history().forget();
            });
        }
        runs.forEach(sampled -> sampled.dice().unload());
    }

    /** Takes up to so many more decisions in each history. Returns whether the time sufficed. */
    boolean advance(List<Draw<T>> runs, IntUnaryOperator decisions) {
        List<History<T>> histories = Lists.map(runs, Draw::history);
        IntStream.range(0, runs.size()).forEach(i -> histories.get(i).allow(decisions.applyAsInt(i)));
        return subject.asking().map(ask -> driver.together(histories, ask)).orElseGet(() -> driver.apart(histories));
    }

    void show(double decisions) {
        run.progress().update("simulation", () -> Text.count((long) decisions, "decision"));
    }
}
