package overhaul.arena;

import java.util.List;

/** How a state of the outside protocol is written as numbers. */
public interface StateCoding {
    /** Returns the lengths of a state's axes, of which a single number has none. */
    int[] shape();

    /** Returns the least that each number can be. */
    double[] lowest();

    double[] highest();

    /** Returns whether the numbers are whole. */
    boolean whole();

    /** Returns what each place along the first axis stands for. Where a state is one number, it returns the states' names. */
    List<String> names();

    /** Returns a state that an outside policy is shown as numbers. */
    double[] numbers(Object shown);

    /**
     * Returns a state as the cells of the model's notation, without any period.
     *
     * @throws overhaul.run.InvalidValueException if it is none of the model's
     */
    List<String> cells(double[] state);
}
