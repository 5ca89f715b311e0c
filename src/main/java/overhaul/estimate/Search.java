package overhaul.estimate;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What an estimator found, before its candidate is scored again by the replay.
 *
 * @param bound an error that no tables can beat
 * @param errors each error that was a thread's best so far
 * @param bounds each rise of the bound
 * @param stop the limit that ended it; it may be empty only if the bound is the optimum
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
        Map<String, Object> fields,
        List<String> remarks) {
    static final String TIME_LIMIT = "the time limit";

    /** Describes a heuristic search, which knows no bound but the log's own floor. */
    static Search of(FitProblem problem, Incumbent best, long evaluations, List<Milestone> errors, String stop) {
        Optional<int[]> tables = Optional.of(best.candidate());
        return new Search(tables, problem.floor, evaluations, errors, List.of(), stop, Map.of(), List.of());
    }

    Search with(Map<String, Object> further, List<String> sentences) {
        return new Search(candidate, bound, evaluations, errors, bounds, stop, further, sentences);
    }
}
