package overhaul.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.run.Lists;
import overhaul.run.Text;

/**
 * Checks a fit with covariates against its data.
 *
 * @param fit the lifetime under one set of conditions
 * @param lives all of them, brought to those conditions, so that they should all have that lifetime
 */
record CovariateChecks(Design design, LifetimeFit fit, Lifetimes lives) {
    private static final int FAILURES_A_GROUP = 10;
    private static final int FAILURES_A_PARAMETER = 5;

    /** So many failures show any difference that matters. */
    private static final int ENOUGH_FAILURES = 5000;

    /** With very many failures a certain difference may not matter. This gain for each is that of a shape 15% off. */
    private static final double MATERIAL = 0.02;

    List<String> warnings(double[] conditions) {
        List<String> warnings = new ArrayList<>(design.warnings);
        if (lives.failures() < FAILURES_A_PARAMETER * (design.terms.size() + 2)) {
            warnings.add("There are only " + Text.count(lives.failures(), "failure") + " for "
                    + Text.count(design.terms.size(), "coefficient")
                    + ", so the shape may be too high and the intervals too narrow. Name fewer covariates.");
        }

        for (int i = 0; i < conditions.length; i++) {
            Covariate own = design.covariates.get(i);
            double least = StatUtils.min(own.values);
            double most = StatUtils.max(own.values);
            if (conditions[i] < least || conditions[i] > most) {
                warnings.add("The data have " + Text.quote(own.name()) + " only from " + own.written(least) + " to "
                        + own.written(most) + ", so the lifetime at " + own.written(conditions[i])
                        + " is an extrapolation that nothing has checked.");
            }
        }
        return Lists.concat(warnings, misfits());
    }

    List<String> misfits() {
        return Lists.concat(fit.misfits(lives), Lists.flat(design.covariates, own -> differences(own).stream()));
    }

    // A likelihood ratio: each group with a shape and a scale of its own, against the fit.
    private Optional<String> differences(Covariate own) {
        Covariate groups = own.grouped();
        Lifetime shared = fit.lifetime();
        Family family = shared.plain() ? shared.family() : Family.WEIBULL;
        // With a factor on the hazard no family holds the fit, but the cumulative hazards are exponential.
        Lifetimes all = shared.plain()
                ? lives
                : lives.changed(i -> lives.each().get(i).mapped(age -> Math.max(1e-300, shared.cumulativeHazard(age))));
        double[] common = shared.plain() ? new double[] {shared.shape(), shared.scale()} : new double[] {1, 1};
        int stride = Math.min(lives.failures() / ENOUGH_FAILURES | 1, lives.stride(ENOUGH_FAILURES));
        double ratio = 0;
        int freedom = own.levels().isEmpty() ? -1 : 0;
        for (int level = 0; level < groups.levels().size(); level++) {
            int place = level;
            Lifetimes group = all.only(i -> i % stride == 0 && groups.values[i] == place);
            if (group.failures() >= FAILURES_A_GROUP) {
                ratio += 2
                        * (LifetimeFit.of(group, family).maximum().logLikelihood()
                                - LifetimeFit.logLikelihood(group, family).applyAsDouble(common));
                freedom += family.parameters() - (own.levels().isEmpty() ? 0 : 1);
            }
        }
        double p = Chance.ofChiSquare(ratio, freedom - 1) * design.covariates.size();
        return p < Chance.LEVEL && ratio > MATERIAL * lives.failures() / stride
                ? Optional.of("The lives differ with " + Text.quote(own.name()) + " in a way that the fit misses ("
                        + Chance.words(p) + "): "
                        + (own.levels().isEmpty()
                                ? "its effect is not even, or it changes the shape. Write it as words, such as low and high, or fit each range alone."
                                : "its values do not share a shape. Fit each alone, by leaving the others out."))
                : Optional.empty();
    }
}
