package overhaul.plant.stops;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.plant.Unit;
import overhaul.run.Lists;

/**
 * One unit between stops. A stop leaves it in one of some ways, each with its own chances for the next level: left alone
 * at a level, or just given an action. It then runs until the next stop, unless it is critical and its failure ends the run.
 */
final class StopUnit {
    /** A survival is taken to be no less than this. That only lowers a residual, and keeps its logarithm in range. */
    static final double LEAST_SURVIVAL = 3e-4;

    /** With less chance of survival than this, the levels that it may then have are not worth the rounding. */
    static final double DEAD = 1e-30;

    /** A level and an option there. */
    record Choice(int level, int option) {}

    /** A move, and the choices that lead to it from levels with the same load. */
    record Way(Unit.Move move, double load, List<Choice> choices) {
        boolean sameMove(Way other) {
            return Arrays.equals(move.targets(), other.move.targets())
                    && Arrays.equals(move.chances(), other.move.chances());
        }
    }

    final Unit unit;
    final boolean critical;

    /** The levels below this are those at which the run goes on. */
    final int alive;

    /** By the level, what it adds to the load of a plant at a stop. */
    final double[] loads;

    final List<Way> ways;

    StopUnit(Unit unit, boolean critical, boolean forced, double[] loads) {
        this.loads = loads;
        this.unit = unit;
        this.critical = critical;
        alive = critical ? unit.failed() : unit.levels();
        List<Choice> choices = new ArrayList<>();
        for (int level = 0; level < unit.levels(); level++) {
            for (int option = forced && level == unit.failed() ? 1 : 0; option < unit.moves()[level].length; option++) {
                choices.add(new Choice(level, option));
            }
        }
        ways = Lists.mapGroups(
                choices,
                choice -> List.of(
                        IntBuffer.wrap(move(choice).targets()),
                        DoubleBuffer.wrap(move(choice).chances()),
                        loads[choice.level]),
                (key, same) -> new Way(move(same.get(0)), loads[same.get(0).level], same));
    }

    List<Choice> choices() {
        return ways.stream()
                .flatMap(way -> way.choices.stream())
                .sorted(Comparator.comparingInt(Choice::option))
                .toList();
    }

    Unit.Move move(Choice choice) {
        return unit.moves()[choice.level][choice.option];
    }

    Unit.Move idle(int level) {
        return unit.moves()[level][0];
    }

    /** Returns the way in which a choice leaves it. */
    int way(int level, int option) {
        Choice choice = new Choice(level, option);
        return Lists.first(ways.size(), way -> ways.get(way).choices.contains(choice))
                .orElseThrow();
    }

    /** Returns, for each level, the expectation of some values a period later, counting only where the run goes on. */
    double[] back(double[] values) {
        double[] earlier = new double[values.length];
        for (int level = 0; level < alive; level++) {
            earlier[level] = idle(level).expect(values);
        }
        return earlier;
    }

    /** Adds a move's chances, times a mass, at the levels where the run goes on. */
    void spread(Unit.Move move, double mass, double[] out) {
        for (int outcome = 0; outcome < move.targets().length && move.targets()[outcome] < alive; outcome++) {
            out[move.targets()[outcome]] += mass * move.chance(outcome);
        }
    }

    /** Returns, from each level, the weighted sum of its chances of not having ended the run after 0, 1, 2 and more periods. */
    double[] lasting(double[] weights) {
        double[] total = new double[unit.levels()];
        double[] going = going();
        for (double weight : weights) {
            total = MathArrays.ebeAdd(total, MathArrays.scale(weight, going));
            going = back(going);
        }
        return total;
    }

    /** Returns 1 at each level where the run goes on. */
    double[] going() {
        return Lists.doubles(unit.levels(), level -> level < alive ? 1 : 0);
    }

    /** Returns the dearest action at each level, with the dearest running cost: about how much its values can differ. */
    double scale() {
        ToDoubleFunction<StopUnit.Choice> price = choice -> move(choice).cost();
        return Lists.max(ways, way -> Lists.max(way.choices, price)) + StatUtils.max(unit.running());
    }
}
