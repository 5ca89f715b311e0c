package overhaul.internal.model.assembly;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import overhaul.internal.model.Driver;
import overhaul.internal.model.Sample;
import overhaul.run.Settings;

/**
 * Rollout on a base rule. Where a stop is a free choice, it simulates stopping and not stopping on the same luck, with
 * the base rule afterwards, and overrules the base only where the difference is clear.
 */
public final class RolloutRule implements Assembly.Rule {
    public static final int RUNS = 16;

    /** In standard errors. */
    private static final double CLEAR = 2.5;

    public final int depth;

    private final Driver driver;
    private final Assembly assembly;
    private final StopRule base;
    private final GreedyRule ending;

    /** Takes the rule whose values stand for all that follows the look ahead. */
    public RolloutRule(Assembly assembly, StopRule base, GreedyRule ending) {
        this.assembly = assembly;
        this.base = base;
        this.ending = ending;
        driver = new Driver(assembly.criterion(), new Driver.Span(0, 1, worth -> worth, true), Settings.defaults());
        depth = assembly.life();
    }

    @Override
    public void decide(int period, int[] levels, int[] options) {
        boolean stop = base.propose(period, levels, options);
        boolean forced = assembly.forced()
                && IntStream.range(0, levels.length)
                        .anyMatch(unit ->
                                levels[unit] == assembly.units().get(unit).failed());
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
        Assembly.Rule rule = (period, levels, options) -> {
            if (period > start) {
                base.decide(period, levels, options);
            }
        };
        AssemblyRun run = new AssemblyRun(assembly, rule, new SplittableRandom(seed)::nextDouble);
        System.arraycopy(from, 0, run.levels, 0, from.length);
        System.arraycopy(first, 0, run.options, 0, first.length);
        run.period = start;
        Driver.History<AssemblyRun> history = driver.begin(run);
        while (run.period < Math.min(assembly.criterion().periods(), (long) start + depth)) {
            history.step();
        }
        return history.cost() + history.worth() * ending.value(run.period, run.levels);
    }
}
