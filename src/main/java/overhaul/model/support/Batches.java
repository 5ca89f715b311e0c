package overhaul.model.support;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import overhaul.model.Simulation;
import overhaul.process.Criterion;
import overhaul.run.Deadline;
import overhaul.run.NoAnswerException;
import overhaul.run.Settings;
import overhaul.run.Text;

/** Runs the batches of one simulation. */
final class Batches {
    /** The precision is checked after each round of so many batches, from the second on. */
    private static final int ROUND = 10;

    /** No history is followed for more decisions than this. */
    private static final int LONGEST_HISTORY = 1_000_000;

    /** The clock is read after so many decisions of one history. */
    private static final int BETWEEN_LOOKS = 1 << 15;

    private final Criterion criterion;
    private final Function<RandomGenerator, Trajectory> start;
    private final Settings settings;
    private final Deadline deadline;

    Batches(Criterion criterion, Function<RandomGenerator, Trajectory> start, Settings settings) {
        this.criterion = criterion;
        this.start = start;
        this.settings = settings;
        deadline = settings.start();
    }

    Simulation run(double precision) {
        long[] seeds =
                new SplittableRandom(settings.seed()).longs(Trajectory.BATCHES).toArray();
        SummaryStatistics means = new SummaryStatistics();
        int tried = 0;
        do {
            int first = tried;
            settings.workers()
                    .map(ROUND, i -> batch(first + i, new MersenneTwister(seeds[first + i])))
                    .forEach(mean -> mean.ifPresent(means::addValue));
            tried += ROUND;
        } while (tried < seeds.length
                && means.getN() == tried
                && !(tried > ROUND && Simulation.of(means, "").halfWidth() < precision * Math.abs(means.getMean())));
        if (means.getN() < 2) {
            throw new NoAnswerException("The time limit came before two batches of histories had ended.");
        }
        return Simulation.of(
                means,
                means.getN() + " batches of about " + Text.count(Trajectory.DECISIONS_A_BATCH) + " decisions"
                        + (means.getN() < tried ? ", stopped by the time limit" : ""));
    }

    /** Returns the mean of so many batches, which are the same for every policy. */
    double mean(int batches) {
        long[] seeds = new SplittableRandom(~settings.seed()).longs(batches).toArray();
        return settings.workers().map(batches, i -> batch(i, new MersenneTwister(seeds[i]))).stream()
                .flatMapToDouble(OptionalDouble::stream)
                .average()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private OptionalDouble batch(int number, RandomGenerator random) {
        settings.progress().update("simulation", () -> "batch " + (number + 1) + " of " + Trajectory.BATCHES);
        if (number >= 2 && deadline.passed()) {
            return OptionalDouble.empty();
        }
        return criterion.longRun() ? OptionalDouble.of(longRun(start.apply(random))) : total(random);
    }

    private static double longRun(Trajectory history) {
        double cost = 0;
        double time = 0;
        // A system starts new and cheap, so the first decisions are left out.
        for (int decision = -Trajectory.DECISIONS_A_BATCH / 20; decision < Trajectory.DECISIONS_A_BATCH; decision++) {
            double paid = history.step();
            cost += decision < 0 ? 0 : paid;
            time += decision < 0 ? 0 : history.duration();
        }
        return cost / time;
    }

    private OptionalDouble total(RandomGenerator random) {
        int periods = criterion.periods();
        double cost = 0;
        int histories = 0;
        for (int decisions = 0; decisions < Trajectory.DECISIONS_A_BATCH; histories++) {
            Trajectory history = start.apply(random);
            double worth = 1;
            for (int period = 0;
                    period < periods && worth > Trajectory.NEGLIGIBLE_WORTH && (period == 0 || !history.over());
                    period++, decisions++) {
                if (period == LONGEST_HISTORY) {
                    throw new NoAnswerException(
                            "One history would take more than " + Text.count(LONGEST_HISTORY, "decision") + ".");
                }
                if (period % BETWEEN_LOOKS == BETWEEN_LOOKS - 1 && deadline.passed()) {
                    return OptionalDouble.empty();
                }
                cost += worth * history.step();
                worth *= criterion.discount(history.duration());
            }
        }
        return OptionalDouble.of(cost / histories);
    }
}
