package overhaul.estimate;

import static overhaul.program.IntegerProgram.FALSE;
import static overhaul.program.IntegerProgram.TRUE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import overhaul.program.IntegerOutcome;
import overhaul.program.IntegerProgram;
import overhaul.run.Deadline;
import overhaul.run.LimitException;
import overhaul.run.Text;
import overhaul.run.Workers;

/**
 * The replay as an integer program, indexed by period. Its solutions are exactly the tables whose error is within a
 * cutoff, and its objective is that error. Unlike the paper's model, it leaves the order of events free.
 */
final class ReplayProgram {
    /** Periods times cells; beyond this CP-SAT spends minutes before it starts to search. */
    private static final double MOST_SIZE = 120_000;

    private static final int MOST_RECORDS = 400;
    private static final int SLICES = 6;

    final IntegerProgram program = new IntegerProgram();
    private final FitProblem problem;
    private final int[] unknowns;
    private final IntegerProgram.Row total = program.when();

    ReplayProgram(FitProblem problem, double cutoff) {
        objection(problem, cutoff).ifPresent(reason -> {
            throw new LimitException(
                    "This log is beyond the integer program: " + reason + ". Use mip-relaxation or enumeration.");
        });
        this.problem = problem;
        unknowns = new int[problem.variables];
        Arrays.setAll(unknowns, i -> program.decision(name(i), 1, problem.highest(i)));
        for (int i = 0; problem.monotone && i < problem.rates; i++) {
            if (i / 2 % problem.columns > 0) {
                program.when().plus(1, unknowns[i]).plus(-1, unknowns[i - 2]).atLeast(0);
            }
            if (i >= 2 * problem.columns) {
                program.when()
                        .plus(1, unknowns[i])
                        .plus(-1, unknowns[i - 2 * problem.columns])
                        .atLeast(0);
            }
        }
        for (int track = 0; track < problem.tracks.size(); track++) {
            addTrack(track, windows(problem, track, cutoff));
        }
        total.atMost(cutoff + FitProblem.rounding(cutoff));
    }

    /** Returns why the program would be too large, if it would. */
    static Optional<String> objection(FitProblem problem, double cutoff) {
        if (problem.records() > MOST_RECORDS) {
            return Optional.of("it has " + Text.count(problem.records()) + " replacements to replay, and the limit is "
                    + MOST_RECORDS);
        }
        double periods = IntStream.range(0, problem.tracks.size())
                .mapToDouble(track -> horizon(windows(problem, track, cutoff)))
                .sum();
        return periods * (problem.rates / 2.0 + problem.records() / 4.0 + 8) <= MOST_SIZE
                ? Optional.empty()
                : Optional.of("it would span " + Text.count((long) periods, "period") + " with "
                        + Text.count(problem.rates / 2, "cell") + " each");
    }

    private static List<EventWindows> windows(FitProblem problem, int track, double cutoff) {
        double slack = cutoff + FitProblem.rounding(cutoff) - problem.floor;
        return IntStream.range(0, 2)
                .mapToObj(part -> new EventWindows(problem, problem.tracks.get(track), part, slack))
                .toList();
    }

    private static int horizon(List<EventWindows> windows) {
        return Math.max(windows.get(0).horizon(), windows.get(1).horizon());
    }

    private String name(int variable) {
        return variable >= problem.rates
                ? "start_" + (variable - problem.rates + 1)
                : "rate_" + (variable % 2 + 1) + "_" + (variable / 2 / problem.columns + 1) + "_"
                        + (variable / 2 % problem.columns + 1);
    }

    /** The tables that a solver found, and an error that no tables within the cutoff beat. */
    record Outcome(List<int[]> candidates, double bound) {}

    /**
     * Solves by CP-SAT, in slices of the first rate that threads take in turn. Without {@code optimise}, the first slice
     * with any solution ends it.
     */
    Outcome solveByCpSat(boolean optimise, Workers workers, Deadline deadline) {
        // The first rate is the least of a monotone table, so most of the work lies below the mean rate.
        int count = problem.rates == 2 ? 1 : SLICES;
        int[] edges = IntStream.rangeClosed(0, count)
                .map(i ->
                        i == count ? problem.maxRate : (int) Math.min(problem.maxRate, i * problem.meanRate(0) / count))
                .distinct()
                .toArray();
        AtomicInteger firstSolved = new AtomicInteger(edges.length);
        List<IntegerOutcome> slices = workers.map(edges.length - 1, i -> {
            if (firstSolved.get() < i || deadline.passed()) {
                return IntegerOutcome.UNKNOWN;
            }
            IntegerOutcome outcome = program.solveByCpSat(
                    new IntegerProgram.Slice(unknowns[0], edges[i] + 1, edges[i + 1]), optimise, deadline);
            if (!optimise && outcome.values().isPresent()) {
                firstSolved.accumulateAndGet(i, Math::min);
            }
            return outcome;
        });
        return outcome(slices.subList(0, Math.min(slices.size(), firstSolved.get() + 1)), optimise);
    }

    Outcome solveByScip(Deadline deadline) {
        return outcome(List.of(program.solveByScip(deadline)), true);
    }

