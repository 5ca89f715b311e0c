package overhaul.plant;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import overhaul.model.Limits;
import overhaul.model.Parts;
import overhaul.model.SimpleRule;
import overhaul.run.Lists;

/** Limits as a rule of a plant. Once a stop is called, each unit gets the option that stands for its level. */
public final class LimitRule implements StopRule {
    private final Plant plant;
    private final int[] stop;
    private final int[][] atStop;

    /** Takes the level from which each unit calls a stop, and for each unit and level the option at a stop, or 0. */
    public LimitRule(Plant plant, int[] stop, int[][] atStop) {
        this.plant = plant;
        this.stop = stop;
        this.atStop = atStop;
    }

    /** Returns a maker of the rules in which a unit at its limit gets the action that does most for it. */
    public static Function<Limits, LimitRule> byStrongest(Plant plant) {
        List<int[]> strongest = Lists.map(plant.units(), unit -> Lists.ints(unit.levels(), unit::strongest));
        return limits -> {
            int[][] atStop = strongest.stream().map(int[]::clone).toArray(int[][]::new);
            for (int unit = 0; unit < atStop.length; unit++) {
                Arrays.fill(atStop[unit], 0, limits.also()[unit], 0);
            }
            return new LimitRule(plant, limits.stop(), atStop);
        };
    }

    /** Returns it as a rule, if each unit gets its strongest action from some level on, and every failure calls a stop. */
    public Optional<SimpleRule> asRule(Parts parts) {
        IntUnaryOperator firstActed = unit -> Lists.first(parts.failed(unit), level -> atStop[unit][level] > 0)
                .orElse(parts.failed(unit));
        int[] also = Lists.ints(stop.length, firstActed);
        Limits limits = new Limits(Lists.ints(stop.length, unit -> Math.max(stop[unit], also[unit])), also);
        return Arrays.deepEquals(byStrongest(plant).apply(limits).atStop, atStop)
                ? parts.rule(limits)
                : Optional.empty();
    }

    /** Returns what is equal for two rules that have the same limits. */
    Object key() {
        return Lists.concat(List.of(IntBuffer.wrap(stop)), Lists.map(List.of(atStop), IntBuffer::wrap));
    }

    @Override
    public boolean propose(int period, int[] levels, int[] options) {
        boolean called = false;
        for (int unit = 0; unit < stop.length; unit++) {
            options[unit] = atStop[unit][levels[unit]];
            called |= options[unit] > 0 && levels[unit] >= stop[unit];
        }
        StopRule.keepToCrew(plant, levels, options);
        return called;
    }
}
