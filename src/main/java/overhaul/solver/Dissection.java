package overhaul.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;

/**
 * An order of elimination with little fill-in on grids: George's nested dissection. The middle level of a breadth-first
 * search cuts the states in two. Both halves come first, each ordered in the same way, and the cut last.
 */
final class Dissection {
    private static final int SMALLEST_PIECE = 8;

    /** A state with this many times the mean number of neighbours, such as a new system, would spoil every cut. */
    private static final int HUB = 20;

    private final List<SparseKernel> bothWays;
    private final int[] order;
    private final boolean[] placed;
    private final int[] searches;
    private final int[] depths;
    private final int[] queue;
    private int unplaced;
    private int search;

    private Dissection(SparseKernel chain) {
        bothWays = List.of(chain, chain.transpose());
        unplaced = chain.rows();
        order = new int[unplaced];
        placed = new boolean[unplaced];
        searches = new int[unplaced];
        depths = new int[unplaced];
        queue = new int[unplaced];
    }

    /** Returns the order, unless the cuts alone, which fill in completely, would take more operations than allowed. */
    static Optional<int[]> order(SparseKernel chain, double allowed) {
        Dissection dissection = new Dissection(chain);
        return dissection.dissect(allowed) <= allowed ? Optional.of(dissection.order) : Optional.empty();
    }

    /** Returns the operations that the cuts take. */
    static double work(SparseKernel chain) {
        return new Dissection(chain).dissect(Double.POSITIVE_INFINITY);
    }

    private double dissect(double allowed) {
        SparseKernel arrivals = bothWays.get(1);
        double hub = HUB * arrivals.entries() / order.length;
        double work =
                place(Lists.where(order.length, state -> arrivals.start(state + 1) - arrivals.start(state) > hub));
        for (int state = 0; state < order.length && work <= allowed; state++) {
            while (!placed[state] && work <= allowed) {
                // The last state that a search finds lies at an edge, and a search from there has short levels.
                int size = search(queue[search(state) - 1]);
                int middle = depths[queue[size / 2]];
                work += place(Arrays.stream(queue, 0, size)
                        .filter(each -> size <= SMALLEST_PIECE || depths[each] == middle)
                        .toArray());
            }
        }
        return work;
    }

    // The order is filled from its end.
    private double place(int[] cut) {
        for (int state : cut) {
            order[--unplaced] = state;
            placed[state] = true;
        }
        return Math.pow(cut.length, 3) / 3;
    }

    // Lists in the queue the unplaced states that hang together with one, by distance, and returns their number.
    private int search(int root) {
        int size = 0;
        queue[size++] = root;
        searches[root] = ++search;
        depths[root] = 0;
        for (int head = 0; head < size; head++) {
            int state = queue[head];
            for (SparseKernel edges : bothWays) {
                for (int entry = edges.start(state); entry < edges.start(state + 1); entry++) {
                    int next = edges.column(entry);
                    if (!placed[next] && searches[next] != search) {
                        searches[next] = search;
                        depths[next] = depths[state] + 1;
                        queue[size++] = next;
                    }
                }
            }
        }
        return size;
    }
}
