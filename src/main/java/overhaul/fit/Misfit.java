package overhaul.fit;

import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import overhaul.run.Text;

/**
 * Where a fitted lifetime and its data differ most. The ages are cut into stretches, and in each the failures that
 * occurred are set against those that the fit expects of the units at risk (the test of Akritas 1988).
 *
 * @param from the start of the stretch with the largest difference
 * @param p the chance of so large a difference over all stretches if the fit were true; 1 if the failures are too few to tell
 */
record Misfit(double from, double to, double observed, double expected, double p) {
    private static final int MOST_STRETCHES = 10;
    private static final double FAILURES_A_STRETCH = 5;

    /** With very many failures, a difference that is certain may still be too small to matter. */
    private static final double MATERIAL = 0.2;

    /** Checks a fit against its data. */
    static Misfit of(Lifetimes lives, LifetimeFit fit) {
        int parameters = fit.maximum().parameters().size();
        double[] edges = edges(lives, (int) Math.min(MOST_STRETCHES, lives.failures() / FAILURES_A_STRETCH));
        Misfit worst = new Misfit(0, 0, 0, 0, 1);
        double deviance = 0;
        for (int i = 1; i < edges.length; i++) {
            Misfit stretch = stretch(lives, fit.lifetime(), edges[i - 1], edges[i]);
            deviance += stretch.deviance();
            worst = stretch.deviance() > worst.deviance() ? stretch : worst;
        }
        // Fitting to the ungrouped data spends less than a whole degree of freedom on the shape, so this errs towards
        // silence.
        int freedom = edges.length - 1 - Math.max(1, parameters - 1);
        if (freedom < 1) {
            return new Misfit(0, 0, 0, 0, 1);
        }
        double p = Chance.ofChiSquare(deviance, freedom);
        return new Misfit(worst.from, worst.to, worst.observed, worst.expected, p);
    }

    // Stretches hold about equally many failures, and end midway between two ages, so that rounded ages fall inside.
    private static double[] edges(Lifetimes lives, int stretches) {
        EmpiricalCurve curve = new EmpiricalCurve(lives);
        DoubleStream.Builder edges = DoubleStream.builder().add(0);
        double gathered = 0;
        double earlier =
                curve.ages.length == 0 ? 0 : Objects.requireNonNullElse(lives.counts.lowerKey(curve.ages[0]), 0.0);
        for (int i = 0; i + 1 < curve.ages.length; i++) {
            gathered += curve.failed[i];
            if (lives.intervals.isEmpty() && i == 0 && gathered * stretches >= lives.failures() && earlier > 0) {
                // A first age with a whole stretch's failures would otherwise hide that none came before it.
                edges.add((earlier + curve.ages[0]) / 2);
            }
            if (gathered * stretches >= lives.failures()) {
                edges.add(lives.intervals.isEmpty() ? (curve.ages[i] + curve.ages[i + 1]) / 2 : curve.ages[i]);
                gathered = 0;
            }
        }
        return edges.add(lives.oldest()).build().toArray();
    }

    private static Misfit stretch(Lifetimes lives, Lifetime lifetime, double from, double to) {
        DoubleUnaryOperator hazard =
                age -> lifetime.cumulativeHazard(Math.max(from, Math.min(to, age))) - lifetime.cumulativeHazard(from);
        double observed = 0;
        double expected = 0;
        double whole = hazard.applyAsDouble(to);
        for (Map.Entry<Double, Lifetimes.Count> step :
                lives.counts.tailMap(from, false).entrySet()) {
            boolean inside = step.getKey() <= to;
            observed += inside ? step.getValue().failures : 0;
            expected += step.getValue().netExits * (inside ? hazard.applyAsDouble(step.getKey()) : whole);
        }
        // A failure within an interval counts for its chance of lying in the stretch, and for the hazard that it lived
        // through there.
        for (Map.Entry<Lifetimes.Interval, Integer> each : lives.intervals.entrySet()) {
            double origin = lifetime.cumulativeHazard(each.getKey().lower());
            double span = lifetime.cumulativeHazard(each.getKey().upper()) - origin;
            DoubleUnaryOperator reached = age -> Math.max(0, Math.min(span, lifetime.cumulativeHazard(age) - origin));
            double inside = Math.exp(-reached.applyAsDouble(from)) - Math.exp(-reached.applyAsDouble(to));
            double weight = each.getValue() / Math.max(Double.MIN_NORMAL, -Math.expm1(-span));
            observed += weight * inside;
            expected += weight * (inside - Math.exp(-span) * (reached.applyAsDouble(to) - reached.applyAsDouble(from)));
        }
        return new Misfit(from, to, observed, Math.max(Double.MIN_NORMAL, expected), 1);
    }

    private double deviance() {
        return Chance.deviance(observed, expected);
    }

    /** Returns whether the difference is both beyond chance and large enough to matter. */
    boolean serious() {
        return p < Chance.LEVEL && Math.abs(observed - expected) > MATERIAL * Math.max(observed, expected);
    }

    String words() {
        return "from age " + Text.number(from, 3) + " to " + Text.number(to, 3) + " it expects "
                + Text.number(expected, 3) + " failures, and there were " + Text.number(observed, 3);
    }
}
