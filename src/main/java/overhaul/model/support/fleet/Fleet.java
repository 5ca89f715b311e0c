package overhaul.model.support.fleet;

import java.util.List;
import overhaul.process.Criterion;

/**
 * Units that wear independently, and are tied by a setup and by downtime. A period in which any is acted on is a stop.
 * The costs here never exceed the model's own, which {@code charge} gives, so a bound on them bounds the model.
 *
 * @param spares for each pool, how many of its units may have failed before the system is surely down
 * @param forced whether a failed unit must be acted on at once
 * @param crew the most units that can be acted on in a period
 * @param loosened what the bounds leave out or share out, as sentences
 */
public record Fleet(
        Relaxable model,
        Criterion criterion,
        List<Unit> units,
        double periodCost,
        double setupCost,
        double downtimeCost,
        List<Integer> spares,
        boolean forced,
        int crew,
        Charge charge,
        List<String> loosened) {
    /** How redundancy is loosened. */
    public static final String PRICED_SPARES =
            "A failed unit pays a price for the spare that it uses, in place of the exact count of spares.";

    private static final int LONGEST_LIFE = 2000;

    /** The model's own cost of a period. */
    @FunctionalInterface
    public interface Charge {
        /** Takes each unit's level, and its place among the moves of that level. */
        double of(int[] levels, int[] options);
    }

    /** A policy. It may be asked from several threads at once. */
    @FunctionalInterface
    public interface Rule {
        /** Writes each unit's place among the moves of its level. */
        void decide(int period, int[] levels, int[] options);
    }

    int size() {
        return units.size();
    }

    double discount() {
        return criterion.discount(1);
    }

    /** Returns the longest of the units' usual lives. */
    int life() {
        return units.stream().mapToInt(unit -> unit.life(LONGEST_LIFE)).max().orElseThrow();
    }
}