    private Outcome outcome(List<IntegerOutcome> parts, boolean optimised) {
        return new Outcome(
                parts.stream()
                        .flatMap(part -> part.values().stream())
                        .map(values -> Arrays.stream(unknowns).map(values).toArray())
                        .toList(),
                parts.stream()
                        .mapToDouble(part -> optimised || part.infeasible() ? part.bound() : 0)
                        .min()
                        .orElseThrow());
    }

    private void addTrack(int index, List<EventWindows> windows) {
        if (windows.stream().anyMatch(EventWindows::empty)) {
            program.imply(FALSE);
            return;
        }
        Track track = problem.tracks.get(index);
        int horizon = horizon(windows);
        int[][] replaced = new int[2][horizon + 1];
        int[] wear = IntStream.range(0, 2)
                .map(part -> track.wornPart == part ? unknowns[problem.rates + index] : TRUE)
                .toArray();
        for (int period = 1; period <= horizon; period++) {
            String[] at = {"_" + (index + 1) + "_1_" + period, "_" + (index + 1) + "_2_" + period};
            int[][] modes = {modes(0, wear[0], problem.rows, at[0]), modes(1, wear[1], problem.columns, at[1])};
            for (int part = 0; part < 2; part++) {
                int gain = gain(part, modes, at[part]);
                int due = program.flag("replaced" + at[part]);
                int next = program.variable("wear" + at[part], 1, problem.limit(part) - 1L, 0);
                program.when(due).plus(1, wear[part]).plus(1, gain).atLeast(problem.limit(part));
                program.when(due).plus(1, next).equalTo(1);
                program.when(~due)
                        .plus(1, wear[part])
                        .plus(1, gain)
                        .plus(-1, next)
                        .equalTo(0);
                replaced[part][period] = due;
                wear[part] = next;
            }
        }
        for (int part = 0; part < 2; part++) {
            score(track, part, windows.get(part), replaced[part], "_" + (index + 1) + "_" + (part + 1) + "_");
        }
    }

    // Literal k says that the wear is in mode k or above.
    private int[] modes(int part, int wear, int count, String at) {
        int[] atLeast = new int[count + 1];
        atLeast[count] = FALSE;
        for (int mode = 1; mode < count; mode++) {
            long edge = ((long) mode * problem.limit(part) + count - 1) / count;
            atLeast[mode] = program.flag("mode" + at + "_" + (mode + 1));
            program.when(atLeast[mode]).plus(1, wear).atLeast((double) edge);
            program.when(~atLeast[mode]).plus(1, wear).atMost(edge - 1.0);
        }
        return atLeast;
    }

    // In a monotone table a rate also bounds the cells on either side of it, which prunes before the cell is known.
    private int gain(int part, int[][] modes, String at) {
        int gain = program.variable("gain" + at, 1, problem.maxRate, 0);
        for (int row = 0; row < problem.rows; row++) {
            for (int column = 0; column < problem.columns; column++) {
                int rate = unknowns[problem.index(part, row, column)];
                int[] from = {modes[0][row], modes[1][column]};
                int[] upTo = {~modes[0][row + 1], ~modes[1][column + 1]};
                if (problem.monotone) {
                    program.when(from).plus(1, gain).plus(-1, rate).atLeast(0);
                    program.when(upTo).plus(1, gain).plus(-1, rate).atMost(0);
                } else {
                    program.when(from[0], from[1], upTo[0], upTo[1])
                            .plus(1, gain)
                            .plus(-1, rate)
                            .equalTo(0);
                }
            }
        }
        return gain;
    }

    // done[t] says that the nth replacement has happened by period t: it is the first one after the one before.
    private void score(Track track, int part, EventWindows windows, int[] replaced, String prefix) {
        int[] before = new int[replaced.length];
        int previousTime = TRUE;
        for (int n = 0; n < track.count(part); n++) {
            String at = prefix + (n + 1);
            int time = program.variable("time" + at, windows.earliest[n], windows.latest[n], 0);
            int[] done = new int[replaced.length];
            done[0] = FALSE;
            for (int t = 1; t < done.length; t++) {
                done[t] = t < windows.earliest[n]
                        ? FALSE
                        : t >= windows.latest[n] ? TRUE : program.flag("done" + at + "_" + t);
                if (done[t] != TRUE && done[t] != FALSE) {
                    program.when(done[t]).plus(1, time).atMost(t);
                    program.when(~done[t]).plus(1, time).atLeast(t + 1);
                }
                program.imply(before[t - 1], done[t]);
                program.imply(replaced[t], done[t], ~done[t - 1]);
                program.imply(done[t], replaced[t], before[t - 1]);
            }
            IntegerProgram.Row one = program.when();
            IntegerProgram.Row value = program.when().plus(-1, time).plus(problem.gaps && n > 0 ? 1 : 0, previousTime);
            for (int option = windows.least[n]; option <= windows.most[n]; option++) {
                double error = track.error(part, n, option);
                int chosen = program.variable("scored" + at + "_" + option, 0, 1, error);
                one.plus(1, chosen);
                value.plus(option, chosen);
                total.plus(error, chosen);
            }
            one.equalTo(1);
            value.equalTo(0);
            before = done;
            previousTime = time;
        }
    }
}
