package overhaul.model.system;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import overhaul.arena.Arena;
import overhaul.arena.Dimension;
import overhaul.plant.Plant;
import overhaul.plant.PlantArena;
import overhaul.plant.Unit;
import overhaul.run.Lists;
import overhaul.run.Names;

/**
 * The simulator: a system's own rules as a plant. It follows individual members, and counts nothing.
 */
public final class SystemSimulator {
    private SystemSimulator() {}

    /** Returns a plant's plant. Members that wear each other must move together, and others may move by their own tables. */
    public static Plant of(CountedPlant counted, boolean together) {
        SystemModel model = counted.model;
        boolean inSeries = model.needed() == model.subsystems().size();
        // Otherwise the system is surely down only with fewer working members than the least that can keep it up.
        int[] needs =
                model.subsystems().stream().mapToInt(Subsystem::needed).sorted().toArray();
        List<Integer> spares = inSeries
                ? Lists.map(model.subsystems(), each -> each.count() - each.needed())
                : List.of(counted.members.size()
                        - Arrays.stream(needs, 0, model.needed()).sum());
        // The setup of a system's only subsystem is the system's own.
        double common =
                model.subsystems().size() == 1 ? model.subsystems().get(0).setupCost() : 0;
        List<Unit> units = Lists.map(counted.members, member -> {
            Group group = counted.groups.get(member.subsystem());
            double share = (group.subsystem.setupCost() - common) / group.members;
            return unit(group, member.written(), inSeries ? member.subsystem() : 0, share);
        });

        return new Plant(
                model.labels(),
                model.criterion(),
                units,
                model.periodCost(),
                model.setupCost() + common,
                model.downtimeCost(),
                spares,
                counted.failedMustBeActedOn,
                counted.crew(),
                (levels, options) -> cost(counted, levels, options),
                together ? new MemberMotion(counted) : Plant.Motion.independent(units),
                SystemAdvice.loosened(counted));
    }

    private static Unit unit(Group group, Dimension written, int pool, double setupShare) {
        RealMatrix moves = MatrixUtils.createRealMatrix(group.moves);
        Function<Group.Option, Unit.Move> move = option -> Unit.Move.of(
                option.action().name(),
                option.action().cost() + setupShare,
                Lists.sum(group.levels, level -> level * option.result()[level]),
                moves.preMultiply(option.result()));
        Unit.Move[][] all = new Unit.Move[group.levels][];
        IntFunction<Unit.Move[]> movesAt = level -> Stream.concat(
                        Stream.of(Unit.Move.of("", 0, level, group.moves[level])),
                        Stream.of(group.options[level]).map(move))
                .toArray(Unit.Move[]::new);
        Arrays.setAll(all, movesAt);
        double[] running = Lists.doubles(group.subsystem.runningCost(), Double::doubleValue);
        return new Unit(written, pool, running, all, group.subsystem.initial() - 1);
    }

    static double cost(CountedPlant counted, int[] situation, int[] options) {
        double cost = counted.model.periodCost();
        int supply = 0;
        boolean anyTouched = false;
        for (int index = 0; index < counted.groups.size(); index++) {
            Group group = counted.groups.get(index);
            int working = 0;
            boolean touched = false;
            for (int member : counted.membersOf[index]) {
                int level = situation[member];
                working += level < group.levels - 1 ? 1 : 0;
                touched |= options[member] > 0;
                double work = options[member] == 0
                        ? 0
                        : group.action(level, options[member]).cost();
                cost += group.subsystem.runningCost().get(level) + work;
            }
            supply += counted.supply(index, working);
            cost += touched ? group.subsystem.setupCost() : 0;
            anyTouched |= touched;
        }
        return cost
                + (anyTouched ? counted.model.setupCost() : 0)
                + (counted.down(supply) ? counted.model.downtimeCost() : 0);
    }

    /** Returns a plant as an agent plays it. */
    public static Arena arena(CountedPlant counted) {
        IntFunction<List<String>> actionNames = member -> Lists.mapGroups(
                counted.groupOf(member).subsystem.actions(),
                action -> Names.key(action.name()),
                (key, rows) -> rows.get(0).name());
        List<List<String>> actions = Lists.indexed(counted.replacesOnly ? 0 : counted.members.size(), actionNames);
        return new PlantArena(of(counted, true), actions).arena();
    }
}
