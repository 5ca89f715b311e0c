package overhaul.study;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import overhaul.estimate.Estimate;
import overhaul.estimate.Estimator;
import overhaul.estimate.Fit;
import overhaul.estimate.Terms;
import overhaul.model.wear.WearHistory;
import overhaul.run.Lists;
import overhaul.run.Run;

/** An estimator's run in a study, with the further figures that it stores. */
final class EstimatorRun {
    /** The error of constant intervals. */
    static final String CONSTANT_ERROR = "constant_error";

    /** The error of the model's own rates, if the options allow those. It is 0 on a planted log. */
    static final String GIVEN_ERROR = "given_error";

    static final String EVALUATIONS = "evaluations";
    static final String PROCESSOR_SECONDS = "processor_seconds";

    /** 1 if it had help from annealing. Releases that always gave that help stored no such figure. */
    static final String WARM_START = "warm_start";

    /** The evaluations after which its best error is kept. */
    static final List<Long> CHECKPOINTS =
            LongStream.iterate(10, spent -> 10 * spent).limit(8).boxed().toList();

    private EstimatorRun() {}

    static String errorAfter(long evaluations) {
        return "error_after_" + evaluations;
    }

    static Outcome of(Estimator method, WearHistory log, Terms terms, Run run) {
        Estimate estimate = method.estimate(log, terms, run);
        Map<String, Double> figures = new TreeMap<>();
        figures.put(CONSTANT_ERROR, 1 / estimate.shareOfConstant(1));
        figures.put(EVALUATIONS, (double) estimate.evaluations());
        figures.put(PROCESSOR_SECONDS, estimate.processorSeconds());
        figures.put(WARM_START, estimate.warmStart() ? 1.0 : 0);
        log.givenRates()
                .filter(rates -> estimate.allows(rates, log.options().monotone()))
                .ifPresent(rates -> figures.put(GIVEN_ERROR, Fit.of(log, rates).objective()));
        for (long spent : Lists.filter(CHECKPOINTS, spent -> spent <= estimate.evaluations() && !method.exact())) {
            figures.put(errorAfter(spent), estimate.errorAfter(spent));
        }
        String note = estimate.stop().isEmpty() ? "" : "stopped at " + estimate.stop();
        double error = estimate.fit().map(Fit::objective).orElse(Double.NaN);
        return Outcome.without(
                        method.label(),
                        Outcome.Role.ESTIMATOR,
                        estimate.status().label(),
                        note)
                .with(error, estimate.lowerBound(), Double.NaN, Double.NaN, Double.NaN, estimate.seconds(), figures);
    }
}
