package overhaul.fit;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Text;

/** A lifetime that depends on the conditions under which a unit works, by maximum likelihood. */
public final class CovariateFit {
    /** What exp(the sum of each coefficient times its value) multiplies. */
    public enum Effect {
        /** The scale, and so every life. */
        SCALE,
        /** The hazard at every age. */
        HAZARD
    }

    /**
     * A coefficient with its 95% Wald interval.
     *
     * @param p the chance of so large an estimate if the truth were 0
     */
    public record Coefficient(double value, double low, double high, double p) {}

    private static final double NUDGE = 1e-6;
    private static final int FAILURES_TO_START = 100;

    final CovariateLikelihood likelihood;
    private final Design design;
    private final RealVector parameters;
    private final RealMatrix covariance;
    private final double logLikelihood;

    private CovariateFit(CovariateLikelihood likelihood, CovariateLikelihood.Point top, RealMatrix covariance) {
        this.likelihood = likelihood;
        this.covariance = covariance;
        design = likelihood.design;
        parameters = top.vector();
        logLikelihood = top.value();
    }

    /** Fits one family. */
    public static CovariateFit of(Lifetimes lives, List<Covariate> covariates, Family family, Effect effect) {
        return ranked(lives, covariates, Optional.of(family), OptionalDouble.empty(), effect, Run.unlimited())
                .get(0);
    }

    /**
     * Fits the named family, or else all of them, and returns those that the data determine, best first by AIC.
     *
     * @param shape one to hold fixed; the family is then the Weibull unless another is named
     * @throws InvalidValueException if the data determine none
     */
    public static List<CovariateFit> ranked(
            Lifetimes lives,
            List<Covariate> covariates,
            Optional<Family> named,
            OptionalDouble shape,
            Effect effect,
            Run run) {
        return ranked(lives, covariates, named, shape, effect, run, Optional.empty());
    }

    /**
     * The same, but given somewhere to warn, it leaves out the families for which the time limit has no room.
     *
     * @throws NoAnswerException if that is all of them, or if there is nowhere to warn
     */
    public static List<CovariateFit> ranked(
            Lifetimes lives,
            List<Covariate> covariates,
            Optional<Family> named,
            OptionalDouble shape,
            Effect effect,
            Run run,
            Optional<Consumer<String>> warn) {

        Run others = warn.isPresent() ? run.share(Share.FURTHER_FAMILIES) : run;
        Design design = new Design(lives, covariates);
        List<Family> families = named.or(() -> Optional.of(Family.WEIBULL).filter(any -> shape.isPresent()))
                .map(List::of)
                .orElse(List.of(Family.values()));
        Set<Family> late = new ConcurrentSkipListSet<>();
        List<Optional<CovariateFit>> fitted = run.workers().map(families.size(), i -> {
            Run deadline = i == 0 ? run : others;
            Optional<CovariateFit> fit = deadline.passed()
                    ? Optional.empty()
                    : fit(new CovariateLikelihood(design, families.get(i), effect, shape), shape, deadline);
            if (fit.isEmpty() && deadline.passed()) {
                late.add(families.get(i));
            }
            return fit;
        });
        Comparator<CovariateFit> byAic = Comparator.comparingDouble(CovariateFit::aic);
        List<CovariateFit> fits =
                fitted.stream().flatMap(Optional::stream).sorted(byAic).toList();
        if (!late.isEmpty()) {
            warn.filter(any -> !fits.isEmpty())
                    .orElseThrow(
                            () -> new NoAnswerException(
                                    "The time limit came before the covariates were fitted. Allow more time, or name one distribution."))
                    .accept("The time limit left no room to fit the " + Text.list(Lists.map(late, Family::label), "or")
                            + ", which may describe the lives better than any distribution that is shown.");
        }
        if (fits.isEmpty()) {
            throw new InvalidValueException(
                    "covariates",
                    Text.list(Lists.map(covariates, own -> Text.quote(own.name())), "with"),
                    "leaves the likelihood without a clear maximum",
                    "Name fewer columns or another distribution, or add failures.");
        }
        return fits;
    }

