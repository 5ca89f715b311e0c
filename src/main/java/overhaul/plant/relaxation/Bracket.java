package overhaul.plant.relaxation;

import java.util.ArrayList;
import java.util.List;
import overhaul.run.Text;
import overhaul.solver.Figure;

/**
 * The bounds on an optimum, and what each can promise. A sampled bound that crosses another is never moved to fit: the
 * sample is wrong, so a certain bound takes its place and a warning says so.
 *
 * @param value the policy's cost, but no less than a certain bound allows
 */
record Bracket(double value, Bound lower, Bound upper, List<String> warnings) {
    /** Bounds that are equal in truth can cross by this share. */
    private static final double ROUNDING = 1e-9;

    /** What a bound can promise. */
    enum Promise {
        CERTAIN("is certain"),
        CONFIDENT("holds with " + Text.percent(RelaxedAnswer.CONFIDENCE) + " confidence"),
        ROUGH("is rough");

        final String words;

        Promise(String words) {
            this.words = words;
        }
    }

    record Bound(double value, Promise promise) {
        String words(String side) {
            return "The " + side + " bound " + promise.words + ".";
        }
    }

    /**
     * Joins the bounds.
     *
     * @param floor a certain lower bound
     * @param sampled a lower bound at the confidence
     * @param policy an upper bound from the policy's score
     * @param ceiling a certain upper bound on any policy's cost
     */
    static Bracket of(double floor, double sampled, Figure score, double policy, double ceiling) {
        Figure checked = score;
        List<String> warnings = new ArrayList<>();
        Bound lower = sampled > floor ? new Bound(sampled, Promise.CONFIDENT) : new Bound(floor, Promise.CERTAIN);
        double upper = policy;
        if (crosses(floor, policy)) {
            checked =
                    score.doubted("It came out at " + Text.brief(score.value()) + ", below the certain lower bound of "
                            + Text.briefBelow(floor) + ", so its histories missed a rare event or had not settled.");
            upper = ceiling;
        } else if (crosses(sampled, policy)) {
            warnings.add("The sampled lower bound, " + Text.brief(sampled) + ", lies above the policy's upper bound, "
                    + Text.brief(policy) + ". A sample is wrong, so only certain bounds are given.");
            lower = new Bound(floor, Promise.CERTAIN);
            upper = score.halfWidth() == 0 ? policy : ceiling;
        }
        warnings.addAll(checked.warnings("The policy's simulated cost"));
        Promise promise = upper >= ceiling || score.halfWidth() == 0
                ? Promise.CERTAIN
                : checked.rough() ? Promise.ROUGH : Promise.CONFIDENT;
        double value = Math.max(floor, score.value());
        Bracket.Bound above = new Bound(Math.max(value, Math.min(upper, ceiling)), promise);
        return new Bracket(value, new Bound(Math.min(lower.value(), value), lower.promise()), above, warnings);
    }

    private static boolean crosses(double lower, double upper) {
        return lower > upper + ROUNDING * Math.abs(upper);
    }

    /** Returns the share of the upper bound by which the lower one lies below it. */
    double gap() {
        return upper.value() == 0 ? 0 : 1 - lower.value() / upper.value();
    }
}
