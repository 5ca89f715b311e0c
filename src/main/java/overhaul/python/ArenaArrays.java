package overhaul.python;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.arena.ActionMasks;
import overhaul.arena.Arena;
import overhaul.arena.StateCoding;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.run.Memory;

/** What Python asks of an arena, for states and actions that follow each other in flat arrays. */
final class ArenaArrays {
    private ArenaArrays() {}

    static List<Object> describe(Arena arena) {
        StateCoding coding = arena.states();
        Criterion criterion = arena.criterion();
        return List.of(
                coding.shape(),
                coding.whole(),
                coding.lowest(),
                coding.highest(),
                coding.names(),
                Lists.map(arena.slots(), slot -> List.of(slot.name(), slot.cells())),
                Optional.of(criterion.periods()).filter(any -> criterion.hasHorizon()),
                criterion.discount(1));
    }

    /** Returns the numbers of a table's states, from their names. */
    static double[] numbers(Arena arena, List<String> names) {
        return Lists.doubles(names, name -> arena.states().numbers(name)[0]);
    }

    /** Returns each action made into an allowed one for its state, as the environments do. */
    static int[] mend(Arena arena, double[] states, int[] actions) {
        int slots = arena.slots().size();
        int[] mended = new int[actions.length];
        for (int row = 0; row < states.length / arena.width(); row++) {
            int[] action = Arrays.copyOfRange(actions, row * slots, (row + 1) * slots);
            arena.check(action);
            arena.mend(arena.state(states, row), action);
            System.arraycopy(action, 0, mended, row * slots, slots);
        }
        return mended;
    }

    static byte[] masks(Arena arena, double[] states, boolean joint) {
        ActionMasks masking = new ActionMasks(arena, joint);
        int count = states.length / arena.width();
        Memory.requireArray((double) count * masking.size(), "the number of states");
        byte[] masks = new byte[count * masking.size()];
        IntStream.range(0, count).forEach(row -> masking.write(arena.state(states, row), masks, row));
        return masks;
    }
}
