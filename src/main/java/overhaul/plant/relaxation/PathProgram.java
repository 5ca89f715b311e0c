package overhaul.plant.relaxation;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * The least penalised cost on one path whose luck is known in advance (Brown, Smith and Sun 2010). Its mean over paths
 * is a lower bound.
 *
 * <p>The program is a flow over period, clock and level for each unit, and all must take the same {@link Edges}. It is
 * solved in its dual. Each unit pays a share of each edge's cost, and its cheapest path is one backward pass. Any shares
 * that add up give a bound, and each sweep raises it by making the units' least costs through each edge equal
 * (min-marginal averaging). So the work is linear in the units, and it may stop after any sweep.
 */
final class PathProgram {

    private final UnitPath[] paths;

    private final double[] totals;

    /** Makes room for paths with edges of this shape. */
    PathProgram(Edges edges) {
        paths = IntStream.range(0, edges.plant.size())
                .mapToObj(unit -> new UnitPath(edges, unit))
                .toArray(UnitPath[]::new);
        totals = new double[edges.count];
    }

    /**
     * Draws a path, and returns a bound on it.
     *
     * @param first what each unit pays for starting at each level
     * @param last and for ending at each, before discounting
     */
    double bound(Edges edges, SplittableRandom random, double[][] first, double[][] last, int sweeps, Run deadline) {
        double[][] evenShares =
                Lists.rows(edges.length, period -> MathArrays.scale(1.0 / paths.length, edges.costs(period)));
        for (int unit = 0; unit < paths.length; unit++) {
            paths[unit].draw(edges, random, first[unit], last[unit], evenShares);
        }
        for (int sweep = 0; sweep < sweeps && !deadline.passed(); sweep++) {
            for (int period = 0; period < edges.length; period++) {
                equalise(period);
                for (UnitPath path : paths) {
                    path.forward(period);
                }
            }
            for (int period = edges.length - 1; period >= 0; period--) {
                equalise(period);
                for (UnitPath path : paths) {
                    path.backward(period);
                }
            }
        }
        return Stream.of(paths).mapToDouble(UnitPath::least).sum();
    }

    /** Adds how the last bound changes with each of the penalty's parameters, over its first periods. */
    void addSlopes(int periods, Penalty.Weights gradient) {
        Stream.of(paths).forEach(path -> path.addSlopes(periods, gradient));
    }

    private void equalise(int period) {
        Arrays.fill(totals, 0);
        for (UnitPath path : paths) {
            path.measure(period);
            for (int edge = 0; edge < totals.length; edge++) {
                totals[edge] += path.marginals[edge];
            }
        }
        double each = 1.0 / paths.length;
        for (UnitPath path : paths) {
            double[] shares = path.shares[period];
            for (int edge = 0; edge < totals.length; edge++) {
                // An edge that one unit cannot take is closed to all.
                shares[edge] = totals[edge] == UnitPath.NEVER
                        ? UnitPath.NEVER
                        : shares[edge] + totals[edge] * each - path.marginals[edge];
            }
        }
    }
}
