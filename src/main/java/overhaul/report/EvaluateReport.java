package overhaul.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Loss;

/** Reports a user's policy beside the optimum. */
public final class EvaluateReport {
    private static final int LOSSES_IN_SUMMARY = 5;

    private EvaluateReport() {}

    /** A loss in words. */
    private record Row(String state, String taken, String best, Loss loss) {}

    public static Report of(Evaluation evaluation) {
        Result optimum = evaluation.optimum().result();
        Labels labels = evaluation.optimum().model().labels();
        Notation notation = evaluation.optimum().model().notation();
        List<Row> rows = evaluation.losses().stream()
                .map(loss -> new Row(
                        notation.describeState(loss.state()),
                        notation.describeAction(
                                loss.state(), evaluation.policy().action(loss.state())),
                        notation.describeAction(
                                loss.state(),
                                evaluation.optimum().solution().policy().action(loss.state())),
                        loss))
                .toList();
        String unit = SolveReport.costUnit(optimum, labels);
        List<Fact> summary = new ArrayList<>();
        summary.add(new Fact(
                "Your cost",
                Double.isInfinite(evaluation.cost().lowerBound())
                                && evaluation.cost().lowerBound() > 0
                        ? "Infinite: your policy may never reach a state that costs nothing for ever."
                        : Text.number(evaluation.value()) + " " + unit + "."));
        summary.add(new Fact(
                optimum.status() == Status.FEASIBLE ? "Best found" : "Optimum",
                Text.number(optimum.value()) + ". Your policy costs " + SolveReport.excess(evaluation.gap()) + "."));
        rows.stream()
                .limit(LOSSES_IN_SUMMARY)
                .forEach(row -> summary.add(new Fact(
                        summary.size() == 2 ? "Loses most" : "",
                        Text.number(row.loss().loss(), 3) + " in state " + row.state() + ": " + row.taken()
                                + ", where the best is " + row.best() + ".")));
        summary.add(new Fact("Proof", SolveReport.proof(optimum)));
        Map<String, Object> fields = Json.object(
                "value",
                evaluation.value(),
                "optimum",
                optimum.value(),
                "gap",
                evaluation.gap(),
                "value_bounds",
                List.of(evaluation.cost().lowerBound(), evaluation.cost().upperBound()),
                "status",
                optimum.status().label(),
                "losses",
                rows.stream().map(EvaluateReport::fields).toList());
        List<Section> sections = rows.isEmpty() ? List.of() : List.of(section(rows, unit));
        return new Report(
                new Document(
                        labels.name() + ": your policy against the optimum",
                        summary,
                        optimum.explanation().warnings(),
                        sections),
                fields);
    }

    private static Map<String, Object> fields(Row row) {
        return Json.object(
                "state",
                row.state(),
                "action",
                row.taken(),
                "best_action",
                row.best(),
                "visits",
                row.loss().visits(),
                "extra_cost",
                row.loss().extraCost(),
                "loss",
                row.loss().loss());
    }

    private static Section section(List<Row> rows, String unit) {
        return new Section(
                "Where it loses most",
                new Paragraph(
                        "A state's loss is the extra cost of your action there, times how often your policy visits it."
                                + " Over all states the losses add up to the difference from the optimum."),
                new Bars(
                        "Loss by state",
                        "loss (" + unit + ")",
                        rows.stream().map(Row::state).toList(),
                        rows.stream().map(row -> row.loss().loss()).toList()),
                new Listing(
                        "The costliest states",
                        List.of("state", "your action", "best action", "visits", "extra cost", "loss"),
                        rows.stream()
                                .map(row -> List.of(
                                        row.state(),
                                        row.taken(),
                                        row.best(),
                                        Text.number(row.loss().visits(), 3),
                                        Text.number(row.loss().extraCost(), 3),
                                        Text.number(row.loss().loss(), 3)))
                                .toList()));
    }
}
