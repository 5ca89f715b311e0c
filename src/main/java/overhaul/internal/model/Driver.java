package overhaul.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.internal.run.Lists;
import overhaul.model.Simulation;
import overhaul.process.Criterion;
import overhaul.run.Deadline;
import overhaul.run.NoAnswerException;
import overhaul.run.Settings;
import overhaul.run.Text;

/**
 * The one simulation driver. It steps trajectories, weighs their costs by a criterion, and watches the clock. They run
 * in batches, each with a random stream of its own so that the threads change nothing, or side by side for a policy
 * that is asked about many at once.
 */
public final class Driver {
    public static final int DECISIONS_A_BATCH = 10_000;

    /** A simulation usually stops once its half-width is within this share of its mean. */
    public static final double PRECISION = 0.004;

    private static final int MOST_BATCHES = 200;

    /** The precision is checked after each round of so many batches, from the second on. */
    private static final int ROUND = 10;

    /** A history whose length is not known beforehand takes no more decisions than this, and reads the clock so often. */
    private static final int LONGEST_HISTORY = 1_000_000;

    private static final int BETWEEN_LOOKS = 1 << 15;

    private static final Span USUAL = new Span(DECISIONS_A_BATCH / 20, DECISIONS_A_BATCH, Span.cutAt(1e-8), false);

    /**
     * How long trajectories are followed.
     *
     * @param warmUp the first decisions of a long run, which are left out since a new system is cheap
     * @param decisions those of a long run that count; under another criterion, a batch begins whole histories until it has so many
     * @param fading gives what a history's further costs count for from their discounted worth, or 0 to end it
     * @param bounded whether each history is known to end soon enough, so that none need be cut short
     */
    public record Span(int warmUp, int decisions, DoubleUnaryOperator fading, boolean bounded) {
        /** Ends a history once a cost would be worth so little. */
        public static DoubleUnaryOperator cutAt(double negligible) {
            return worth -> worth > negligible ? worth : 0;
        }
    }

    /** A trajectory, with what it has cost so far. */
    public final class History<T extends Trajectory> {
        public final T path;
        private int decisions = criterion.longRun() ? -span.warmUp() : 0;
        private double worth = 1;
        private double cost;
        private double time;

        private History(T path) {
            this.path = path;
        }

        /** Takes one decision. */
        public void step() {
            double paid = path.step();
            double duration = path.duration();
            if (decisions++ >= 0) {
                cost += worth * paid;
                time += duration;
                worth = span.fading().applyAsDouble(worth * criterion.discount(duration));
            }
        }

        private boolean going() {
            return decisions < length && (longRun || (worth > 0 && (decisions == 0 || !path.over())));
        }

        /** Returns what the cost of its next decision counts for. */
        public double worth() {
            return worth;
        }

        public double cost() {
            return cost;
        }

        public double time() {
            return time;
        }

        /** Returns its estimate of the criterion's value. */
        public double value() {
            return longRun ? cost / time : cost;
        }
    }

    private final Criterion criterion;
    private final Span span;
    private final boolean longRun;
    private final int length;
    private final Settings settings;
    private final Deadline deadline;

    /** Starts the clock on the settings' time limit. */
    public Driver(Criterion criterion, Span span, Settings settings) {
        this.criterion = criterion;
        this.span = span;
        this.settings = settings;
        longRun = criterion.longRun();
        length = longRun ? span.decisions() : criterion.periods();
        deadline = settings.start();
    }

    /** Estimates a criterion's value to the usual precision. */
    public static Simulation simulate(
            Criterion criterion, Function<RandomGenerator, Trajectory> start, Settings settings) {
        return simulate(criterion, start, PRECISION, settings);
    }

