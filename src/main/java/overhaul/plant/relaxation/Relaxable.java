package overhaul.plant.relaxation;

import java.util.Map;
import java.util.function.Function;
import overhaul.model.Answer;
import overhaul.model.Explanation;
import overhaul.model.Solvable;
import overhaul.plant.Plant;
import overhaul.run.Run;

/** A model that can be bounded without listing its states. */
public interface Relaxable extends Solvable {
    /** The name of that method. */
    String RELAXATION = "relaxation";

    /**
     * Returns its units.
     *
     * @throws overhaul.run.LimitException if they cannot be bounded one at a time
     */
    Plant plant();

    /** Returns the form of it that the plant describes. */
    default Relaxable forRelaxation() {
        return this;
    }

    /** Returns its states, which may be more than any array holds. */
    double states();

    /** Returns whether an exact method has room for them. */
    boolean fits();

    /** Returns whether the method {@code auto} takes the relaxation where nothing else fits, and does not just name it. */
    default boolean relaxesUnasked() {
        return false;
    }

    /** Returns whether nothing in it is random, so that an integer program can find its best schedule. */
    default boolean schedulable() {
        return false;
    }

    /** Returns how far the model's optimum may lie from that of its plant, on either side. */
    default double allowance() {
        return 0;
    }

    /** Returns what any answer should say about how the model was made. */
    default Explanation remarks() {
        return RelaxationAdvice.NOTHING;
    }

    @Override
    default Map<String, Function<Run, Answer>> furtherMethods() {
        return Map.of(RELAXATION, run -> new RelaxedAnswer(forRelaxation(), RelaxedAnswer.Effort.USUAL, run));
    }
}
