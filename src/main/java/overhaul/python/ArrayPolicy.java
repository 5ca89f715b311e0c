package overhaul.python;

import java.util.Arrays;
import java.util.List;
import overhaul.arena.Arena;
import overhaul.compare.OutsidePolicy;
import overhaul.input.InputException;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;

/**
 * A function of Python's as a policy. It gives a row of numbers for each row of states, and gets no periods unless the
 * model has a horizon.
 */
record ArrayPolicy(Call call, String name, Wire.Callback function, Arena arena) implements OutsidePolicy {
    @Override
    public List<List<String>> decide(List<Object> states, List<Integer> periods) {
        int width = arena.width();
        double[] rows = new double[states.size() * width];
        for (int row = 0; row < states.size(); row++) {
            System.arraycopy(arena.states().numbers(states.get(row)), 0, rows, row * width, width);
        }
        int[] actions = call.askUser(name, function, rows, Lists.ints(periods, Integer::intValue))
                .ints();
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
}
