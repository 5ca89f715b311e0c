package overhaul.model.factored.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * The states that some choices and draws can lead to from the start, among all that the axes hold. It goes depth first through
 * each period, and marks every setting of every step once.
 */
final class Reach {
    /** The places of the states in their array, in rising order; empty if every place is a state. */
    final int[] places;

    final int count;

    /** Where a horizon leaves states out, the first period in which each can occur. Otherwise it is empty. */
    final int[] firstPeriods;

    private final Passage[] passages;
    private final IntFunction<String> describe;
    private final long[][] seenLayers;
    private final long[][][] seenSteps;

    private int[] queue = new int[16];
    private int found;
    private int origin;

    /**
     * Takes the places to start from, each with its period.
     *
     * @throws overhaul.input.InputException if a state that can be reached within so many periods meets a mistake
     */
    Reach(List<Passage> all, Map<Integer, Integer> starts, int periods, IntFunction<String> describe, Run run) {
        passages = all.toArray(Passage[]::new);
        this.describe = describe;
        seenLayers = all.stream().map(passage -> bits(passage.after.size)).toArray(long[][]::new);
        seenSteps = all.stream()
                .map(passage -> Arrays.stream(passage.steps)
                        .limit(passage.steps.length - 1L)
                        .map(step -> bits((long) step.columns * passage.columns))
                        .toArray(long[][]::new))
                .toArray(long[][][]::new);
        List<Integer> ends = new ArrayList<>();
        int lastStart = Collections.max(starts.values());
        int done = 0;
        for (int period = 0; period < periods && (done < found || period <= lastStart); period++) {
            int now = period;
            starts.forEach((place, when) -> {
                if (when == now) {
                    arrive(passages.length - 1, place);
                }
            });
            for (int end = found; done < end; done++) {
                origin = queue[done];
                enter(0, origin);
                if (done % (1 << 16) == 0) {
                    run.requireWanted();
                    run.progress().update("finding the states", () -> Text.count(found, "state"));
                }
            }
            ends.add(done);
        }
        count = done;
        places = count == passages[0].before.size ? new int[0] : sortedPlaces();
        firstPeriods = new int[done < found ? count : 0];
        for (int state = 0, period = 0; state < firstPeriods.length; state++) {
            while (state >= ends.get(period)) {
                period++;
            }
            firstPeriods[state(queue[state])] = period;
        }
    }

    private int[] sortedPlaces() {
        BitSet states = BitSet.valueOf(seenLayers[passages.length - 1]);
        IntStream.range(count, found).forEach(late -> states.clear(queue[late]));
        return states.stream().toArray();
    }

    private int state(int place) {
        return places.length == 0 ? place : Arrays.binarySearch(places, place);
    }

    private static long[] bits(long size) {
        return new long[(int) (size / Long.SIZE + 1)];
    }

    private static boolean mark(long[] bits, long bit) {
        long old = bits[(int) (bit >>> 6)];
        bits[(int) (bit >>> 6)] = old | 1L << bit;
        return (old & 1L << bit) == 0;
    }

    private void enter(int stage, int place) {
        long located = passages[stage].locate(place);
        int column = Passage.column(located);
        follow(stage, 0, Passage.row(located), column, passages[stage].after.column(column));
    }

    private void follow(int stage, int number, int row, int column, int offset) {
        Passage passage = passages[stage];
        Step step = passage.steps[number];
        int first = step.starts[row];
        int end = step.starts[row + 1];
        if (end == first + 1 && step.targets[first] == 0 && step.mistakes.containsKey(row)) {
            Step.Mistake mistake = Objects.requireNonNull(step.mistakes.get(row));
            throw mistake.line().error(mistake.fault(), describe.apply(origin));
        }
        for (int entry = first; entry < end; entry++) {
            int target = step.targets[entry];
            if (number == passage.steps.length - 1) {
                arrive(stage, offset + passage.after.rows[target]);
            } else if (mark(seenSteps[stage][number], (long) column * step.columns + target)) {
                follow(stage, number + 1, target, column, offset);
            }
        }
    }

    private void arrive(int stage, int place) {
        if (!mark(seenLayers[stage], place)) {
            return;
        }
        if (stage < passages.length - 1) {
            enter(stage + 1, place);
            return;
        }
        queue = found < queue.length
                ? queue
                : Arrays.copyOf(queue, (int) Math.min(passages[0].before.size, 4L * found));
        queue[found++] = place;
    }
}
