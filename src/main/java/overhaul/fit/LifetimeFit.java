package overhaul.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Require;
import overhaul.run.Text;
import overhaul.run.Workers;

/** A lifetime distribution by maximum likelihood: the sum of ln h(time) over failures, less H(time) - H(entry) over all. A failure within an interval adds the logarithm of its chance, given that it reached the interval. */
public record LifetimeFit(Lifetime lifetime, Maximum maximum) {
    /** A family within this of the best AIC fits about as well. */
    static final double CLOSE_AIC = 2;

    private static final double PRECISION = 1e-9;

    /** Fits one family. */
    public static LifetimeFit of(Lifetimes lives, Family family) {
        ToDoubleFunction<double[]> logLikelihood = logLikelihood(lives, family);
        boolean shaped = family.parameters() == 2;
        List<double[]> starts =
                new ArrayList<>(List.of(shaped ? new double[] {1, lives.meanLife()} : new double[] {lives.meanLife()}));
        for (double shape : shaped ? new double[] {0.01, 0.5, 2, 6} : new double[0]) {
            for (double share : new double[] {0.05, 0.2, 0.6, 1.5}) {
                starts.add(new double[] {shape, share * lives.oldest()});
            }
        }
        Maximum maximum =
                Maximum.of(shaped ? List.of("shape", "scale") : List.of("scale"), logLikelihood, starts, PRECISION);
        return new LifetimeFit(
                new Lifetime(family, shaped ? maximum.value("shape") : 1, maximum.value("scale")), maximum);
    }

    /**
     * Fits the scale of a family whose shape is known, and above 0. With no failure the likelihood has no maximum, and the
     * scale is the lower bound at which one failure would have been expected.
     */
    public static LifetimeFit withShape(Lifetimes lives, Family family, double shape) {
        Require.positive("shape", shape);
        if (family.parameters() == 1) {
            String problem = "is not a parameter of the " + family.label();
            throw new InvalidValueException("shape", shape, problem, "Remove it, or choose another distribution.");
        }
        if (lives.failures() == 0) {
            double scale = scaleExpecting(1, lives, family, shape);
            return new LifetimeFit(
                    new Lifetime(family, shape, scale),
                    new Maximum(Map.of("scale", new Maximum.Parameter(scale, Double.NaN, Double.NaN)), -1, false));
        }
        ToDoubleFunction<double[]> both = logLikelihood(lives, family);
        List<double[]> starts = List.of(new double[] {lives.meanLife()}, new double[] {lives.oldest()});
        Maximum maximum = Maximum.of(
                List.of("scale"), point -> both.applyAsDouble(new double[] {shape, point[0]}), starts, PRECISION);
        return new LifetimeFit(new Lifetime(family, shape, maximum.value("scale")), maximum);
    }

    // With no failure, the log-likelihood is minus the failures expected.
    private static double scaleExpecting(double failures, Lifetimes lives, Family family, double shape) {
        ToDoubleFunction<double[]> logLikelihood = logLikelihood(lives, family);
        double reach = 100;
        return lives.oldest()
                * Math.exp(new BisectionSolver(1e-13)
                        .solve(
                                200,
                                log -> logLikelihood.applyAsDouble(new double[] {shape, lives.oldest() * Math.exp(log)})
                                                > -failures
                                        ? 1
                                        : -1,
                                -reach,
                                reach));
    }

    /** Returns the log-likelihood of the shape, if there is one, and the scale. */
    public static ToDoubleFunction<double[]> logLikelihood(Lifetimes lives, Family family) {
        LogLikelihood of = logLikelihood(lives);
        return point -> {
            double shape = point[0];
            double scale = point[point.length - 1];
            double logScale = Math.log(scale);
            return of.at(
                    age -> family.logHazard(shape, age / scale) - logScale,
                    age -> family.cumulativeHazard(shape, age / scale));
        };
    }

    /** The log-likelihood of any lifetime on some lives. */
    @FunctionalInterface
    interface LogLikelihood {
        double at(DoubleUnaryOperator logHazard, DoubleUnaryOperator cumulative);

