package overhaul.compare;

import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.input.TimeUnits;
import overhaul.model.Fleet;
import overhaul.model.Labels;
import overhaul.model.SimpleRule;
import overhaul.run.InvalidValueException;
import overhaul.run.Require;
import overhaul.run.Text;

/**
 * What to forecast. Times are in the model's unit.
 *
 * @param ahead how far to look; above 0
 * @param step the length of each span; by default a month, or a year if that would make more than 36
 * @param fleet today's ages; by default those in the model's own records
 * @param rule what to follow in place of the optimal policy
 */
public record ForecastOptions(double ahead, OptionalDouble step, Optional<Fleet> fleet, Optional<SimpleRule> rule) {
    private static final int MOST_SPANS = 400;
    private static final int MOST_MONTHS = 36;
    private static final int USUAL_SPANS = 12;

    /** Checks each value. */
    public ForecastOptions {
        Require.positive("ahead", ahead);
        step.ifPresent(length -> {
            Require.positive("step", length);
            if (ahead / length > MOST_SPANS) {
                String fix = "Give at least " + Text.briefAbove(ahead / MOST_SPANS) + ".";
                throw new InvalidValueException("step", length, "makes more than " + MOST_SPANS + " spans", fix);
            }
        });
    }

    /** Looks so far ahead, with every default. */
    public static ForecastOptions ahead(double time) {
        return new ForecastOptions(time, OptionalDouble.empty(), Optional.empty(), Optional.empty());
    }

    public ForecastOptions withStep(double length) {
        return new ForecastOptions(ahead, OptionalDouble.of(length), fleet, rule);
    }

    public ForecastOptions withFleet(Fleet today) {
        return new ForecastOptions(ahead, step, Optional.of(today), rule);
    }

    public ForecastOptions withRule(SimpleRule followed) {
        return new ForecastOptions(ahead, step, fleet, Optional.of(followed));
    }

    /** Returns the length of a span. Where months and years do not serve, or the unit is not one of time, there are twelve. */
    double step(Labels labels) {
        double month = TimeUnits.seconds(labels.timeUnit())
                .map(unit -> TimeUnits.seconds("month").orElseThrow() / unit)
                .orElse(Double.NaN);
        double length = Math.round(ahead / month) <= MOST_MONTHS ? month : 12 * month;
        double spans = ahead / length;
        // A year of 365 days or 52 weeks is twelve equal months.
        return step.orElse(
                !(spans >= 1.5 && spans <= MOST_SPANS)
                        ? ahead / USUAL_SPANS
                        : Math.abs(spans / Math.rint(spans) - 1) < 0.005 ? ahead / Math.rint(spans) : length);
    }
}
