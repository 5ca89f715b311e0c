package overhaul.estimate;

import java.util.Arrays;
import java.util.List;
import overhaul.run.Lists;

/**
 * The least and the most that each wear and each gain of a track can be, period by period, if the tables are monotone and
 * the error is within a cutoff. Arrays are by part and then by period, which is counted from 1.
 */
final class WearRanges {
    /** Whether a part is replaced at the end of a period. */
    enum Replaced {
        NEVER,
        MAYBE,
        ALWAYS
    }

    final int horizon;
    final Replaced[][] replaced;

    /** The wear at the end of a period, before any replacement and at most the limit. Period 0 holds the start. */
    final int[][] least;

    final int[][] most;

    /** The gain in a period. */
    final int[][] slowest;

    final int[][] fastest;

    private final FitProblem problem;
    private final int track;
    private boolean changed;

    private WearRanges(FitProblem problem, int track, int horizon) {
        this.problem = problem;
        this.track = track;
        this.horizon = horizon;
        replaced = new Replaced[2][horizon + 1];
        least = new int[2][horizon + 1];
        most = new int[2][horizon + 1];
        slowest = new int[2][horizon + 1];
        fastest = new int[2][horizon + 1];
        for (int part = 0; part < 2; part++) {
            Arrays.fill(replaced[part], Replaced.NEVER);
            Arrays.fill(least[part], 1);
            Arrays.fill(most[part], problem.limit(part));
            Arrays.fill(slowest[part], 1);
            Arrays.fill(fastest[part], problem.maxRate);
        }
    }

    /** Starts from the windows in which each part reaches its limit. */
    static WearRanges toLimits(FitProblem problem, int track, List<EventWindows> windows) {
        WearRanges ranges = new WearRanges(problem, track, EventWindows.horizon(windows));
        for (int part = 0; part < 2; part++) {
            int[] earliest = windows.get(part).earliest;
            int[] latest = windows.get(part).latest;
            for (int period = 1, next = 0, open = 0; period <= ranges.horizon; period++) {
                // Replacement "next" is the first that cannot have come before, and "open" the first that may be still
                // to come.
                while (next < earliest.length && earliest[next] < period) {
                    next++;
                }
                while (open < latest.length && latest[open] < period) {
                    open++;
                }
                if (next < latest.length) {
                    ranges.least[part][period] =
                            (int) Math.max(1, problem.limit(part) - (long) problem.maxRate * (latest[next] - period));
                }
                if (open < latest.length && earliest[open] > period) {
                    ranges.most[part][period]--;
                } else {
                    ranges.replaced[part][period] =
                            next < latest.length && latest[next] == period ? Replaced.ALWAYS : Replaced.MAYBE;
                }
            }
        }
        return ranges;
    }

    /** Starts from the log's own replacements, none of which is missed by more than so many periods. */
    static WearRanges anchored(FitProblem problem, int track, int greatestMiss) {
        Anchors anchors = problem.tracks.get(track).anchors;
        WearRanges ranges =
                new WearRanges(problem, track, Arrays.stream(anchors.periods).sum());
        for (int part = 0; part < 2; part++) {
            for (int leg = 0, born = 0, now = 0; leg < anchors.periods.length; leg++) {
                now += anchors.periods[leg];
                if ((anchors.scored[leg] >> part & 1) != 0 && now > born) {
                    ranges.least[part][now] =
                            (int) Math.max(1, problem.limit(part) - (long) problem.maxRate * greatestMiss);
                    Arrays.fill(
                            ranges.most[part],
                            born + 1,
                            Math.max(born + 1, now - greatestMiss),
                            problem.limit(part) - 1);
                }
                if ((anchors.replaced[leg] >> part & 1) != 0) {
                    ranges.replaced[part][now] = Replaced.ALWAYS;
                    born = now;
                }
            }
        }
        return ranges;
    }

    /** Returns the least wear with which a part goes on after a period. */
    int leastAfter(int part, int period) {
        return replaced[part][period] == Replaced.NEVER ? least[part][period] : 1;
    }

    int mostAfter(int part, int period) {
        return switch (replaced[part][period]) {
            case NEVER -> most[part][period];
            case MAYBE -> Math.min(most[part][period], problem.limit(part) - 1);
            case ALWAYS -> 1;
        };
    }

