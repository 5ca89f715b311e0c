package overhaul.internal.model.rule;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import overhaul.internal.model.Driver;
import overhaul.internal.model.Sample;
import overhaul.internal.model.Trajectory;
import overhaul.model.Simulation;
import overhaul.process.Criterion;
import overhaul.run.Settings;
import overhaul.run.Text;

/**
 * Simulates a rule's long-run cost period by period. A calendar or an age makes the costs come round like clockwork,
 * so a short history would hold one stop too many or too few every time. These histories are few and long, and each
 * begins to count at a random point of the cycle.
 */
public final class LongRuns {
    private static final int HISTORIES = 32;
    private static final int FEWEST_HISTORIES = 4;
    private static final int LEAST_CYCLES = 50;
    private static final double LONGEST = 2e6;

    private LongRuns() {}

    /** Takes about how many periods to spend in all, and the usual life of the parts in periods. */
    public static Simulation simulate(
            Thresholds rule, LongFunction<Trajectory> start, double periods, int life, Settings settings) {
        double cycle = Math.max(life, rule.calendar() ? rule.every() / rule.period : 1);
        int length = (int) Math.min(LONGEST, Math.max(periods / HISTORIES, LEAST_CYCLES * cycle));
        long[] seeds = new SplittableRandom(settings.seed()).longs(HISTORIES).toArray();
        List<Double> costs = settings.workers().mapUntil(settings.start(), FEWEST_HISTORIES, HISTORIES, i -> {
            SplittableRandom random = new SplittableRandom(seeds[i]);
            Driver.Span span =
                    new Driver.Span(random.nextInt(length / 10, length / 5 + 1), length, worth -> worth, true);
            return new Driver(Criterion.average(), span, settings).batch(() -> start.apply(random.nextLong()));
        });
        return Sample.of(costs, cost -> cost)
                .simulation(costs.size() + " histories of " + Text.count(length, "period")
                        + (costs.size() < HISTORIES ? ", stopped by the time limit" : ""));
    }
}
