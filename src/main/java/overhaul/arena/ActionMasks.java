package overhaul.arena;

import java.util.Arrays;
import overhaul.process.Grid;

/** Says which actions a state allows: each number of each slot on its own, or each whole action with the last slot's number fastest. */
public final class ActionMasks {
    private final Arena arena;
    private final int[] choices;
    private final int[] offsets;

    /** Every whole action, or none where the slots are masked on their own. */
    private final int[][] actions;

    public ActionMasks(Arena arena, boolean joint) {
        this.arena = arena;
        choices = arena.choices();
        offsets = new int[choices.length + 1];
        Arrays.setAll(offsets, slot -> slot == 0 ? 0 : offsets[slot - 1] + choices[slot - 1]);
        Grid grid = new Grid(joint ? choices : new int[0]);
        actions = new int[joint ? grid.size() : 0][];
        Arrays.setAll(actions, grid::levelsOf);
    }

    /** Returns how many flags a state has. */
    public int size() {
        return actions.length > 0 ? actions.length : offsets[choices.length];
    }

    /** Writes a state's flags as a row of an array, with 1 for allowed. */
    public void write(double[] state, byte[] rows, int row) {
        if (actions.length == 0) {
            writeSlots(state, rows, row * size());
            return;
        }
        byte[] apart = new byte[offsets[choices.length]];
        writeSlots(state, apart, 0);
        for (int i = 0; i < actions.length; i++) {
            boolean allowed = true;
            for (int slot = 0; allowed && slot < choices.length; slot++) {
                allowed = apart[offsets[slot] + actions[i][slot]] == 1;
            }
            rows[row * actions.length + i] = (byte) (allowed && arena.mend(state, actions[i].clone()) ? 1 : 0);
        }
    }

    private void writeSlots(double[] state, byte[] flags, int from) {
        for (int slot = 0; slot < choices.length; slot++) {
            for (int number = 0; number < choices[slot]; number++) {
                flags[from + offsets[slot] + number] = (byte) (arena.rules().allows(state, slot, number) ? 1 : 0);
            }
        }
    }
}
