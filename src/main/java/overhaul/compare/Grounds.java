package overhaul.compare;

import java.util.List;
import java.util.Optional;
import overhaul.estimate.likelihood.LikelihoodFit;
import overhaul.estimate.likelihood.PlausibleWear;
import overhaul.model.wear.LostRecords;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearSystem;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;

/**
 * What a log shows of the wear, before any policy is tried on it.
 *
 * @param fit to the log without its {@link LostRecords}
 * @param model the centre of the plausible wear, with dependence only if the log shows it
 * @param plausible draws of that wear; none where nothing can be saved, or no advice be drawn
 * @param objection why no advice can be drawn, if it cannot
 */
public record Grounds(
        WearHistory history,
        LikelihoodFit fit,
        WearModel model,
        List<WearModel> plausible,
        Optional<Recommendation.Verdict> objection) {
    static Grounds of(WearHistory history, Run run) {
        LikelihoodFit fit = LikelihoodFit.of(new LostRecords(history).rest(), run.share(Share.LIKELIHOOD_FIT));
        if (fit.outOfTime() || !fit.check().fits()) {
            return new Grounds(
                    history,
                    fit,
                    fit.model(),
                    List.of(),
                    Optional.of(fit.outOfTime() ? Recommendation.Verdict.OUT_OF_TIME : Recommendation.Verdict.MISFIT));
        }
        if (!fit.showsDependence() && !rewardsEarlyReplacement(history.system())) {
            return new Grounds(history, fit, fit.independentModel(), List.of(), Optional.empty());
        }
        PlausibleWear wear = fit.plausible(fit.showsDependence(), run.share(Share.PLAUSIBLE_WEAR));
        return wear.outOfTime()
                ? new Grounds(history, fit, wear.centre(), List.of(), Optional.of(Recommendation.Verdict.OUT_OF_TIME))
                : new Grounds(history, fit, wear.centre(), wear.draws(), Optional.empty());
    }

    // Without these, each of two independent parts is cheapest when it is used up.
    private static boolean rewardsEarlyReplacement(WearSystem system) {
        return system.jointCost() != system.cost(1) + system.cost(2)
                || Lists.any(system.parts(), part -> part.failureCost() > 0);
    }

    /** Returns whether the parts show no dependence, and no cost rewards an early replacement. */
    boolean nothingToSave() {
        return objection.isEmpty() && plausible.isEmpty();
    }
}
