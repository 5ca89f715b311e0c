package overhaul.plant.stops;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Workers;

/**
 * Fits the values, so that the rate can be as high as possible with no residual below 0. Each residual is concave in them
 * and in the bend. Nothing here needs to be exact, since the proof comes afterwards.
 *
 * <p>A few rivals each follow a low residual as the values move. The values climb the slopes of the lowest, by Kingma and
 * Ba's steps of a set length, which shrinks. A step costs one pass over the units, so the fit is linear in them.
 */
final class ValueFit {
    /** Steps times the cells of the tables allowed. */
    private static final double WORK = 2e6;

    private static final int FEWEST_STEPS = 200;
    private static final int MOST_STEPS = 600;

    /** The lengths of the first step and of the last, as shares of a unit's costs. */
    private static final double FIRST_STEP = 0.03;

    private static final double LAST_STEP = 2e-4;
    private static final double MOMENTUM = 0.8;
    private static final double MEMORY = 0.97;

    /** Rivals within about this many steps' share of the rate count as tied. */
    private static final double SOFTNESS = 0.5;

    private static final int PASSES = 3;
    private static final int MOST_RIVALS = 12;
    private static final int FEWEST_CELLS_SHARED = 2000;

    private final StopPlant stops;
    private final FirstGuess guess;
    private final double effort;
    private final Run run;
    private final List<int[]> rivals = new ArrayList<>();

    /** The scales of the bend and of the centre. */
    private final double[] bendScales;

    private StopValues values;

    /** Starts from some values. Their bend and centre move only if they are above 0. */
    ValueFit(StopValues start, double effort, Run run) {
        stops = start.stops;
        values = start;
        guess = new FirstGuess(stops);
        this.effort = effort;
        this.run = run;
        bendScales = new double[] {2 * start.bend, start.centre / 2};
        guess.starts.forEach(ways -> rivals.add(ways.clone()));
    }

    /** Returns the ways with the lowest residual that it knows. */
    int[] lowest() {
        return rivals.get(0);
    }

    StopValues fit(Run deadline) {
        return climb(FIRST_STEP, steps(), deadline);
    }

    /** Fits again with one more rival, which the others missed: all the values, or only the rate. */
    StopValues refit(int[] missed, boolean all, Run deadline) {
        rivals.add(missed.clone());
        guess.starts.add(missed.clone());
        return climb(FIRST_STEP / 8, all ? steps() / 2 : 0, deadline);
    }

    private int steps() {
        return (int) Math.max(FEWEST_STEPS, effort * Math.min(MOST_STEPS, WORK / stops.ways() / stops.periods));
    }

    // The last row of each table is for the bend and the centre.
    private StopValues climb(double firstStep, int steps, Run deadline) {
        double[][] mean = blank();
        double[][] square = blank();
        int last = stops.size();
        for (int step = 0; step < steps && !deadline.passed(); step++) {
            // Under a time limit the steps shrink with the clock, so that the last are still small.
            double done =
                    Math.max(step / (double) steps, deadline.elapsed() / (deadline.elapsed() + deadline.remaining()));
            double length = firstStep * Math.pow(LAST_STEP / firstStep, done);
            List<Slopes> slopes = challenge(step);
            double room = Lists.min(slopes, Slopes::room);
            double[][] ascent = blend(slopes, room, SOFTNESS * length * Math.abs(values.rate + room));
            double[][] towardsStart = startSlopes();
            double[][] next = blank();
            double rate = values.rate + room;
            for (int row = 0; row <= last; row++) {
                double[] now = row < last ? values.values[row] : new double[] {values.bend, values.centre};
                for (int i = row < last ? 1 : 0; i < now.length; i++) {
                    double slope = ascent[row][i] + towardsStart[row][i];
                    mean[row][i] += (1 - MOMENTUM) * (slope - mean[row][i]);
                    square[row][i] += Math.max(1 - MEMORY, 1 / (step + 1.0)) * (slope * slope - square[row][i]);
                    double move = square[row][i] > 0 ? length * mean[row][i] / Math.sqrt(square[row][i]) : 0;
                    next[row][i] = row < last
                            ? Math.min(guess.ceilings[row][i], now[i] + guess.scales[row] * move)
                            : Math.max(0, now[i] + bendScales[i] * move);
                    rate += ascent[row][i] * (next[row][i] - now[i]);
                }
            }
            values = new StopValues(stops, Arrays.copyOf(next, last), rate, next[last][0], next[last][1]);
            int shown = step;
            run.progress().update("fitting the values at stops", () -> "step " + shown + " of " + steps);
        }
        for (int step = 0; step < guess.starts.size() && (step == 0 || !deadline.passed()); step++) {
            values = values.at(values.rate + Lists.min(challenge(step), Slopes::room));
        }
        return values;
    }

    // The bound also has F of a new plant, which is its residual less its Q.
    private double[][] startSlopes() {
        Slopes fresh = Slopes.of(values, guess.starts.get(0));
        double[] ofBend = {
            fresh.byBend() - values.centre * values.centre, fresh.byCentre() - 2 * values.bend * values.centre
        };
        return Stream.concat(Stream.of(fresh.byValue()), Stream.of(ofBend))
                .map(row -> MathArrays.scale(stops.shareOfStart(), row))
                .toArray(double[][]::new);
    }

    private double[][] blank() {
        return Stream.concat(Stream.of(guess.ceilings).map(own -> new double[own.length]), Stream.of(new double[2]))
                .toArray(double[][]::new);
    }

    // Rivals that have come to the same ways are kept once, and the weakest makes room for a fresh one.
    private List<Slopes> challenge(int step) {
        rivals.add(guess.starts.get(step % guess.starts.size()).clone());
        Workers workers = stops.ways() * stops.periods > FEWEST_CELLS_SHARED ? run.workers() : Workers.SINGLE;
        List<Slopes> slopes = workers.map(rivals.size(), i -> {
            Descent.of(values, rivals.get(i), i == rivals.size() - 1 ? PASSES : 1);
            return Slopes.of(values, rivals.get(i));
        });
        Set<IntBuffer> seen = new HashSet<>();
        List<Integer> kept = IntStream.range(0, rivals.size())
                .filter(i -> seen.add(IntBuffer.wrap(rivals.get(i))))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> slopes.get(i).room()))
                .limit(MOST_RIVALS)
                .toList();
        List<int[]> staying = Lists.map(kept, rivals::get);
        rivals.clear();
        rivals.addAll(staying);
        return Lists.concat(
                Lists.map(kept, slopes::get), stops.mayIdleDown() ? List.of(Slopes.ofIdling(values)) : List.of());
    }

    private double[][] blend(List<Slopes> slopes, double least, double softness) {
        double[] weights =
                Lists.doubles(slopes, each -> each.room() > least ? Math.exp((least - each.room()) / softness) : 1);
        double total = StatUtils.sum(weights);
        double[][] ascent = blank();
        for (int i = 0; i < weights.length; i++) {
            Slopes own = slopes.get(i);
            for (int row = 0; row < ascent.length; row++) {
                double[] slope = row < stops.size() ? own.byValue()[row] : new double[] {own.byBend(), own.byCentre()};
                for (int j = 0; j < slope.length; j++) {
                    ascent[row][j] += weights[i] / total / own.fall() * slope[j];
                }
            }
        }
        return ascent;
    }
}
