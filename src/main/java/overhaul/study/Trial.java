package overhaul.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import overhaul.estimate.Estimator;
import overhaul.estimate.Terms;
import overhaul.model.Model;
import overhaul.model.wear.WearHistory;
import overhaul.plant.relaxation.Relaxable;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * A method that a study can run on a model, beyond that model's own solvers and strategies.
 *
 * @param random whether it runs once for each seed
 * @param onlyByName whether a study must name it, which keeps the studies stored before it existed complete
 */
record Trial(String method, Outcome.Role role, boolean random, boolean onlyByName, Function<Run, Outcome> work) {
    /** Returns a log's estimators, with the policies that it leads to if its true rates are given; or the check of a plant's intervals. */
    static List<Trial> of(Model model, Terms terms) {
        if (!(model instanceof WearHistory log)) {
            Function<Run, Outcome> check = run -> IntervalChecks.run((Relaxable) model, run);
            return IntervalChecks.applies(model)
                    ? List.of(new Trial(IntervalChecks.METHOD, Outcome.Role.HEURISTIC, true, true, check))
                    : List.of();
        }
        List<String> recoveries = log.givenRates().isEmpty()
                ? List.of()
                : List.of(Recovery.RELEASED_NAME, Recovery.TABLES, Recovery.LIKELIHOOD, Recovery.AGES);
        Function<String, Trial> recovering = name -> new Trial(
                name,
                Outcome.Role.HEURISTIC,
                true,
                !name.equals(Recovery.RELEASED_NAME),
                run -> new Recovery(log, run).run(name));
        Function<Estimator, Trial> estimating = each -> new Trial(
                each.label(),
                Outcome.Role.ESTIMATOR,
                !each.exact(),
                false,
                run -> EstimatorRun.of(each, log, terms, run));
        return Lists.concat(Lists.map(recoveries, recovering), Lists.map(Estimator.ALL, estimating));
    }

    /** Returns a model with all its parameters, unless they would have to be estimated. */
    static Optional<Model> stated(Model model) {
        return model instanceof WearHistory log ? log.stated().map(own -> own) : Optional.of(model);
    }
}
