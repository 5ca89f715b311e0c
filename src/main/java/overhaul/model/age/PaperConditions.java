package overhaul.model.age;

import overhaul.fit.Family;
import overhaul.fit.Lifetime;
import overhaul.run.Text;

/**
 * The paper's sufficient conditions on the one-cycle objective. Where one is not met, the optimum may be finite or
 * unique all the same.
 *
 * @param reason which of the paper's cases applies
 */
record PaperConditions(boolean finite, boolean unique, String reason) {
    static PaperConditions of(AgeModel model) {
        Lifetime lifetime = model.lifetime();
        double costGap = model.failure().cost() - model.preventive().cost();
        MinimalRepair repair = model.repair();
        if (model.failure().duration() == 0 && model.preventive().duration() == 0 && repair.cost() == 0) {
            boolean finite =
                    costGap > 0 && lifetime.wearsOut() && model.output().runsOut();
            return new PaperConditions(
                    finite,
                    finite && model.output().concaveAndFalling(),
                    "Its basic model has a finite optimum if failing costs more, the hazard is finite at 0 and positive in the end, and the total"
                            + " output is finite; the optimum is unique if also the hazard never falls and the output is concave and falling.");
        }
        boolean covered = lifetime.family() == Family.WEIBULL
                && lifetime.shape() > 1
                && model.output().runsOut();
        double margin =
                repair.cost() * (model.preventive().duration() - model.failure().duration()) + repair.scale() * costGap;
        return covered && (repair.cost() == 0 || repair.shape() == 1)
                ? new PaperConditions(
                        margin > 0,
                        false,
                        "Its equation 16 gives a finite optimum if C3 (T2 - T1) + scale (C1 - C2) is positive; here it is "
                                + Text.number(margin) + ".")
                : new PaperConditions(
                        false,
                        false,
                        "With durations or repairs it covers only a Weibull lifetime of shape above 1, repairs of shape 1 and a finite total output.");
    }

    String describe() {
        return "The paper's conditions "
                + (unique
                        ? "prove a finite and unique"
                        : finite ? "prove a finite, but not a unique," : "do not prove a finite")
                + " one-cycle optimum. " + reason;
    }
}
