package overhaul.plant;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import overhaul.arena.Dimension;
import overhaul.model.Labels;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.simulation.Dearest;

/**
 * Parts that share a setup, one by one: the one description that rules, simulation and the relaxation work on, at any
 * size and for any kind. A period in which any unit is acted on is a stop. The costs here never exceed the model's
 * own, which {@code charge} gives, so a bound on them bounds the model.
 *
 * @param spares for each pool, how many of its units may have failed before the system is surely down
 * @param forced whether a failed unit must be acted on at once
 * @param crew the most units that can be acted on in a period
 * @param loosened what the bounds leave out or share out, as sentences
 */
public record Plant(
        Labels labels,
        Criterion criterion,
        List<Unit> units,
        double periodCost,
        double setupCost,
        double downtimeCost,
        List<Integer> spares,
        boolean forced,
        int crew,
        Charge charge,
        Motion motion,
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

        /** Returns what is paid on top for each unit that ends the period failed. */
        default double perFailed() {
            return 0;
        }
    }

    /** The model's own wear in a period. It draws as many numbers whatever is decided, so that rules meet the same luck. */
    @FunctionalInterface
    public interface Motion {
        void advance(int[] levels, int[] options, DoubleSupplier uniform);

        /** Returns the motion of units that each follow their own moves. */
        static Motion independent(List<Unit> units) {
            Unit.Move[][][] moves = units.stream().map(Unit::moves).toArray(Unit.Move[][][]::new);
            return (levels, options, uniform) -> {
                for (int unit = 0; unit < moves.length; unit++) {
                    levels[unit] = moves[unit][levels[unit]][options[unit]].next(uniform.getAsDouble());
                }
            };
        }
    }

    /** A policy. It may be asked from several threads at once. */
    @FunctionalInterface
    public interface Rule {
        /** Writes each unit's place among the moves of its level. */
        void decide(int period, int[] levels, int[] options);
    }

    public int size() {
        return units.size();
    }

    /** Returns each unit's level at the first decision. */
    public int[] start() {
        return Lists.ints(units, Unit::first);
    }

    public double discount() {
        return criterion.discount(1);
    }

    List<Dimension> written() {
        return Lists.map(units, Unit::written);
    }

    /** Returns the longest of the units' usual lives. */
    public int life() {
        return units.stream().mapToInt(unit -> unit.life(LONGEST_LIFE)).max().orElseThrow();
    }

    public int shortestLife() {
        return units.stream().mapToInt(unit -> unit.life(LONGEST_LIFE)).min().orElseThrow();
    }

    /** Returns the most that a period can cost. When every unit is acted on, their shares add up to all common costs. */
    public Dearest dearest() {
        boolean mayFail = Lists.any(units, unit -> unit.reachable().get(unit.failed()));
        List<Dearest> shared = List.of(
                new Dearest("the system going down", mayFail ? downtimeCost : 0),
                new Dearest("a stop", periodCost + setupCost),
                new Dearest("every part failing", charge.perFailed() * size()));
        return Dearest.of(Lists.concat(shared, Lists.map(units, Unit::dearest)));
    }

    /** Returns this with 1 more to pay for each unit that ends a period failed, less the chance that it would have stayed so. */
    public Plant payingForFailures() {
        int[] failed = Lists.ints(units, Unit::failed);
        double[] staying = Lists.doubles(units, unit -> forced ? 0 : unit.failing(unit.failed(), 0));
        Charge counting = new Charge() {
            @Override
            public double of(int[] levels, int[] options) {
                double cost = charge.of(levels, options);
                for (int unit = 0; unit < levels.length; unit++) {
                    cost -= levels[unit] == failed[unit] ? staying[unit] : 0;
                }
                return cost;
            }

            @Override
            public double perFailed() {
                return 1;
            }
        };
        return new Plant(
                labels,
                criterion,
                units,
                periodCost,
                setupCost,
                downtimeCost,
                spares,
                forced,
                crew,
                counting,
                motion,
                loosened);
    }

    /** Returns whether nothing is left to chance, so that all histories under a rule are the same. */
    public boolean certain() {
        return units.stream()
                .flatMap(unit -> Stream.of(unit.moves()))
                .flatMap(Stream::of)
                .allMatch(move -> move.targets().length == 1);
    }
}