        default double at(Lifetime lifetime) {
            return at(age -> Math.log(lifetime.hazard(age)), lifetime::cumulativeHazard);
        }
    }

    static LogLikelihood logLikelihood(Lifetimes lives) {
        PooledAges failures = new PooledAges(lives, count -> count.failures);
        PooledAges exits = new PooledAges(lives, count -> Math.max(0, count.netExits));
        PooledAges entries = new PooledAges(lives, count -> Math.max(0, -count.netExits));
        return (logHazard, cumulative) -> {
            double sum = failures.sum(logHazard) - exits.sum(cumulative) + entries.sum(cumulative);
            for (Map.Entry<Lifetimes.Interval, Integer> each : lives.intervals.entrySet()) {
                double lower = each.getKey().lower() == 0
                        ? 0
                        : cumulative.applyAsDouble(each.getKey().lower());
                sum += each.getValue()
                        * Math.log(-Math.expm1(
                                lower - cumulative.applyAsDouble(each.getKey().upper())));
            }
            return sum;
        };
    }

    /** Fits the named family, or else all of them, best first: by AIC, with any that the data do not determine last. */
    public static List<LifetimeFit> ranked(Lifetimes lives, Optional<Family> named, Workers workers) {
        List<Family> families = named.map(List::of).orElse(List.of(Family.values()));
        return workers.map(families.size(), i -> of(lives, families.get(i))).stream()
                .sorted(Comparator.comparing((LifetimeFit fit) -> !fit.maximum.determined())
                        .thenComparingDouble(fit -> fit.maximum.aic()))
                .toList();
    }

    /** Returns its {@link #misfits}, or a remark that its scale is only a bound. */
    public List<String> warnings(Lifetimes lives) {
        if (lives.failures() == 0) {
            return List.of(
                    "No unit has failed, so the scale is only a lower bound: it is at least "
                            + Text.brief(lifetime.scale())
                            + " with 63% confidence, and at least "
                            + Text.brief(scaleExpecting(-Math.log(0.05), lives, lifetime.family(), lifetime.shape()))
                            + " with 95%. The true life may be far longer, and advice drawn from this one may replace too early.");
        }
        return misfits(lives);
    }

    /** Returns the checks that it fails: that its data determine it, and that it describes them. */
    public List<String> misfits(Lifetimes lives) {
        if (lives.failures() == 0) {
            return List.of();
        }
        Misfit misfit = Misfit.of(lives, this);
        String warning = "The " + lifetime.label() + " lifetime does not fit the " + lives.curveName() + " curve: "
                + misfit.words() + ". The data may mix causes of failure or kinds of unit.";
        return Lists.concat(warnings(), misfit.serious() ? List.of(warning) : List.of());
    }

    /** Returns a warning if the data do not determine the parameters. */
    public List<String> warnings() {
        return maximum.determined()
                ? List.of()
                : List.of(
                        "The data do not determine the " + lifetime.family().label()
                                + " lifetime: the likelihood has no clear maximum. Try another distribution, or more failures.");
    }

    /** Returns so many equally likely lifetimes of the fitted family, or none if the data do not determine the fit. */
    public List<Lifetime> plausible(Lifetimes lives, int count) {
        if (lives.failures() == 0) {
            // With a flat prior on their rate, the failures that should have come are then exponential.
            IntFunction<Lifetime> draw = i -> new Lifetime(
                    lifetime.family(),
                    lifetime.shape(),
                    scaleExpecting(-Math.log((i + 0.5) / count), lives, lifetime.family(), lifetime.shape()));
            return Lists.indexed(count, draw);
        }
        return maximum.determined() ? new LikelihoodGrid(this, lives).draws(count) : List.of();
    }

    /** Returns the lifetimes of the other families that fit about as well as the first of a ranking. */
    public static List<Lifetime> rivals(List<LifetimeFit> ranked) {
        return ranked.stream()
                .skip(1)
                .filter(other -> other.maximum.determined()
                        && other.maximum.aic() <= ranked.get(0).maximum.aic() + CLOSE_AIC)
                .map(LifetimeFit::lifetime)
                .toList();
    }
}
