package overhaul.process;

import overhaul.run.Require;

/**
 * A finite semi-Markov decision process. In each state an action leads at once, at a cost, to a post-decision state;
 * from there the system drifts to the next state.
 *
 * @param start the state whose value is the answer
 */
public record DecisionProcess(Choices choices, Drift drift, Criterion criterion, int start) {
    /** Checks that the parts fit together. */
    public DecisionProcess {
        Require.between("start", start, 0, choices.states() - 1L);
        if (drift.kernel().columns() != choices.states()) {
            throw new IllegalArgumentException("The drift reaches "
                    + drift.kernel().columns() + " states, but the choices cover " + choices.states() + ".");
        }
        if (criterion.hasHorizon()
                && !(choices instanceof FiniteHorizon stages && stages.periods() == criterion.periods())) {
            throw new IllegalArgumentException("A horizon of " + criterion.periods()
                    + " periods must be part of the state. Build the process with FiniteHorizon.of.");
        }
    }

    /** Returns the process from state 0 in which every period takes 1, under any criterion. */
    public static DecisionProcess of(Choices choices, Kernel kernel, Criterion criterion) {
        return criterion.hasHorizon()
                ? FiniteHorizon.of(choices, kernel, criterion, 0)
                : new DecisionProcess(choices, new Drift(kernel, 1), criterion, 0);
    }

    /** Returns it with another start. */
    public DecisionProcess from(int state) {
        return new DecisionProcess(choices, drift, criterion, state);
    }

    public int states() {
        return choices.states();
    }

    /** Returns the number of post-decision states. */
    public int posts() {
        return drift.kernel().rows();
    }
}
