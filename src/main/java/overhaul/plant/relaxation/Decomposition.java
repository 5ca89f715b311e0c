package overhaul.plant.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import overhaul.plant.Plant;
import overhaul.plant.Unit;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.PlainChoices;
import overhaul.process.SparseKernel;
import overhaul.program.LinearProgram;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.solver.Method;
import overhaul.solver.Solution;

/**
 * A deterministic bound. Each unit decides alone whether to stop and whether the system is down, and pays a share of what
 * that costs. The system is up only if each pool has no more failed units than spares, and that limit is priced too. A
 * linear program finds the best shares and prices, and each unit's own process then proves its part of the bound.
 */
final class Decomposition {
    private static final int KINDS = 4;

    /** The solver takes about this long to load. With less time the shares stay even. */
    private static final double LEAST_SECONDS = 1;

    /** What a failed unit of each pool pays while the system is up; infinite where the pool has no spares. */
    final double[] spareCosts;

    private final Plant plant;
    private final int kinds;
    private final double[][] shares;
    private final List<Solution> solutions;

    Decomposition(Plant plant, Run run) {
        this.plant = plant;
        kinds = plant.downtimeCost() > 0 ? KINDS : KINDS / 2;
        spareCosts =
                Lists.doubles(plant.spares(), spares -> spares == 0 && kinds == KINDS ? Double.POSITIVE_INFINITY : 0);
        shares = new double[plant.size()][kinds];
        if (run.remaining() >= LEAST_SECONDS) {
            optimise(run);
        }
        // Whatever the solver's tolerance or a time limit left over is shared evenly, so that the shares add up.
        for (int kind = 0; kind < kinds; kind++) {
            int own = kind;
            double rest = sharedCost(plant, spareCosts, stops(kind), down(kind))
                    - Stream.of(shares).mapToDouble(row -> row[own]).sum();
            Stream.of(shares).forEach(row -> row[own] += rest / shares.length);
        }
        Run whole = run.withTimeLimit(Double.POSITIVE_INFINITY).quietly().withThreads(1);
        Method method = plant.criterion().hasHorizon() ? Method.BACKWARD_INDUCTION : Method.POLICY_ITERATION;
        solutions = run.workers().map(plant.size(), unit -> method.solve(process(unit), whole));
    }

    private static boolean stops(int kind) {
        return kind % 2 == 1;
    }

    private static boolean down(int kind) {
        return kind >= KINDS / 2;
    }

    /** Returns what all units together pay for a period of one kind. */
    static double sharedCost(Plant plant, double[] spareCosts, boolean stop, boolean down) {
        double cost = plant.periodCost() + (stop ? plant.setupCost() : 0) + (down ? plant.downtimeCost() : 0);
        for (int pool = 0; pool < spareCosts.length && !down; pool++) {
            cost -= plant.spares().get(pool) == 0
                    ? 0
                    : spareCosts[pool] * plant.spares().get(pool);
        }
        return cost;
    }

    private record Choice(int kind, Unit.Move move, boolean usesSpare) {}

    private List<Choice> choices(Unit unit, int level) {
        List<Choice> choices = new ArrayList<>();
        boolean failed = level == unit.failed();
        for (int kind = 0; kind < kinds; kind++) {
            boolean usesSpare = failed && kinds == KINDS && !down(kind);
            int options = usesSpare && plant.spares().get(unit.pool()) == 0
                    ? 0
                    : stops(kind) ? unit.moves()[level].length : 1;
            for (int option = failed && plant.forced() ? 1 : 0; option < options; option++) {
                choices.add(new Choice(kind, unit.moves()[level][option], usesSpare));
            }
        }
        return choices;
    }

    // A horizon with no discount takes the shares of the long run.
    private void optimise(Run run) {
        LinearProgram program = LinearProgram.maximise();
        boolean longRun = plant.discount() == 1;
        int[] prices = Lists.ints(
                plant.spares(),
                spares -> program.variable(0, spares == 0 || kinds < KINDS ? 0 : Double.POSITIVE_INFINITY, 0));
        int[][] parts = new int[plant.size()][kinds];
        for (int index = 0; index < plant.size(); index++) {
            Unit unit = plant.units().get(index);
            Arrays.setAll(parts[index], kind -> program.free(0));
            int gain = longRun ? program.free(1) : program.variable(0, 0, 0);
            int[] values = Lists.ints(unit.levels(), level -> program.free(level == unit.first() && !longRun ? 1 : 0));
            for (int level = 0; level < unit.levels(); level++) {
                for (Choice choice : choices(unit, level)) {
                    LinearProgram.Row row = program.row()
                            .plus(1, values[level])
                            .plus(1, gain)
                            .plus(-1, parts[index][choice.kind()])
                            .plus(choice.usesSpare() ? -1 : 0, prices[unit.pool()]);
                    for (int outcome = 0; outcome < choice.move().targets().length; outcome++) {
                        row.plus(
                                -plant.discount() * choice.move().chance(outcome),
                                values[choice.move().targets()[outcome]]);
                    }
                    row.atMost(unit.running()[level] + choice.move().cost());
                }
            }
        }
        for (int kind = 0; kind < kinds; kind++) {
            LinearProgram.Row row = program.row();
            for (int[] own : parts) {
                row.plus(1, own[kind]);
            }
            for (int pool = 0; pool < prices.length && !down(kind); pool++) {
                row.plus(plant.spares().get(pool), prices[pool]);
            }
            row.equalTo(sharedCost(plant, new double[prices.length], stops(kind), down(kind)));
        }
        program.solve(run).ifPresent(solution -> {
            Arrays.setAll(spareCosts, pool -> spareCosts[pool] + Math.max(0, solution.value(prices[pool])));
            IntFunction<double[]> partsOf = unit ->
                    Arrays.stream(parts[unit]).mapToDouble(solution::value).toArray();
            Arrays.setAll(shares, partsOf);
        });
    }

    private DecisionProcess process(int index) {
        Unit unit = plant.units().get(index);
        List<List<Choice>> choices = Lists.indexed(unit.levels(), level -> choices(unit, level));
        int[] first = new int[unit.levels() + 1];
        IntUnaryOperator offset = level ->
                level == 0 ? 0 : first[level - 1] + choices.get(level - 1).size();
        Arrays.setAll(first, offset);
        SparseKernel.Builder kernel = new SparseKernel.Builder(unit.levels());
        choices.stream().flatMap(List::stream).forEach(choice -> choice.move().addTo(kernel));
        PlainChoices.Cost cost = (level, action) -> {
            Choice choice = choices.get(level).get(action);
            double spare = choice.usesSpare() ? spareCosts[unit.pool()] : 0;
            return unit.running()[level] + choice.move().cost() + shares[index][choice.kind()] + spare;
        };
        Choices own = new PlainChoices(
                unit.levels(), level -> choices.get(level).size(), cost, (level, action) -> first[level] + action);
        return DecisionProcess.of(own, kernel.build(), plant.criterion()).from(unit.first());
    }

    double bound() {
        return Lists.sum(solutions, Solution::lowerBound);
    }

    /** Returns each unit's part of a bound on the cost from any levels, in a period of the horizon if there is one. */
    double[][] from(int period) {
        return Lists.rows(plant.size(), unit -> {
            int levels = plant.units().get(unit).levels();
            int first = plant.criterion().hasHorizon() ? period * levels : 0;
            IntToDoubleFunction boundAt = level -> period >= plant.criterion().periods()
                    ? 0
                    : solutions.get(unit).lowerBound(first + level);
            return Lists.doubles(levels, boundAt);
        });
    }
}
