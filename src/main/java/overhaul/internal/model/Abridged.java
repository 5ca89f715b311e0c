package overhaul.internal.model;

import overhaul.model.DecisionModel;
import overhaul.process.Policy;

/** A model that leaves out states which its own policy never needs, though another policy may. */
public interface Abridged extends DecisionModel {
    /** Returns whether a policy goes on where the model stops, so that the model would misprice it. */
    boolean outruns(Policy policy);

    /**
     * Returns the model on which any policy can be priced.
     *
     * @throws overhaul.run.LimitException if there is none
     */
    DecisionModel unabridged();

    /** Returns a policy of this model as one of that. */
    Policy extend(Policy policy);
}
