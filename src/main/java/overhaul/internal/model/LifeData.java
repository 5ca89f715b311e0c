package overhaul.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import overhaul.fit.Family;
import overhaul.fit.Lifetime;
import overhaul.fit.LifetimeFit;
import overhaul.fit.Lifetimes;
import overhaul.fit.Maximum;
import overhaul.internal.run.Lists;

/**
 * The data that a lifetime was fitted to, and the other lifetimes that they allow.
 *
 * @param source what the summary calls them, such as the name of their file
 * @param lives in the model's unit of time
 * @param fits the model's own first, and then each other family that was tried
 */
public record LifeData(String source, Lifetimes lives, List<LifetimeFit> fits) {
    /** A rival's advice differs if the recommended age would cost this share more than its own. */
    public static final double MATERIAL = 0.05;

    /** How many plausible lifetimes there are. */
    public static final int DRAWS = 60;

    private static final int GRID = 48;

    /** The grid spans so many 95% half-widths on each side, but no more than so far. */
    private static final double WIDTHS = 2.5;

    private static final double WIDEST = 8;

    /** A family within this of the best AIC fits about as well. */
    private static final double CLOSE_AIC = 2;

    public Lifetime lifetime() {
        return fits.get(0).lifetime();
    }

    /** Returns the lifetimes of other families that fit about as well. */
    public List<Lifetime> rivals() {
        return fits.stream()
                .skip(1)
                .filter(other -> other.maximum().determined()
                        && other.maximum().aic() <= fits.get(0).maximum().aic() + CLOSE_AIC)
                .map(LifetimeFit::lifetime)
                .toList();
    }

    /** Returns equally likely lifetimes of the fitted family, from a grid over the parameters' logarithms that is weighted by the likelihood. There are none if the data do not determine the fit. */
    public List<Lifetime> plausible() {
        return fits.get(0).maximum().determined() ? draws(fits.get(0)) : List.of();
    }

    private static double[] axis(Maximum.@Nullable Parameter parameter, double fixed) {
        if (parameter == null) {
            return new double[] {fixed};
        }
        double reach = Math.min(WIDEST, WIDTHS * Math.log(parameter.high() / parameter.value()));
        return Lists.doubles(GRID, i -> parameter.value() * Math.exp(reach * (2 * (i + 0.5) / GRID - 1)));
    }
    // The shapes are taken at even steps of their weight, and within each the scales by the golden ratio.
    private List<Lifetime> draws(LifetimeFit fit) {
        Family family = fit.lifetime().family();
        ToDoubleFunction<double[]> logLikelihood = LifetimeFit.logLikelihood(lives, family);
        double[] shapes =
                axis(fit.maximum().parameters().get("shape"), fit.lifetime().shape());
        double[] scales =
                axis(fit.maximum().parameters().get("scale"), fit.lifetime().scale());
        double[][] weights = Arrays.stream(shapes)
                .mapToObj(shape -> Arrays.stream(scales)
                        .map(scale -> Math.exp(logLikelihood.applyAsDouble(new double[] {shape, scale})
                                - fit.maximum().logLikelihood()))
                        .map(weight -> Double.isFinite(weight) ? weight + Double.MIN_NORMAL : Double.MIN_NORMAL)
                        .toArray())
                .toArray(double[][]::new);
        double[] byShape = MathArrays.normalizeArray(
                Stream.of(weights).mapToDouble(StatUtils::sum).toArray(), 1);
        return Lists.indexed(DRAWS, i -> {
            int row = Probabilities.pick(byShape, (i + 0.5) / DRAWS);
            double place = (i + 0.5) * (Math.sqrt(5) - 1) / 2 % 1;
            return new Lifetime(
                    family, shapes[row], scales[Probabilities.pick(MathArrays.normalizeArray(weights[row], 1), place)]);
        });
    }

    /** Returns the lifetime of the same family that other lives give, with the same shape if that was not fitted. */
    public Lifetime refitted(Lifetimes other) {
        Family family = lifetime().family();
        boolean given =
                family.parameters() == 2 && !fits.get(0).maximum().parameters().containsKey("shape");
        return (given ? LifetimeFit.withShape(other, family, lifetime().shape()) : LifetimeFit.of(other, family))
                .lifetime();
    }
}
