package overhaul.estimate;

import java.util.Arrays;
import java.util.List;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.ReplacementLog;
import overhaul.model.wear.WearHistory;
import overhaul.program.Work;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * Raises a small bound on {@code gaps} by listing the schedules near the log. Tables with a given error replay one of those
 * exactly, so if the {@link OrderRelaxation} refutes them all, the error is greater. Where a prefix of a schedule is refuted, the
 * next interval that differs must lie within that prefix.
 */
final class ScheduleRelaxation {
    private static final int FIRST_LIVES = 6;
    private static final int MOST_RECORDS = 100;

    private final FitProblem problem;
    private final Work work;
    private final Run run;

    /** The schedule that is being tried: each part's intervals. */
    private final int[][] intervals = new int[2][];

    ScheduleRelaxation(FitProblem problem, Work work, Run run) {
        this.problem = problem;
        this.work = work;
        this.run = run;
        ReplayTarget track = problem.tracks.get(0);
        Arrays.setAll(intervals, part -> Lists.ints(track.count(part), n -> (int) track.ideal(part, n)));
    }

    /** It takes a short log of whole times, from one asset that starts new. */
    static boolean applies(FitProblem problem) {
        List<ReplacementLog.Asset> assets = problem.history.log().assets();
        return problem.gaps
                && !problem.anchored
                && problem.floor == 0
                && problem.wholeTimes()
                && problem.records() <= MOST_RECORDS
                && assets.size() == 1
                && assets.get(0).wornAtStart().isEmpty();
    }

    /** Returns whether it shows that no tables have so small an error. */
    boolean refutes(int error) {
        return refutes(error, 0);
    }

    // Interval n of a part has the place 2n + part, and only those from "from" on may still change.
    private boolean refutes(int error, int from) {
        int all = Math.max(intervals[0].length, intervals[1].length);
        int lives = Math.min(all, error == 0 ? all / 2 + 1 : Math.max(FIRST_LIVES, from / 2 + 1));
        while (!impossible(lives)) {
            if (lives == all) {
                return false;
            }
            lives = error == 0 ? all : Math.min(all, lives + lives / 2 + 1);
        }
        int most = (int) Math.sqrt(error);
        for (int place = from; place < 2 * lives; place++) {
            int[] own = intervals[place % 2];
            for (int change = -most; change <= most && place / 2 < own.length; change++) {
                own[place / 2] += change;
                boolean refuted = change == 0 || own[place / 2] < 1 || refutes(error - change * change, place + 1);
                own[place / 2] -= change;
                if (!refuted) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean impossible(int lives) {
        List<List<Double>> times = Lists.indexed(
                2,
                part -> Lists.indexed(Math.min(lives, intervals[part].length), n ->
                        (double) Arrays.stream(intervals[part], 0, n + 1).sum()));
        WearHistory schedule = new WearHistory(
                problem.history.system(),
                ReplacementLog.of(times.get(0), times.get(1)),
                problem.history.options().withMaxRate(problem.maxRate));
        FitProblem anchored =
                new FitProblem(schedule, problem.rows, problem.columns).under(FitOptions.Objective.ANCHORED);
        OrderRelaxation orders = new OrderRelaxation(anchored.whileBothLast());
        return orders.withoutTables(0, work, run) > 0
                || (lives >= intervals[0].length
                        && lives >= intervals[1].length
                        && orders.withShortLegs(0, work, run) > 0);
    }
}
