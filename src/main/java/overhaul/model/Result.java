package overhaul.model;

import java.util.List;
import overhaul.document.Page;
import overhaul.process.Criterion;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Figure;

/**
 * What one method found.
 *
 * @param cost that of the policy, between a cost that no policy can beat and one that this policy does not exceed
 * @param seconds the method's own time
 * @param page the policy in words that a planner can act on, with further fields and any warnings
 */
public record Result(
        Model model,
        Criterion.Words criterion,
        String method,
        Status status,
        Figure cost,
        int states,
        double seconds,
        Page page) {
    /** Returns the expected cost from the start, or the long-run cost per unit of time. */
    public double value() {
        return cost.value();
    }

    public double lowerBound() {
        return cost.low();
    }

    public double upperBound() {
        return cost.high();
    }

    public List<String> warnings() {
        return page.warnings();
    }

    /** Returns whether its cost and bounds may come from sampling, so that a gap to it is only bounded. */
    public boolean sampled() {
        return cost.basis() == Figure.Basis.SAMPLED;
    }

    /** Returns whether a wide tolerance passed bounds that are far enough apart to show in a summary's four digits. */
    public boolean loose() {
        return status == Status.OPTIMAL && upperBound() - lowerBound() > 1e-4 * Math.abs(value());
    }

    /** Returns an amount with what it measures, to follow the word "costs". */
    public String stated(String amount) {
        return criterion.cost(amount, model.labels().timeUnit());
    }

    /** Returns what a cost is, such as "per day". */
    public String costNoun() {
        return criterion.noun(model.labels().timeUnit());
    }

    /** Returns its bounds for a summary, to follow the word "lies". */
    public String range() {
        return "between " + Text.briefBelow(lowerBound()) + " and " + Text.briefAbove(upperBound());
    }

    /** Says how much any policy can save on this one. The share is a bound too, so it is rounded up, to a hundredth of a percent. */
    public String mostSaved() {
        String percent = Text.briefAbove(
                upperBound() == 0 ? 0 : Math.ceil(10_000 * (upperBound() - lowerBound()) / upperBound()) / 100);
        return "so no policy saves more than " + percent + "% on this one.";
    }

    /** Returns the start of a sentence on its proof, given the means. */
    public String provenBy(String means) {
        return (status == Status.FEASIBLE ? "Not proven optimal" : "Optimal") + " by " + means;
    }

    /** Returns its page with its figures as fields. */
    public Page whole() {
        return new Page()
                .field("kind", model.kind())
                .field("criterion", Text.label(criterion))
                .field("method", method)
                .field("status", status.label())
                .field("value", value())
                .field("lower_bound", lowerBound())
                .field("upper_bound", upperBound())
                .field("states", states)
                .field("seconds", seconds)
                .add(page);
    }
}
