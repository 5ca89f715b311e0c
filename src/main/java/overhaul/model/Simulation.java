package overhaul.model;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import overhaul.internal.model.Sample;
import overhaul.run.Text;

/**
 * A policy's cost when the model's rules are played out.
 *
 * @param halfWidth of the 95% confidence interval; 0 where nothing is random
 * @param method what was run
 */
public record Simulation(double mean, double halfWidth, String method) {
    /** Returns the mean of independent samples with Student's interval, whose width is NaN for a single one. */
    public static Simulation of(SummaryStatistics samples, String method) {
        return new Simulation(
                samples.getMean(), Sample.halfWidth(samples.getStandardDeviation(), samples.getN()), method);
    }

    /** Returns the mean, plus or minus the half-width if there is one. */
    public String interval() {
        // Four digits, or as many as reach the half-width's first.
        double digits =
                halfWidth > 0 ? Math.floor(Math.log10(Math.abs(mean))) - Math.floor(Math.log10(halfWidth)) + 1 : 4;
        return Text.number(mean, (int) Math.min(10, Math.max(4, digits)))
                + (halfWidth > 0 ? " \u00B1 " + Text.number(halfWidth, 2) : "");
    }
}
