package overhaul.model.wear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import overhaul.process.Criterion;
import overhaul.process.Policy;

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
        Run run = new Run(policy);
        if (criterion.longRun()) {
            double start = run.warmUp();
            return DoubleStream.generate(run::replace).limit(replacements).sum() / (run.time - start);
        }
        double total = 0;
        int histories = 0;
        for (int done = 0; done < replacements; histories++) {
            run.restart();
            for (double worth = 1; worth > NEGLIGIBLE_WORTH && done < 2 * replacements; done++) {
                double paid = run.replace();
                worth = criterion.discount(run.time);
                total += worth * paid;
            }
        }
        return total / histories;
    }

    /** Returns the actions that a policy uses, the most frequent first. */
    public List<Habit> habits(Policy policy) {
        Run run = new Run(policy);
        double start = run.warmUp();
        Map<Integer, List<int[]>> wears = new TreeMap<>();
        for (int i = 0; i < replacements; i++) {
            run.replace();
            wears.computeIfAbsent(run.action, any -> new ArrayList<>()).add(new int[] {run.first + 1, run.second + 1});
        }
        return wears.entrySet().stream()
                .map(uses -> new Habit(
                        uses.getKey(),
                        (run.time - start) / uses.getValue().size(),
                        mean(uses.getValue(), 0),
                        mean(uses.getValue(), 1)))
                .sorted(Comparator.comparingDouble(Habit::every))
                .toList();
    }

    private static double mean(List<int[]> wears, int part) {
        return wears.stream().mapToInt(pair -> pair[part]).average().orElseThrow();
    }

    private final class Run {
        private final Policy policy;
        private final SplittableRandom seeds = new SplittableRandom(seed);
        private final int width = gains.levels(1) + 1;
        private SplittableRandom random = seeds;
        private int first;
        private int second;
        private int action;
        private double time;

        Run(Policy policy) {
            this.policy = policy;
        }

        double warmUp() {
            for (int i = 0; i < WARM_UP; i++) {
                replace();
            }
            return time;
        }

        void restart() {
            action = 3;
            time = 0;
        }

        // Runs on to the next replacement, and returns its cost. A stream for each keeps similar policies in step.
        double replace() {
            random = seeds.split();
            first = (action & 1) == 0 ? first : 0;
            second = (action & 2) == 0 ? second : 0;
            action = policy.action(first * width + second);
            do {
                advance();
                action = policy.action(first * width + second);
            } while (action == 0);
            return model.cost(action, first + 1, second + 1);
        }

        private void advance() {
            GainLaw firstLaw = gains.law(0, first, second);
            GainLaw secondLaw = gains.law(1, first, second);
            double firstMoves = firstLaw.atLeast(1);
            double moves = firstMoves + (1 - firstMoves) * secondLaw.atLeast(1);
            double firstDraw = random.nextDouble();
            double secondDraw = random.nextDouble();
            if (moves < 0.5 && action == 0) {
                time += Math.floor(random.nextExponential() / -FastMath.log1p(-moves));
                firstDraw *= moves;
                secondDraw *= firstDraw < firstMoves ? 1 : secondLaw.atLeast(1);
            }
            first = Math.min(gains.levels(0), first + firstLaw.reachedWith(firstDraw));
            second = Math.min(gains.levels(1), second + secondLaw.reachedWith(secondDraw));
            time++;
        }
    }
}
