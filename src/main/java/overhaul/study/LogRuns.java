package overhaul.study;

import java.util.List;
import java.util.stream.DoubleStream;
import overhaul.run.Lists;

/** One log with one choice of options, and every estimator's runs on it. */
record LogRuns(Instance instance, List<RunRow> runs) {
    static List<LogRuns> of(List<RunRow> all) {
        return Lists.mapGroups(
                Lists.filter(all, row -> row.outcome().role() == Outcome.Role.ESTIMATOR),
                RunRow::instance,
                LogRuns::new);
    }

    /** Returns the best known error: that of any run, or of the rates from which the log was made. */
    double best() {
        return runs.stream()
                .map(RunRow::outcome)
                .flatMapToDouble(run -> DoubleStream.of(run.value(), run.figure(EstimatorRun.GIVEN_ERROR)))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }

    double bound() {
        return runs.stream()
                .mapToDouble(row -> row.outcome().lowerBound())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    boolean proven() {
        return Lists.any(runs, RunRow::proven) || best() <= bound();
    }

    double share(double error) {
        return error / Tally.mean(runs, row -> row.outcome().figure(EstimatorRun.CONSTANT_ERROR));
    }

    List<RunRow> by(String method) {
        return Lists.filter(runs, row -> row.method().equals(method));
    }
}
