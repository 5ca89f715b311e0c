package overhaul.arena;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import overhaul.process.Criterion;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.simulation.Dice;
import overhaul.simulation.Trajectory;

/**
 * A model's states and actions as numbers, with its simulator. An action is a number for each slot.
 *
 * @param crew the most slots that may be above 0
 */
public record Arena(Criterion criterion, StateCoding states, List<Slot> slots, int crew, Rules rules, Starter starter) {
    /** Says what the model allows. */
    @FunctionalInterface
    public interface Rules {
        /** Returns whether a slot may have a number in a state, whatever the others have. At least one number is allowed. */
        boolean allows(double[] state, int slot, int number);
    }

    /** Rules under which what a slot may have depends on the slots before it. A number is allowed if some action has it. */
    public interface InTurn extends Rules {
        /** Makes an action an allowed one, and returns whether it was already. */
        boolean mend(double[] state, int[] action);
    }

    /** Begins a history. */
    @FunctionalInterface
    public interface Starter {
        /** Takes the array from which each step reads its action, which is always allowed. */
        Play start(int[] action, Dice dice);
    }

    /**
     * One history.
     * @param observer writes the present state
     * @param placer moves it to a valid state, before its first step
     * @param figures gives further numbers of the last step, by name
     */
    public record Play(
            Trajectory path,
            Consumer<double[]> observer,
            Consumer<double[]> placer,
            Map<String, DoubleSupplier> figures) {
        public Play(Trajectory path, Consumer<double[]> observer, Consumer<double[]> placer) {
            this(path, observer, placer, Map.of());
        }
    }

    /** Returns how many numbers a state has. */
    public int width() {
        return Arrays.stream(states.shape()).reduce(1, (a, b) -> a * b);
    }

    /** Objects to a number that a slot never has. */
    public void check(int[] action) {
        for (int slot = 0; slot < action.length; slot++) {
            int count = slots.get(slot).cells().size();
            if (action[slot] < 0 || action[slot] >= count) {
                String field =
                        "the action for " + Dimension.title(slots.get(slot).name());
                throw new InvalidValueException(
                        field, action[slot], "is not known", "Give a number from 0 to " + (count - 1) + ".");
            }
        }
    }

    /**
     * Makes an action an allowed one, and returns whether it was already. A number that is not allowed becomes the lowest
     * that is, and a short crew takes the slots in their order.
     */
    public boolean mend(double[] state, int[] action) {
        if (rules instanceof InTurn own) {
            return own.mend(state, action);
        }
        boolean allowed = true;
        int free = crew;
        for (int slot = 0; slot < action.length; slot++) {
            if (!rules.allows(state, slot, action[slot]) || (action[slot] > 0 && free <= 0)) {
                allowed = false;
                action[slot] = 0;
                while (!rules.allows(state, slot, action[slot])) {
                    action[slot]++;
                }
            }
            free -= action[slot] > 0 ? 1 : 0;
        }
        return allowed;
    }

    /** Returns an action as the outside protocol writes it. */
    public List<String> cells(int[] action) {
        check(action);
        return Lists.indexed(action.length, slot -> slots.get(slot).cells().get(action[slot]));
    }

    /** Returns the action that a notation wrote. */
    public int[] numbers(List<String> cells) {
        return Lists.ints(cells.size(), slot -> slots.get(slot).number(cells.get(slot)));
    }

    /** Returns one of some states that follow each other in an array, and objects if it is none of the model's. */
    public double[] state(double[] rows, int row) {
        double[] state = Arrays.copyOfRange(rows, row * width(), (row + 1) * width());
        Objects.requireNonNull(states.cells(state));
        return state;
    }

    /** Returns how many numbers each slot has. */
    public int[] choices() {
        return Lists.ints(slots, slot -> slot.cells().size());
    }
}
