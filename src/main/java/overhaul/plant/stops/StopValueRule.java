package overhaul.plant.stops;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import overhaul.plant.StopRule;
import overhaul.run.Lists;

/**
 * The policy that the values give, with no search. It stops when waiting would cost more than it saves. At a stop each unit
 * takes the option whose cost and later worth are least, with the cost taken at a discount: the values lie below the true ones.
 */
public final class StopValueRule implements StopRule {
    /** A unit is in effect replaced once its value has reached this share of its cost. */
    static final double SHARE_OF_COST = 0.85;

    /** By the unit and the level, its option at a stop. */
    final int[][] options;

    private final StopValues values;

    StopValueRule(StopValues values) {
        this.values = values;
        options = new int[values.stops.size()][];
        Arrays.setAll(options, index -> {
            StopUnit unit = values.stops.units.get(index);
            IntUnaryOperator bestAt = level -> Lists.least(
                            Lists.filter(unit.choices(), choice -> choice.level() == level),
                            choice -> SHARE_OF_COST * unit.move(choice).cost()
                                    + left(index, unit.ways.get(unit.way(level, choice.option()))))
                    .option();
            return Lists.ints(unit.unit.levels(), bestAt);
        });
    }

    // What a unit is worth once a stop has left it in a way. That is as much as any choice that leads there allows.
    private double left(int index, StopUnit.Way way) {
        StopUnit unit = values.stops.units.get(index);
        return unit.ways.stream()
                .filter(other -> other.sameMove(way))
                .flatMap(other -> other.choices().stream())
                .mapToDouble(choice ->
                        values.values[index][choice.level()] - unit.move(choice).cost())
                .max()
                .orElseThrow();
    }

    /** Returns the least level from which a unit gets an action at a stop, or else its failure. */
    public int lowerLimit(int unit) {
        int failed = options[unit].length - 1;
        IntPredicate acts = level -> options[unit][level] > 0;
        return IntStream.range(1, failed).filter(acts).findFirst().orElse(failed);
    }

    @Override
    public boolean propose(int period, int[] levels, int[] chosen) {
        double waiting = values.offset;
        for (int unit = 0; unit < levels.length; unit++) {
            chosen[unit] = options[unit][levels[unit]];
            waiting += levels[unit] < values.stops.units.get(unit).alive
                    ? values.waits[unit][levels[unit]]
                    : Double.POSITIVE_INFINITY;
        }
        StopRule.keepToCrew(values.stops.plant, levels, chosen);
        return waiting > 0;
    }
}
