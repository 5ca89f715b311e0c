package overhaul.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import overhaul.compare.Evaluation;
import overhaul.document.Bars;
import overhaul.document.Document;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.io.Json;
import overhaul.model.Labels;
import overhaul.model.Notation;
import overhaul.model.Result;
import overhaul.run.Text;
import overhaul.solver.Loss;

/** Reports a user's policy beside the optimum. */
public final class EvaluateReport {
    private static final int LOSSES_IN_SUMMARY = 5;

    private EvaluateReport() {}

    public static Report of(Evaluation evaluation) {
        Result optimum = evaluation.optimum().result();
        Labels labels = evaluation.optimum().model().labels();
        Notation notation = evaluation.optimum().model().notation();
        Function<Loss, String> state = loss -> notation.describeState(loss.state());
        Function<Loss, String> taken = loss ->
                notation.describeAction(loss.state(), evaluation.policy().action(loss.state()));
        Function<Loss, String> best = loss -> notation.describeAction(
                loss.state(), evaluation.optimum().solution().policy().action(loss.state()));
        List<Loss> losses = evaluation.losses();

        List<Fact> summary = new ArrayList<>();
        summary.add(new Fact(
                "Your cost", Text.number(evaluation.value()) + " " + SolveReport.costUnit(optimum, labels) + "."));
        summary.add(new Fact(
                "Optimum",
                Text.number(optimum.value()) + ". Your policy costs " + SolveReport.excess(evaluation.gap()) + "."));
        losses.stream()
                .limit(LOSSES_IN_SUMMARY)
                .forEach(loss -> summary.add(new Fact(
                        summary.size() == 2 ? "Loses most" : "",
                        Text.number(loss.loss(), 3) + " in state " + state.apply(loss) + ": " + taken.apply(loss)
                                + ", where the best is " + best.apply(loss) + ".")));
        summary.add(new Fact("Proof", SolveReport.proof(optimum)));

        Section section = new Section(
                "Where it loses most",
                new Paragraph(
                        "A state's loss is the extra cost of your action there, times how often your policy visits it."
                                + " Over all states the losses add up to the difference from the optimum."),
                new Bars(
                        "Loss by state",
                        "loss (cost " + SolveReport.costUnit(optimum, labels) + ")",
                        losses.stream().map(state).toList(),
                        losses.stream().map(Loss::loss).toList()),
                new Listing(
                        "The costliest states",
                        List.of("state", "your action", "best action", "visits", "extra cost", "loss"),
                        losses.stream()
                                .map(loss -> List.of(
                                        state.apply(loss),
                                        taken.apply(loss),
                                        best.apply(loss),
                                        Text.number(loss.visits(), 3),
                                        Text.number(loss.extraCost(), 3),
                                        Text.number(loss.loss(), 3)))
                                .toList()));
        Map<String, Object> fields = Json.object(
                "value", evaluation.value(),
                "optimum", optimum.value(),
                "gap", evaluation.gap(),
                "status", optimum.status().label(),
                "losses",
                        losses.stream()
                                .map(loss -> Json.object(
                                        "state",
                                        state.apply(loss),
                                        "action",
                                        taken.apply(loss),
                                        "best_action",
                                        best.apply(loss),
                                        "visits",
                                        loss.visits(),
                                        "extra_cost",
                                        loss.extraCost(),
                                        "loss",
                                        loss.loss()))
                                .toList());
        return new Report(
                new Document(
                        labels.name() + ": your policy against the optimum",
                        summary,
                        optimum.explanation().warnings(),
                        losses.isEmpty() ? List.of() : List.of(section)),
                fields,
                Map.of());
    }
}
