package overhaul.model.hidden;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;
import overhaul.run.Workers;

/** The beliefs that are chosen for the members of one subsystem, and the moves among them. The corners come first. */
final class BeliefSet {
    /** Of splits that are about as high, that onto nearer points wins. */
    private static final double CURVATURE = 0.02;

    /** The mean of all contexts counts as so many of an arrival's own. */
    private static final double SHARED_WEIGHT = 4;

    final MemberLaw law;
    final List<double[]> points = new ArrayList<>();

    /** By {@link #row}, one for each reading that can occur; none if the action is not allowed. */
    final List<List<Arrival>> arrivals = new ArrayList<>();

    final List<Arrival> starts = new ArrayList<>();

    /** A sample of where the grid's own policy met any arrival. */
    List<Arrival.Context> contexts = List.of();

    /** By {@link #row}, the next point's chances, and the period's own cost. */
    SparseKernel moves = Split.kernel(List.of(), 1);

    double[] costs = {};

    private double[] heights = {};
    private List<Split> rows = List.of();

    BeliefSet(MemberLaw law) {
        this.law = law;
        IntStream.range(0, law.levels).forEach(level -> add(law.corner(level)));
    }

    int row(int point, int action) {
        return point * law.actions + action;
    }

    void add(double[] point) {
        points.add(point);
        IntStream.range(0, law.actions).forEach(action -> arrivals.add(from(point, action)));
    }

    private List<Arrival> from(double[] belief, int action) {
        double[] predicted = law.predict(belief, action);
        return IntStream.range(0, law.allows(action, belief) ? law.readings(action) : 0)
                .mapToObj(reading -> law.read(predicted, action, reading))
                .filter(outcome -> outcome.chance() > 0)
                .map(outcome -> new Arrival(outcome.chance(), outcome.belief()))
                .toList();
    }

    /** Returns the different starts that are not yet points. */
    List<Arrival> splitStarts() {
        Set<DoubleBuffer> met = new HashSet<>();
        return Lists.filter(
                starts, start -> start.split.points().length > 1 && met.add(DoubleBuffer.wrap(start.belief)));
    }

    /** Keeps each start that is a point at that point. */
    void pinStarts() {
        for (Arrival start : starts) {
            Lists.first(points.size(), point -> Arrays.equals(points.get(point), start.belief))
                    .ifPresent(point -> {
                        start.split = Split.at(point);
                        start.pinned = true;
                    });
        }
    }

    private List<Arrival> allArrivals() {
        return Stream.concat(starts.stream(), arrivals.stream().flatMap(List::stream))
                .toList();
    }

    /**
     * Splits every arrival afresh, where the values are highest. Returns the work.
     *
     * @param values gives the mean value of each point over some contexts
     */
    double connect(Function<List<Arrival.Context>, double[]> values, Workers workers) {
        double[] shared = values.apply(contexts);
        double range = StatUtils.max(shared) - StatUtils.min(shared);
        heights = Lists.doubles(
                points.size(),
                point -> shared[point] - CURVATURE * range * MemberLaw.dot(points.get(point), points.get(point)));
        List<Arrival> all = Lists.filter(allArrivals(), arrival -> points.size() > law.levels && !arrival.pinned);
        workers.forEach(all.size(), i -> {
            Arrival arrival = all.get(i);
            double[] mean = values.apply(arrival.contexts);
            double weight = arrival.contexts.size() / SHARED_WEIGHT;
            for (int point = 0; point < mean.length; point++) {
                mean[point] = heights[point] + weight * mean[point];
            }
            arrival.split = Split.highest(arrival.belief, points, mean);
        });
        rows = workers.map(arrivals.size(), row -> move(arrivals.get(row)));
        moves = Split.kernel(rows, points.size());
        costs = Lists.doubles(
                arrivals.size(), row -> MemberLaw.dot(points.get(row / law.actions), law.cost[row % law.actions]));
        return Lists.sum(all, arrival -> splitWork() + 12.0 * points.size() * arrival.contexts.size())
                + 20.0 * points.size() * contexts.size();
    }

    double leastRowSum() {
        double least = 1;
        for (int row = 0; row < moves.rows(); row++) {
            double sum = 0;
            for (int entry = moves.start(row); entry < moves.start(row + 1); entry++) {
                sum += moves.probability(entry);
            }
            least = sum > 0 && sum < least ? sum : least;
        }
        return least;
    }

    double splitWork() {
        return 2000 + 6.0 * law.levels * law.levels * (points.size() + law.levels);
    }

    private static Split move(List<Arrival> readings) {
        return Split.mixed(
                Lists.map(readings, arrival -> arrival.split), Lists.doubles(readings, arrival -> arrival.chance));
    }

    /** Returns the next point's chances under each action, from a point. */
    List<Split> movesFrom(int point) {
        return rows.subList(row(point, 0), row(point + 1, 0));
    }

    /** The same, from any belief. */
    List<Split> movesFrom(double[] belief) {
        return Lists.indexed(law.actions, action -> {
            List<Arrival> readings = from(belief, action);
            readings.forEach(arrival -> arrival.split = Split.highest(arrival.belief, points, heights));
            return move(readings);
        });
    }
}
