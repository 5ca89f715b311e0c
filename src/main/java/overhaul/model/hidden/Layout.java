package overhaul.model.hidden;

import overhaul.process.SparseKernel;

/**
 * Numbers the combinations of the members' points. The members of a subsystem share their points, and it does not matter
 * which is at which, so c members on G points take C(G + c - 1, c) entries and not G^c. They are ranked in the
 * combinatorial number system, with the highest point first.
 */
final class Layout {
    private final HiddenPlant plant;
    private final int[] points;

    /** The entries of a table over the members from each on, and over the subsystems after each member's. */
    private final int[] sizes;

    private final int[] blocks;

    /** By member, the rank of a point joined to each rank of the members that follow in its subsystem. */
    private final int[][] joined;

    /** Takes the number of points of each subsystem. */
    Layout(HiddenPlant plant, int[] points) {
        this.plant = plant;
        this.points = points.clone();
        sizes = new int[plant.size + 1];
        blocks = new int[plant.size];
        joined = new int[plant.size][];
        sizes[plant.size] = 1;
        for (int member = plant.size - 1; member >= 0; member--) {
            int others = plant.following[member];
            blocks[member] = sizes[member + others + 1];
            sizes[member] = Math.multiplyExact(blocks[member], multisets(points(member), others + 1));
            joined[member] = joining(points(member), others);
        }
    }

    /** Returns the entries that a table would have, which may be too many to hold. */
    static double size(HiddenPlant plant, int[] points) {
        double size = 1;
        for (int member = 0; member < plant.size; member++) {
            size *= (points[plant.group[member]] + plant.following[member]) / (plant.following[member] + 1.0);
        }
        return size;
    }

    private static int multisets(int points, int members) {
        long count = 1;
        for (int i = 0; i < members; i++) {
            count = count * (points + i) / (i + 1);
        }
        return Math.toIntExact(count);
    }

    private static int[] joining(int points, int others) {
        int[] joined = new int[Math.multiplyExact(multisets(points, others), points)];
        int[] rising = new int[others];
        for (int at = 0; at < joined.length; advance(rising)) {
            for (int point = 0; point < points; point++) {
                int rank = 0;
                int below = 0;
                for (int i = 0; i < others; i++) {
                    below += rising[i] <= point ? 1 : 0;
                    rank += multisets(rising[i], rising[i] <= point ? i + 1 : i + 2);
                }
                joined[at++] = rank + multisets(point, below + 1);
            }
        }
        return joined;
    }

    // Steps a rising list of points to that of the next rank.
    private static void advance(int[] rising) {
        int i = 0;
        for (; i + 1 < rising.length && rising[i] == rising[i + 1]; i++) {
            rising[i] = 0;
        }
        if (i < rising.length) {
            rising[i]++;
        }
    }

    int points(int member) {
        return points[plant.group[member]];
    }

    /** Returns the entries of a table over the members from one on. */
    int size(int member) {
        return sizes[member];
    }

    /** Returns what a member's point adds to an index, where no member is at a higher point than the like one before it. */
    int offset(int member, int point) {
        return multisets(point, plant.following[member] + 1) * blocks[member];
    }

    /** Returns the highest point of the member after one, in that order. */
    int highestAfter(int member, int point) {
        return plant.following[member] > 0 ? point : points(member + 1) - 1;
    }

    /** Returns the index of the members' points, which may be in any order. */
    int index(int[] at) {
        int index = 0;
        for (int member = plant.size - 1; member >= 0; member--) {
            int block = blocks[member];
            index = joined[member][index / block * points(member) + at[member]] * block + index % block;
        }
        return index;
    }

    /** Returns the entries of a table at which each subsystem is among some of its points, which must rise. */
    double[] gather(double[] table, int[][] among, int size) {
        int[] indices = new int[size];
        int filled = 1;
        for (int member = plant.size - 1;
                member >= 0;
                member -= plant.law(member).count()) {
            int[] kept = among[plant.group[member]];
            int[] rising = new int[plant.law(member).count()];
            int[] shifts = new int[multisets(kept.length, rising.length)];
            for (int rank = 0; rank < shifts.length; rank++, advance(rising)) {
                for (int i = 0; i < rising.length; i++) {
                    shifts[rank] += offset(member - i, kept[rising[i]]);
                }
            }
            for (int rank = shifts.length - 1; rank >= 0; rank--) {
                for (int i = 0; i < filled; i++) {
                    indices[rank * filled + i] = indices[i] + shifts[rank];
                }
            }
            filled *= shifts.length;
        }
        double[] entries = new double[size];
        for (int i = 0; i < size; i++) {
            entries[i] = table[indices[i]];
        }
        return entries;
    }

    /**
     * Takes one member out of a table over it and those after it: writes a constant plus the expectation under a row of its
     * moves. Returns the number of products.
     */
    int expect(int member, double[] table, SparseKernel moves, int row, double constant, double[] out) {
        int block = blocks[member];
        int first = moves.start(row);
        int end = moves.start(row + 1);
        int[] ranks = joined[member];
        int step = points(member);
        for (int at = 0, rest = 0; at < sizes[member + 1]; at += block, rest += step) {
            int i = 0;
            for (; i + 4 <= block; i += 4) {
                double a = constant;
                double b = constant;
                double c = constant;
                double d = constant;
                for (int entry = first; entry < end; entry++) {
                    int from = ranks[rest + moves.column(entry)] * block + i;
                    double chance = moves.probability(entry);
                    a += chance * table[from];
                    b += chance * table[from + 1];
                    c += chance * table[from + 2];
                    d += chance * table[from + 3];
                }
                out[at + i] = a;
                out[at + i + 1] = b;
                out[at + i + 2] = c;
                out[at + i + 3] = d;
            }
            for (; i < block; i++) {
                double sum = constant;
                for (int entry = first; entry < end; entry++) {
                    sum += moves.probability(entry) * table[ranks[rest + moves.column(entry)] * block + i];
                }
                out[at + i] = sum;
            }
        }
        return (end - first) * sizes[member + 1];
    }

    /** Writes the entries of a table over the members from one on at which that member has a point. */
    void slice(int member, double[] table, int point, double[] out) {
        int block = blocks[member];
        int[] ranks = joined[member];
        int step = points(member);
        for (int at = 0, rest = point; at < out.length; at += block, rest += step) {
            if (block == 1) {
                out[at] = table[ranks[rest]];
            } else {
                System.arraycopy(table, ranks[rest] * block, out, at, block);
            }
        }
    }
}
