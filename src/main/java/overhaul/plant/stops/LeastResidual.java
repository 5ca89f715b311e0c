package overhaul.plant.stops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.process.Grid;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * Proves a number that no residual is below, by branch and bound. The box with the lowest bound goes first, so the search
 * can stop at any time and that bound holds. A box is set aside once it cannot lie more than an allowance below the least
 * residual that has been met.
 */
final class LeastResidual {
    /** So many boxes are taken at a time, whatever the threads. */
    private static final int BATCH = 8;

    private static final int MOST_LISTED = 100;

    /** A sum is split only if the roof's clearance is at least this share of what the bound lacks. */
    private static final double LOOSE = 0.2;

    private static final int PASSES = 2;

    private final StopValues values;
    private final double allowance;
    private final Run run;
    private final PriorityQueue<Box> open = new PriorityQueue<>(Comparator.comparingDouble(box -> box.bound));
    private int[] lowest;
    private double met;
    private int boxes;

    /** What is left of a box, and the ways with the lowest residual that it showed. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Opened(List<Box> parts, int[] ways, double residual) {}

    /** Starts from some ways whose residual is low. */
    LeastResidual(StopValues values, int[] low, double allowance, Run run) {
        this.values = values;
        this.allowance = allowance;
        this.run = run;
        lowest = low.clone();
        met = values.residual(low);
        open.add(Box.whole(values.stops));
    }

    /** Returns the ways with the least residual that has been met. */
    int[] lowest() {
        return lowest;
    }

    double met() {
        return met;
    }

    private double goal() {
        return met - allowance;
    }

    /** Returns the number that is proven. */
    double bound() {
        return Math.min(goal(), open.isEmpty() ? goal() : open.element().bound) - values.rounding();
    }

    boolean finished() {
        return open.isEmpty() || open.element().bound >= goal();
    }

    int boxes() {
        return boxes;
    }

    /** Searches until it has finished, has opened so many boxes in all, or is told to stop. The first box needs no solver. */
    void run(int mostBoxes, BooleanSupplier stop) {
        Run unlimited = run.withTimeLimit(Double.POSITIVE_INFINITY);
        while (!finished() && (boxes == 0 || (boxes < mostBoxes && !stop.getAsBoolean()))) {
            List<Box> batch = new ArrayList<>();
            while (batch.size() < BATCH && !finished()) {
                batch.add(open.remove());
            }
            double goal = goal();
            for (Opened opened : run.workers().map(batch.size(), i -> open(batch.get(i), goal, unlimited))) {
                open.addAll(opened.parts);
                lowest = opened.residual < met ? opened.ways : lowest;
                met = Math.min(met, opened.residual);
            }
            boxes += batch.size();
            run.progress().update("proving the bound at stops", () -> Text.count(boxes) + " boxes");
        }
    }

    private Opened open(Box box, double goal, Run deadline) {
        if (box.combinations() <= MOST_LISTED) {
            Grid all = new Grid(Lists.ints(box.ways.length, unit -> box.ways[unit].length));
            List<int[]> corners = Lists.indexed(
                    all.size(), number -> Lists.ints(box.ways.length, unit -> box.ways[unit][all.level(number, unit)]));
            int[] best = Lists.least(corners, values::residual);
            return new Opened(List.of(), best, values.residual(best));
        }
        if (!box.tighten(values)) {
            return new Opened(List.of(), lowest, met);
        }
        Roof roof = new Roof(values, box);
        BoxProgram program = new BoxProgram(values, box, roof);
        program.solve(goal, deadline);
        box.bound = Math.max(box.bound, program.bound);
        if (box.bound >= goal) {
            return new Opened(List.of(), lowest, met);
        }
        box.prices = program.prices;
        BoxProgram.Choice likeliest = program.choices.get(new ArrayRealVector(program.shares, false).getMaxIndex());
        int[] ways = likeliest.ways().clone();
        Descent.of(values, ways, values.residual(ways) < met + (goal - box.bound) ? PASSES : 0);
        program.prune(goal);
        return new Opened(split(box, roof, program, goal), ways, values.residual(ways));
    }

    // Where the roof is loose over the best blend, a sum is split. Otherwise the blend itself is to blame, and a unit
    // is.
    private List<Box> split(Box box, Roof roof, BoxProgram program, double goal) {
        List<Integer> used = Lists.filter(Lists.indexed(program.shares.length, j -> j), j -> program.shares[j] > 1e-9);
        Function<Integer, double[]> weighted = j -> MathArrays.scale(
                program.shares[j], values.totals(program.choices.get(j).ways()));
        double[] point = used.stream().map(weighted).reduce(MathArrays::ebeAdd).orElseThrow();
        Arrays.setAll(point, sum -> Math.max(box.low[sum], Math.min(box.high[sum], point[sum])));
        double[] clearances = Lists.doubles(values.stops.periods + 1, period -> roof.clearance(period, point));
        int sum = box.handleOn(roof.loosest(new ArrayRealVector(clearances, false).getMaxIndex(), point));
        if (StatUtils.sum(clearances) >= LOOSE * (goal - box.bound) && box.width(sum) > 1e-9 * values.sizes()[sum]) {
            return box.splitWidest(values.sums, sum)
                    .orElseGet(() -> box.split(sum, (box.low[sum] + box.high[sum] + point[sum]) / 3));
        }
        int[] heaviest =
                program.choices.get(Lists.least(used, j -> -program.shares[j])).ways();
        ToDoubleFunction<Integer> split = i -> box.ways[i].length == 1
                ? 1
                : -Lists.sum(used, j -> program.choices.get(j).ways()[i] == heaviest[i] ? 0 : program.shares[j])
                        - 1e-12 * box.ways[i].length;
        int unit = Lists.least(Lists.indexed(box.ways.length, i -> i), split);
        int[] own = box.ways[unit];
        double mean =
                Lists.sum(used, j -> program.shares[j] * program.choices.get(j).ways()[unit]);
        return own.length == 1
                ? List.of(box)
                : box.splitWays(unit, way -> way <= Math.max(own[0], Math.min(own[own.length - 1] - 1, (int) mean)));
    }
}
