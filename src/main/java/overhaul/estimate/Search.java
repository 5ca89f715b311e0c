package overhaul.estimate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.program.Work;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * What an estimator found, before its candidate is scored again by the replay.
 *
 * @param bound an error that no tables can beat
 * @param errors each error that was a thread's best so far
 * @param bounds each rise of the bound
 * @param stop the limit that ended it; it may be empty only if the bound is the optimum
 * @param stalled whether it stopped early because more work had gained little
 * @param fields further fields of the JSON result
 * @param remarks sentences on those
 */
record Search(
        Optional<int[]> candidate,
        double bound,
        long evaluations,
        List<Milestone> errors,
        List<Milestone> bounds,
        String stop,
        boolean stalled,
        Map<String, Object> fields,
        List<String> remarks) {
    static final String TIME_LIMIT = "the time limit";

    static String spent(long budget) {
        return "its budget of " + Text.count(budget, "evaluation");
    }

    /** Returns what ended a solver's search that left the gap open. */
    static String stop(Work work, Run run, Optional<String> obstacle) {
        return run.passed() ? TIME_LIMIT : obstacle.orElse(work.limited() ? "its fixed amount of work" : TIME_LIMIT);
    }

    /** Describes a heuristic search, which knows no bound but the log's own floor. */
    static Search of(FitProblem problem, Incumbent best, long evaluations, List<Milestone> errors, String stop) {
        Optional<int[]> tables = Optional.of(best.candidate());
        return new Search(tables, problem.floor, evaluations, errors, List.of(), stop, false, Map.of(), List.of());
    }

    Search with(Map<String, Object> further, List<String> sentences) {
        return new Search(candidate, bound, evaluations, errors, bounds, stop, stalled, further, sentences);
    }

    Search afterAStall() {
        return new Search(candidate, bound, evaluations, errors, bounds, "a stall", true, fields, remarks);
    }
}
