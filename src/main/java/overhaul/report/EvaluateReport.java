package overhaul.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import overhaul.compare.Evaluation;
import overhaul.compare.Judgement;
import overhaul.compare.Judgement.Row;
import overhaul.compare.Routes;
import overhaul.document.Bars;
import overhaul.document.Columns;
import overhaul.document.Document;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.model.Labels;
import overhaul.model.Result;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Figure;

/** Reports a user's policy beside the optimum. */
public final class EvaluateReport {
    private static final int LOSSES_IN_SUMMARY = 3;

    private EvaluateReport() {}

    public static Report of(Evaluation evaluation) {
        return of(Judgement.of(evaluation));
    }

    /** The same, with a warning if an exact cost is not known within the tolerance. */
    public static Report of(Judgement judged, Run run) {
        Figure cost = judged.cost();
        return judged.halfWidth() > 0 || cost.closes(run)
                ? of(judged)
                : of(judged)
                        .warning(List.of("Your policy's cost is only known to lie in "
                                + Text.bounds(cost.low(), cost.high()) + ", and the upper end is shown. "
                                + (run.passed()
                                        ? "The time limit stopped its evaluation."
                                        : "Rounding keeps the bounds apart.")));
    }

    public static Report of(Judgement judged) {
        return of(judged, "policy");
    }

    /** Takes what the user's policy is called. */
    static Report of(Judgement judged, String noun) {
        Result optimum = judged.optimum();
        Labels labels = judged.labels();
        List<Row> rows = judged.losses();
        String unit = SolveReport.costNoun(optimum, labels);
        boolean tight = optimum.status() == Status.OPTIMAL && !SolveReport.loose(optimum);
        List<Fact> summary = new ArrayList<>();
        String amount = judged.score().interval();
        String cost = judged.cost().low() == Double.POSITIVE_INFINITY
                ? "The cost is infinite: your policy may never reach a state that costs nothing for ever."
                : "Your " + noun + " costs " + SolveReport.cost(amount, optimum, labels)
                        + judged.score().promise() + ".";
        summary.add(new Fact(
                "Your cost",
                cost + judged.caps().map(check -> " It " + check.words() + ".").orElse("")));
        summary.add(
                optimum.status() == Status.INFEASIBLE
                        ? new Fact("Optimum", "No policy meets the cap.")
                        : new Fact(
                                optimum.status() == Status.FEASIBLE ? "Best found" : "Optimum",
                                "The best policy " + (optimum.status() == Status.FEASIBLE ? "found " : "")
                                        + (SolveReport.loose(optimum) ? "costs about " : "costs ")
                                        + Text.brief(optimum.value())
                                        + ". " + gap(judged, noun)));
        rows.stream()
                .limit(LOSSES_IN_SUMMARY)
                .forEach(row -> summary.add(new Fact(
                        summary.size() == 2 ? "Loses most" : "",
                        "In state " + row.state() + " it loses "
                                + Text.number(row.loss().loss(), 3) + " by choosing '" + row.taken() + "' in place of '"
                                + row.best() + "'.")));
        if (!judged.method().isEmpty()) {
            summary.add(Fact.detail("Score", "Your " + noun + "'s cost is " + judged.method() + "."));
        }
        summary.add(new Fact(
                "Proof",
                tight
                        ? "Bounds prove that no policy "
                                + (optimum.explanation().fields().containsKey("cost_without_cap")
                                        ? "within the caps "
                                        : "")
                                + "costs less than that optimum."
                        : SolveReport.proof(optimum)));
        if (tight) {
            summary.add(Fact.detail("Bounds", SolveReport.proof(optimum)));
        }
        Map<String, Object> fields = Fields.of("value", judged.cost().value())
                .and("half_width", judged.halfWidth())
                .and("confidence", judged.score().confidence())
                .and("optimum", optimum.value())
                .and("gap", judged.gap())
                .and("value_bounds", List.of(judged.cost().low(), judged.cost().high()))
                .and("optimum_bounds", List.of(optimum.lowerBound(), optimum.upperBound()))
                .and("status", optimum.status().label())
                .and("losses", Lists.map(rows, EvaluateReport::fields));
        judged.caps().ifPresent(check -> fields.putAll(check.fields()));
        List<Section> sections = rows.isEmpty() ? List.of() : List.of(section(rows, unit));
        String title = labels.name() + ": your " + noun + " against the optimum";
        List<String> warnings = Lists.concat(
                Lists.concat(optimum.explanation().warnings(), judged.warnings()),
                judged.caps().flatMap(check -> check.fault("Your " + noun)).stream()
                        .toList());
        return new Report(new Document(title, summary, warnings, sections), fields);
    }

    private static String gap(Judgement judged, String noun) {
        if (Double.isNaN(judged.gap())) {
            return "Your " + noun + " is not shown to meet the caps, so it is not ranked against that.";
        }
        if (judged.score().rough()) {
            return "How much more your " + noun + " costs is not known.";
        }
        return "Your " + noun + " costs "
                + (Routes.thatGave(judged.optimum()).samples()
                        ? "at most " + Text.percent(judged.gap()) + " more than the optimum."
                        : (judged.halfWidth() > 0 && Double.isFinite(judged.gap()) && judged.gap() != 0 ? "about " : "")
                                + SolveReport.excess(judged.gap()) + ".");
    }

    private static Map<String, Object> fields(Row row) {
        return Fields.of("state", row.state())
                .and("action", row.taken())
                .and("best_action", row.best())
                .and("visits", row.loss().visits())
                .and("extra_cost", row.loss().extraCost())
                .and("loss", row.loss().loss());
    }

    private static Section section(List<Row> rows, String unit) {
        Paragraph meaning = new Paragraph(
                "A state's loss is the extra cost of your action there, times how often your policy visits it."
                        + " Over all states the losses add up to the difference from the optimum.");
        List<Double> losses = Lists.map(rows, row -> row.loss().loss());
        Bars bars = new Bars("Loss by state", "loss (" + unit + ")", Lists.map(rows, Row::state), losses);
        Listing states = Columns.of(rows)
                .and("state", Row::state)
                .and("your action", Row::taken)
                .and("best action", Row::best)
                .and("visits", 3, row -> row.loss().visits())
                .and("extra cost", 3, row -> row.loss().extraCost())
                .and("loss", 3, row -> row.loss().loss())
                .titled("The costliest states");
        return new Section("Where it loses most", meaning, bars, states);
    }
}
