package overhaul.model.hidden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.model.system.Subsystem;
import overhaul.run.Lists;

/** Enumerates the joint belief over all members' levels. It assumes no independence, and shares no code with the solver. */
final class JointBeliefs {
    private final HiddenModel model;
    private final List<HiddenSubsystem> members = new ArrayList<>();
    private final List<int[]> states;
    private final List<Step> steps = new ArrayList<>();

    /** A joint action's cost in each state, its moves, and for each joint reading its chance in each state. */
    private record Step(List<String> names, double[] costs, double[][] moves, List<double[]> readings) {}

    JointBeliefs(HiddenModel model) {
        this.model = model;
        model.subsystems()
                .forEach(each ->
                        members.addAll(Collections.nCopies(each.members().count(), each)));
        states = combinations(member -> members.get(member).members().levels());
        for (int[] actions :
                combinations(member -> members.get(member).actions().size() + 1)) {
            if (Arrays.stream(actions).filter(action -> action > 0).count()
                    <= model.crew().orElse(99)) {
                steps.add(step(Lists.indexed(
                        actions.length,
                        member -> actions[member] == 0
                                ? Optional.empty()
                                : Optional.of(members.get(member).actions().get(actions[member] - 1)))));
            }
        }
    }

    private List<int[]> combinations(IntUnaryOperator size) {
        List<int[]> all = List.of(new int[members.size()]);
        for (int member = 0; member < members.size(); member++) {
            List<int[]> longer = new ArrayList<>();
            for (int[] shorter : all) {
                for (int value = 0; value < size.applyAsInt(member); value++) {
                    longer.add(shorter.clone());
                    longer.get(longer.size() - 1)[member] = value;
                }
            }
            all = longer;
        }
        return all;
    }

    private double product(IntToDoubleFunction factor) {
        return IntStream.range(0, members.size()).mapToDouble(factor).reduce(1, (a, b) -> a * b);
    }

    private Step step(List<Optional<HiddenAction>> actions) {
        List<Sensor> sensors = Lists.indexed(
                members.size(),
                member -> actions.get(member)
                        .flatMap(HiddenAction::observations)
                        .orElse(members.get(member).observations()));
        return new Step(
                Lists.map(actions, action -> action.map(HiddenAction::name).orElse("none")),
                Lists.doubles(states, state -> cost(state, actions)),
                states.stream()
                        .map(from -> Lists.doubles(
                                states,
                                to -> product(member -> move(member, actions.get(member), from[member], to[member]))))
                        .toArray(double[][]::new),
                Lists.map(
                        combinations(member -> sensors.get(member).readings()),
                        read -> Lists.doubles(
                                states,
                                state -> product(member -> sensors.get(member)
                                        .chances()
                                        .get(state[member])
                                        .get(read[member])))));
    }

    private double move(int member, Optional<HiddenAction> action, int from, int to) {
        List<List<Double>> wear = members.get(member).members().transitions();
        return action.map(repair -> Lists.sum(
                        wear.size(),
                        level -> repair.to().get(from).get(level)
                                * wear.get(level).get(to)))
                .orElse(wear.get(from).get(to));
    }

    private double cost(int[] state, List<Optional<HiddenAction>> actions) {
        double cost = model.periodCost() + (actions.stream().anyMatch(Optional::isPresent) ? model.setupCost() : 0);
        int up = 0;
        int member = 0;
        for (HiddenSubsystem subsystem : model.subsystems()) {
            Subsystem same = subsystem.members();
            int working = 0;
            boolean touched = false;
            for (int i = 0; i < same.count(); i++, member++) {
                int level = state[member];
                cost += same.runningCost().get(level)
                        + actions.get(member)
                                .map(action -> action.cost().get(level))
                                .orElse(0.0);
                touched |= actions.get(member).isPresent();
                working += level < same.levels() - 1 ? 1 : 0;
            }
            cost += touched ? same.setupCost() : 0;
            up += working >= same.needed() ? 1 : 0;
        }
        return cost + (up < model.needed() ? model.downtimeCost() : 0);
    }

    private double[] start() {
        return Lists.doubles(
                states, state -> product(member -> members.get(member).initial().get(state[member])));
    }

    double dearest() {
        return Lists.max(steps, step -> StatUtils.max(step.costs()));
    }

    /** Returns the most periods whose tree has no more than about so many leaves. */
    int depthWithin(double leaves) {
        return 1
                + (int) (Math.log(leaves)
                        / Math.log(Math.max(
                                2, Lists.sum(steps, step -> step.readings().size()))));
    }

    /** Returns the least cost of the first so many periods. */
    double least(int periods) {
        return least(start(), periods);
    }

    // The belief is not scaled to sum to 1, so it carries the chance of its history.
    private double least(double[] belief, int periods) {
        return Lists.min(steps, step -> cost(step, belief, periods, (reading, next) -> least(next, periods - 1)));
    }

    private double cost(Step step, double[] belief, int periods, ToDoubleBiFunction<Integer, double[]> later) {
        double cost = 0;
        for (int state = 0; state < belief.length; state++) {
            cost += belief[state] * step.costs()[state];
        }
        if (periods > 1) {
            double[] moved = new Array2DRowRealMatrix(step.moves(), false).preMultiply(belief);
            for (int reading = 0; reading < step.readings().size(); reading++) {
                double[] next = MathArrays.ebeMultiply(moved, step.readings().get(reading));
                cost += StatUtils.sum(next) > 0
                        ? model.criterion().discount(1) * later.applyAsDouble(reading, next)
                        : 0;
            }
        }
        return cost;
    }

    /** Returns the cost of the first so many periods of a table of nodes. */
    double follow(List<List<String>> rows, int periods) {
        return follow(rows, 0, start(), periods);
    }

    private double follow(List<List<String>> rows, int node, double[] belief, int periods) {
        List<String> row = rows.get(node);
        Step step = steps.stream()
                .filter(each -> each.names().equals(row.subList(1, row.size() - 1)))
                .findFirst()
                .orElseThrow();
        String[] next = row.get(row.size() - 1).split(" ");
        return cost(
                step,
                belief,
                periods,
                (reading, after) -> follow(rows, Integer.parseInt(next[reading]) - 1, after, periods - 1));
    }
}