    /**
     * Estimates a criterion's value, until its half-width is within a share of it.
     *
     * @throws NoAnswerException if histories are too long to follow, or to follow within the time limit
     */
    public static Simulation simulate(
            Criterion criterion, Function<RandomGenerator, Trajectory> start, double precision, Settings settings) {
        Driver driver = new Driver(criterion, USUAL, settings);
        long[] seeds = new SplittableRandom(settings.seed()).longs(MOST_BATCHES).toArray();
        Sample means = Sample.of(DoubleStream.empty());
        int tried = 0;
        do {
            int done = tried;
            settings.progress().update("simulation", () -> "batch " + (done + 1) + " of " + MOST_BATCHES);
            means = means.and(
                    driver.sample(Arrays.copyOfRange(seeds, tried, tried + ROUND), 2 - tried, twisted(start)));
            tried += ROUND;
        } while (tried < seeds.length
                && means.size() == tried
                && !(tried > ROUND && means.halfWidth() < precision * Math.abs(means.mean())));
        if (means.size() < 2) {
            throw new NoAnswerException("The time limit came before two batches of histories had ended.");
        }
        return means.simulation(means.size() + " batches of about " + Text.count(DECISIONS_A_BATCH) + " decisions"
                + (means.size() < tried ? ", stopped by the time limit" : ""));
    }

    /** Returns a rough value for tuning. Every policy meets the same random numbers, which {@link #simulate} does not use. */
    public static double roughly(
            Criterion criterion, Function<RandomGenerator, Trajectory> start, int batches, Settings settings) {
        long[] seeds = new SplittableRandom(~settings.seed()).longs(batches).toArray();
        Sample means = new Driver(criterion, USUAL, settings).sample(seeds, 2, twisted(start));
        return means.size() == 0 ? Double.POSITIVE_INFINITY : means.mean();
    }

    private static LongFunction<Supplier<Trajectory>> twisted(Function<RandomGenerator, Trajectory> start) {
        return seed -> {
            RandomGenerator random = new MersenneTwister(seed);
            return () -> start.apply(random);
        };
    }

    public <T extends Trajectory> History<T> begin(T path) {
        return new History<>(path);
    }

    /** Returns the value of a batch from each seed. After the time limit, only the first so many are begun. */
    public Sample sample(long[] seeds, int fewest, LongFunction<Supplier<Trajectory>> source) {
        double[] values = new double[seeds.length];
        int lanes = Math.min(seeds.length, MOST_BATCHES);
        Arrays.fill(values, Double.NaN);
        settings.workers().forEach(lanes, lane -> {
            for (int i = lane * seeds.length / lanes; i < (lane + 1) * seeds.length / lanes; i++) {
                values[i] = i >= fewest && deadline.passed() ? Double.NaN : batch(source.apply(seeds[i]));
            }
        });
        return Sample.of(Arrays.stream(values).filter(value -> !Double.isNaN(value)));
    }

    /** Returns the mean value of one batch, or NaN if the time limit cut it short. */
    public double batch(Supplier<? extends Trajectory> start) {
        double sum = 0;
        int histories = 0;
        for (int decisions = 0; decisions < span.decisions(); histories++) {
            History<?> history = begin(start.get());
            while (history.going()) {
                if (!span.bounded() && history.decisions % BETWEEN_LOOKS == BETWEEN_LOOKS - 1 && deadline.passed()) {
                    return Double.NaN;
                }
                if (!span.bounded() && history.decisions == LONGEST_HISTORY) {
                    throw new NoAnswerException(
                            "One history would take more than " + Text.count(LONGEST_HISTORY, "decision") + ".");
                }
                history.step();
            }
            decisions += history.decisions;
            sum += history.value();
        }
        return sum / histories;
    }

    /**
     * Follows histories side by side, and returns whether all have ended. Each takes at least one decision.
     *
     * @param ask readies the next decision of those that are still going, and says whether any further one may follow
     */
    public <T extends Trajectory> boolean together(List<History<T>> histories, Predicate<List<History<T>>> ask) {
        List<History<T>> going = histories;
        boolean allowed;
        do {
            allowed = ask.test(going);
            going.forEach(History::step);
            going = Lists.filter(going, History::going);
        } while (!going.isEmpty() && allowed && !deadline.passed());
        return going.isEmpty();
    }
}
