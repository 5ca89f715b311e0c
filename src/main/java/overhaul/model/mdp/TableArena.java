package overhaul.model.mdp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import overhaul.arena.Arena;
import overhaul.arena.Slot;
import overhaul.arena.StateCoding;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;

/**
 * A table as an agent plays it. A state is one number: its name where all names are whole numbers, and otherwise its place
 * from 0. The actions count from 1, in the order in which their names first appear.
 */
final class TableArena implements StateCoding {
    private final MdpModel model;
    private final TransitionTable table;
    private final List<String> names;
    private final boolean numbered;
    private final Slot slot;

    /** By state, the number of each of its actions. */
    private final int[][] numbers;

    private final int[] codes;
    private final Map<Integer, Integer> states = new HashMap<>();

    TableArena(MdpModel model) {
        this.model = model;
        table = model.table();
        names = Lists.indexed(table.states(), table::describeState);
        numbered = Lists.all(names, name -> name.matches("0|-?[1-9]\\d{0,8}"));
        codes = Lists.ints(names.size(), state -> numbered ? Integer.parseInt(names.get(state)) : state);
        Map<String, Integer> actions = new LinkedHashMap<>();
        numbers = new int[codes.length][];
        for (int state = 0; state < codes.length; state++) {
            int own = state;
            states.put(codes[state], state);
            numbers[state] = Lists.ints(
                    table.actions(state),
                    action -> actions.computeIfAbsent(table.describeAction(own, action), any -> actions.size() + 1));
        }
        slot = Slot.acting("the system", List.copyOf(actions.keySet()));
    }

    Arena arena() {
        IntPredicate over = model.criterion().untilGoal()
                ? MdpSimulator.costFree(table, state -> IntStream.range(0, table.actions(state)))
                : state -> false;
        Arena.Rules allows = (state, any, number) -> place(state(state), number) >= 0;
        return new Arena(model.criterion(), this, List.of(slot), 1, allows, (action, dice) -> {
            MdpSimulator path = new MdpSimulator(model, state -> place(state % codes.length, action[0]), over, dice);
            return new Arena.Play(path, state -> state[0] = codes[path.state], state -> path.state = state(state));
        });
    }

    private int place(int state, int number) {
        return Lists.first(numbers[state].length, action -> numbers[state][action] == number)
                .orElse(-1);
    }

    private int state(double[] code) {
        Integer state = code[0] == Math.rint(code[0]) ? states.get((int) code[0]) : null;
        if (state == null) {
            throw new InvalidValueException(
                    "state",
                    code[0],
                    "is not known",
                    "Give a state's name, or its number as the environment gives it.");
        }
        return state;
    }

    @Override
    public int[] shape() {
        return new int[0];
    }

    @Override
    public double[] lowest() {
        return new double[] {Arrays.stream(codes).min().orElseThrow()};
    }

    @Override
    public double[] highest() {
        return new double[] {Arrays.stream(codes).max().orElseThrow()};
    }

    @Override
    public boolean whole() {
        return true;
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public double[] numbers(Object shown) {
        return new double[] {codes[table.parseState(List.of(shown.toString()))]};
    }

    @Override
    public List<String> cells(double[] state) {
        return List.of(names.get(state(state)));
    }
}
