package overhaul.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Require;

/**
 * A distribution of the time to failure.
 *
 * @param family its form
 * @param shape without a unit, and above 0; the lognormal's is the deviation of the logarithm, and the exponential's is ignored
 * @param scale in the unit of time, and above 0; doubling it doubles every life
 * @param hazardFactor multiplies the family's hazard; 0 or more
 * @param others the lifetimes of further causes of failure. A unit survives only if it survives them all, and the other
 *     components then describe only the first cause
 */
public record Lifetime(Family family, double shape, double scale, double hazardFactor, List<Lifetime> others) {
    /** That of a machine which is always mended. */
    public static final Lifetime ENDLESS = new Lifetime(Family.EXPONENTIAL, 1, 1, 0, List.of());

    private static final int PIECES_OF_THE_MEAN = 200;

    /** Checks each value. */
    public Lifetime {
        Require.positive("shape", shape);
        Require.positive("scale", scale);
        Require.nonNegative("hazard_factor", hazardFactor);
        others = Lists.flat(others, other -> other.causes().stream());
    }

    /** Describes one member of a family. */
    public Lifetime(Family family, double shape, double scale) {
        this(family, shape, scale, 1, List.of());
    }

    /** Returns the time to the first failure of any of some independent causes. */
    public static Lifetime firstOf(List<Lifetime> causes) {
        Lifetime first = causes.get(0);
        List<Lifetime> others = Lists.concat(first.others, causes.subList(1, causes.size()));
        return new Lifetime(first.family, first.shape, first.scale, first.hazardFactor, others);
    }

    /** Returns each cause's own lifetime. */
    public List<Lifetime> causes() {
        return Lists.concat(List.of(new Lifetime(family, shape, scale, hazardFactor, List.of())), others);
    }

    /** Returns whether the family, the shape and the scale say everything. */
    public boolean plain() {
        return hazardFactor == 1 && others.isEmpty();
    }

    /** Returns whether it ever ends. */
    public boolean ends() {
        return hazardFactor > 0 || Lists.any(others, Lifetime::ends);
    }

    public double cumulativeHazard(double time) {
        double sum = time <= 0 || hazardFactor == 0 ? 0 : hazardFactor * family.cumulativeHazard(shape, time / scale);
        for (int i = 0; i < others.size(); i++) {
            sum += others.get(i).cumulativeHazard(time);
        }
        return sum;
    }

    public double hazard(double time) {
        double sum = hazardFactor * Math.exp(family.logHazard(shape, time / scale)) / scale;
        for (int i = 0; i < others.size(); i++) {
            sum += others.get(i).hazard(time);
        }
        return sum;
    }

    public double survival(double time) {
        return Math.exp(-cumulativeHazard(time));
    }

    /** Returns the probability of failing by a time, to full precision when it is small. */
    public double failed(double time) {
        return -Math.expm1(-cumulativeHazard(time));
    }

    public double density(double time) {
        double cumulative = cumulativeHazard(time);
        return plain()
                ? Math.exp(family.logHazard(shape, time / scale) - cumulative) / scale
                : Math.exp(-cumulative) == 0 ? 0 : hazard(time) * Math.exp(-cumulative);
    }

    /** Returns the time at which the cumulative hazard has a value, within 1e-150 to 1e150 scales. */
    public double timeAtHazard(double cumulative) {
        double low = -345;
        double high = 345;
        for (int halving = 0; halving < 60; halving++) {
            double middle = (low + high) / 2;
            boolean before = cumulativeHazard(scale * Math.exp(middle)) < cumulative;
            low = before ? middle : low;
            high = before ? high : middle;
        }
        return scale * Math.exp((low + high) / 2);
    }

    public double median() {
        return timeAtHazard(Math.log(2));
    }

    /** Returns the age by which a tenth have failed. */
    public double b10() {
        return timeAtHazard(-Math.log(0.9));
    }

    /** Returns the mean life, which may be infinite. */
    public double mean() {
        if (!ends() || tailPower() <= 1) {
            return Double.POSITIVE_INFINITY;
        }
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(8, 0, 1);
        double[] ages = Lists.doubles(
                PIECES_OF_THE_MEAN + 1, i -> timeAtHazard(1e-12 * Math.pow(5e14, i / (double) PIECES_OF_THE_MEAN)));
        double last = ages[PIECES_OF_THE_MEAN];
        double area = Lists.sum(PIECES_OF_THE_MEAN, i -> {
            double span = Math.log(ages[i + 1] / ages[i]);
            return span
                    * rule.integrate(
                            share -> ages[i] * Math.exp(share * span) * survival(ages[i] * Math.exp(share * span)));
        });
        return ages[0] + survival(last) * last / (tailPower() - 1) + area;
    }

    /** Returns the power a with which survival ends, as 1 / t^a. It is infinite where survival falls faster than that. */
    public double tailPower() {
        ToDoubleFunction<Lifetime> tail = cause ->
                cause.family == Family.LOG_LOGISTIC ? cause.shape * cause.hazardFactor : Double.POSITIVE_INFINITY;
        return Lists.sum(Lists.filter(causes(), Lifetime::ends), tail);
    }

    /** Returns the chance that a unit which works at an age fails within so much more time. */
    public double failsWithin(double age, double time) {
        double further = cumulativeHazard(age + time) - cumulativeHazard(age);
        return Double.isNaN(further) ? 1 : -Math.expm1(-further);
    }

    /** Returns the power a with which the probability of failure starts, as t^a. */
    public double onset() {
        double own =
                switch (family) {
                    case WEIBULL, GAMMA, LOG_LOGISTIC -> shape;
                    case GOMPERTZ, EXPONENTIAL -> 1;
                    case LOGNORMAL -> Double.POSITIVE_INFINITY;
                };
        return others.stream()
                .mapToDouble(Lifetime::onset)
                .reduce(hazardFactor == 0 ? Double.POSITIVE_INFINITY : own, Math::min);
    }

    /** Returns whether the hazard never falls, for any cause. */
    public boolean wearsOut() {
        Predicate<Lifetime> rising =
                cause -> cause.family != Family.LOGNORMAL && cause.family != Family.LOG_LOGISTIC && cause.onset() >= 1;
        return ends() && Lists.all(causes(), rising);
    }

    /** Returns its parameters under their names in a model file. */
    public Map<String, Double> parameters() {
        Map<String, Double> parameters = new LinkedHashMap<>();
        if (family.parameters() == 2) {
            parameters.put("shape", shape);
        }
        parameters.put("scale", scale);
        if (hazardFactor != 1) {
            parameters.put("hazard_factor", hazardFactor);
        }
        return parameters;
    }

    /** Returns the whole of it as a model file has it. */
    public Map<String, Object> fields() {
        return others.isEmpty()
                ? Fields.of("distribution", family.label()).and(parameters())
                : Fields.of("causes", Lists.map(causes(), Lifetime::fields));
    }

    /** Returns the name of its family, or of each cause's with a plus between them. */
    public String label() {
        return String.join(" + ", Lists.map(causes(), cause -> cause.family.label()));
    }
}
