package overhaul.estimate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.ReplacementLog;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.run.Run;

/** Rate tables, and how their replay compares with a log. */
public final class Fit {
    final FitProblem problem;
    final int[] candidate;
    private final double objective;
    private final Set<Integer> unvisited;

    Fit(FitProblem problem, int[] candidate) {
        this.problem = problem;
        this.candidate = candidate;
        Replay replay = new Replay(problem);
        objective = replay.error(candidate);
        unvisited = IntStream.range(0, problem.rates / 2)
                .filter(cell -> !replay.used(2 * cell))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Scores tables of any shape on a log, with the starting wears that suit them best where those are unknown. */
    public static Fit of(WearHistory history, RateTables tables) {
        FitProblem problem = new FitProblem(history, tables.modes(0), tables.modes(1));
        int[] candidate = problem.candidate(tables);
        new Replay(problem).settleStarts(candidate);
        return new Fit(problem, candidate);
    }

    /** Returns the sum of squared differences between the replay and the log. */
    public double objective() {
        return objective;
    }

    public RateTables rates() {
        return problem.tables(candidate);
    }

    /** Returns the system with these rates. */
    public WearModel model() {
        return new WearModel(problem.history.system(), rates());
    }

    /** Returns the cells that the replay never stands in, numbered row by row. */
    public Set<Integer> unvisitedCells() {
        return Collections.unmodifiableSet(unvisited);
    }

    /** Returns, by asset, the estimated wear of the part that was not new at its first record. */
    public Map<String, Integer> startWears() {
        Map<String, Integer> wears = new LinkedHashMap<>();
        for (int variable = problem.rates; variable < problem.variables; variable++) {
            wears.put(problem.tracks.get(variable - problem.rates).assets.get(0).name(), candidate[variable]);
        }
        return wears;
    }

    /** An interval between replacements of a part, as logged and as replayed. */
    public record Interval(double logged, long replayed) {}

    /** Returns a part's intervals, asset after asset. */
    public List<Interval> intervals(int part) {
        Replay replay = new Replay(problem);
        List<Interval> intervals = new ArrayList<>();
        for (int track = 0; track < problem.tracks.size(); track++) {
            if (problem.anchored) {
                ReplacementLog.Asset asset = problem.tracks.get(track).assets.get(0);
                int[] misses = replay.misses(candidate, track, part);
                for (int n = 0; n < misses.length; n++) {
                    long periods = (long) (Math.ceil(asset.times(part).get(n) - 1e-9)
                            - (n == 0 ? 0 : Math.ceil(asset.times(part).get(n - 1) - 1e-9)));
                    intervals.add(new Interval(asset.interval(part, n), periods - misses[n]));
                }
                continue;
            }
            long[] times = replay.times(candidate, track, part);
            for (ReplacementLog.Asset asset : problem.tracks.get(track).assets) {
                for (int n = 0; n < asset.times(part).size(); n++) {
                    intervals.add(new Interval(asset.interval(part, n), times[n] - (n == 0 ? 0 : times[n - 1])));
                }
            }
        }
        return intervals;
    }

    /** Returns up to so many different fits that are about as good as this one, which comes first. */
    public List<Fit> nearBest(int count, Run run) {
        return NearBestFits.around(this, count, run);
    }

    /** Returns the highest error that counts as about as good. */
    public double nearBestError() {
        return NearBestFits.threshold(problem, objective());
    }
}
