package overhaul.estimate.likelihood;

import java.util.ArrayList;
import java.util.List;
import overhaul.model.wear.ReplacementLog;
import overhaul.model.wear.WearHistory;
import overhaul.run.Text;

/** What a likelihood fit found, in words. */
public final class LikelihoodSentences {
    /** Below this, a p-value from an asymptotic law has no digits worth showing. */
    private static final double LEAST_P = 1e-6;

    /** Chi-square with seven degrees of freedom passes twice this once in a thousand logs. */
    private static final double REJECTING_RATIO = 12.2;

    /** Under this many records the intervals rest on the form of the model more than on the log. */
    private static final int FEW_RECORDS = 30;

    private final LikelihoodFit fit;
    private final WearHistory history;

    public LikelihoodSentences(LikelihoodFit fit) {
        this.fit = fit;
        history = fit.history();
    }

    private String title(int part) {
        return history.system().part(part).title();
    }

    static String chance(double p) {
        return p < LEAST_P
                ? "under 1 in a million"
                : p < 0.01 ? "1 in " + Text.count(Math.round(1 / Text.round(p, 1))) : Text.number(100 * p, 2) + "%";
    }

    private static String p(double p) {
        return p < LEAST_P ? "p < 0.000001" : "p = " + Text.number(p, 2);
    }

    /** Says whether the parts wear each other, which wears which, and how much. */
    public String dependence() {
        Dependence dependence = fit.dependence();
        if (fit.outOfTime()) {
            return "The time limit stopped the fit, so the log has not been tested for dependence.";
        }
        if (!dependence.shown()) {
            return "The log does not show that either part wears the other (" + p(dependence.p()) + ")."
                    + switch (dependence.rival()) {
                        case INDEPENDENCE -> "";
                        case SHARED_LOAD ->
                            " Their lives are linked, but idle time or a load that they share would explain that too.";
                        case OPPORTUNISM ->
                            " Their lives are linked, but replacing one part whenever the other is due would explain that too.";
                    };
        }
        return "The log " + (fit.check().fits() ? "shows" : "suggests") + " that the parts' wear is linked ("
                + p(dependence.p()) + "). " + effect(0) + " " + effect(1);
    }

    private String effect(int part) {
        Dependence.Effect effect = fit.dependence().effects().get(part);
        return effect.p() < Dependence.LEVEL
                ? "With " + title(1 - part) + " worn, " + title(part) + " wears " + Text.number(effect.speedUp(), 2)
                        + " times as fast as with it new (90% interval " + Text.number(effect.low(), 2) + " to "
                        + Text.number(effect.high(), 2) + ")"
                        + (fit.stepped(part) ? ", and the change comes in one step." : ".")
                : "It does not show on its own that " + title(1 - part) + " wears " + title(part) + " (" + p(effect.p())
                        + ").";
    }

    /** Says how much evidence there is, and whether the model describes it. */
    public String check() {
        int records = history.log().records();
        long assets = history.log().assets().stream()
                .map(ReplacementLog.Asset::name)
                .distinct()
                .count();
        String log = "the log's " + Text.count(records, "replacement")
                + (assets > 1 ? " on " + Text.count(assets, "asset") : "");
        String few = records < FEW_RECORDS
                ? " So few records can hardly fail a check, and the result leans on the model's form."
                : "";
        if (fit.outOfTime()) {
            return "The model has not been checked against " + log + "." + few;
        }
        List<String> symptoms =
                fit.check().misfits().stream().map(this::symptom).distinct().toList();
        return fit.check().fits()
                ? "The model of random wear passes its checks against " + log + "." + few
                : "The model of random wear does not fit " + log + ": " + Text.list(symptoms, "and") + "." + few;
    }

    private String symptom(LogCheck.Misfit misfit) {
        String part = title(misfit.part().orElse(0));
        return switch (misfit.symptom()) {
            case LIVES ->
                "the lives of " + part
                        + " are not spread as wear to a limit would spread them (look for missing records, unmarked planned replacements or a fixed schedule)";
            case RUNS ->
                "each life of " + part + " tells too much about the next (look for a trend, seasons or unlike assets)";
            case FIRST_LIVES ->
                "the first life of " + part
                        + " on each asset is unlike the later ones (check when each asset's records begin)";
            case SHARED_LOAD ->
                "the two parts' lives vary together beyond what their wear explains (look for idle time or a changing load)";
            case TOGETHER ->
                "both parts are replaced at once too often (mark those that had not reached their limit as planned, in an 'event' column)";
            case STRAYS -> "too many of its records are beyond belief (check the lines that the warnings name)";
        };
    }

    /** Says what is odd about a record, without its place. */
    String surprise(LogCheck.Surprise surprise) {
        ReplacementLog.Asset asset = history.log().assets().get(surprise.asset());
        return title(surprise.part()) + " lasted "
                + history.labels().duration(asset.interval(surprise.part(), surprise.n()))
                + (asset.wholeLife(surprise.part(), surprise.n()) ? "" : " from the start") + ", which is "
                + (surprise.tooLong() ? "long" : "short");
    }

    String place(LogCheck.Surprise surprise) {
        return history.lines().place(surprise.asset(), surprise.part(), surprise.n());
    }

    static String figure(LikelihoodFit.LogLikelihood figure) {
        return Double.isNaN(figure.value())
                ? "not computed in the time"
                : Double.isInfinite(figure.value())
                        ? "minus infinity"
                        : (figure.exact() ? "" : "about ") + Text.number(figure.value(), 5);
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (fit.outOfTime()) {
            return List.of(
                    "The time limit stopped the likelihood fit, so its rates are rough and its tests were not made. Allow more time.");
        }
        if (!fit.converged()) {
            warnings.add("The likelihood fit stopped at its limit of steps, so somewhat likelier rates may exist.");
        }
        if (!fit.check().fits()) {
            warnings.add(check());
        }
        fit.check().leastLikely().stream()
                .filter(LogCheck.Surprise::stray)
                .forEach(stray -> warnings.add(place(stray) + ": " + surprise(stray) + " by a margin whose chance is "
                        + chance(stray.chance()) + ". "
                        + (stray.tooLong()
                                ? "A record may be missing before this one."
                                : "It may have been planned, or wrongly dated.")));
        fit.givenLogLikelihood()
                .filter(given -> given.value() < fit.logLikelihood().value() - REJECTING_RATIO)
                .ifPresent(given -> warnings.add("The log contradicts the model's own rates: their log-likelihood is "
                        + figure(given) + ", against " + figure(fit.logLikelihood()) + " for the fitted ones."));
        return warnings;
    }
}
