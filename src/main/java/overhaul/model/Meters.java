package overhaul.model;

import java.util.Optional;
import java.util.function.Function;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Run;
import overhaul.simulation.Dice;
import overhaul.simulation.Subject;
import overhaul.solver.Figure;

/**
 * How a model with parts counts its measures, on its process and in its simulator. States are those of one period.
 *
 * <p>A period's new failures are the parts that are failed at its end, less those that were failed at its start and
 * would have stayed so, plus those of them that were mended. So they are a figure of the post-decision state, one of
 * the state and one of each action, and pricing them keeps the structure that the solvers use.
 */
public interface Meters {
    /** Returns one period's choices under other costs, with the same numbers for states and actions. */
    Choices choices(Repricing prices);

    boolean down(int state);

    int failed(int state);

    /** Returns how many of a state's failed parts would on average stay failed if they were left alone. */
    double staying(int state);

    /** Returns the simulator, which pays a measure or else the cost, under the policy that each history draws. */
    Subject<?> subject(Optional<Measure> measure, Function<Dice, Policy> policy);

    /** Returns a rule as a policy of the process, if it is one. */
    Optional<Policy> policy(Thresholds rule);

    /** Adds up a measure under any other rule, given the process whose cost is that measure. */
    Figure measure(Thresholds rule, Measure measure, DecisionProcess process, Run run);

    /** Returns why a measure cannot be counted, if it cannot. */
    default Optional<String> objection(Measure measure) {
        return Optional.empty();
    }
}
