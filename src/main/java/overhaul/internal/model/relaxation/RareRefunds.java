package overhaul.internal.model.relaxation;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.internal.model.Sample;
import overhaul.internal.model.assembly.Assembly;
import overhaul.internal.model.assembly.Unit;
import overhaul.internal.run.Lists;

/**
 * Allows for outcomes that are too rare for the paths to meet. A penalty charges each move's expected value and refunds the
 * value of the outcome that comes, so a sample that misses a large refund lies too high. The chance and the size of each
 * refund are known, so the expectation of every one that is both rare and large is taken off the bound in full.
 */
final class RareRefunds {
    /** An outcome is rare if the paths are expected to meet it fewer times than this. */
    private static final double FEW = 30;

    private RareRefunds() {}

    /**
     * Returns what to take off the mean of some paths.
     *
     * @param anyStart whether a path may start from any levels
     */
    static double of(Edges edges, boolean anyStart, Sample paths) {
        Assembly assembly = edges.assembly;
        double periods = StatUtils.sum(edges.worths, 0, edges.length);
        double scale = assembly.criterion().weight(1) / periods;
        // A smaller refund moves the mean by less than half its standard error, and is part of the ordinary noise.
        double large = paths.deviation() * Math.sqrt(paths.size()) / 2 / scale;
        double allowance = 0;
        for (int index = 0; index < assembly.size(); index++) {
            Unit unit = assembly.units().get(index);
            double[] visits = visits(unit, edges, anyStart);
            double[][] values = edges.penalty.values(index, Integer.MAX_VALUE);
            for (int level = 0; level < unit.levels(); level++) {
                double here = visits[level];
                allowance += Lists.max(
                        List.of(unit.moves()[level]),
                        move -> Lists.sum(move.targets().length, outcome -> {
                            double count = here * move.chance(outcome);
                            double refund = Lists.max(
                                    List.of(values),
                                    later -> Math.abs(later[move.targets()[outcome]] - move.expect(later)));
                            return count * paths.size() < FEW && refund > large ? count * refund * scale : 0;
                        }));
            }
        }
        return allowance;
    }

    // By the level, no fewer discounted periods than any plan can spend there on average.
    private static double[] visits(Unit unit, Edges edges, boolean anyStart) {
        double[] chances = Lists.doubles(unit.levels(), level -> anyStart || level == 0 ? 1 : 0);
        double[] visits = new double[chances.length];
        for (int period = 0; period < edges.length; period++) {
            double[] next = new double[chances.length];
            for (int level = 0; level < chances.length; level++) {
                visits[level] += edges.worths[period] * chances[level];
                for (Unit.Move move : unit.moves()[level]) {
                    for (int outcome = 0; outcome < move.targets().length; outcome++) {
                        next[move.targets()[outcome]] += chances[level] * move.chance(outcome);
                    }
                }
            }
            Arrays.setAll(chances, level -> Math.min(1, next[level]));
        }
        return visits;
    }
}
