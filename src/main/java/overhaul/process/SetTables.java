package overhaul.process;

import java.util.stream.IntStream;

/**
 * What renewing a set of components costs, and where it leads, for some neighbouring components of a grid. Both are sums
 * over the components, so one table for each half of them replaces a division for each.
 */
final class SetTables {
    private final int first;
    private final int mask;
    private final int size;
    private final double[] costs;
    private final int[] posts;

    /** Covers the components from {@code first} up to but not including {@code end}. A kept one moves up by its shift. */
    SetTables(Grid grid, int first, int end, double[][] renewalCosts, int[] shifts) {
        this.first = first;
        mask = (1 << (end - first)) - 1;
        Grid own = new Grid(IntStream.range(first, end).map(grid::levels).toArray());
        size = own.size();
        costs = new double[Math.multiplyExact(mask + 1, size)];
        posts = new int[costs.length];
        for (int place = 0; place < size; place++) {
            for (int i = 0; i < end - first; i++) {
                posts[place] += (own.level(place, i) + shifts[first + i]) * grid.stride(first + i);
            }
            for (int i = 0; i < end - first; i++) {
                int level = own.level(place, i);
                for (int set = 0; set < 1 << i; set++) {
                    int at = set * size + place;
                    costs[at + (size << i)] = costs[at] + renewalCosts[first + i][level];
                    posts[at + (size << i)] = posts[at] - (level + shifts[first + i]) * grid.stride(first + i);
                }
            }
        }
    }

    /** Returns the combinations of its components' levels. */
    int size() {
        return size;
    }

    double cost(int place, int action) {
        return costs[(action >> first & mask) * size + place];
    }

    int post(int place, int action) {
        return posts[(action >> first & mask) * size + place];
    }
}
