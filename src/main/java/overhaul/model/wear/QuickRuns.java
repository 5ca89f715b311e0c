package overhaul.model.wear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import overhaul.model.Thresholds;
import overhaul.process.Criterion;
import overhaul.process.Policy;
import overhaul.run.Run;
import overhaul.simulation.Driver;
import overhaul.simulation.Trajectory;

/**
 * Estimates of a policy's cost, for work that needs hundreds of them. Gains are drawn from their tabulated laws, and
 * periods without any are jumped over. Every run uses the same random numbers.
 */
public final class QuickRuns {
    private static final double TAIL = 1e-8;
    private static final double NEGLIGIBLE_WORTH = 1e-5;

    /** Runs leave out their first replacements, since a new system is cheaper than a typical one. */
    private static final int WARM_UP = 20;

    /**
     * How a policy uses one action in the long run.
     *
     * @param replaced the set of parts
     * @param every the mean number of periods between two uses
     * @param firstWear the mean wear of the first part at that moment
     */
    public record Habit(int replaced, double every, double firstWear, double secondWear) {}

    private final WearModel model;
    private final Gains gains;
    private final int replacements;
    private final long seed;

    /** Sets up runs of so many replacements each. */
    public QuickRuns(WearModel model, int replacements, long seed) {
        this.model = model;
        this.replacements = replacements;
        this.seed = seed;
        gains = Gains.of(model, TAIL);
    }

    /** Returns an estimate of a policy's cost from new under a criterion. */
    public double cost(Policy policy, Criterion criterion) {
        Path path = new Path(policy, criterion);
        Driver.Span span = new Driver.Span(WARM_UP, replacements, Driver.Span.cutAt(NEGLIGIBLE_WORTH), true);
        return new Driver(criterion, span, Run.unlimited()).batch(path::restart);
    }

    /** Returns an estimate of a rule's long-run cost per period. */
    public double cost(Thresholds rule) {
        Driver.Span span = new Driver.Span(WARM_UP, replacements, worth -> worth, true);
        return new Driver(Criterion.average(), span, Run.unlimited())
                .batch(() -> new WearRuleRun(model, gains, rule, seed));
    }

    /** Returns the actions that a policy uses, the most frequent first. */
    public List<Habit> habits(Policy policy) {
        Path path = new Path(policy, Criterion.average());
        IntStream.range(0, WARM_UP).forEach(any -> path.step());
        double start = path.time;
        Map<Integer, List<int[]>> wears = new TreeMap<>();
        for (int i = 0; i < replacements; i++) {
            path.step();
            wears.computeIfAbsent(path.action, any -> new ArrayList<>())
                    .add(new int[] {path.wear.first + 1, path.wear.second + 1});
        }
        return wears.entrySet().stream()
                .map(uses -> new Habit(
                        uses.getKey(),
                        (path.time - start) / uses.getValue().size(),
                        mean(uses.getValue(), 0),
                        mean(uses.getValue(), 1)))
                .sorted(Comparator.comparingDouble(Habit::every))
                .toList();
    }

    private static double mean(List<int[]> wears, int part) {
        return wears.stream().mapToInt(pair -> pair[part]).average().orElseThrow();
    }

    private final class Path implements Trajectory {
        private final Policy policy;
        private final Criterion criterion;
        private final SplittableRandom seeds = new SplittableRandom(seed);
        private final int width = gains.levels(1) + 1;
        private final WearPath wear = new WearPath(gains);
        private int action;
        private double time;
        private double duration;
        private int done;

        Path(Policy policy, Criterion criterion) {
            this.policy = policy;
            this.criterion = criterion;
        }

        Path restart() {
            action = 3;
            return this;
        }

        // Runs on to the next replacement, whose cost it discounts to now. A stream for each keeps similar policies in
        // step.
        @Override
        public double step() {
            double begun = time;
            SplittableRandom random = seeds.split();
            wear.renew(action);
            action = policy.action(wear.first * width + wear.second);
            do {
                time += wear.advance(random, action == 0 ? Double.POSITIVE_INFINITY : 1);
                action = policy.action(wear.first * width + wear.second);
            } while (action == 0);
            duration = time - begun;
            done++;
            return model.cost(action, wear.first + 1, wear.second + 1) * criterion.discount(duration);
        }

        @Override
        public double duration() {
            return duration;
        }

        // With a discount near 1, a history is cut so that an estimate stays quick.
        @Override
        public boolean over() {
            return done >= 2 * replacements;
        }
    }
}
