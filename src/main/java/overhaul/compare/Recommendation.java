package overhaul.compare;

import java.util.List;
import java.util.Optional;
import overhaul.estimate.likelihood.LikelihoodFit;
import overhaul.model.wear.LostRecords;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.process.Policy;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.solver.Solution;

/**
 * The one rule that a log supports, with what it saves against running each part to its limit.
 *
 * <p>The rule is optimal on the centre of the wear that the log leaves plausible, with dependence only if the log shows
 * it. On that model it is flattered, having been tuned to it. So it is held fixed and scored on draws of all the
 * plausible wear, and those scores give its interval. Unless they show a saving, the rule is to run to the limits.
 *
 * @param history the whole log
 * @param fit to the log without its {@link LostRecords}
 * @param model the wear that the rule is for
 * @param policy the rule
 * @param averageCost its long-run cost per period on that model
 * @param baseline that of running to the limits
 * @param savings what the rule saves over the plausible wear; all 0 where it is to run to the limits
 * @param verdict whether the log shows that anything can be saved, and if not, why not
 * @param rejected what the best rule would have saved, where that was too doubtful
 * @param plausible draws of the wear that the log leaves plausible; empty where the verdict needed none
 * @param solution the rule with its cost from each state of that model; empty where no advice can be drawn
 */
public record Recommendation(
        WearHistory history,
        LikelihoodFit fit,
        WearModel model,
        Policy policy,
        double averageCost,
        double baseline,
        Savings savings,
        Verdict verdict,
        Optional<Savings> rejected,
        List<WearModel> plausible,
        Optional<Solution> solution) {

    /** Why a rule was recommended. */
    public enum Verdict {
        /** The whole interval of the saving is above 0. */
        SUPPORTED,
        /** The parts show no dependence, and no cost rewards an early replacement. */
        NOTHING_TO_SAVE,
        /** The best rule may save nothing. */
        DOUBTFUL,
        /** The model does not describe the log. */
        MISFIT,
        /** The time limit came before the evidence was in. */
        OUT_OF_TIME
    }

    /**
     * A rule's saving over the plausible wear, as a fraction of the cost of running to the limits.
     *
     * @param low the lower end of the 90% interval
     */
    public record Savings(double mean, double low, double high) {}

    /**
     * Fits a log and recommends a rule. No step is cut short by the clock unless the settings have a time limit.
     *
     * @throws overhaul.run.LimitException if no rates can fit the log, or the fitted model is too large to solve
     */
    public static Recommendation of(WearHistory history, Settings settings) {
        Run run = settings.start();
        return Recommender.recommend(Grounds.of(history, run), run);
    }

    /** Returns what the rule saves on its own model, as a fraction of the cost of running to the limits. */
    public double saving() {
        return averageCost == baseline ? 0 : 1 - averageCost / baseline;
    }

    /** Returns whether the log shows that anything can be saved. */
    public boolean supported() {
        return verdict == Verdict.SUPPORTED;
    }

    /** Returns whether any advice can be drawn, even if that is to go on as before. */
    public boolean advises() {
        return solution.isPresent();
    }

    /** Returns what it was drawn from. */
    public Grounds grounds() {
        return new Grounds(history, fit, model, plausible, Optional.of(verdict).filter(any -> !advises()));
    }
}
