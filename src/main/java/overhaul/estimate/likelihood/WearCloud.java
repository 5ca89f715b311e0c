package overhaul.estimate.likelihood;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import overhaul.model.wear.GainLaw;
import overhaul.model.wear.Gains;

/**
 * The joint chance of both parts' levels and of no replacement so far, moved on a step at a time. Only the rows and
 * columns that hold more than a negligible share of it are visited.
 *
 * <p>Just after a replacement one part is new, so the state is one number, a <em>start</em>: the first part's level, or
 * the number of its levels plus the second part's level.
 */
final class WearCloud {
    /** So many levels are moved in one loop, which then reads and writes its target that much less often. */
    private static final int GROUP = 4;

    final Gains gains;
    final double tail;
    private final double idle;
    private final int firstLimit;
    private final int secondLimit;
    private final Move across;
    private final Move along;
    /** The rows of a block after the second part's move, by the column that they reach. */
    private final double[][] halfway;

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

        /** The chances of those gains, between two runs of zeros that let a group of levels read past either end. */
        final double[] chances;

        int from;
        int to;
        int least;
        int gains;

        Move(int limit) {
            this.limit = limit;
            chances = new double[limit + 2 * GROUP];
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
                chances[GROUP - 1 + i] = law.chance(least + i, room);
            }
            Arrays.fill(chances, GROUP - 1 + gains, 2 * (GROUP - 1) + gains, 0);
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
        IntUnaryOperator span = row -> gains.modeEnd(0, row) - row;
        halfway = new double[IntStream.range(0, firstLimit).map(span).max().orElseThrow()][2 * secondLimit + 2 * GROUP];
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

    // Within a cell the step is a convolution along the rows and then one across them.
    private void convolve() {
        int start = along.from + along.least;
        int end = start + along.reach();
        for (int row = across.from; row < across.to; row++) {
            double[] moved = halfway[row - across.from];
            Arrays.fill(moved, start, end, 0);
            for (int column = along.from; column < along.to; column += GROUP) {
                moveAlong(now.mass[row], column, moved);
            }
            for (int column = secondLimit + 1; column < end; column++) {
                moved[secondLimit] += moved[column];
            }
        }
        for (int row = across.from; row < across.to; row += GROUP) {
            moveAcross(row, start, Math.min(secondLimit + 1, end));
        }
    }

    private void moveAlong(double[] source, int column, double[] target) {
        int count = Math.min(GROUP, along.to - column);
        double a = source[column];
        double b = count > 1 ? source[column + 1] : 0;
        double c = count > 2 ? source[column + 2] : 0;
        double d = count > 3 ? source[column + 3] : 0;
        double[] chances = along.chances;
        int at = column + along.least;
        for (int i = 0, length = along.gains + count - 1; i < length; i++) {
            target[at + i] += a * chances[i + 3] + b * chances[i + 2] + c * chances[i + 1] + d * chances[i];
        }
    }

    // A row that the group lacks repeats its last one, at weight 0.
    private void moveAcross(int row, int start, int end) {
        int first = row - across.from;
        int count = Math.min(GROUP, across.to - row);
        double[] a = halfway[first];
        double[] b = halfway[first + Math.min(1, count - 1)];
        double[] c = halfway[first + Math.min(2, count - 1)];
        double[] d = halfway[first + count - 1];
        double[] chances = across.chances;
        for (int i = 0; i < across.gains + count - 1; i++) {
            double p = (1 - idle) * chances[i + 3];
            double q = count > 1 ? (1 - idle) * chances[i + 2] : 0;
            double r = count > 2 ? (1 - idle) * chances[i + 1] : 0;
            double s = count > 3 ? (1 - idle) * chances[i] : 0;
            int reached = Math.min(firstLimit, row + across.least + i);
            double[] target = next.mass[reached];
            for (int column = start; column < end; column++) {
                target[column] += p * a[column] + q * b[column] + r * c[column] + s * d[column];
            }
            next.cover(reached, start, end);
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
