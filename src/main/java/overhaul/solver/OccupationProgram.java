package overhaul.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.Kernel;
import overhaul.program.LinearProgram;
import overhaul.program.LinearSolution;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * A process as one linear program for other solvers, whose objective is the optimal cost from the start. It is the dual
 * of the value program: a minimisation, which every reader of MPS takes, over how often each action is taken.
 */
public final class OccupationProgram {
    /** A value for each state and action. */
    @FunctionalInterface
    public interface PairFunction<T> {
        T of(int state, int action);
    }

    /** A limit on a figure, which is added up as the criterion adds up costs. Its row in an export has the name. */
    public record Cap(String name, PairFunction<Double> figure, double limit) {}

    /**
     * What the solver holds to be optimal.
     *
     * @param prices of the caps, in their order
     * @param visits for each state that is reached, how often each of its actions is taken
     */
    public record Optimum(double cost, List<Double> prices, Map<Integer, Map<Integer, Double>> visits) {}

    /** An action's rows: how often it is taken, and on average how often on the way to a closed class, or -1. */
    private record Pair(int state, int action, int taken, int passing) {}

    /** Fewer visits than this are the solver's noise. */
    private static final double NOISE = 1e-13;

    private final LinearProgram values = LinearProgram.maximise();
    private final List<Pair> pairs = new ArrayList<>();
    private final List<Integer> prices;

    /**
     * Builds the program.
     *
     * @param oneClass whether every policy has one closed class, which on average makes the program half as large
     * @throws overhaul.run.LimitException if it would be too large
     */
    public OccupationProgram(
            DecisionProcess process,
            IntFunction<String> stateNames,
            PairFunction<String> actionNames,
            List<Cap> caps,
            boolean oneClass) {
        LinearProgramming.requireRoom(process, "Use a smaller model.");
        boolean average = process.criterion().longRun();
        boolean multichain = average && !oneClass;
        Kernel kernel = process.drift().kernel();
        IntBinaryOperator named = (state, isGain) -> {
            int variable = values.free(state == process.start() && (isGain == 1) == average ? 1 : 0);
            values.describe(variable, (isGain == 1 ? "start_" : "balance_") + stateNames.apply(state), false);
            return variable;
        };
        StateVariables potential = new StateVariables(values, kernel, state -> named.applyAsInt(state, 0));
        int shared = average && !multichain ? named.applyAsInt(process.start(), 1) : -1;
        StateVariables gain =
                new StateVariables(values, kernel, state -> multichain ? named.applyAsInt(state, 1) : shared);
        prices = Lists.map(caps, this::price);
        Choices choices = process.choices();
        Optional<TotalCost> total = TotalCost.of(process, Run.unlimited());
        total.ifPresent(TotalCost::requireFinite);
        for (int state = 0; state < process.states(); state++) {
            if (total.isPresent() && total.get().infinite(state).isPresent()) {
                continue;
            }
            if (total.isPresent() && total.get().isGoal(state)) {
                LinearProgram.Row stopping = values.row().named("stop_" + stateNames.apply(state));
                stopping.plus(1, potential.at(state)).atMost(0);
            }
            for (int action = 0; action < choices.actions(state); action++) {
                if (!choices.allows(state, action)) {
                    continue;
                }
                int post = choices.post(state, action);
                double duration = process.drift().duration(post);
                String pair = stateNames.apply(state) + "_" + actionNames.of(state, action);
                LinearProgram.Row entering = values.row().named("in_" + pair).plus(1, potential.at(state));
                LinearProgram.Row row = entering.plus(-process.criterion().discount(duration), potential.after(post));
                if (average) {
                    row.plus(duration, gain.at(state));
                }
                for (int cap = 0; cap < caps.size(); cap++) {
                    row.plus(-caps.get(cap).figure().of(state, action), prices.get(cap));
                }
                int taken = row.atMost(choices.cost(state, action));
                int passing = multichain
                        ? values.row()
                                .named("passing_" + pair)
                                .plus(1, gain.at(state))
                                .plus(-1, gain.after(post))
                                .atMost(0)
                        : -1;
                pairs.add(new Pair(state, action, taken, passing));
            }
        }
    }

    private int price(Cap cap) {
        int variable = values.variable(0, Double.POSITIVE_INFINITY, -cap.limit());
        values.describe(variable, cap.name() + "_cap", false);
        return variable;
    }

    public LinearProgram program() {
        return values.dual();
    }

    /** Solves it, unless it has no optimum or the solver gives up. A state that is left for good has its passing visits. */
    public Optional<Optimum> solve(Run deadline) {
        return values.solve(deadline).or(() -> values.solveAsScaled(deadline)).map(solution -> {
            Map<Integer, Map<Integer, Double>> visits = visits(solution, Pair::passing);
            visits.putAll(visits(solution, Pair::taken));
            return new Optimum(
                    solution.objective(), Lists.map(prices, price -> Math.max(0, solution.value(price))), visits);
        });
    }

    private Map<Integer, Map<Integer, Double>> visits(LinearSolution solution, ToIntFunction<Pair> row) {
        Map<Integer, Map<Integer, Double>> visits = new TreeMap<>();
        for (Pair pair : pairs) {
            double count = row.applyAsInt(pair) < 0 ? 0 : solution.dual(row.applyAsInt(pair));
            if (count > NOISE) {
                visits.computeIfAbsent(pair.state, any -> new TreeMap<>()).put(pair.action, count);
            }
        }
        return visits;
    }
}
