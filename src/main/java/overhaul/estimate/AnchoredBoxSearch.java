package overhaul.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The search over boxes for the {@code anchored} objective. Its replacements are fixed and its wear rises with every
 * rate, so the slowest and the fastest replay of a box bound every miss of the log at once. The range that adds most to
 * the distance between those two is halved, until they miss alike.
 */
final class AnchoredBoxSearch extends BoxSearch {
    private static final int DONE = -1;

    private final List<Box> stack = new ArrayList<>();

    /** How many periods the two replays spend in each cell, by the index of its first rate. */
    private final int[] uses;

    private final int[] limits;
    private final int[] slow = new int[2];
    private final int[] fast = new int[2];
    private final int[] slowRates = new int[2];
    private final int[] fastRates = new int[2];

    AnchoredBoxSearch(FitProblem problem, double cutoff, Incumbent best, BooleanSupplier stop) {
        super(problem, cutoff, best, stop);
        uses = new int[problem.rates];
        limits = new int[] {problem.limit(0), problem.limit(1)};
    }

    @Override
    void search(Box box, int mostHalvings, Consumer<Box> handOver) {
        copy(box, 0);
        int[] halvings = new int[32 * problem.variables + 1];
        for (int depth = 0; depth >= 0 && !best.suffices() && !mustStop(); ) {
            Box upper = stack.get(depth);
            int variable = replay(upper);
            if (variable != DONE && halvings[depth] == mostHalvings) {
                handOver.accept(new Box(upper.low, upper.high));
            }
            if (variable == DONE || halvings[depth] == mostHalvings) {
                depth--;
                continue;
            }
            int middle = (upper.low[variable] + upper.high[variable]) / 2;
            problem.set(copy(upper, depth + 1).high, variable, middle);
            problem.set(upper.low, variable, middle + 1);
            halvings[depth + 1] = ++halvings[depth];
            depth++;
        }
    }

    private Box copy(Box box, int depth) {
        if (depth == stack.size()) {
            stack.add(new Box(box.low, box.high));
        }
        System.arraycopy(box.low, 0, stack.get(depth).low, 0, box.low.length);
        System.arraycopy(box.high, 0, stack.get(depth).high, 0, box.low.length);
        return stack.get(depth);
    }

    // Drops or scores a box, or returns the variable to halve.
    private int replay(Box box) {
        Arrays.fill(uses, 0);
        double error = 0;
        int firstInDoubt = DONE;
        for (int track = 0; track < problem.tracks.size(); track++) {
            Anchors anchors = problem.tracks.get(track).anchors;
            for (int part = 0; part < 2; part++) {
                slow[part] = problem.startWear(box.low, track, part);
                fast[part] = problem.startWear(box.high, track, part);
            }
            for (int leg = 0; leg < anchors.periods.length; leg++) {
                follow(box, anchors.periods[leg]);
                for (int part = 0; part < 2; part++) {
                    if ((anchors.scored[leg] >> part & 1) != 0) {
                        int least = Anchors.miss(slow[part], slowRates[part], limits[part]);
                        int most = Anchors.miss(fast[part], fastRates[part], limits[part]);
                        double nearest = Math.max(least, Math.min(0, most));
                        error += nearest * nearest;
                        firstInDoubt = firstInDoubt == DONE && least != most ? track : firstInDoubt;
                    }
                    if ((anchors.replaced[leg] >> part & 1) != 0) {
                        slow[part] = 1;
                        fast[part] = 1;
                    }
                }
                if (drops(error)) {
                    return DONE;
                }
            }
        }
        if (firstInDoubt == DONE) {
            found(box.low, error);
            return DONE;
        }
        return widest(box, firstInDoubt);
    }

    private void follow(Box box, int periods) {
        findRates(box);
        for (int period = 0; period < periods; period++) {
            for (int part = 0; part < 2; part++) {
                slow[part] = Anchors.advanced(slow[part], slowRates[part], limits[part]);
                fast[part] = Anchors.advanced(fast[part], fastRates[part], limits[part]);
            }
            findRates(box);
        }
    }

    // In a monotone table the two corners hold the extremes of all the cells that the pair may stand in.
    private void findRates(Box box) {
        int first = problem.cell(slow[0], slow[1]);
        int last = problem.cell(fast[0], fast[1]);
        uses[first]++;
        uses[last]++;
        for (int part = 0; part < 2; part++) {
            slowRates[part] = box.low[first + part];
            fastRates[part] = box.high[last + part];
        }
        if (!problem.monotone && first != last) {
            int stride = problem.index(0, 1, 0);
            for (int row = first - first % stride; row <= last; row += stride) {
                for (int cell = row + first % stride; cell <= row + last % stride; cell += 2) {
                    uses[cell]++;
                    for (int part = 0; part < 2; part++) {
                        slowRates[part] = Math.min(slowRates[part], box.low[cell + part]);
                        fastRates[part] = Math.max(fastRates[part], box.high[cell + part]);
                    }
                }
            }
        }
    }

    // A starting wear counts once in each of the two replays, and only that of the first track in doubt competes.
    private int widest(Box box, int track) {
        int widest = problem.rates + track;
        long most = widest < problem.variables ? 2L * (box.high[widest] - box.low[widest]) : 0;
        for (int variable = 0; variable < problem.rates; variable++) {
            long doubt = (long) uses[variable & ~1] * (box.high[variable] - box.low[variable]);
            if (doubt > most) {
                most = doubt;
                widest = variable;
            }
        }
        return widest;
    }
}
