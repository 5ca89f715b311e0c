package overhaul.model;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import overhaul.process.Criterion;
import overhaul.run.Deadline;
import overhaul.run.Settings;
import overhaul.run.Text;

/** One random history of a system under a policy, from its start. */
public interface Trajectory {
    /** Independent batches; their means give the confidence interval. */
    int BATCHES = 200;

    int DECISIONS_A_BATCH = 10_000;

    /** Discounted histories end once a cost would be worth less than this. */
    double NEGLIGIBLE_WORTH = 1e-8;

    /** Takes one decision, moves on to the next, and returns the cost. */
    double step();

    /** Returns how long the last step took. */
    default double duration() {
        return 1;
    }

    /** Estimates a criterion's value. Each batch has its own stream, so the threads do not change the result. */
    static Simulation simulate(Criterion criterion, Function<RandomGenerator, Trajectory> start, Settings settings) {
        Deadline deadline = settings.start();
        long[] seeds = new SplittableRandom(settings.seed()).longs(BATCHES).toArray();
        SummaryStatistics means = new SummaryStatistics();
        settings.workers()
                .map(BATCHES, batch -> {
                    settings.progress().update("simulation", () -> "batch " + (batch + 1) + " of " + BATCHES);
                    RandomGenerator random = new MersenneTwister(seeds[batch]);
                    return batch >= 2 && deadline.passed()
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(
                                    criterion instanceof Criterion.Average
                                            ? longRun(start.apply(random))
                                            : total(criterion, () -> start.apply(random)));
                })
                .forEach(mean -> mean.ifPresent(means::addValue));
        return Simulation.of(
                means,
                means.getN() + " batches of about " + Text.count(DECISIONS_A_BATCH) + " decisions"
                        + (means.getN() < BATCHES ? ", stopped by the time limit" : ""));
    }

    private static double longRun(Trajectory history) {
        double cost = 0;
        double time = 0;
        // A system starts new and cheap, so the first decisions are left out.
        for (int decision = -DECISIONS_A_BATCH / 20; decision < DECISIONS_A_BATCH; decision++) {
            double paid = history.step();
            cost += decision < 0 ? 0 : paid;
            time += decision < 0 ? 0 : history.duration();
        }
        return cost / time;
    }

    private static double total(Criterion criterion, Supplier<Trajectory> start) {
        long periods = criterion instanceof Criterion.Horizon horizon ? horizon.periods() : Long.MAX_VALUE;
        double cost = 0;
        int histories = 0;
        for (long decisions = 0; decisions < DECISIONS_A_BATCH; histories++) {
            Trajectory history = start.get();
            double worth = 1;
            for (long period = 0; period < periods && worth > NEGLIGIBLE_WORTH; period++, decisions++) {
                cost += worth * history.step();
                worth *= criterion.discount(history.duration());
            }
        }
        return cost / histories;
    }
}
