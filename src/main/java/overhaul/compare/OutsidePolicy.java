package overhaul.compare;

import java.util.List;

/** A policy that Overhaul can only ask, such as another program. It may be random. */
@FunctionalInterface
public interface OutsidePolicy {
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
}
