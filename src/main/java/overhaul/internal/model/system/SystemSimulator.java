package overhaul.internal.model.system;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import overhaul.internal.model.Probabilities;
import overhaul.internal.model.arena.Arena;
import overhaul.internal.model.assembly.Assembly;
import overhaul.internal.model.assembly.AssemblyArena;
import overhaul.internal.model.assembly.Unit;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Names;
import overhaul.model.Dimension;
import overhaul.model.system.Subsystem;
import overhaul.model.system.SystemModel;

/**
 * The simulator: a system's own rules as an assembly. It follows individual members, and counts nothing.
 */
public final class SystemSimulator {
    private SystemSimulator() {}

    /** Returns a plant's assembly. Members that wear each other must move together, and others may move by their own tables. */
    public static Assembly of(Plant plant, boolean together) {
        SystemModel model = plant.model;
        boolean inSeries = model.needed() == model.subsystems().size();
        // Otherwise the system is surely down only with fewer working members than the least that can keep it up.
        int[] needs =
                model.subsystems().stream().mapToInt(Subsystem::needed).sorted().toArray();
        List<Integer> spares = inSeries
                ? Lists.map(model.subsystems(), each -> each.count() - each.needed())
                : List.of(plant.members.size()
                        - Arrays.stream(needs, 0, model.needed()).sum());
        // The setup of a system's only subsystem is the system's own.
        double common =
                model.subsystems().size() == 1 ? model.subsystems().get(0).setupCost() : 0;
        List<Unit> units = Lists.map(plant.members, member -> {
            Group group = plant.groups.get(member.subsystem());
            return unit(
                    group,
                    member.written(),
                    inSeries ? member.subsystem() : 0,
                    (group.subsystem.setupCost() - common) / group.members);
        });
        return new Assembly(
                model.labels(),
                model.criterion(),
                units,
                model.periodCost(),
                model.setupCost() + common,
                model.downtimeCost(),
                spares,
                plant.failedMustBeActedOn,
                plant.crew(),
                (levels, options) -> cost(plant, levels, options),
                together
                        ? (levels, options, uniform) -> advance(plant, levels, options, uniform)
                        : Assembly.Motion.independent(units),
                SystemAdvice.loosened(plant));
    }

    private static Unit unit(Group group, Dimension written, int pool, double setupShare) {
        RealMatrix moves = MatrixUtils.createRealMatrix(group.moves);
        Function<Group.Option, Unit.Move> move = option -> Unit.Move.of(
                option.action().name(),
                option.action().cost() + setupShare,
                Lists.sum(group.levels, level -> level * option.result()[level]),
                moves.preMultiply(option.result()));
        Unit.Move[][] all = new Unit.Move[group.levels][];
        Arrays.setAll(
                all,
                level -> Stream.concat(
                                Stream.of(Unit.Move.of("", 0, level, group.moves[level])),
                                Stream.of(group.options[level]).map(move))
                        .toArray(Unit.Move[]::new));
        return new Unit(
                written,
                pool,
                Lists.doubles(group.subsystem.runningCost(), Double::doubleValue),
                all,
                group.subsystem.initial() - 1);
    }

    static double cost(Plant plant, int[] situation, int[] options) {
        double cost = plant.model.periodCost();
        int supply = 0;
        boolean anyTouched = false;
        for (int index = 0; index < plant.groups.size(); index++) {
            Group group = plant.groups.get(index);
            int working = 0;
            boolean touched = false;
            for (int member : plant.membersOf[index]) {
                int level = situation[member];
                working += level < group.levels - 1 ? 1 : 0;
                touched |= options[member] > 0;
                double work = options[member] == 0
                        ? 0
                        : group.action(level, options[member]).cost();
                cost += group.subsystem.runningCost().get(level) + work;
            }
            supply += plant.supply(index, working);
            cost += touched ? group.subsystem.setupCost() : 0;
            anyTouched |= touched;
        }
        return cost
                + (anyTouched ? plant.model.setupCost() : 0)
                + (plant.down(supply) ? plant.model.downtimeCost() : 0);
    }

    static void advance(Plant plant, int[] next, int[] options, DoubleSupplier uniform) {
        for (int member = 0; member < options.length; member++) {
            double draw = uniform.getAsDouble();
            if (options[member] > 0) {
                next[member] = Probabilities.pick(
                        plant.groupOf(member)
                                .options[next[member]][options[member] - 1]
                                .result(),
                        draw);
            }
        }
        double[] pushes = pushes(plant, next);
        for (int member = 0; member < options.length; member++) {
            next[member] = move(
                    plant.groupOf(member).moves[next[member]], next[member], pushes[member], uniform.getAsDouble());
        }
    }

    private static double[] pushes(Plant plant, int[] levels) {
        double[] pushes = new double[plant.members.size()];
        for (int interaction = 0; interaction < plant.among.length; interaction++) {
            double total = 0;
            for (int group : plant.among[interaction]) {
                for (int member : plant.membersOf[group]) {
                    total += plant.groups.get(group).wear(levels[member]);
                }
            }
            for (int group : plant.among[interaction]) {
                for (int member : plant.membersOf[group]) {
                    pushes[member] += plant.strength(interaction)
                            * (total - plant.groups.get(group).wear(levels[member]));
                }
            }
        }
        return pushes;
    }

    private static int move(double[] row, int level, double push, double draw) {
        double stay = row[level] * (1 - Math.min(1, push));
        int next = level;
        double left = (draw - stay) / (1 - stay) * (1 - row[level]);
        for (int to = 0; to < row.length && draw >= stay && left >= 0; to++) {
            if (to != level && row[to] > 0) {
                next = to;
                left -= row[to];
            }
        }
        return next;
    }

    /** Returns a plant as an agent plays it. */
    public static Arena arena(Plant plant) {
        return new AssemblyArena(
                        of(plant, true),
                        Lists.indexed(
                                plant.replacesOnly ? 0 : plant.members.size(),
                                member -> Lists.mapGroups(
                                        plant.groupOf(member).subsystem.actions(),
                                        action -> Names.key(action.name()),
                                        (key, rows) -> rows.get(0).name())))
                .arena();
    }
}
