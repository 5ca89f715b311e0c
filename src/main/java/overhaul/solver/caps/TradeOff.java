package overhaul.solver.caps;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * The least cost at each limit of one measure. It is convex, and its corners are plans. A blend reaches any point between
 * two corners, so the line through them is never too low, and the cuts say how much too high it can be.
 *
 * @param corners from the least measure to the least cost
 * @param error the most by which the line may lie above the least cost, as a share of that cost
 */
public record TradeOff(List<Corner> corners, double error) {
    /** A plan's measure and its cost, each added up as the criterion does. */
    public record Corner(double measure, double cost) {}

    /** Figures that differ by less than this share are the same. */
    private static final double SAME = 1e-9;

    private static final int THIRDS = 50;

    /**
     * Finds it for figure 1, with at most so many pricings. Pricing at the slope between two corners finds one between
     * them or proves that there is none, and the stretch that is least sure goes first.
     */
    public static TradeOff of(Plans plans, int most, Run deadline) {
        Set<Corner> points = new HashSet<>(Lists.map(plans.all(), TradeOff::corner));
        double tolerance = plans.run.tolerance();
        for (int figure = 0; figure < 2; figure++) {
            points.add(corner(plans.cheapest(plans.tariff.unit(figure), 0)));
        }
        Set<List<Corner>> tried = new HashSet<>();
        while (true) {
            List<Corner> hull = hull(points);
            Map<List<Corner>, Double> errors = new LinkedHashMap<>();
            IntStream.range(1, hull.size())
                    .forEach(i ->
                            errors.put(hull.subList(i - 1, i + 1), error(hull.get(i - 1), hull.get(i), plans.cuts())));
            Optional<List<Corner>> next = errors.entrySet().stream()
                    .filter(each -> each.getValue() > tolerance && !tried.contains(each.getKey()))
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey);
            if (next.isEmpty() || tried.size() >= most || deadline.passed()) {
                return new TradeOff(hull, errors.values().stream().reduce(0.0, Math::max));
            }
            tried.add(next.get());
            Corner left = next.get().get(0);
            Corner right = next.get().get(1);
            double slope = (left.cost - right.cost) / (right.measure - left.measure);
            points.add(corner(plans.cheapest(new double[] {1, slope}, tolerance / 2 * Math.abs(right.cost))));
            plans.makeRoom(any -> false);
        }
    }

    private static Corner corner(Plan plan) {
        return new Corner(plan.figure(1), plan.figure(0));
    }

    // The falling part of the lower convex hull, by Andrew's chain.
    private static List<Corner> hull(Collection<Corner> points) {
        double width = SAME * Lists.max(points, point -> Math.abs(point.measure));
        List<Corner> hull = new ArrayList<>();
        for (Corner next : points.stream()
                .sorted(Comparator.comparingDouble(Corner::measure).thenComparingDouble(Corner::cost))
                .toList()) {
            if (hull.isEmpty() || next.cost < hull.get(hull.size() - 1).cost - SAME * Math.abs(next.cost)) {
                while (!hull.isEmpty() && hides(hull, next, width)) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(next);
            }
        }
        return hull;
    }

    private static boolean hides(List<Corner> hull, Corner next, double width) {
        Corner last = hull.get(hull.size() - 1);
        return next.measure - last.measure <= width
                || (hull.size() > 1 && line(hull.get(hull.size() - 2), next, last.measure) <= last.cost);
    }

    private static double line(Corner left, Corner right, double measure) {
        return left.cost + (right.cost - left.cost) * (measure - left.measure) / (right.measure - left.measure);
    }

    // The line less the highest cut is concave, so a search by thirds finds its top.
    private static double error(Corner left, Corner right, List<Plans.Cut> cuts) {
        List<Plans.Cut> priced = Lists.filter(cuts, cut -> cut.weights()[0] == 1);
        DoubleUnaryOperator above = measure ->
                line(left, right, measure) - Lists.max(priced, cut -> cut.least() - cut.weights()[1] * measure);
        double low = left.measure;
        double high = right.measure;
        for (int step = 0; step < THIRDS; step++) {
            double third = (high - low) / 3;
            boolean rising = above.applyAsDouble(low + third) < above.applyAsDouble(high - third);
            low += rising ? third : 0;
            high -= rising ? 0 : third;
        }
        double size = Math.max(Math.abs(line(left, right, low)), SAME * (left.cost - right.cost));
        return Math.max(0, above.applyAsDouble(low)) / size;
    }
}
