package overhaul.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.run.Lists;

/** A lifetime as a table of ages by cumulative hazard, to draw lives from and to price one part planned alone. */
public final class LifeCurve {
    private static final int POINTS = 800;
    private static final int MOST_PERIODS = 10_000;
    private static final double LEAST_HAZARD = 1e-7;
    private static final double MOST_HAZARD = 25;

    /** A planned replacement must save this share to count as paying. */
    private static final double LEAST_SAVING = 1e-4;

    /** The costs of a planned replacement and of a failure. */
    public record Prices(double planned, double failure) {
        double mean(double survival) {
            return planned * survival + failure * (1 - survival);
        }
    }

    private final double[] ages;
    private final double[] hazards;
    private final RisingTable byAge;
    private final RisingTable byHazard;

    /** The mean time worked up to each age. */
    private final double[] worked;

    private LifeCurve(double[] ages, double[] hazards) {
        this.ages = ages;
        this.hazards = hazards;
        byAge = new RisingTable(ages);
        byHazard = new RisingTable(hazards);
        worked = new double[ages.length];
        for (int i = 1; i < ages.length; i++) {
            worked[i] =
                    worked[i - 1] + (ages[i] - ages[i - 1]) * (Math.exp(-hazards[i]) + Math.exp(-hazards[i - 1])) / 2;
        }
    }

    public static LifeCurve of(Lifetime lifetime) {
        IntToDoubleFunction hazardAt = i ->
                i == 0 ? 0 : LEAST_HAZARD * Math.pow(MOST_HAZARD / LEAST_HAZARD, Math.sqrt((i - 1.0) / (POINTS - 1)));
        double[] hazards =
                IntStream.rangeClosed(0, POINTS).mapToDouble(hazardAt).toArray();
        DoubleUnaryOperator ageAt = hazard -> hazard == 0 ? 0 : lifetime.timeAtHazard(hazard);
        return new LifeCurve(Arrays.stream(hazards).map(ageAt).toArray(), hazards);
    }

    /** Returns the data's own steps, and beyond the oldest age seen the hazard of their fit. */
    public static LifeCurve observed(Lifetimes lives, Lifetime fit) {
        DoubleStream.Builder ages = DoubleStream.builder();
        DoubleStream.Builder hazards = DoubleStream.builder();
        double reached = 0;
        for (Map.Entry<Double, Double> step : lives.kaplanMeier().entrySet()) {
            ages.add(step.getKey()).add(step.getKey());
            hazards.add(reached);
            reached = Math.min(MOST_HAZARD, -Math.log(step.getValue()));
            hazards.add(reached);
        }
        double oldest = lives.oldest();
        double seen = fit.cumulativeHazard(oldest);
        for (double further = 0; further <= MOST_HAZARD; further += 0.1) {
            ages.add(Math.max(oldest, fit.timeAtHazard(seen + further)));
            hazards.add(reached + further);
        }
        return new LifeCurve(ages.build().toArray(), hazards.build().toArray());
    }

    /** Returns the age at which the cumulative hazard has a value. */
    public double ageAt(double hazard) {
        return byHazard.into(ages, hazard);
    }

    public double draw(RandomGenerator random) {
        return drawAfter(0, random);
    }

    /** Draws the age of the next failure of a unit that works at an age. */
    public double drawAfter(double age, RandomGenerator random) {
        return Math.max(age, ageAt((age == 0 ? 0 : byAge.into(hazards, age)) - Math.log1p(-random.nextDouble())));
    }

    /** Returns a table that is quick to make, and holds up to an age. What would outlive that fails just after it. */
    public static LifeCurve upTo(double oldest, Lifetime lifetime) {
        double[] ages = Lists.doubles(2 * POINTS + 1, i -> 1.01 * oldest * Math.pow(i / (2.0 * POINTS), 3));
        DoubleUnaryOperator hazardAt = age -> Math.min(1e12, lifetime.cumulativeHazard(age));
        return new LifeCurve(ages, Arrays.stream(ages).map(hazardAt).toArray());
    }

    /** Returns the long-run cost per unit of time of replacing at an age, which may be infinite. */
    public double rate(double age, Prices prices) {
        return prices.mean(Math.exp(-byAge.into(hazards, age))) / byAge.into(worked, age);
    }

    /** Returns the best age, or infinity if no planned replacement pays. */
    public double best(Prices prices) {
        Comparator<Double> byRate = Comparator.comparingDouble(age -> rate(age, prices));
        double best =
                Arrays.stream(ages).filter(age -> age > 0).boxed().min(byRate).orElseThrow();
        return rate(best, prices) < (1 - LEAST_SAVING) * rate(Double.POSITIVE_INFINITY, prices)
                ? best
                : Double.POSITIVE_INFINITY;
    }

    /** Returns the least such cost if the part is only looked at once a period, and a failure waits until then. */
    public double leastRate(double period, Prices prices) {
        double least = Double.POSITIVE_INFINITY;
        double time = 0;
        double survival = 1;
        int age = 0;
        while (age++ < MOST_PERIODS) {
            time += period * survival;
            survival = Math.exp(-byAge.into(hazards, age * period));
            least = Math.min(least, prices.mean(survival) / time);
        }
        return Math.min(
                least, prices.failure() / (time + worked[worked.length - 1] - byAge.into(worked, age * period)));
    }
}
