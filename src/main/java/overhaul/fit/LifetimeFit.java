package overhaul.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import overhaul.run.Workers;

/** A lifetime distribution by maximum likelihood: the sum of ln h(time) over failures, less H(time) - H(entry) over all. */
public record LifetimeFit(Lifetime lifetime, Maximum maximum) {
    private static final double PRECISION = 1e-9;

    /** Fits one family. */
    public static LifetimeFit of(Lifetimes lives, Family family) {
        SortedMap<Double, Lifetimes.Count> counts = lives.counts.tailMap(0.0, false);
        double[] times =
                counts.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        int[] failures =
                counts.values().stream().mapToInt(count -> count.failures).toArray();
        int[] netExits =
                counts.values().stream().mapToInt(count -> count.netExits).toArray();
        boolean shaped = family.parameters() == 2;
        ToDoubleFunction<double[]> logLikelihood = point -> {
            double shape = point[0];
            double scale = point[point.length - 1];
            double sum = -lives.failures() * Math.log(scale);
            for (int i = 0; i < times.length; i++) {
                sum += (failures[i] == 0 ? 0 : failures[i] * family.logHazard(shape, times[i] / scale))
                        - netExits[i] * family.cumulativeHazard(shape, times[i] / scale);
            }
            return sum;
        };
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

    /** Fits the named family, or else all of them, best first: by AIC, with any that the data do not determine last. */
    public static List<LifetimeFit> ranked(Lifetimes lives, Optional<Family> named, Workers workers) {
        List<Family> families = named.map(List::of).orElse(List.of(Family.values()));
        return workers.map(families.size(), i -> of(lives, families.get(i))).stream()
                .sorted(Comparator.comparing((LifetimeFit fit) -> !fit.maximum.determined())
                        .thenComparingDouble(fit -> fit.maximum.aic()))
                .toList();
    }

    /** Returns a warning if the data do not determine the parameters. */
    public List<String> warnings() {
        return maximum.determined()
                ? List.of()
                : List.of(
                        "The data do not determine a " + lifetime.family().label()
                                + " lifetime: the likelihood has no clear maximum. Try another distribution, or more failures.");
    }
}
