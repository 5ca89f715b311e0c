package overhaul.estimate;

import static overhaul.program.IntegerProgram.FALSE;
import static overhaul.program.IntegerProgram.TRUE;

import java.util.List;
import overhaul.program.IntegerProgram;
import overhaul.run.Lists;

/**
 * The rows of a replay that runs both parts to their limits, indexed by period. Unlike the paper's model, they leave the
 * order of events free.
 */
final class RunToLimitRows {
    private final FitProblem problem;
    private final IntegerProgram program;
    private final RateVariables tables;
    private final IntegerProgram.Row total;

    /** Takes the row that sums the error. */
    RunToLimitRows(FitProblem problem, IntegerProgram program, RateVariables tables, IntegerProgram.Row total) {
        this.problem = problem;
        this.program = program;
        this.tables = tables;
        this.total = total;
    }

    void add(double cutoff) {
        for (int track = 0; track < problem.tracks.size(); track++) {
            addTrack(track, EventWindows.of(problem, track, cutoff));
        }
    }

    /** Returns how many periods the rows span. */
    static double periods(FitProblem problem, double cutoff) {
        return Lists.sum(problem.tracks.size(), track -> EventWindows.horizon(EventWindows.of(problem, track, cutoff)));
    }

    private void addTrack(int index, List<EventWindows> windows) {
        if (Lists.any(windows, EventWindows::empty)) {
            program.imply(FALSE);
            return;
        }
        ReplayTarget track = problem.tracks.get(index);
        int horizon = EventWindows.horizon(windows);
        int[][] replaced = new int[2][horizon + 1];
        int[] wear = {tables.startWear(index, 0), tables.startWear(index, 1)};
        for (int period = 1; period <= horizon; period++) {
            String[] at = {"_" + (index + 1) + "_1_" + period, "_" + (index + 1) + "_2_" + period};
            int[] gains = tables.gains(wear, at);
            for (int part = 0; part < 2; part++) {
                int gain = gains[part];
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

    // done[t] says that the nth replacement has happened by period t: it is the first one after the one before.
    private void score(ReplayTarget track, int part, EventWindows windows, int[] replaced, String prefix) {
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
