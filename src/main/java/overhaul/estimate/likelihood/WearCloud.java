package overhaul.estimate.likelihood;

import java.util.Arrays;
import overhaul.internal.model.wear.GainLaw;
import overhaul.internal.model.wear.Gains;

/**
 * The joint chance of both parts' levels and of no replacement so far, moved on a step at a time. Only the rows and
 * columns that hold more than a negligible share of it are visited.
 *
 * <p>Just after a replacement one part is new, so the state is one number, a <em>start</em>: the first part's level, or
 * the number of its levels plus the second part's level.
 */
final class WearCloud {
    final Gains gains;
    final double tail;
    private final double idle;
    private final int firstLimit;
    private final int secondLimit;
    private final Move across;
    private final Move along;
    private double[] halfway = {};
    private double[] moved = {};
    private Layer now;
    private Layer next;
    private double alive;

    /** Chances by level, with the range of columns in use in each row. */
    private final class Layer {
        final double[][] mass = new double[firstLimit + 1][secondLimit + 1];
        final int[] from = new int[firstLimit + 1];
        final int[] to = new int[firstLimit + 1];

        void cover(int row, int start, int end) {
            from[row] = to[row] == 0 ? start : Math.min(from[row], start);
            to[row] = Math.max(to[row], end);
        }

        void clear() {
            for (int row = 0; row <= firstLimit; row++) {
                Arrays.fill(mass[row], from[row], to[row], 0);
                from[row] = 0;
                to[row] = 0;
            }
        }

        double sum(int row, int start, int end) {
            double sum = 0;
            for (int column = Math.max(start, from[row]), last = Math.min(end, to[row]); column < last; column++) {
                sum += mass[row][column];
            }
            return sum;
        }
    }

    /** One part's levels in a block of the cloud, and those of its gains that carry more than a negligible chance. */
    private static final class Move {
        final int limit;
        final double[] chances;
        int from;
        int to;
        int least;
        int gains;

        Move(int limit) {
            this.limit = limit;
            chances = new double[limit + 1];
        }

        void keep(GainLaw law, double negligible) {
            int room = limit - from;
            int most = Math.min(room, law.most());
            least = Math.min(room, law.least());
            while (most > least && law.atLeast(most) <= negligible) {
                most--;
            }
            while (least < most && law.chance(least) <= negligible) {
                least++;
            }
            gains = most - least + 1;
            for (int i = 0; i < gains; i++) {
                chances[i] = law.chance(least + i, room);
            }
        }

        /** Returns how many levels the block covers after the move, counting those past the limit. */
        int reach() {
            return to - from + gains - 1;
        }
    }

    /** Takes the chance that neither part wears in a step, and the share of the cloud below which a piece is dropped. */
    WearCloud(Gains gains, double idle, double tail) {
        this.idle = idle;
        this.gains = gains;
        this.tail = tail;
        firstLimit = gains.levels(0);
        secondLimit = gains.levels(1);
        across = new Move(firstLimit);
        along = new Move(secondLimit);
        now = new Layer();
        next = new Layer();
    }

    int starts() {
        return firstLimit + secondLimit;
    }

    /** Begins a leg from a chance for each start. */
    void begin(double[] starts) {
        now.clear();
        alive = 0;
        for (int start = 0; start < starts(); start++) {
            int row = start < firstLimit ? start : 0;
            int column = start < firstLimit ? 0 : start - firstLimit;
            if (starts[start] > 0) {
                now.mass[row][column] += starts[start];
                now.cover(row, column, column + 1);
                alive += starts[start];
            }
        }
    }

    /** Moves on one step. What reached a limit in the step before is gone. */
    void step() {
        next.clear();
        double negligible = tail * alive;
        for (int top = 0; top < firstLimit; top = gains.modeEnd(0, top)) {
            int from = secondLimit;
            int to = 0;
            for (int row = top; row < gains.modeEnd(0, top); row++) {
                from = now.to[row] == 0 ? from : Math.min(from, now.from[row]);
                to = Math.max(to, Math.min(secondLimit, now.to[row]));
            }
            for (; from < to; from = gains.modeEnd(1, from)) {
                double mass = frame(top, from, Math.min(to, gains.modeEnd(1, from)), negligible);
                if (mass > 0) {
                    across.keep(gains.law(0, top, from), negligible / mass);
                    along.keep(gains.law(1, top, from), negligible / mass);
                    convolve();
                    deposit();
                    rest();
                }
            }
        }
        Layer spare = now;
        now = next;
        next = spare;
        alive = 0;
        for (int row = 0; row < firstLimit; row++) {
            alive += now.sum(row, 0, secondLimit);
        }
    }

