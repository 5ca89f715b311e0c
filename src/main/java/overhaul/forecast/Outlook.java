package overhaul.forecast;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.fit.LifeCurve;
import overhaul.model.Answer;
import overhaul.model.Fleet;
import overhaul.model.Parts;
import overhaul.model.Thresholds;
import overhaul.run.Run;
import overhaul.simulation.Trajectory;

/** What a forecast needs of a model. */
public interface Outlook {
    /** A policy, as one asset follows it. */
    @FunctionalInterface
    interface Course {
        /** Returns an asset's history from some ages. Each step does what is due now, and lasts until something next may be. */
        Trajectory start(double[] ages, List<LifeCurve> curves, Tally tally, RandomGenerator random);
    }

    /** Hears what is done at a step. */
    @FunctionalInterface
    interface Tally {
        Tally NONE = (part, failed, age) -> {};

        void replaced(int part, boolean failed, double age);

        /** Hears of a failure that is patched. */
        default void repaired(double age) {}
    }

    List<String> parts();

    /** Returns each part's lifetime, and then that of any repairs. A course gets their curves in this order. */
    List<Law> laws();

    /** Returns the assets that the model's own records show in service. */
    Optional<Fleet> fleet();

    /** Returns sentences on what is assumed. */
    List<String> notes();

    /**
     * Returns an answer's policy, for a fleet that starts at its own ages.
     *
     * @throws overhaul.run.LimitException if it is not known at those
     */
    Course optimal(Answer answer, Fleet fleet, Run run);

    /** Says in one sentence what an answer does to an asset of one part. */
    String instruction(Answer answer);

    /** Returns what a rule may speak of, where it is followed in continuous time. */
    Parts ruleParts();

    Course ruled(Thresholds rule);
}
