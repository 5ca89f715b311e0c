package overhaul.solver;

import java.util.List;
import java.util.Optional;
import overhaul.run.Fields;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * A cost or a measure, with how sure it is.
 *
 * @param low with {@code high}, what the basis says of the true value
 * @param method how it was found, to follow the words "its cost is"; it may be empty
 * @param doubt why the figure is rough, if it is
 */
public record Figure(double value, double low, double high, Basis basis, String method, Optional<String> doubt) {
    /** The confidence of a sampled figure's interval. */
    public static final double CONFIDENCE = 0.95;

    /** What stands behind the two ends. */
    public enum Basis {
        /** They are bounds, which allow for rounding. */
        PROVEN,
        /** They are estimates of the error of a quadrature or a search. */
        NUMERICAL,
        /** They hold at a stated confidence. */
        SAMPLED,
        /** They come from a sample that cannot be trusted, and claim nothing. */
        ROUGH
    }

    public static Figure of(Basis basis, double value, double low, double high) {
        return new Figure(value, low, high, basis, "", Optional.empty());
    }

    public static Figure proven(double value, double low, double high) {
        return of(Basis.PROVEN, value, low, high);
    }

    public static Figure exact(double value) {
        return proven(value, value, value);
    }

    /** Returns a mean with the half-width of its 95% interval, and what was run. */
    public static Figure sampled(double mean, double halfWidth, String method) {
        return of(Basis.SAMPLED, mean, mean - halfWidth, mean + halfWidth).by(method);
    }

    /** Returns the half-width of its interval, which is 0 unless it is sampled or rough. */
    public double halfWidth() {
        return basis == Basis.SAMPLED || rough() ? (high - low) / 2 : 0;
    }

    public boolean rough() {
        return basis == Basis.ROUGH;
    }

    /** Returns whether its ends meet within a tolerance. Where a proof's bounds do not, the value is the upper one. */
    public boolean closes(Run run) {
        return Bounds.of(any -> low, any -> high).closes(0, run);
    }

    /** Returns the value, plus or minus the half-width if there is one that holds. */
    public String interval() {
        if (rough()) {
            return "roughly " + Text.number(value, 3);
        }
        double half = halfWidth();
        // Four digits, or as many as reach the half-width's first.
        double digits = half > 0 ? Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(half)) + 1 : 4;
        return Text.number(value, (int) Math.min(10, Math.max(4, digits)))
                + (half > 0 ? " \u00B1 " + Text.number(half, 2) : "");
    }

    /** Returns what its interval promises, to follow the amount and its unit; nothing if it is certain or rough. */
    public String promise() {
        return halfWidth() > 0 && !rough() ? ", at " + Text.percent(CONFIDENCE) + " confidence" : "";
    }

    /** Returns the confidence of its interval: 1 where that is certain, and none where it is rough. */
    public Optional<Double> confidence() {
        return rough() ? Optional.empty() : Optional.of(halfWidth() == 0 ? 1 : CONFIDENCE);
    }

    /** Returns the fields of a result that say how sure it is. */
    public Fields sureness() {
        return Fields.of("half_width", halfWidth()).and("confidence", confidence());
    }

    /** Returns a warning if it is rough, given what the figure is, such as "The rule's cost". */
    public List<String> warnings(String figure) {
        return doubt.map(reason -> List.of(figure + " is rough, and no confidence is claimed for it. " + reason))
                .orElse(List.of());
    }

    /** Returns it as rough for a reason, unless it has one. */
    public Figure doubted(String reason) {
        return new Figure(value, low, high, Basis.ROUGH, method, doubt.or(() -> Optional.of(reason)));
    }

    /** Returns it with other words for how it was found. */
    public Figure by(String words) {
        return new Figure(value, low, high, basis, words, doubt);
    }

    /** Returns it with another value, and with its ends so far on either side. */
    public Figure around(double middle, double reach) {
        return new Figure(middle, middle - reach, middle + reach, basis, method, doubt);
    }

    /** Sets it against certain bounds on the same cost. One interval in twenty misses by chance, but not by its own half-width again. A miss by more shows that the sample is wrong, and it is then rough. */
    public Figure against(double lower, double upper) {
        double outside = Math.max(lower - value, value - upper);
        return outside > 2 * halfWidth() + 1e-6 * Math.abs(value)
                ? doubted("The simulation gave " + Text.brief(value) + ", where bounds prove "
                        + (value < lower ? "at least " + Text.briefBelow(lower) : "at most " + Text.briefAbove(upper))
                        + ". So its histories missed a rare event, or had not settled.")
                : this;
    }

    /** Returns a sample with words that say that it is one. */
    public Figure simulated() {
        return by("simulated, in " + method);
    }
}
