package overhaul.plant.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.plant.Plant;
import overhaul.plant.Unit;
import overhaul.run.Lists;
import overhaul.simulation.Sample;

/**
 * Allows for outcomes that are too rare for the paths to meet. A penalty charges each move's expected value and refunds the
 * value of the outcome that comes, so a sample that misses a large refund lies too high. The chance and the size of each
 * refund are known, so the expectation of every one that is both rare and large is taken off the bound in full.
 */
final class RareRefunds {
    /** The paths show what refunds of some size do once they are expected to meet so many of them. */
    private static final double ENOUGH = 10;

    /** A refund is unlike those if it is so many times as large. */
    private static final double UNLIKE = 3;

    /** An outcome's refund, and no fewer discounted times than a path can expect it. */
    private record Refund(double size, double count) {}

    private RareRefunds() {}

    /**
     * Returns what to take off the mean of some paths.
     *
     * @param anyStart whether a path may start from any levels
     */
    static double of(Edges edges, boolean anyStart, Sample paths) {
        Plant plant = edges.plant;
        double periods = StatUtils.sum(edges.worths, 0, edges.length);
        double scale = plant.criterion().weight(1) / periods;
        List<Refund> refunds = IntStream.range(0, plant.size())
                .boxed()
                .flatMap(unit -> refunds(edges, unit, anyStart).stream())
                .sorted(Comparator.comparingDouble(refund -> -refund.size()))
                .toList();
        double met = 0;
        double familiar = 0;
        for (int i = 0; i < refunds.size() && met < ENOUGH; i++) {
            met += refunds.get(i).count() * paths.size();
            familiar = met < ENOUGH ? 0 : refunds.get(i).size();
        }
        // A smaller refund moves the mean by less than half its standard error, and is part of the ordinary noise.
        double large = Math.max(UNLIKE * familiar, paths.deviation() * Math.sqrt(paths.size()) / 2 / scale);
        return scale * Lists.sum(refunds, refund -> refund.size() > large ? refund.size() * refund.count() : 0);
    }

    private static List<Refund> refunds(Edges edges, int index, boolean anyStart) {
        Unit unit = edges.plant.units().get(index);
        double[] visits = visits(unit, edges, anyStart);
        List<double[]> values = List.of(edges.penalty.values(index, Integer.MAX_VALUE));
        List<Refund> refunds = new ArrayList<>();
        for (int level = 0; level < unit.levels(); level++) {
            double here = visits[level];
            List<List<Refund>> byMove = Lists.map(
                    List.of(unit.moves()[level]),
                    move -> Lists.indexed(
                            move.targets().length,
                            outcome -> new Refund(
                                    Lists.max(
                                            values,
                                            later -> Math.abs(later[move.targets()[outcome]] - move.expect(later))),
                                    here * move.chance(outcome))));
            // A visit takes one move, at worst the one with most to refund.
            refunds.addAll(Lists.least(byMove, own -> -Lists.sum(own, refund -> refund.size() * refund.count())));
        }
        return refunds;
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
