package overhaul.internal.model.opportunistic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.internal.model.Trajectory;
import overhaul.internal.model.rule.Thresholds;
import overhaul.internal.run.Lists;

/** Follows a rule in continuous time, from one stop to the next. A failure is a stop at once. */
final class RuleSimulator implements Trajectory {
    private final Thresholds rule;
    private final Lives prices;
    private final List<LifeCurve> curves;
    private final RandomGenerator random;
    private final double[] ages;
    private final double[] lives;
    private final int[] replace;
    private double untilPlanned;
    private double duration;

    RuleSimulator(Thresholds rule, Lives prices, List<LifeCurve> curves, RandomGenerator random) {
        this.rule = rule;
        this.prices = prices;
        this.curves = curves;
        this.random = random;
        ages = new double[curves.size()];
        replace = new int[ages.length];
        lives = Lists.doubles(curves, curve -> curve.draw(random));
        untilPlanned = rule.every();
    }

    private static void decide(Thresholds rule, double[] ages, boolean planned, int[] replace) {
        rule.decide(
                (part, stops) -> Thresholds.reaches(ages[part], stops ? rule.stop(part) : rule.also(part)),
                planned,
                replace);
    }

    @Override
    public double step() {
        decide(rule, ages, untilPlanned <= 0, replace);
        double cost = prices.cost(part -> ages[part] == Plan.FAILED, replace);
        untilPlanned = untilPlanned <= 0 ? rule.every() : untilPlanned;
        duration = untilPlanned;
        for (int i = 0; i < ages.length; i++) {
            if (replace[i] > 0) {
                ages[i] = 0;
                lives[i] = curves.get(i).draw(random);
            }
            duration = Math.min(duration, Math.min(lives[i], rule.stop(i)) - ages[i]);
        }
        for (int i = 0; i < ages.length; i++) {
            ages[i] = lives[i] - ages[i] <= duration ? Plan.FAILED : ages[i] + duration;
        }
        untilPlanned -= duration;
        return cost;
    }

    @Override
    public double duration() {
        return duration;
    }

    /** Returns what a rule without a calendar replaces now, and its next stop if one ever comes without a failure. */
    static List<Plan.Stop> stops(Thresholds rule, double[] now) {
        List<Plan.Stop> stops = new ArrayList<>();
        double[] ages = now.clone();
        int[] replace = new int[ages.length];
        for (double delay = 0; stops.size() < 2 && Double.isFinite(delay); ) {
            decide(rule, ages, false, replace);
            stops.add(new Plan.Stop(
                    delay,
                    IntStream.range(0, ages.length)
                            .filter(i -> replace[i] > 0)
                            .mapToObj(i -> rule.parts.each().get(i).name())
                            .toList()));
            Arrays.setAll(ages, i -> replace[i] > 0 ? 0 : ages[i]);
            double wait = IntStream.range(0, ages.length)
                    .mapToDouble(i -> rule.stop(i) - ages[i])
                    .min()
                    .orElseThrow();
            Arrays.setAll(ages, i -> ages[i] + wait);
            delay += wait;
        }
        return stops;
    }
}
