package overhaul.plant;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A policy in two parts: what to do at a stop, and whether to make one. */
public interface StopRule extends Plant.Rule {
    /** Writes what each unit would get at a stop, and returns whether to make it. */
    boolean propose(int period, int[] levels, int[] options);

    @Override
    default void decide(int period, int[] levels, int[] options) {
        if (!propose(period, levels, options)) {
            Arrays.fill(options, 0);
        }
    }

    /** Leaves only the most worn of the units to be acted on, as many as the crew can serve. */
    static void keepToCrew(Plant plant, int[] levels, int[] options) {
        if (plant.crew() < options.length
                && Arrays.stream(options).filter(option -> option > 0).count() > plant.crew()) {
            IntStream.range(0, options.length)
                    .filter(unit -> options[unit] > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(unit ->
                            -(double) levels[unit] / plant.units().get(unit).failed()))
                    .skip(plant.crew())
                    .forEach(unit -> options[unit] = 0);
        }
    }
}
