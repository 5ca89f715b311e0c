package overhaul.model.chance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.model.Dimension;
import overhaul.model.PolicyTable;
import overhaul.model.chance.RiskProcess.Plan;
import overhaul.run.Text;

/** The best policy found at one interval. It randomises in at most one state. */
final class CappedPolicy {
    final RiskProcess process;
    final Mixture mixture;
    final double lowerBound;

    /** What one more unit of allowed risk would save. */
    final double price;

    final double costWithoutCap;
    final Plan deterministic;

    /** The state in which it randomises, or -1. */
    final int randomState;

    /** The probability there of the riskier policy's action. */
    final double chance;

    CappedPolicy(
            RiskProcess process,
            Mixture mixture,
            double lowerBound,
            double price,
            double costWithoutCap,
            List<Plan> safePlans) {
        this.process = process;
        this.mixture = mixture;
        this.lowerBound = lowerBound;
        this.price = price;
        this.costWithoutCap = costWithoutCap;
        deterministic = Collections.min(
                safePlans, Comparator.comparingDouble(plan -> plan.cost().value()));
        randomState = IntStream.range(0, process.grid.size())
                .filter(state -> mixture.weight() > 0
                        && usual(state) != mixture.riskier().policy().action(state))
                .findFirst()
                .orElse(-1);
        // The mixed measure's share of that state which takes the riskier action.
        double riskier = randomState < 0
                ? 0
                : mixture.weight() * process.frequency(mixture.riskier().policy(), randomState);
        chance = riskier == 0
                ? 0
                : riskier
                        / (riskier
                                + (1 - mixture.weight())
                                        * process.frequency(mixture.safer().policy(), randomState));
    }

    int usual(int state) {
        return mixture.safer().policy().action(state);
    }

    int alternative() {
        return mixture.riskier().policy().action(randomState);
    }

    /** Returns the action in a state, given a uniform draw. */
    int action(int state, double draw) {
        return state == randomState && draw < chance ? alternative() : usual(state);
    }

    /** Returns a row for each state, and a second one for the state that randomises. */
    PolicyTable table() {
        List<WearingUnit> units = process.model.units();
        List<String> header = Stream.of(
                        units.stream().map(unit -> "jumps_" + unit.name()),
                        units.stream().map(unit -> "action_" + unit.name()),
                        Stream.of("probability"))
                .flatMap(part -> part)
                .toList();
        return new PolicyTable(header, process.grid.size() + (randomState < 0 ? 0 : 1), row -> {
            int state = randomState >= 0 && row > randomState ? row - 1 : row;
            boolean second = state == randomState && row > state;
            List<String> cells = new ArrayList<>();
            IntStream.range(0, units.size())
                    .forEach(unit -> cells.add(Integer.toString(process.grid.level(state, unit))));
            IntStream.range(0, units.size())
                    .forEach(unit -> cells.add(Text.label(UnitAction.of(second ? alternative() : usual(state), unit))));
            cells.add(Text.number(state != randomState ? 1 : second ? chance : 1 - chance, 10));
            return cells;
        });
    }

    String describeState(int state) {
        return IntStream.range(0, process.grid.components())
                .mapToObj(unit -> Text.number(process.grid.level(state, unit)
                        * process.model.units().get(unit).jump()))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    String describeAction(int action) {
        List<String> work = IntStream.range(0, process.grid.components())
                .filter(unit -> UnitAction.of(action, unit) != UnitAction.LEAVE)
                .mapToObj(unit -> Text.label(UnitAction.of(action, unit)) + " "
                        + Dimension.title(process.model.units().get(unit).name()))
                .toList();
        return work.isEmpty() ? "leave all" : Text.list(work, "and");
    }
}
