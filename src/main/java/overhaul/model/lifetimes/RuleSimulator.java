package overhaul.model.lifetimes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.fit.LifeCurve;
import overhaul.model.Thresholds;
import overhaul.simulation.Trajectory;

/** Follows a rule in continuous time, from one stop to the next. A failure is a stop at once. */
final class RuleSimulator implements Trajectory {
    private static final int MOST_LOOKS = 10_000;

    private final Thresholds rule;
    private final Lives prices;
    private final AgeingParts parts;
    private double untilPlanned;
    private double duration;

    RuleSimulator(Thresholds rule, Lives prices, List<LifeCurve> curves, RandomGenerator random) {
        this(rule, prices, new AgeingParts(curves, random));
    }

    RuleSimulator(Thresholds rule, Lives prices, AgeingParts parts) {
        this.rule = rule;
        this.prices = prices;
        this.parts = parts;
        untilPlanned = rule.every();
    }

    private static void decide(Thresholds rule, double[] ages, boolean planned, int[] replace) {
        Thresholds.Reached reached =
                (part, stops) -> Thresholds.reaches(ages[part], stops ? rule.stop(part) : rule.also(part));
        rule.decide(reached, planned, replace);
    }

    @Override
    public double step() {
        double[] ages = parts.ages;
        decide(rule, ages, untilPlanned <= 0, parts.replace);
        double cost = prices.cost(part -> ages[part] == Plan.FAILED, parts.replace);
        untilPlanned = untilPlanned <= 0 ? rule.every() : untilPlanned;
        parts.renew();
        double untilStop = untilPlanned;
        for (int i = 0; i < ages.length; i++) {
            untilStop = Math.min(untilStop, rule.stop(i) - ages[i]);
        }
        duration = parts.run(untilStop);
        untilPlanned -= duration;
        return cost;
    }

    @Override
    public double duration() {
        return duration;
    }

    /** Returns what a rule replaces now, and its next stop with work if one ever comes without a failure. Its calendar starts now. */
    static List<Plan.Stop> stops(Thresholds rule, double[] now) {
        List<Plan.Stop> stops = new ArrayList<>();
        double[] ages = now.clone();
        int[] replace = new int[ages.length];
        double untilPlanned = rule.every();
        double delay = 0;
        for (int looks = 0; stops.size() < 2 && Double.isFinite(delay) && looks < MOST_LOOKS; looks++) {
            decide(rule, ages, untilPlanned <= 0, replace);
            List<String> parts = IntStream.range(0, ages.length)
                    .filter(i -> replace[i] > 0)
                    .mapToObj(i -> rule.parts.each().get(i).name())
                    .toList();
            if (stops.isEmpty() || !parts.isEmpty()) {
                stops.add(new Plan.Stop(delay, parts));
            }
            Arrays.setAll(ages, i -> replace[i] > 0 ? 0 : ages[i]);
            untilPlanned = untilPlanned <= 0 ? rule.every() : untilPlanned;
            double wait = IntStream.range(0, ages.length)
                    .mapToDouble(i -> rule.stop(i) - ages[i])
                    .reduce(untilPlanned, Math::min);
            Arrays.setAll(ages, i -> ages[i] + wait);
            untilPlanned -= wait;
            delay += wait;
        }
        return stops;
    }
}
