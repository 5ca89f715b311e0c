package overhaul.model.wear;

import java.util.List;
import java.util.Optional;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.SimpleRule;
import overhaul.model.Solver;

/**
 * Two parts with a replacement log, from which their rates can be estimated.
 *
 * @param system the parts and their costs
 * @param log when they were replaced, in periods
 * @param options what the estimators look for
 * @param givenRates rates that the model states beside the log; the policy then uses these
 * @param rowsLeftOut how many rows of the log were about other parts
 * @param lines where its records stand in their file
 */
public record WearHistory(
        WearSystem system,
        ReplacementLog log,
        FitOptions options,
        Optional<RateTables> givenRates,
        int rowsLeftOut,
        LogLines lines)
        implements Model {
    /** Describes a log that came from no file. */
    public WearHistory(
            WearSystem system,
            ReplacementLog log,
            FitOptions options,
            Optional<RateTables> givenRates,
            int rowsLeftOut) {
        this(system, log, options, givenRates, rowsLeftOut, LogLines.NONE);
    }

    /** Describes a log with unknown rates. */
    public WearHistory(WearSystem system, ReplacementLog log, FitOptions options) {
        this(system, log, options, Optional.empty(), 0);
    }

    @Override
    public String kind() {
        return "wear";
    }

    @Override
    public Labels labels() {
        return system.labels();
    }

    /** Returns what the logged replacements cost per period. */
    public double cost() {
        return log.costPerPeriod(system);
    }

    public WearHistory withOptions(FitOptions value) {
        return new WearHistory(system, log, value, givenRates, rowsLeftOut, lines);
    }

    /** Returns the model with the rates that it states, if it states any. */
    public Optional<WearModel> stated() {
        return givenRates.map(rates -> new WearModel(system, rates));
    }

    @Override
    public WearModel draft() {
        return stated().orElseGet(() -> new WearModel(system, new RateTables(new int[][] {{1}}, new int[][] {{1}})));
    }

    @Override
    public List<Solver> solvers() {
        return stated().map(WearModel::solvers).orElse(List.of());
    }

    // Logs have always been free to name a rule as they like, and stored models must still open.
    @Override
    public void check(String name, SimpleRule rule) {
        check(rule);
    }
}
