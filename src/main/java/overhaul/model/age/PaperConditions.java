package overhaul.model.age;

import overhaul.fit.Family;
import overhaul.fit.Lifetime;

/**
 * The paper's sufficient conditions on the one-cycle objective. Where one is not met, the optimum may be finite or
 * unique all the same.
 *
 * @param covering which of the paper's cases applies
 * @param margin the left side of its equation 16, where that applies
 */
record PaperConditions(boolean finite, boolean unique, Case covering, double margin) {
    enum Case {
        BASIC_MODEL,
        EQUATION_16,
        NONE
    }

    static PaperConditions of(AgeModel model) {
        Lifetime lifetime = model.lifetime();
        double costGap = model.failure().cost() - model.preventive().cost();
        MinimalRepair repair = model.repair();
        if (model.failure().duration() == 0 && model.preventive().duration() == 0 && repair.cost() == 0) {
            boolean finite =
                    costGap > 0 && lifetime.wearsOut() && model.output().runsOut();
            return new PaperConditions(
                    finite, finite && model.output().concaveAndFalling(), Case.BASIC_MODEL, Double.NaN);
        }
        boolean covered = lifetime.plain()
                && lifetime.family() == Family.WEIBULL
                && lifetime.shape() > 1
                && model.output().runsOut();
        double margin =
                repair.cost() * (model.preventive().duration() - model.failure().duration()) + repair.scale() * costGap;
        return covered && (repair.cost() == 0 || repair.shape() == 1)
                ? new PaperConditions(margin > 0, false, Case.EQUATION_16, margin)
                : new PaperConditions(false, false, Case.NONE, Double.NaN);
    }
}