    // Sets the two moves' levels to the smallest block around a cell's chances that count, and returns their sum.
    private double frame(int top, int from, int to, double negligible) {
        across.from = firstLimit;
        along.from = secondLimit;
        along.to = 0;
        double mass = 0;
        for (int row = top, bottom = gains.modeEnd(0, top); row < bottom; row++) {
            double[] chances = now.mass[row];
            int start = Math.max(from, now.from[row]);
            int end = Math.min(to, now.to[row]);
            while (start < end && chances[start] <= negligible) {
                start++;
            }
            while (start < end && chances[end - 1] <= negligible) {
                end--;
            }
            if (start < end) {
                across.from = Math.min(across.from, row);
                across.to = row + 1;
                along.from = Math.min(along.from, start);
                along.to = Math.max(along.to, end);
                mass += now.sum(row, start, end);
            }
        }
        return mass;
    }

    // Within a cell the step is a convolution along the rows and then one across them. The block is laid out flat with
    // room to spread, which makes the second a few long loops.
    private void convolve() {
        int width = along.reach();
        int size = (across.to - across.from) * width;
        if (moved.length < across.reach() * width) {
            moved = new double[2 * across.reach() * width];
            halfway = new double[moved.length];
        }
        Arrays.fill(halfway, 0, size, 0);
        Arrays.fill(moved, 0, across.reach() * width, 0);
        for (int row = across.from; row < across.to; row++) {
            for (int column = along.from; column < along.to; column++) {
                int offset = (row - across.from) * width + column - along.from;
                add(now.mass[row][column], along.chances, along.gains, halfway, offset);
            }
        }
        for (int gain = 0; gain < across.gains; gain++) {
            add((1 - idle) * across.chances[gain], halfway, size, moved, gain * width);
        }
    }

    private static void add(double factor, double[] source, int length, double[] target, int offset) {
        for (int i = 0; i < length; i++) {
            target[offset + i] += factor * source[i];
        }
    }

    private void deposit() {
        int width = along.reach();
        int start = along.from + along.least;
        int below = Math.min(width, secondLimit - start);
        for (int i = 0; i < across.reach(); i++) {
            int row = Math.min(firstLimit, across.from + across.least + i);
            double[] target = next.mass[row];
            for (int j = 0; j < below; j++) {
                target[start + j] += moved[i * width + j];
            }
            for (int j = below; j < width; j++) {
                target[secondLimit] += moved[i * width + j];
            }
            next.cover(row, start, Math.min(secondLimit + 1, start + width));
        }
    }

    private void rest() {
        for (int row = across.from; idle > 0 && row < across.to; row++) {
            for (int column = along.from; column < along.to; column++) {
                next.mass[row][column] += idle * now.mass[row][column];
            }
            next.cover(row, along.from, along.to);
        }
    }

    /** Returns the chance that neither part has reached its limit. */
    double alive() {
        return alive;
    }

    /** Returns the chance that the last step was the first to take any part to its limit, and took this one. */
    double atLimit(int part) {
        return part == 0
                ? now.sum(firstLimit, 0, secondLimit + 1)
                : Arrays.stream(now.mass).mapToDouble(row -> row[secondLimit]).sum();
    }

    double bothAtLimit() {
        return now.mass[firstLimit][secondLimit];
    }

    /** Returns, for each start of the next leg, the chance of it and of what a leg's last step showed. */
    double[] after(Timeline.Leg leg) {
        double[] starts = new double[starts()];
        if (leg.first() == Timeline.Fate.WITH_OTHER) {
            starts[0] = atLimit(0) + atLimit(1) - bothAtLimit();
            return starts;
        }
        boolean firstDown = leg.first() == Timeline.Fate.AT_LIMIT;
        boolean secondDown = leg.second() == Timeline.Fate.AT_LIMIT;
        for (int row = firstDown ? firstLimit : 0; row < firstLimit + (firstDown ? 1 : 0); row++) {
            int end = Math.min(now.to[row], secondLimit + (secondDown ? 1 : 0));
            for (int column = secondDown ? secondLimit : now.from[row]; column < end; column++) {
                int start = leg.first() == Timeline.Fate.KEPT
                        ? row
                        : leg.second() == Timeline.Fate.KEPT ? firstLimit + column : 0;
                starts[start] += now.mass[row][column];
            }
        }
        return starts;
    }
}
