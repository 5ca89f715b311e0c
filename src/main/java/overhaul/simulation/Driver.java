package overhaul.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * The one simulation driver. It steps trajectories, weighs their costs by a criterion, and watches the clock. They run
 * apart, each with a random stream of its own so that the threads change nothing, or side by side for a policy that is
 * asked about many at once. Its own means serve for tuning; a figure that is shown comes from the sampler.
 */
public final class Driver {
    private static final int DECISIONS_A_BATCH = 10_000;
    private static final int MOST_LANES = 200;
    private static final int FEWEST_BEGUN = 32;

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
        private int limit = length;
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
            return decisions < limit && (longRun || (worth > 0 && (decisions == 0 || !path.over())));
        }

        /** Lets it take up to so many more decisions. */
        public void allow(int more) {
            limit = (int) Math.min(criterion.periods(), (long) decisions + more);
        }

        /** Starts its cost, its time and its discounting afresh. */
        public void forget() {
            cost = 0;
            time = 0;
            worth = 1;
        }

        public int decisions() {
            return decisions;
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
    private final Run run;

    /** Starts the clock on the run's time limit. */
    public Driver(Criterion criterion, Span span, Run run) {
        this.criterion = criterion;
        this.span = span;
        this.run = run;
        longRun = criterion.longRun();
        length = longRun ? span.decisions() : criterion.periods();
    }

    /** Returns a rough value for tuning. Every policy meets the same random numbers, which no score uses. */
    public static double roughly(
            Criterion criterion, Function<RandomGenerator, Trajectory> start, int batches, Run run) {
        long[] seeds = new SplittableRandom(~run.seed()).longs(batches).toArray();
        Sample means = new Driver(criterion, USUAL, run).sample(seeds, 2, twisted(start));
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
        return Sample.of(Arrays.stream(values(seeds, fewest, source)).filter(value -> !Double.isNaN(value)));
    }

    /** The same, with NaN for each batch that the time limit left out. */
    public double[] values(long[] seeds, int fewest, LongFunction<Supplier<Trajectory>> source) {
        double[] values = new double[seeds.length];
        int lanes = Math.min(seeds.length, MOST_LANES);
        Arrays.fill(values, Double.NaN);
        run.workers().forEach(lanes, lane -> {
            for (int i = lane * seeds.length / lanes; i < (lane + 1) * seeds.length / lanes; i++) {
                values[i] = i >= fewest && run.passed() ? Double.NaN : batch(source.apply(seeds[i]));
            }
        });
        return values;
    }

    /** Returns the mean value of one batch, or NaN if the time limit cut it short. */
    public double batch(Supplier<? extends Trajectory> start) {
        double sum = 0;
        int histories = 0;
        for (int decisions = 0; decisions < span.decisions(); histories++) {
            History<?> history = begin(start.get());
            if (!finish(history)) {
                return Double.NaN;
            }
            decisions += history.decisions;
            sum += history.value();
        }
        return sum / histories;
    }

    // Returns whether the time sufficed.
    private boolean finish(History<?> history) {
        while (history.going()) {
            if (!longRun && !span.bounded() && history.decisions % BETWEEN_LOOKS == BETWEEN_LOOKS - 1 && run.passed()) {
                return false;
            }
            requireEnd(history);
            history.step();
        }
        return true;
    }

    private void requireEnd(History<?> history) {
        if (!longRun && !span.bounded() && history.decisions == LONGEST_HISTORY) {
            throw new NoAnswerException("One history would take more than " + Text.count(LONGEST_HISTORY, "decision")
                    + ". Its total cost may be infinite, or the discount too near 1 to simulate.");
        }
    }

    /** Follows each history as far as it may go, and returns whether the time sufficed. A few are always begun. */
    public boolean apart(List<? extends History<?>> histories) {
        int lanes = Math.min(histories.size(), FEWEST_BEGUN);
        AtomicBoolean whole = new AtomicBoolean(true);
        run.workers().forEach(lanes, lane -> {
            // Neighbours share cache lines, so each lane takes a run of them.
            int from = lane * histories.size() / lanes;
            for (int i = from; i < (lane + 1) * histories.size() / lanes && whole.get(); i++) {
                if ((i > from && run.passed()) || !finish(histories.get(i))) {
                    whole.set(false);
                }
            }
        });
        return whole.get();
    }

    /**
     * Follows histories side by side, and returns whether the time sufficed. Each that may go on takes a decision.
     *
     * @param ask readies the next decision of those that are still going
     */
    public <T extends Trajectory> boolean together(List<History<T>> histories, Consumer<List<History<T>>> ask) {
        List<History<T>> going = Lists.filter(histories, History::going);
        for (boolean first = true; !going.isEmpty() && (first || !run.passed()); first = false) {
            requireEnd(going.get(0));
            ask.accept(going);
            going.forEach(History::step);
            going = Lists.filter(going, History::going);
        }
        return going.isEmpty();
    }
}
