package overhaul.model.support;

import java.util.function.Function;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.model.Simulation;
import overhaul.process.Criterion;
import overhaul.run.Progress;
import overhaul.run.Settings;

/** One random history of a system under a policy, from its start. */
public interface Trajectory {
    /** Independent batches; their means give the confidence interval. */
    int BATCHES = 200;

    int DECISIONS_A_BATCH = 10_000;

    /** A simulation stops once its half-width is within this share of its mean. */
    double PRECISION = 0.004;

    /** Discounted histories end once a cost would be worth less than this. */
    double NEGLIGIBLE_WORTH = 1e-8;

    /** Takes one decision, moves on to the next, and returns the cost. */
    double step();

    /** Returns how long the last step took. */
    default double duration() {
        return 1;
    }

    /** Returns whether nothing more will ever be paid. */
    default boolean over() {
        return false;
    }

    /**
     * Estimates a criterion's value. Each batch has its own stream, so the threads do not change the result.
     *
     * @throws overhaul.run.NoAnswerException if histories are too long to follow, or to follow within the time limit
     */
    static Simulation simulate(Criterion criterion, Function<RandomGenerator, Trajectory> start, Settings settings) {
        return new Batches(criterion, start, settings).run(PRECISION);
    }

    /** The same, to another precision. */
    static Simulation simulate(
            Criterion criterion, Function<RandomGenerator, Trajectory> start, double precision, Settings settings) {
        return new Batches(criterion, start, settings).run(precision);
    }

    /** Returns a rough value for tuning, from random numbers that {@link #simulate} does not use. */
    static double sample(
            Criterion criterion, Function<RandomGenerator, Trajectory> start, int batches, Settings settings) {
        return new Batches(criterion, start, settings.withProgress(Progress.SILENT)).mean(batches);
    }
}
