package overhaul.internal.solver;

import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.Kernel;
import overhaul.program.LinearProgram;
import overhaul.run.Settings;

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

    /** A limit on the long-run mean of a figure, for a process in which every policy has one closed class. */
    public record Cap(PairFunction<Double> figure, double limit) {}

    private OccupationProgram() {}

    /**
     * Builds the program.
     *
     * @throws overhaul.run.LimitException if it would be too large
     */
    public static LinearProgram of(
            DecisionProcess process,
            IntFunction<String> stateNames,
            PairFunction<String> actionNames,
            Optional<Cap> cap) {
        LinearProgramming.requireRoom(process, "Use a smaller model.");
        boolean average = process.criterion().longRun();
        boolean multichain = average && cap.isEmpty();
        Kernel kernel = process.drift().kernel();
        LinearProgram values = LinearProgram.maximise();
        IntBinaryOperator named = (state, isGain) -> {
            int variable = values.free(state == process.start() && (isGain == 1) == average ? 1 : 0);
            values.describe(variable, (isGain == 1 ? "start_" : "balance_") + stateNames.apply(state), false);
            return variable;
        };
        StateVariables potential = new StateVariables(values, kernel, state -> named.applyAsInt(state, 0));
        int shared = average && !multichain ? named.applyAsInt(process.start(), 1) : -1;
        StateVariables gain =
                new StateVariables(values, kernel, state -> multichain ? named.applyAsInt(state, 1) : shared);
        int price = cap.map(limit -> values.variable(0, Double.POSITIVE_INFINITY, -limit.limit()))
                .orElse(-1);
        cap.ifPresent(limit -> values.describe(price, "risk_cap", false));
        Choices choices = process.choices();
        Optional<TotalCost> total = TotalCost.of(process, Settings.defaults());
        total.ifPresent(TotalCost::requireFinite);
        for (int state = 0; state < process.states(); state++) {
            if (total.isPresent() && total.get().infinite(state).isPresent()) {
                continue;
            }
            if (total.isPresent() && total.get().isGoal(state)) {
                values.row()
                        .named("stop_" + stateNames.apply(state))
                        .plus(1, potential.at(state))
                        .atMost(0);
            }
            for (int action = 0; action < choices.actions(state); action++) {
                if (!choices.allows(state, action)) {
                    continue;
                }
                int post = choices.post(state, action);
                double duration = process.drift().duration(post);
                String pair = stateNames.apply(state) + "_" + actionNames.of(state, action);
                LinearProgram.Row row = values.row()
                        .named("in_" + pair)
                        .plus(1, potential.at(state))
                        .plus(-process.criterion().discount(duration), potential.after(post));
                if (average) {
                    row.plus(duration, gain.at(state));
                }
                if (cap.isPresent()) {
                    row.plus(-cap.get().figure().of(state, action), price);
                }
                row.atMost(choices.cost(state, action));
                if (multichain) {
                    values.row()
                            .named("passing_" + pair)
                            .plus(1, gain.at(state))
                            .plus(-1, gain.after(post))
                            .atMost(0);
                }
            }
        }
        return values.dual();
    }
}
