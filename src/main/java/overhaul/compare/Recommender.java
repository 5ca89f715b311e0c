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
import overhaul.estimate.likelihood.LikelihoodFit;
import overhaul.estimate.likelihood.PlausibleWear;
import overhaul.model.wear.LostRecords;
import overhaul.model.wear.QuickRuns;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearSystem;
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

    public static Recommendation recommend(WearHistory history, Run run) {
        LikelihoodFit fit = LikelihoodFit.of(new LostRecords(history).rest(), run.share(Share.LIKELIHOOD_FIT));
        if (fit.outOfTime() || !fit.check().fits()) {
            return noAdvice(history, fit, fit.model(), fit.outOfTime() ? Verdict.OUT_OF_TIME : Verdict.MISFIT);
        }
        boolean nothing = !fit.dependence().shown() && !rewardsEarlyReplacement(history.system());
        Optional<PlausibleWear> plausible = nothing
                ? Optional.empty()
                : Optional.of(fit.plausible(fit.dependence().shown(), run.share(Share.PLAUSIBLE_WEAR)));
        WearModel model = plausible.map(PlausibleWear::centre).orElseGet(fit::independentModel);
        List<WearModel> draws = plausible.map(PlausibleWear::draws).orElse(List.of());
        Solution optimum = Method.POLICY_ITERATION.solve(model.process(), run.share(Share.OPTIMUM));
        ToDoubleBiFunction<QuickRuns, WearModel> toLimits =
                (runs, draw) -> runs.cost(draw.runToLimit(), Criterion.average());
        Optional<Savings> savings = plausible.flatMap(wear -> savings(
                        (runs, draw) -> runs.cost(optimum.policy(), Criterion.average()), toLimits, draws, run)
                .filter(any -> !wear.outOfTime()));
        if (savings.isEmpty() && !nothing) {
            return noAdvice(history, fit, model, Verdict.OUT_OF_TIME);
        }
        Run rest = run.share(Share.ONE_OF_TWO_POLICIES);
        double baseline = model.likelyAverageCost(model.runToLimit(), rest);
        double cost = savings.filter(found -> found.low() > 0).isPresent()
                ? model.likelyAverageCost(optimum.policy(), rest)
                : baseline;
        boolean supported = cost < (1 - NEGLIGIBLE) * baseline;
        Solution advised = supported ? optimum : optimum.standingFor(model.runToLimit(), 0, run);
        return new Recommendation(
                history,
                fit,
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

    // Without these, each of two independent parts is cheapest when it is used up.
    private static boolean rewardsEarlyReplacement(WearSystem system) {
        return system.jointCost() != system.cost(1) + system.cost(2)
                || Lists.any(system.parts(), part -> part.failureCost() > 0);
    }

    // The policy is then only the log's own practice, and no cost is claimed for it.
    private static Recommendation noAdvice(WearHistory history, LikelihoodFit fit, WearModel model, Verdict verdict) {
        return new Recommendation(
                history,
                fit,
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