    private static Optional<CovariateFit> fit(CovariateLikelihood likelihood, OptionalDouble shape, Run deadline) {
        Lifetimes all = likelihood.design.lives;
        int stride = all.stride(CovariateLikelihood.ENOUGH_TO_START);
        Optional<Lifetimes> thinned =
                Optional.of(all).filter(any -> stride > 1).map(any -> all.only(i -> i % stride == 0));
        Lifetimes lives =
                thinned.filter(few -> few.failures() >= FAILURES_TO_START).orElse(all);
        LifetimeFit pooled = shape.isPresent()
                ? LifetimeFit.withShape(lives, likelihood.family, shape.getAsDouble())
                : LifetimeFit.of(lives, likelihood.family);
        Lifetime first = pooled.maximum().determined()
                ? pooled.lifetime()
                : new Lifetime(likelihood.family, shape.orElse(1), lives.meanLife());
        Maximiser.Top<CovariateLikelihood.Point> top = likelihood.climb(first, deadline);
        return Curvature.covariance(top.point().curvature, Maximum.FLAT)
                .filter(any -> top.converged())
                .map(covariance -> new CovariateFit(likelihood, top.point(), covariance));
    }

    public Family family() {
        return likelihood.family;
    }

    public Effect effect() {
        return likelihood.effect;
    }

    public double logLikelihood() {
        return logLikelihood;
    }

    /** Returns Akaike's information criterion; lower is better. */
    public double aic() {
        return 2.0 * likelihood.size - 2 * logLikelihood;
    }

    /** Returns a coefficient for each number, and one named {@code column=word} for each word but the first. */
    public Map<String, Coefficient> coefficients() {
        Map<String, Coefficient> coefficients = new LinkedHashMap<>();
        for (int j = 0; j < design.terms.size(); j++) {
            int place = likelihood.scale + 1 + j;
            double value = parameters.getEntry(place) / design.deviations[j];
            double error = Math.sqrt(covariance.getEntry(place, place)) / design.deviations[j];
            double low = value - Curvature.Z_95 * error;
            coefficients.put(
                    design.terms.get(j).name(),
                    new Coefficient(value, low, value + Curvature.Z_95 * error, Chance.ofNormal(value / error)));
        }
        return coefficients;
    }

    /** Returns the shape and the scale where every number is 0 and every word is the first. */
    public Maximum baseline() {
        return maximum(new double[design.terms.size()]);
    }

    private Maximum maximum(double[] row) {
        RealVector logs = likelihood.logs(parameters, row);
        RealMatrix spread = spread(row);
        Map<String, Maximum.Parameter> named = new LinkedHashMap<>();
        for (int i = 1 - likelihood.scale; i < 2; i++) {
            double log = logs.getEntry(i);
            double margin = Curvature.Z_95 * Math.sqrt(spread.getEntry(i, i));
            named.put(
                    i == 0 ? "shape" : "scale",
                    new Maximum.Parameter(Math.exp(log), Math.exp(log - margin), Math.exp(log + margin)));
        }
        return new Maximum(named, logLikelihood, true);
    }

    // The covariance of a lifetime's logarithms, by the delta method.
    private RealMatrix spread(double[] row) {
        RealMatrix slopes = MatrixUtils.createRealMatrix(3, likelihood.size);
        for (int j = 0; j < likelihood.size; j++) {
            RealVector nudged = parameters.copy();
            nudged.addToEntry(j, NUDGE);
            RealVector change = likelihood.logs(nudged, row).subtract(likelihood.logs(parameters, row));
            slopes.setColumnVector(j, change.mapDivide(NUDGE));
        }
        return slopes.multiply(covariance).multiply(slopes.transpose());
    }

