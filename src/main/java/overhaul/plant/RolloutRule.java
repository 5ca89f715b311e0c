package overhaul.plant;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.simulation.Driver;
import overhaul.simulation.Sample;

/**
 * Rollout on a base rule. Where a stop is a free choice, it simulates stopping and not stopping on the same luck, with
 * the base rule afterwards, and overrules the base only where the difference is clear.
 */
public final class RolloutRule implements Plant.Rule {
    public static final int RUNS = 16;

    /** In standard errors. */
    private static final double CLEAR = 2.5;

    public final int depth;

    private final Driver driver;
    private final Plant plant;
    private final StopRule base;
    private final GreedyRule ending;

    /** Takes the rule whose values stand for all that follows the look ahead. */
    public RolloutRule(Plant plant, StopRule base, GreedyRule ending) {
        this.plant = plant;
        this.base = base;
        this.ending = ending;
        driver = new Driver(plant.criterion(), new Driver.Span(0, 1, worth -> worth, true), Run.unlimited());
        depth = plant.life();
    }

    @Override
    public void decide(int period, int[] levels, int[] options) {
        boolean stop = base.propose(period, levels, options);
        IntPredicate failed = unit -> levels[unit] == plant.units().get(unit).failed();
        boolean forced = plant.forced() && Lists.any(levels.length, failed);
        if (!forced && Arrays.stream(options).anyMatch(option -> option > 0)) {
            // The luck depends on the state alone, so that this is a policy like any other.
            Sample extra = Sample.of(new SplittableRandom(Arrays.hashCode(levels))
                    .longs(RUNS)
                    .mapToDouble(seed -> lookAhead(period, levels, options, seed)
                            - lookAhead(period, levels, new int[levels.length], seed)));
            stop = Math.abs(extra.mean()) > CLEAR * extra.deviation() / Math.sqrt(RUNS) ? extra.mean() < 0 : stop;
        }
        if (!stop) {
            Arrays.fill(options, 0);
        }
    }

    private double lookAhead(int start, int[] from, int[] first, long seed) {
        Plant.Rule rule = (period, levels, options) -> {
            if (period > start) {
                base.decide(period, levels, options);
            }
        };
        PlantRun path = new PlantRun(plant, rule, new SplittableRandom(seed)::nextDouble);
        System.arraycopy(from, 0, path.levels, 0, from.length);
        System.arraycopy(first, 0, path.options, 0, first.length);
        path.period = start;
        Driver.History<PlantRun> history = driver.begin(path);
        while (path.period < Math.min(plant.criterion().periods(), (long) start + depth)) {
            history.step();
        }
        return history.cost() + history.worth() * ending.value(path.period, path.levels);
    }
}
