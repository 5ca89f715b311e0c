package overhaul.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.compare.Recommendation.Savings;
import overhaul.compare.Recommendation.Verdict;
import overhaul.model.wear.QuickRuns;
import overhaul.model.wear.WearModel;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.simulation.Sample;
import overhaul.solver.Method;
import overhaul.solver.Solution;

/** Works out the {@link Recommendation} for a log. */
public final class Recommender {
    /** The replacements simulated for each draw, which leave an error far below the spread between draws. */
    private static final int REPLACEMENTS = 1500;

    /**
     * No fitted form is the true one, and more records do not shrink that error. On simulated wear of other forms it was
     * about this share of the saving, as a standard deviation.
     */
    private static final double ERROR_OF_FORM = 0.1;

    /** And apart from that, this share of the cost, which is what counts where the saving is small. */
    private static final double LEAST_ERROR_OF_FORM = 0.0075;

    private static final int FORMS = 100;

    /** A saving below this share is not worth a change of practice. */
    static final double NEGLIGIBLE = 0.001;

    public static final Savings NONE = new Savings(0, 0, 0);

    private Recommender() {}

    static Recommendation recommend(Grounds grounds, Run run) {
        if (grounds.objection().isPresent()) {
            return noAdvice(grounds, grounds.objection().get());
        }
        boolean nothing = grounds.nothingToSave();
        WearModel model = grounds.model();
        List<WearModel> draws = grounds.plausible();
        Solution optimum = Method.POLICY_ITERATION.solve(model.process(), run.share(Share.OPTIMUM));
        ToDoubleBiFunction<QuickRuns, WearModel> toLimits =
                (runs, draw) -> runs.cost(draw.runToLimit(), Criterion.average());
        Optional<Savings> savings = nothing
                ? Optional.empty()
                : savings((runs, draw) -> runs.cost(optimum.policy(), Criterion.average()), toLimits, draws, run);
        if (savings.isEmpty() && !nothing) {
            return noAdvice(grounds, Verdict.OUT_OF_TIME);
        }
        Run rest = run.share(Share.ONE_OF_TWO_POLICIES);
        double baseline = model.likelyAverageCost(model.runToLimit(), rest);
        double cost = savings.filter(found -> found.low() > 0).isPresent()
                ? model.likelyAverageCost(optimum.policy(), rest)
                : baseline;
        boolean supported = cost < (1 - NEGLIGIBLE) * baseline;
        Solution advised = supported ? optimum : optimum.standingFor(model.runToLimit(), 0, run);
        return new Recommendation(
                grounds.history(),
                grounds.fit(),
                model,
                advised.policy(),
                supported ? cost : baseline,
                baseline,
                supported ? savings.orElseThrow() : NONE,
                supported ? Verdict.SUPPORTED : nothing ? Verdict.NOTHING_TO_SAVE : Verdict.DOUBTFUL,
                savings.filter(any -> !supported),
                draws,
                Optional.of(advised));
    }

    // The policy is then only the log's own practice, and no cost is claimed for it.
    private static Recommendation noAdvice(Grounds grounds, Verdict verdict) {
        WearModel model = grounds.model();
        return new Recommendation(
                grounds.history(),
                grounds.fit(),
                model,
                model.runToLimit(),
                Double.NaN,
                Double.NaN,
                NONE,
                verdict,
                Optional.empty(),
                List.of(),
                Optional.empty());
    }

    /** Returns what one way of working saves on another over the plausible wear, unless the time runs out. */
    static Optional<Savings> savings(
            ToDoubleBiFunction<QuickRuns, WearModel> cost,
            ToDoubleBiFunction<QuickRuns, WearModel> before,
            List<WearModel> draws,
            Run run) {
        long[] seeds = new SplittableRandom(run.seed()).longs(draws.size()).toArray();
        List<Double> savings = run.workers().mapUntil(run, 0, draws.size(), i -> {
            run.progress().update("scoring the rule", () -> "model " + (i + 1) + " of " + draws.size());
            QuickRuns runs = new QuickRuns(draws.get(i), REPLACEMENTS, seeds[i]);
            double baseline = before.applyAsDouble(runs, draws.get(i));
            return baseline == 0 ? 0 : 1 - cost.applyAsDouble(runs, draws.get(i)) / baseline;
        });
        return run.passed() ? Optional.empty() : Optional.of(widened(Lists.doubles(savings, saving -> saving)));
    }

    /** Each draw is also tried at evenly spaced quantiles of the error of form. */
    private static Savings widened(double[] draws) {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        Sample spread = Sample.of(IntStream.range(0, FORMS)
                .mapToDouble(form -> normal.inverseCumulativeProbability((form + 0.5) / FORMS))
                .flatMap(error -> Arrays.stream(draws)
                        .map(saving -> saving + error * Math.hypot(ERROR_OF_FORM * saving, LEAST_ERROR_OF_FORM))));
        Sample.Range widened = spread.range();
        return new Savings(StatUtils.mean(draws), widened.low(), widened.high());
    }
}
