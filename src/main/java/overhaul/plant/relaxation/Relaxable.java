package overhaul.plant.relaxation;

import java.util.List;
import java.util.Optional;
import overhaul.document.Page;
import overhaul.model.DecisionModel;
import overhaul.model.Solver;
import overhaul.plant.Plant;
import overhaul.run.LimitException;

/** A model that can be bounded without listing its states. */
public interface Relaxable extends DecisionModel {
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

    /** Adds what any answer should say about how the model was made. */
    default void remark(Page page) {}

    @Override
    default List<Solver> furtherSolvers() {
        return List.of(Solver.of(
                RELAXATION,
                relaxesUnasked() && !fits() ? Solver.Use.INSTEAD : Solver.Use.BY_NAME,
                run -> new RelaxedAnswer(this, RelaxedAnswer.Effort.USUAL, run),
                Optional.of(new RelaxedPolicies(this))));
    }

    @Override
    default Solver reference() {
        return fits() ? DecisionModel.super.reference() : Solver.named(RELAXATION, furtherSolvers());
    }

    @Override
    default LimitException withOffer(LimitException tooLarge) {
        try {
            return fits() || plant().units().isEmpty()
                    ? tooLarge
                    : new LimitException(tooLarge.getMessage() + " Or use "
                            + (schedulable() ? "'solve --method mip', since every life is certain, or " : "")
                            + "'solve --method relaxation', which gives a policy with a proven gap at any size.");
        } catch (LimitException noBound) {
            return tooLarge;
        }
    }
}
