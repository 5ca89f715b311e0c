package overhaul.plant;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import overhaul.run.Lists;

/**
 * A control variate for the cost of a plant whose units move independently. Each period a history is charged what its
 * next state was expected to be worth, less what it then is worth. That is 0 on average under any policy, whatever the
 * worths are, and where they are near the true values it takes most of the luck out of the cost.
 */
public final class Control {
    private final double[][] worths;
    private final int[] ending;
    private final double premium;

    /** By the unit, the level and the option: the worth to expect, and the chance of no failure that has the premium. */
    private final double[][][] expected;

    private final double[][][] safe;

    /** Takes each unit's worth by the level, and a premium for a state in which any of some units has failed. */
    public Control(Plant plant, List<double[]> worths, IntPredicate critical, double premium) {
        this.worths = worths.toArray(double[][]::new);
        this.premium = premium;
        ending = Lists.ints(
                plant.size(),
                index -> critical.test(index) ? plant.units().get(index).failed() : -1);
        expected = new double[plant.size()][][];
        safe = new double[plant.size()][][];
        for (int index = 0; index < expected.length; index++) {
            Unit unit = plant.units().get(index);
            double[] own = this.worths[index];
            boolean ends = ending[index] >= 0;
            expected[index] = Stream.of(unit.moves())
                    .map(moves -> Lists.doubles(List.of(moves), move -> move.expect(own)))
                    .toArray(double[][]::new);
            IntFunction<double[]> weights = level ->
                    Lists.doubles(unit.moves()[level].length, option -> ends ? 1 - unit.failing(level, option) : 1);
            safe[index] = Lists.rows(unit.levels(), weights);
        }
    }

    double expect(int[] levels, int[] options) {
        double sum = 0;
        double survival = 1;
        for (int unit = 0; unit < levels.length; unit++) {
            sum += expected[unit][levels[unit]][options[unit]];
            survival *= safe[unit][levels[unit]][options[unit]];
        }
        return sum + premium * (1 - survival);
    }

    double worth(int[] levels) {
        double sum = 0;
        boolean ended = false;
        for (int unit = 0; unit < levels.length; unit++) {
            sum += worths[unit][levels[unit]];
            ended |= levels[unit] == ending[unit];
        }
        return sum + (ended ? premium : 0);
    }
}
