package overhaul.model.age;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import overhaul.fit.Lifetime;

/**
 * Ages from practically 0 to practically for ever, placed by the lifetime's own quantiles and in even ratios. Nothing
 * in it depends on the unit of time.
 */
final class AgeGrid {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8, 0, 1);
    private static final int QUANTILES = 400;
    private static final int RATIOS = 1200;
    private static final double FIRST_HAZARD = 1e-15;
    private static final double LAST_HAZARD = 200;
    private static final double MOST_REPAIRS = 1e12;

    final double[] ages;

    AgeGrid(AgeModel model) {
        Lifetime lifetime = model.yardstick();
        double median = lifetime.median();
        double first = Math.min(1e-10 * median, lifetime.timeAtHazard(FIRST_HAZARD));
        double last =
                Math.min(1e40 * median, lifetime.timeAtHazard(model.lifetime().ends() ? LAST_HAZARD : MOST_REPAIRS));
        ages = Stream.of(
                        between(FIRST_HAZARD, 0.01, QUANTILES / 4).map(lifetime::timeAtHazard),
                        between(0.01, LAST_HAZARD, QUANTILES).map(lifetime::timeAtHazard),
                        between(first, last, RATIOS),
                        model.output().corners().stream().mapToDouble(Double::doubleValue),
                        DoubleStream.of(first, last))
                .flatMapToDouble(part -> part)
                .filter(age -> age >= first && age <= last)
                .sorted()
                .distinct()
                .toArray();
    }

    private static DoubleStream between(double first, double last, int steps) {
        double span = Math.log(last) - Math.log(first);
        return IntStream.range(1, steps).mapToDouble(step -> Math.exp(Math.log(first) + span * step / steps));
    }

    double first() {
        return ages[0];
    }

    double last() {
        return ages[ages.length - 1];
    }

    /** A running integral from age 0. */
    final class Integral {
        private final DoubleUnaryOperator integrand;
        private final double[] sums = new double[ages.length];
        private final double[] errors = new double[ages.length];

        /** Takes the part below the first age too, which is known in closed form. */
        Integral(DoubleUnaryOperator integrand, double head) {
            this.integrand = integrand;
            sums[0] = head;
            for (int i = 1; i < ages.length; i++) {
                double middle = ages[i - 1] * Math.sqrt(ages[i] / ages[i - 1]);
                double fine = piece(ages[i - 1], middle) + piece(middle, ages[i]);
                sums[i] = sums[i - 1] + fine;
                errors[i] = errors[i - 1] + Math.abs(fine - piece(ages[i - 1], ages[i])) + 1e-13 * Math.abs(fine);
            }
        }

        // Gauss-Legendre in the logarithm of the age, where powers of it are smooth.
        private double piece(double from, double to) {
            double span = Math.log(to / from);
            return span
                    * RULE.integrate(share -> {
                        double age = from * Math.exp(share * span);
                        return age * integrand.applyAsDouble(age);
                    });
        }

        double to(double age) {
            int node = node(age);
            return sums[node] + piece(ages[node], age);
        }

        /** Returns an estimate of the error: how much halving each piece changed it. */
        double errorTo(double age) {
            return errors[Math.min(ages.length - 1, node(age) + 1)];
        }

        private int node(double age) {
            int found = Arrays.binarySearch(ages, age);
            return found >= 0 ? found : Math.max(0, -found - 2);
        }
    }
}
