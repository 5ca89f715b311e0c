package overhaul.model.support.fleet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A policy in two parts: what to do at a stop, and whether to make one. */
interface StopRule extends Fleet.Rule {
    /** Writes what each unit would get at a stop, and returns whether to make it. */
    boolean propose(int period, int[] levels, int[] options);

    @Override
    default void decide(int period, int[] levels, int[] options) {
        if (!propose(period, levels, options)) {
            Arrays.fill(options, 0);
        }
    }

    /** Leaves only the most worn of the units to be acted on, as many as the crew can serve. */
    static void keepToCrew(Fleet fleet, int[] levels, int[] options) {
        if (fleet.crew() < levels.length) {
            IntStream.range(0, levels.length)
                    .filter(unit -> options[unit] > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(unit ->
                            -(double) levels[unit] / fleet.units().get(unit).failed()))
                    .skip(fleet.crew())
                    .forEach(unit -> options[unit] = 0);
        }
    }
}