    private Lifetime lifetime(RealVector logs) {
        if (!(logs.getLInfNorm() < 200)) {
            throw new InvalidValueException(
                    "at",
                    "the lifetime under these conditions",
                    "is out of all range",
                    "Give values like those in the data.");
        }
        double stretch = Math.abs(logs.getEntry(2)) < 1e-9 ? 1 : Math.exp(logs.getEntry(2));
        return new Lifetime(family(), Math.exp(logs.getEntry(0)), Math.exp(logs.getEntry(1)), stretch, List.of());
    }

    /** Returns the mean of each number and the commonest of each word, as conditions. */
    public Map<String, String> usual() {
        return design.usual();
    }

    /** Returns the lifetime under some conditions: a word or a number for each covariate, by its name. */
    public Lifetime at(Map<String, String> conditions) {
        return lifetime(likelihood.logs(parameters, design.row(conditions)));
    }

    /** Returns the lifetime under the conditions of one of the lives, by its place. */
    public Lifetime ofLife(int place) {
        return ofLife(parameters, place);
    }

    private Lifetime ofLife(RealVector point, int place) {
        return lifetime(likelihood.logs(point, Lists.doubles(design.terms.size(), j -> design.value(place, j))));
    }

    /** Returns so many equally likely lifetimes under some conditions. */
    public List<Lifetime> plausible(Map<String, String> conditions, int count) {
        double[] row = design.row(conditions);
        return Lists.map(Curvature.draws(likelihood.logs(parameters, row), spread(row), count), this::lifetime);
    }

    /** Returns the lifetimes under some conditions of the other families that fit about as well as the first of a ranking. */
    public static List<Lifetime> rivals(List<CovariateFit> ranked, Map<String, String> conditions) {
        return ranked.stream()
                .skip(1)
                .filter(other -> other.aic() <= ranked.get(0).aic() + LifetimeFit.CLOSE_AIC)
                .map(other -> other.at(conditions))
                .toList();
    }

    /** Returns the lives as they would have been under some conditions. Each age becomes the one with the same survival. */
    public Lifetimes livesAt(Map<String, String> conditions) {
        Lifetime wanted = at(conditions);
        boolean stretched = effect() == Effect.SCALE || family() == Family.WEIBULL || family() == Family.EXPONENTIAL;
        Optional<LifeCurve> curve = stretched ? Optional.empty() : Optional.of(LifeCurve.of(wanted));
        return design.lives.changed(i -> {
            Lifetime own = ofLife(i);
            DoubleUnaryOperator brought = age -> curve.map(table -> table.ageAt(own.cumulativeHazard(age)))
                    .orElse(age * wanted.scale() / own.scale());
            return design.lives.each().get(i).mapped(brought);
        });
    }

    /**
     * Returns what is doubtful about the fit, and about using it under some conditions.
     *
     * @param lives those that {@link #livesAt} gives for them
     */
    public List<String> warnings(Map<String, String> conditions, Lifetimes lives) {
        return checks(conditions, lives).warnings(design.values(conditions));
    }

    /** Returns those of them that say that it fails a check. */
    public List<String> misfits(Map<String, String> conditions, Lifetimes lives) {
        return checks(conditions, lives).misfits();
    }

    private CovariateChecks checks(Map<String, String> conditions, Lifetimes lives) {
        return new CovariateChecks(design, new LifetimeFit(at(conditions), maximum(design.row(conditions))), lives);
    }

    /** Returns some conditions in words. */
    public String words(Map<String, String> conditions) {
        double[] values = design.values(conditions);
        IntFunction<String> condition = i -> design.covariates.get(i).name() + " = "
                + design.covariates.get(i).written(values[i]);
        return Text.list(Lists.indexed(values.length, condition), "and");
    }

    /** Returns so many equally likely fits, each as what gives the lifetime of a life by its place. */
    public List<IntFunction<Lifetime>> plausibleOfLives(int count) {
        return Lists.map(Curvature.draws(parameters, covariance, count), drawn -> place -> ofLife(drawn, place));
    }
}
