package overhaul.model.chance;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.process.Choices;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Drift;
import overhaul.process.Grid;
import overhaul.process.Policy;
import overhaul.process.ProductKernel;
import overhaul.process.SparseKernel;
import overhaul.program.LinearProgram;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.Method;
import overhaul.solver.OccupationProgram;
import overhaul.solver.PolicyCost;
import overhaul.solver.caps.Plans;
import overhaul.solver.caps.Tariff;

/** The model at one interval as a decision process, with a period as the unit of time and a price on risk. */
final class RiskProcess {
    final ChanceModel model;
    final double interval;
    final Grid grid;

    /** Its figures are the cost and the risk. */
    final Tariff tariff;

    private final Run run;
    private final Drift drift;
    private final double[] costs;
    private final double[] risks;

    /** Where each action on a unit leads from each of its levels, as a share of the post-decision state; -1 if forbidden. */
    private final int[][][] targets;

    RiskProcess(ChanceModel model, double interval, Run run) {
        this.model = model;
        this.interval = interval;
        this.run = run.quietly().withTimeLimit(Double.POSITIVE_INFINITY).withEpsilon(0);
        List<WearingUnit> units = model.units();
        grid = new Grid(Lists.ints(units, unit -> unit.cap() + 1));
        List<double[][]> moves = Lists.map(units, unit -> unit.moves(interval));
        drift = new Drift(new ProductKernel(grid, List.of(Lists.map(moves, SparseKernel::of))), 1);
        risks = new double[grid.size()];
        Arrays.fill(risks, 1);
        targets = new int[units.size()][][];
        for (int index = 0; index < units.size(); index++) {
            int i = index;
            WearingUnit unit = units.get(i);
            double[] survivals = unit.survivals(moves.get(i), interval);
            Arrays.setAll(risks, post -> risks[post] * survivals[grid.level(post, i)]);
            targets[i] = Stream.of(UnitAction.values())
                    .map(chosen -> IntStream.rangeClosed(0, unit.cap())
                            .map(jumps -> jumps == unit.cap() && chosen != UnitAction.REPLACE
                                    ? -1
                                    : unit.after(chosen, jumps) * grid.stride(i))
                            .toArray())
                    .toArray(int[][]::new);
        }
        Arrays.setAll(risks, post -> Math.max(0, 1 - risks[post]));
        costs = new double[UnitAction.actions(units.size())];
        Arrays.setAll(
                costs,
                action -> model.prices().expected(doing(action, UnitAction.MAINTAIN), doing(action, UnitAction.REPLACE))
                        / interval);
        tariff = new Tariff(
                2, weights -> process((state, action, post) -> weights[0] * costs[action] + weights[1] * risks[post]));
    }

    private double[] doing(int action, UnitAction chosen) {
        return Lists.doubles(grid.components(), unit -> UnitAction.of(action, unit) == chosen ? 1 : 0);
    }

    /** Returns the policy that replaces every unit at every inspection, which has the least risk there is. */
    Policy safest() {
        return state -> costs.length - 1;
    }

    double leastRisk() {
        return PolicyCost.of(ofRisk(), safest(), run).value();
    }

    DecisionProcess ofCost() {
        return tariff.of(0);
    }

    DecisionProcess ofRisk() {
        return tariff.of(1);
    }

    LinearProgram program() {
        DecisionProcess process = ofCost();

        OccupationProgram written = new OccupationProgram(
                process,
                state -> Lists.indexed(grid.components(), unit -> grid.level(state, unit))
                        .toString(),
                (state, action) -> Lists.indexed(grid.components(), unit -> Text.label(UnitAction.of(action, unit)))
                        .toString(),
                List.of(new OccupationProgram.Cap("risk", ofRisk().choices()::cost, model.maxFailureProbability())),
                true);
        return written.program();
    }

    /** Returns the long-run share of inspections that find a state. */
    double frequency(Policy policy, int found) {
        DecisionProcess counting = process((state, action, post) -> state == found ? 1 : 0);
        return Math.max(0, PolicyCost.of(counting, policy, run).value());
    }

    @FunctionalInterface
    private interface Charge {
        double of(int state, int action, int post);
    }

    private DecisionProcess process(Charge charge) {
        Choices choices = new Choices() {
            @Override
            public int states() {
                return grid.size();
            }

            @Override
            public int actions(int state) {
                return costs.length;
            }

            @Override
            public boolean allows(int state, int action) {
                return post(state, action) >= 0;
            }

            @Override
            public double cost(int state, int action) {
                return charge.of(state, action, post(state, action));
            }

            @Override
            public int post(int state, int action) {
                int post = 0;
                for (int unit = 0, digits = action; unit < targets.length; unit++, digits /= 3) {
                    int share = targets[unit][digits % 3][grid.level(state, unit)];
                    if (share < 0) {
                        return -1;
                    }
                    post += share;
                }
                return post;
            }
        };
        return new DecisionProcess(choices, drift, Criterion.average(), 0);
    }

    /** Starts a search, whose plans have exact figures. */
    Plans plans(Method pricing, Run given) {
        return new Plans(tariff, pricing, OptionalDouble.empty(), given);
    }
}
