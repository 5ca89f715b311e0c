package overhaul.compare;

import java.util.List;
import java.util.Optional;
import overhaul.model.Fleet;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.SimpleRule;
import overhaul.model.Thresholds;
import overhaul.run.Settings;

/**
 * What a fleet will need from today's ages, by simulation. Costs are not discounted.
 *
 * @param policy the one that is followed, in words
 * @param whole the figures from today to the end
 * @param spans the same for each month, year or other step
 * @param futures how many times the fleet was simulated
 * @param notes sentences on what is assumed
 */
public record Forecast(
        Labels labels,
        Fleet fleet,
        String policy,
        Span whole,
        List<Span> spans,
        List<Part> parts,
        int futures,
        List<String> notes,
        List<String> warnings) {
    /** The probability with which a stock suffices. */
    public static final double SERVICE = 0.95;

    /** The 5% and 95% points of a figure, between which it falls at least nine times in ten. */
    public record Band(double low, double high) {}

    /**
     * One figure.
     *
     * @param halfWidth that of the mean's 95% interval, which allows only for the error of the simulation
     * @param band which allows for what the data leave open, where a lifetime was fitted
     * @param bandIfExact the band if the fitted lifetimes were exactly the true ones; empty if none was fitted
     */
    public record Figure(double mean, double halfWidth, Band band, Optional<Band> bandIfExact) {}

    /**
     * The figures after one moment and up to another. The first span also holds what is due today.
     *
     * @param failures the replacements after a failure
     * @param planned all other replacements
     * @param repairs the failures that are patched
     */
    public record Span(double from, double to, Figure failures, Figure planned, Figure repairs, Figure cost) {}

    /**
     * One part over the whole time, with its expected replacements.
     *
     * @param stock the fewest spares that suffice with probability {@link #SERVICE}, allowing for what the data leave open
     * @param probability the share of the simulated futures in which they did
     * @param stockIfExact the stock if the fitted lifetimes were exactly the true ones; empty if none was fitted
     */
    public record Part(
            String name,
            double failures,
            double planned,
            int stock,
            double probability,
            Optional<Integer> stockIfExact) {}

    /**
     * Follows a fleet under a model's optimal policy, or under a rule.
     *
     * @throws overhaul.run.LimitException unless the model is of the kind {@code age}, or {@code opportunistic} with lifetimes
     * @throws overhaul.run.InvalidValueException if there are no ages, or they or the rule do not fit the model
     */
    public static Forecast of(Model model, ForecastOptions options, Settings settings) {
        return new Forecaster(model, options, settings.start()).forecast();
    }

    /** Returns the parts that have an age, in the order that a {@link Fleet} must follow. */
    public static List<String> partsOf(Model model) {
        return Forecaster.outlook(model).parts();
    }

    /**
     * Checks a rule for a forecast of a model.
     *
     * @throws overhaul.run.InvalidValueException which names the key
     */
    public static void check(Model model, SimpleRule rule) {
        new Thresholds(rule, Forecaster.outlook(model).ruleParts());
    }
}
