package overhaul.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import overhaul.run.Lists;

/**
 * Two causes of failure that the data do not name: a unit survives only if it survives both. That describes early
 * failures followed by wear, which no one family does.
 */
public final class UnnamedCauses {
    /** Four parameters can be checked only with so many failures. */
    private static final int FEWEST_FAILURES = 30;

    private static final double PRECISION = 1e-9;
    private static final List<String> NAMES = List.of("first shape", "first scale", "second shape", "second scale");

    /** A random walk takes steps of this share of each standard error, and keeps one point in so many. */
    private static final double STEP = 0.6;

    private static final int THINNING = 40;

    private final Lifetimes lives;
    private final Family early;
    private final Family late;
    private final ToDoubleFunction<double[]> logLikelihood;
    private final Maximum maximum;

    private UnnamedCauses(Lifetimes lives, Family early, Family late) {
        this.lives = lives;
        this.early = early;
        this.late = late;
        LifetimeFit.LogLikelihood of = LifetimeFit.logLikelihood(lives);
        logLikelihood = point -> Arrays.stream(point).allMatch(each -> each > 0 && Double.isFinite(each))
                ? of.at(lifetime(point))
                : Double.NEGATIVE_INFINITY;
        double oldest = lives.oldest();
        double sharp = late == Family.LOGNORMAL ? 0.25 : 4;
        // The likelihood has several summits, so each start is climbed.
        List<double[]> starts = List.of(
                new double[] {0.6, 5 * oldest, sharp, 0.7 * oldest},
                new double[] {1, 2 * oldest, sharp, 0.4 * oldest},
                new double[] {1.5, 0.5 * oldest, sharp, 0.9 * oldest});
        maximum = Lists.least(
                Lists.map(starts, start -> Maximum.of(NAMES, logLikelihood, List.of(start), PRECISION)),
                found -> found.determined() ? -found.logLikelihood() : Double.POSITIVE_INFINITY);
    }

    /** Returns the likeliest pair that passes its check: both of the named family, or else Weibull and lognormal ones. */
    public static Optional<UnnamedCauses> of(Lifetimes lives, Optional<Family> named) {
        List<Family> families = named.map(List::of).orElse(List.of(Family.WEIBULL, Family.LOGNORMAL));
        return families.stream()
                .filter(family -> family.parameters() == 2 && lives.failures() >= FEWEST_FAILURES)
                .flatMap(early -> families.stream().map(late -> new UnnamedCauses(lives, early, late)))
                .filter(pair -> pair.fit().misfits(lives).isEmpty())
                .max(Comparator.comparingDouble(pair -> pair.maximum.logLikelihood()));
    }

    private Lifetime lifetime(double[] point) {
        return Lifetime.firstOf(
                List.of(new Lifetime(early, point[0], point[1]), new Lifetime(late, point[2], point[3])));
    }

    public LifetimeFit fit() {
        return new LifetimeFit(lifetime(Lists.doubles(NAMES, maximum::value)), maximum);
    }

    /** Returns so many equally likely lifetimes, by a Metropolis walk on the logarithms of the parameters. */
    public List<Lifetime> plausible(int count) {
        SplittableRandom random = new SplittableRandom(lives.failures());
        double[] steps = Lists.doubles(
                maximum.parameters().values(), each -> STEP * Math.log(each.high() / each.value()) / Curvature.Z_95);
        double[] point = Lists.doubles(NAMES, maximum::value);
        double height = maximum.logLikelihood();
        List<Lifetime> draws = new ArrayList<>();
        for (int step = 1; draws.size() < count; step++) {
            double[] next = point.clone();
            Arrays.setAll(next, i -> next[i] * Math.exp(steps[i] * random.nextGaussian()));
            double there = logLikelihood.applyAsDouble(next);
            if (Math.log(random.nextDouble()) < there - height) {
                point = next;
                height = there;
            }
            if (step % THINNING == 0) {
                draws.add(lifetime(point));
            }
        }
        return draws;
    }
}
