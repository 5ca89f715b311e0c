package overhaul.model;

import java.util.Collections;
import java.util.List;
import overhaul.process.Criterion;
import overhaul.run.InvalidValueException;
import overhaul.run.Text;

/** A policy that Overhaul can only ask, such as another program. It may be random. */
@FunctionalInterface
public interface Respondent {
    /**
     * Returns an action for each state, as a cell for each of the model's action columns.
     *
     * @param states each a name or a list of numbers, as the manual gives for the model's kind
     * @param periods the period of each state, from 0; empty unless the model has a horizon
     */
    List<List<String>> decide(List<Object> states, List<Integer> periods);

    /** Returns the error for an action that cannot be taken. */
    default RuntimeException refusal(String problem) {
        return new IllegalArgumentException("The policy " + problem);
    }

    /** Returns the error for an action that a state does not allow. */
    default RuntimeException refusal(Object state, InvalidValueException illegal) {
        return refusal("gave an illegal action in state " + state + ": " + illegal.getMessage());
    }

    /** Asks it, and refuses an answer that has too few actions or too many. */
    default List<List<String>> ask(List<Object> states, List<Integer> periods) {
        List<List<String>> replies = decide(states, periods);
        if (replies.size() != states.size()) {
            throw refusal("gave " + Text.count(replies.size(), "action") + " for " + Text.count(states.size(), "state")
                    + ", the first of them " + states.get(0) + ". Give one for each.");
        }
        return replies;
    }

    /** The same, for states that share a period, which it is told only under a horizon. */
    default List<List<String>> ask(List<Object> states, Criterion criterion, int period) {
        return ask(states, Collections.nCopies(criterion.hasHorizon() ? states.size() : 0, period));
    }
}
