package overhaul.estimate;

import static overhaul.program.IntegerProgram.FALSE;
import static overhaul.program.IntegerProgram.TRUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.program.Clauses;
import overhaul.program.Ladder;
import overhaul.run.Lists;

/** The clauses of one track whose parts run to their limits. Nothing fixes the order of the two parts' replacements. */
final class RunToLimitClauses {
    private final FitProblem problem;
    private final Clauses clauses;
    private final ReplayTarget target;

    /** Each part's wear after each period and its replacement, and the literal for that replacement. */
    private final Ladder[][] wears;

    private final int[][] replaced;

    RunToLimitClauses(FitProblem problem, Clauses clauses, TableLadders tables, int track, WearRanges ranges) {
        this.problem = problem;
        this.clauses = clauses;
        target = problem.tracks.get(track);
        wears = new Ladder[ranges.horizon + 1][];
        replaced = new int[ranges.horizon + 1][2];
        wears[0] = tables.start(track);
        Arrays.fill(replaced[0], TRUE);
        for (int period = 1; period <= ranges.horizon; period++) {
            wears[period] = tables.advance(wears[period - 1], replaced[period - 1], ranges, period);
            for (int part = 0; part < 2; part++) {
                replaced[period][part] = wears[period][part].atLeast(problem.limit(part));
                wears[period][part] = renewed(wears[period][part], replaced[period][part]);
            }
        }
    }

    private Ladder renewed(Ladder total, int due) {
        if (due == TRUE || due == FALSE) {
            return due == TRUE ? Ladder.constant(1) : total;
        }
        Ladder wear = clauses.number(1, total.high - 1);
        clauses.either(~due, wear.atMost(1));
        clauses.atMost(wear, total, FALSE, FALSE);
        clauses.atMost(total, wear, due, FALSE);
        return wear;
    }

    /** Charges the error of each replacement, and closes the cycle if the track is folded. */
    void score(List<EventWindows> windows) {
        List<List<Ladder>> times = Lists.indexed(2, part -> times(part, windows.get(part)));
        target.fold.ifPresent(fold -> {
            Ladder shared = clauses.number(1, problem.limit(1) - 1);
            for (int laps = 0; laps < 2; laps++) {
                Ladder time = times.get(0).get(fold.tail(0) + laps * fold.cycle(0));
                int done = fold.tail(1) - 1 + laps * fold.cycle(1);
                clauses.atMost(times.get(1).get(done), time, FALSE, FALSE);
                for (int period = time.low; period <= time.high; period++) {
                    clauses.either(
                            time.atMost(period - 1), times.get(1).get(done + 1).atLeast(period + 1));
                    clauses.atMost(shared, wears[period][1], time.atMost(period - 1), time.atLeast(period + 1));
                    clauses.atMost(wears[period][1], shared, time.atMost(period - 1), time.atLeast(period + 1));
                }
            }
        });
    }

    /** Returns 0, and then the time of each replacement. */
    private List<Ladder> times(int part, EventWindows windows) {
        List<Ladder> times = new ArrayList<>(List.of(Ladder.constant(0)));
        for (int n = 0; n < target.count(part); n++) {
            Ladder before = times.get(n);
            Ladder time = clauses.number(windows.earliest[n], windows.latest[n]);
            // It is the first replacement after the one before.
            for (int period = before.low + 1; period <= time.high; period++) {
                clauses.either(~replaced[period][part], before.atLeast(period), time.atMost(period));
            }
            for (int period = time.low; period <= time.high; period++) {
                clauses.either(time.atMost(period - 1), time.atLeast(period + 1), replaced[period][part]);
                clauses.either(before.atMost(period - 1), time.atLeast(period + 1));
            }
            Ladder scored = problem.gaps ? clauses.number(windows.least[n], windows.most[n]) : time;
            if (problem.gaps) {
                clauses.sum(before, scored, Integer.MAX_VALUE, time);
            }
            for (int value = scored.low; value <= scored.high; value++) {
                double below = value == scored.low ? 0 : target.error(part, n, value - 1L);
                clauses.charge(scored.atLeast(value), target.error(part, n, value) - below);
            }
            times.add(time);
        }
        return times;
    }
}