    /** Returns whether some range has no value left, so that no tables of the box are within the cutoff. */
    boolean empty() {
        return Lists.any(
                2,
                part -> Lists.any(
                        horizon + 1, t -> least[part][t] > most[part][t] || slowest[part][t] > fastest[part][t]));
    }

    /** Narrows itself and a box by each other, and returns whether anything changed. */
    boolean narrow(Box box) {
        changed = false;
        for (int part = 0; part < 2; part++) {
            raise(least[part], 0, problem.startWear(box.low, track, part));
            lower(most[part], 0, problem.startWear(box.high, track, part));
        }
        for (int period = 1; period <= horizon; period++) {
            forwards(box, 0, period);
            forwards(box, 1, period);
        }
        backwards(0);
        backwards(1);
        return changed;
    }

    private void forwards(Box box, int part, int period) {
        int first = part + problem.cell(leastAfter(0, period - 1), leastAfter(1, period - 1));
        int last = part + problem.cell(mostAfter(0, period - 1), mostAfter(1, period - 1));
        raise(slowest[part], period, box.low[first]);
        lower(fastest[part], period, box.high[last]);
        if (fastest[part][period] < box.high[first] || slowest[part][period] > box.low[last]) {
            problem.set(box.high, first, Math.min(box.high[first], fastest[part][period]));
            problem.set(box.low, last, Math.max(box.low[last], slowest[part][period]));
            changed = true;
        }
        raise(least[part], period, Math.min(problem.limit(part), leastAfter(part, period - 1) + slowest[part][period]));
        lower(most[part], period, mostAfter(part, period - 1) + fastest[part][period]);
        if (replaced[part][period] == Replaced.MAYBE
                && (most[part][period] < problem.limit(part) || least[part][period] >= problem.limit(part))) {
            replaced[part][period] = most[part][period] < problem.limit(part) ? Replaced.NEVER : Replaced.ALWAYS;
            changed = true;
        }
    }

    // Until either part is replaced both wears rise, and so no gain falls. So a gain is at most the mean of those up to
    // any
    // later period, and the wear stays under its chord.
    private void backwards(int part) {
        int limit = problem.limit(part);
        for (int period = horizon, end = horizon; period > 0; period--) {
            boolean quiet =
                    period < horizon && replaced[0][period] == Replaced.NEVER && replaced[1][period] == Replaced.NEVER;
            end = quiet && most[part][end] < limit ? end : period;
            if (quiet) {
                lower(fastest[part], period, fastest[part][period + 1]);
            }
            if (most[part][end] < limit) {
                int periods = end - period + 1;
                int before = mostAfter(part, period - 1);
                lower(fastest[part], period, (most[part][end] - leastAfter(part, period - 1)) / periods);
                lower(most[part], period, before + Math.floorDiv(most[part][end] - before, periods));
            }
            raise(slowest[part], period, least[part][period] - mostAfter(part, period - 1));
            if (replaced[part][period - 1] == Replaced.NEVER) {
                raise(least[part], period - 1, least[part][period] - fastest[part][period]);
                lower(
                        most[part],
                        period - 1,
                        most[part][period] < limit ? most[part][period] - slowest[part][period] : limit);
            }
        }
    }

    private void raise(int[] values, int period, int bound) {
        changed |= bound > values[period];
        values[period] = Math.max(values[period], bound);
    }

    // Even an empty range ends at 0 or more, since a wear is used as an index.
    private void lower(int[] values, int period, int bound) {
        changed |= Math.max(0, bound) < values[period];
        values[period] = Math.min(values[period], Math.max(0, bound));
    }

    /** Returns about how many clauses the track needs. */
    double clauses() {
        return Lists.sum(horizon, before -> {
            int first = problem.cell(leastAfter(0, before), leastAfter(1, before));
            int last = problem.cell(mostAfter(0, before), mostAfter(1, before));
            double cells =
                    (problem.row(last) - problem.row(first) + 1.0) * (problem.column(last) - problem.column(first) + 1);
            return Lists.sum(
                    2,
                    part -> 2.0
                            * (fastest[part][before + 1] - slowest[part][before + 1] + 1)
                            * (cells + mostAfter(part, before) - leastAfter(part, before) + 1));
        });
    }
}
