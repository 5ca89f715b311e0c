package overhaul.model;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import overhaul.run.Text;
import overhaul.simulation.Sample;

/**
 * A policy's cost when the model's rules are played out.
 *
 * @param halfWidth of the 95% confidence interval; 0 where nothing is random
 * @param method what was run
 * @param doubt why the interval cannot be trusted, if it cannot; the figure is then rough, and claims no confidence
 */
public record Simulation(double mean, double halfWidth, String method, Optional<String> doubt) {
    /** The confidence of an interval that is not rough. */
    public static final double CONFIDENCE = 0.95;

    /** Describes a figure whose interval holds. */
    public Simulation(double mean, double halfWidth, String method) {
        this(mean, halfWidth, method, Optional.empty());
    }

    /** Returns the mean of independent samples with Student's interval, whose width is NaN for a single one. */
    public static Simulation of(SummaryStatistics samples, String method) {
        return new Simulation(
                samples.getMean(), Sample.halfWidth(samples.getStandardDeviation(), samples.getN()), method);
    }

    /** Returns the mean, plus or minus the half-width if there is one that holds. */
    public String interval() {
        if (rough()) {
            return "roughly " + Text.number(mean, 3);
        }
        // Four digits, or as many as reach the half-width's first.
        double digits =
                halfWidth > 0 ? Math.floor(Math.log10(Math.abs(mean))) - Math.floor(Math.log10(halfWidth)) + 1 : 4;
        return Text.number(mean, (int) Math.min(10, Math.max(4, digits)))
                + (halfWidth > 0 ? " \u00B1 " + Text.number(halfWidth, 2) : "");
    }

    /** Returns whether it claims no confidence. */
    public boolean rough() {
        return doubt.isPresent();
    }

    /** Returns what its interval promises, to follow the amount and its unit; nothing if it is certain or rough. */
    public String promise() {
        return halfWidth > 0 && !rough() ? ", at " + Text.percent(CONFIDENCE) + " confidence" : "";
    }

    /** Returns the confidence of its interval: 1 where that is certain, and none where it is rough. */
    public Optional<Double> confidence() {
        return Optional.of(halfWidth == 0 ? 1 : CONFIDENCE).filter(any -> !rough());
    }

    /** Returns a warning if it is rough, given what the figure is, such as "The rule's cost". */
    public List<String> warnings(String figure) {
        return doubt.map(reason -> List.of(figure + " is rough, and no confidence is claimed for it. " + reason))
                .orElse(List.of());
    }

    /** Returns it as rough for a reason, unless it has one. */
    public Simulation doubted(String reason) {
        return new Simulation(mean, halfWidth, method, doubt.or(() -> Optional.of(reason)));
    }

    /** Returns it with other words for what was run. */
    public Simulation by(String run) {
        return new Simulation(mean, halfWidth, run, doubt);
    }

    /**
     * Sets it against certain bounds on the same cost. One interval in twenty misses by chance, but not by its own
     * half-width again. A miss by more shows that the sample is wrong, and it is then rough.
     */
    public Simulation against(double lower, double upper) {
        double outside = Math.max(lower - mean, mean - upper);
        return outside > 2 * halfWidth + 1e-6 * Math.abs(mean)
                ? doubted("The simulation gave " + Text.brief(mean) + ", where bounds prove "
                        + (mean < lower ? "at least " + Text.briefBelow(lower) : "at most " + Text.briefAbove(upper))
                        + ". So its histories missed a rare event, or had not settled.")
                : this;
    }
}
