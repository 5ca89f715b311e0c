package overhaul.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.compare.Comparison;
import overhaul.compare.Evidence;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.estimate.Estimate;
import overhaul.model.Answer;
import overhaul.model.Result;
import overhaul.run.Lists;
import overhaul.run.Status;
import overhaul.run.Text;

/** The paper's route from a log to a policy in one small table: each estimator, and then each exact method. */
final class MethodsTable {
    private static final int DIGITS = 6;

    private MethodsTable() {}

    /** Returns it, if estimators were run. */
    static List<Fact> of(Comparison comparison) {
        Evidence evidence = comparison.solved().evidence();
        if (evidence.estimates().isEmpty()) {
            return List.of();
        }
        List<List<String>> rows = new ArrayList<>();
        for (Estimate each : evidence.estimates()) {
            String error = each.fit()
                    .map(fit -> "error " + Text.number(fit.objective(), DIGITS))
                    .orElse("no tables");
            String end = each.status() == Status.OPTIMAL ? "proven" : "at a limit";
            String help = !each.method().exact() ? "" : each.warmStart() ? ", with help" : ", with no help";
            rows.add(List.of(
                    each.method().label(),
                    error,
                    Text.below(each.lowerBound(), DIGITS),
                    Text.number(each.seconds(), 2),
                    end + help));
        }
        for (Result each : Lists.map(comparison.exact(), Answer::result)) {
            String end = each.status() == Status.FEASIBLE ? "at a limit" : "proven";
            rows.add(List.of(
                    each.method(),
                    "cost " + Text.number(each.value(), DIGITS),
                    Text.below(each.lowerBound(), DIGITS),
                    Text.number(each.seconds(), 2),
                    end));
        }
        String text = "Each estimator fits the paper's tables to the log, with a squared error. Each cost is "
                + comparison.solved().result().costNoun() + ", on "
                + (evidence.leads() ? "the best of those tables." : "the model's own rates.");
        Listing table = new Listing("", List.of("method", "found", "lower bound", "seconds", "ended"), rows);
        return List.of(new Fact("Methods", text, Fact.Rank.AFTER_THE_LEAD, Optional.of(table)));
    }
}
