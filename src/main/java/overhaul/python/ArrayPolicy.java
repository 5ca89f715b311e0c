package overhaul.python;

import java.util.Arrays;
import java.util.List;
import overhaul.arena.Arena;
import overhaul.compare.OutsidePolicy;
import overhaul.input.InputException;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;

/** A policy on arrays, which Python implements. */
public interface ArrayPolicy {
    /** Returns a row of numbers for each row of states. There are no periods unless the model has a horizon. */
    int[] decide(double[] states, int[] periods);

    /** Hears that it will not be asked again, and that an answer which it still owes is no longer wanted. */
    void abandon();

    /** Makes the policy for a model of a study. */
    @FunctionalInterface
    interface Factory {
        ArrayPolicy create(OpenModel model, long seed);
    }

    /** The policy as Overhaul asks it. */
    record Asked(ArrayPolicy policy, Arena arena) implements OutsidePolicy, AutoCloseable {
        @Override
        public List<List<String>> decide(List<Object> states, List<Integer> periods) {
            int width = arena.width();
            double[] rows = new double[states.size() * width];
            for (int row = 0; row < states.size(); row++) {
                System.arraycopy(arena.states().numbers(states.get(row)), 0, rows, row * width, width);
            }
            int[] actions = policy.decide(rows, Lists.ints(periods, Integer::intValue));
            int slots = arena.slots().size();
            return Lists.indexed(states.size(), row -> {
                try {
                    return arena.cells(Arrays.copyOfRange(actions, row * slots, (row + 1) * slots));
                } catch (InvalidValueException unknown) {
                    throw refusal(states.get(row), unknown);
                }
            });
        }

        @Override
        public RuntimeException refusal(String problem) {
            return new InputException("policy", "it " + problem);
        }

        @Override
        public void close() {
            policy.abandon();
        }
    }
}
