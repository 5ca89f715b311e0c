package overhaul.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The search over boxes for the objectives whose parts run to their limits.
 *
 * <p>It replays a whole box at once, carrying the least and the most that each wear can be. While those agree on the
 * mode, the box stays whole, so cells that are never visited are never branched on. When they do not, the range that
 * contributes most to the doubt is halved. A box is dropped once its error so far passes the cutoff.
 */
final class ReplayBoxSearch extends BoxSearch {
    /** A box part-way through its replay. */
    private final class Node {
        final int[] low = new int[problem.variables];
        final int[] high = new int[problem.variables];

        /** How many times each variable is in its part's present wear. */
        final int[] uses = new int[problem.variables];

        final int[] leastWear = new int[2];
        final int[] mostWear = new int[2];
        final int[] count = new int[2];
        final long[] clock = new long[2];
        int track;
        double error;

        void copy(Node other) {
            System.arraycopy(other.low, 0, low, 0, low.length);
            System.arraycopy(other.high, 0, high, 0, low.length);
            System.arraycopy(other.uses, 0, uses, 0, low.length);
            for (int part = 0; part < 2; part++) {
                leastWear[part] = other.leastWear[part];
                mostWear[part] = other.mostWear[part];
                count[part] = other.count[part];
                clock[part] = other.clock[part];
            }
            track = other.track;
            error = other.error;
        }
    }

    private static final int DONE = -1;

    private final List<Node> stack = new ArrayList<>();

    ReplayBoxSearch(FitProblem problem, double cutoff, Incumbent best, BooleanSupplier stop) {
        super(problem, cutoff, best, stop);
    }

    @Override
    void search(Box box, int mostHalvings, Consumer<Box> handOver) {
        Node root = node(0);
        System.arraycopy(box.low, 0, root.low, 0, box.low.length);
        System.arraycopy(box.high, 0, root.high, 0, box.low.length);
        root.error = problem.floor;
        begin(root, 0);
        int[] halvings = new int[32 * problem.variables + 1];
        for (int depth = 0; depth >= 0 && !best.suffices(); ) {
            if (mustStop()) {
                return;
            }
            Node node = node(depth);
            int doubtful = replay(node);
            if (doubtful != DONE && halvings[depth] == mostHalvings) {
                handOver.accept(new Box(node.low, node.high));
            }
            if (doubtful == DONE || halvings[depth] == mostHalvings) {
                depth--;
                continue;
            }
            int variable = widest(node, doubtful);
            int middle = (node.low[variable] + node.high[variable]) / 2;
            Node lower = node(depth + 1);
            lower.copy(node);
            problem.set(lower.high, variable, middle);
            problem.set(node.low, variable, middle + 1);
            measureWear(lower);
            measureWear(node);
            halvings[depth + 1] = ++halvings[depth];
            depth++;
        }
    }

    private Node node(int depth) {
        if (depth == stack.size()) {
            stack.add(new Node());
        }
        return stack.get(depth);
    }

    private void begin(Node node, int track) {
        node.track = track;
        Arrays.fill(node.uses, 0);
        Arrays.fill(node.count, 0);
        Arrays.fill(node.clock, 0);
        if (problem.tracks.get(track).wornPart >= 0) {
            node.uses[problem.rates + track] = 1;
        }
        measureWear(node);
    }

    private void measureWear(Node node) {
        int worn = problem.tracks.get(node.track).wornPart;
        for (int part = 0; part < 2; part++) {
            boolean unknownStart = worn == part && node.uses[problem.rates + node.track] > 0;
            int least = unknownStart ? node.low[problem.rates + node.track] : 1;
            int most = unknownStart ? node.high[problem.rates + node.track] : 1;
            for (int variable = part; variable < problem.rates; variable += 2) {
                least += node.uses[variable] * node.low[variable];
                most += node.uses[variable] * node.high[variable];
            }
            node.leastWear[part] = least;
            node.mostWear[part] = most;
        }
    }

    private int widest(Node node, int part) {
        int start = problem.rates + node.track;
        int widest = problem.tracks.get(node.track).wornPart == part ? start : part;
        for (int variable = part; variable < problem.rates; variable += 2) {
            widest = doubt(node, variable) > doubt(node, widest) ? variable : widest;
        }
        return widest;
    }

    private static int doubt(Node node, int variable) {
        return node.uses[variable] * (node.high[variable] - node.low[variable]);
    }

    // Runs on until the box is dropped or scored, or returns the part whose mode is in doubt.
    private int replay(Node node) {
        ReplayTarget track = problem.tracks.get(node.track);
        while (true) {
            int cell = 0;
            for (int part = 0; part < 2; part++) {
                int[] offsets = problem.offsets[part];
                if (node.leastWear[part] >= offsets.length && !replace(node, track, part)) {
                    return DONE;
                }
                if (node.mostWear[part] >= offsets.length
                        || offsets[node.leastWear[part]] != offsets[node.mostWear[part]]) {
                    return drops(node.error + overdue(node, track, 0) + overdue(node, track, 1)) ? DONE : part;
                }
                cell += offsets[node.leastWear[part]];
            }
            if (node.count[0] >= track.count(0) && node.count[1] >= track.count(1)) {
                if (node.track + 1 == problem.tracks.size()) {
                    found(node.low, node.error);
                    return DONE;
                }
                begin(node, node.track + 1);
                track = problem.tracks.get(node.track);
                continue;
            }
            for (int part = 0; part < 2; part++) {
                node.uses[cell + part]++;
                node.leastWear[part] += node.low[cell + part];
                node.mostWear[part] += node.high[cell + part];
                node.clock[part]++;
            }
        }
    }

    // The node's error starts at the floor, so each replacement adds only what it has beyond its own share of that.
    private boolean replace(Node node, ReplayTarget track, int part) {
        int n = node.count[part]++;
        if (n < track.count(part)) {
            node.error += track.excess(part, n, node.clock[part]);
        }
        node.clock[part] = problem.gaps ? 0 : node.clock[part];
        node.leastWear[part] = 1;
        node.mostWear[part] = 1;
        for (int variable = part; variable < problem.rates; variable += 2) {
            node.uses[variable] = 0;
        }
        if (track.wornPart == part) {
            node.uses[problem.rates + node.track] = 0;
        }
        return !drops(node.error);
    }

    // The least that the part's next replacement will add: it may be late already, or bound to come early.
    private double overdue(Node node, ReplayTarget track, int part) {
        int n = node.count[part];
        if (n >= track.count(part)) {
            return 0;
        }
        int limit = problem.offsets[part].length;
        int slowest = problem.monotone
                ? node.low[part + problem.offsets[part][Math.min(limit - 1, node.leastWear[part])]]
                : 1;
        int fastest = problem.monotone ? node.high[problem.rates - 2 + part] : problem.maxRate;
        long soonest = node.clock[part] + (Math.max(0, limit - node.mostWear[part]) + fastest - 1) / fastest;
        long latest = node.clock[part] + (Math.max(0, limit - node.leastWear[part]) + slowest - 1) / slowest;
        return track.excess(part, n, Math.max(soonest, Math.min(latest, track.ideal(part, n))));
    }
}
