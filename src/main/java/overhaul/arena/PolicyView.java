package overhaul.arena;

import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;

/**
 * A process as a policy from outside Overhaul sees it. Such a policy sees a situation, which may tell apart what a state
 * only counts, and makes a decision. Both are arrays whose meaning is the view's own.
 */
public interface PolicyView {
    /** A process in which the situations are the states, and a policy of it. */
    record Followed(DecisionProcess process, Policy policy) {}

    /** Returns the size of an exact evaluation: the situations, or more if what follows a decision is larger. */
    double size();

    /** Returns the number of situations, if the size is not too large to count them. */
    int situations();

    int[] situation(int number);

    int[] start();

    /** Returns a situation's state in the model's process. */
    int state(int[] situation);

    /** Returns a situation as the policy is shown it: a name, or a list of numbers. */
    Object show(int[] situation);

    /**
     * Reads a decision from a cell for each action column.
     *
     * @throws overhaul.run.InvalidValueException if the cells name none
     */
    int[] read(int[] situation, List<String> cells);

    /** Returns a decision's action in the model's process. */
    int action(int[] situation, int[] decision);

    /** Draws the next situation, which is empty if the process has ended. */
    int[] next(int[] situation, int[] decision, RandomGenerator random);

    /** Returns the notation in which a situation's state and actions read as the policy saw them. */
    Notation notation(int[] situation);

    String describe(int[] situation, int[] decision);

    /** Returns what follows from a decision for each situation, in the order of their numbers. */
    Followed follow(List<int[]> decisions);
}
