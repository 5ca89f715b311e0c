package overhaul.model.system;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import overhaul.model.Dimension;
import overhaul.model.support.fleet.Fleet;
import overhaul.model.support.fleet.Unit;
import overhaul.run.LimitException;

/** A system as a fleet, for the relaxation. */
final class MemberFleet {
    private MemberFleet() {}

    static Fleet of(SystemModel model) {
        if (model.interactions().stream().anyMatch(each -> each.strength() > 0)) {
            throw new LimitException(SystemAdvice.NO_BOUND);
        }
        Plant plant = model.plant();
        boolean inSeries = model.needed() == model.subsystems().size();
        // Otherwise the system is surely down only with fewer working members than the least that can keep it up.
        List<Integer> spares = inSeries
                ? model.subsystems().stream()
                        .map(each -> each.count() - each.needed())
                        .toList()
                : List.of(plant.members.size()
                        - model.subsystems().stream()
                                .mapToInt(Subsystem::needed)
                                .sorted()
                                .limit(model.needed())
                                .sum());
        // The setup of a system's only subsystem is the system's own.
        double common =
                model.subsystems().size() == 1 ? model.subsystems().get(0).setupCost() : 0;
        List<Unit> units = plant.members.stream()
                .map(member -> {
                    Group group = plant.groups.get(member.subsystem());
                    return unit(
                            group,
                            member.written(),
                            inSeries ? member.subsystem() : 0,
                            (group.subsystem.setupCost() - common) / group.members);
                })
                .toList();
        return new Fleet(
                model,
                model.criterion(),
                units,
                model.periodCost(),
                model.setupCost() + common,
                model.downtimeCost(),
                spares,
                false,
                plant.crew(),
                (levels, options) -> SystemSimulator.cost(plant, levels, options),
                SystemAdvice.loosened(plant));
    }

    private static Unit unit(Group group, Dimension written, int pool, double setupShare) {
        RealMatrix moves = MatrixUtils.createRealMatrix(group.moves);
        Unit.Move[][] all = IntStream.range(0, group.levels)
                .mapToObj(level -> Stream.concat(
                                Stream.of(Unit.Move.of("", 0, group.moves[level])),
                                Stream.of(group.options[level])
                                        .map(option -> Unit.Move.of(
                                                option.action().name(),
                                                option.action().cost() + setupShare,
                                                moves.preMultiply(option.result()))))
                        .toArray(Unit.Move[]::new))
                .toArray(Unit.Move[][]::new);
        return new Unit(
                written,
                pool,
                group.subsystem.runningCost().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray(),
                all);
    }
}
