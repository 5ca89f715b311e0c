package overhaul.model;

import java.util.List;
import java.util.Optional;
import overhaul.input.Table;
import overhaul.process.Policy;
import overhaul.run.Run;
import overhaul.solver.ActionValues;

/**
 * A model that leaves out states which its own policy never needs from new. Another policy may need them, and so may
 * an asset that is overdue. States are given as they are written, since they may have no number here.
 */
public interface Abridged extends DecisionModel {
    /** Returns whether a policy goes on where the model stops, so that the model would misprice it. */
    boolean outruns(Policy policy);

    /**
     * Returns the model on which any policy can be priced.
     *
     * @throws overhaul.run.LimitException if there is none
     */
    Abridged unabridged();

    /** Returns a policy of this model as one of another of its forms. */
    Policy extend(Policy policy, Abridged other);

    /** Returns the form that has just the states of a stored policy. */
    Abridged listedIn(Table policy);

    /** Returns a form that has all the states of another, and enough to prove the optimum. */
    Abridged holding(Abridged other, Run run);

    /** Returns what one of its answers knows of each state. */
    Knowledge knowledge(ProcessAnswer answer);

    /** How far an answer holds for the model with nothing left out. */
    interface Knowledge {
        ProcessAnswer answer();

        /** Returns whether the answer's action and value hold in a state. */
        boolean knows(List<String> state);

        /** Returns a state in words, as it is read. */
        String describe(List<String> state);

        /** Returns the cost of each action in a state, if those hold too. */
        Optional<ActionValues> actionValues(List<String> state, Run run);

        /**
         * Returns this, or the same for a form that reaches further, so that it knows all of that if the memory allows.
         *
         * @throws overhaul.run.LimitException if not even the best action can be known
         */
        Knowledge reaching(List<String> state, Run run);
    }
}
