package overhaul.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import overhaul.document.Bars;
import overhaul.document.Columns;
import overhaul.document.Listing;
import overhaul.document.Page;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.model.Assessment;
import overhaul.model.Assessment.Row;
import overhaul.model.CapCheck;
import overhaul.model.Result;
import overhaul.model.Score;
import overhaul.model.SimpleRule;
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

    /** Reports a policy or a rule, with a warning if an exact cost is not known within the run's tolerance. */
    public static Report of(Assessment judged, Run run) {
        Score score = judged.score();
        Figure cost = score.cost();
        Result optimum = judged.optimum().result();
        Optional<SimpleRule> rule = score.strategy().rule();
        String noun = rule.isPresent() ? "rule" : "policy";
        Page page = new Page().say(judged.instruction());
        Optional<CapCheck> caps = score.caps().filter(any -> rule.isEmpty());
        String sentence = (cost.low() == Double.POSITIVE_INFINITY
                        ? "The cost is infinite: your policy may never reach a state that costs nothing for ever."
                        : "Your " + noun + " costs " + optimum.stated(cost.interval()) + cost.promise() + ".")
                + caps.map(check -> " It " + check.words() + ".").orElse("");
        page.say("Your cost", sentence);
        List<String> notes = rule.isPresent()
                ? Lists.concat(score.notes(), score.fault().stream().toList())
                : List.of();
        page.say("", notes);
        String best = optimum.status() == Status.INFEASIBLE
                ? "No policy meets the cap."
                : "The best policy " + (optimum.status() == Status.FEASIBLE ? "found " : "")
                        + (optimum.loose() ? "costs about " : "costs ") + Text.brief(optimum.value()) + ". "
                        + gap(score, optimum, noun);
        page.say(optimum.status() == Status.FEASIBLE ? "Best found" : "Optimum", best);
        Function<Assessment.Row, String> lossWords = row -> "In state " + row.state() + " it loses "
                + Text.number(row.loss().loss(), 3) + " by choosing '" + row.taken() + "' in place of '"
                + row.best() + "'.";
        page.say("Loses most", Lists.map(Lists.head(judged.losses(), LOSSES_IN_SUMMARY), lossWords));
        if (!cost.method().isEmpty()) {
            page.detail("Score", "Your " + noun + "'s cost is " + cost.method() + ".");
        }
        if (optimum.status() == Status.OPTIMAL && !optimum.loose()) {
            String proof = "Bounds prove that no policy " + (optimum.model().capped() ? "within the caps " : "")
                    + "costs less than that optimum.";
            page.say("Proof", proof).detail("Bounds", judged.optimum().proof());
        } else {
            page.say("Proof", judged.optimum().proof());
        }
        page.field("value", cost.value())
                .fields(cost.sureness())
                .field("optimum", optimum.value())
                .field("gap", score.gap())
                .field("value_bounds", List.of(cost.low(), cost.high()))
                .field("optimum_bounds", List.of(optimum.lowerBound(), optimum.upperBound()))
                .field("status", optimum.status().label())
                .field("losses", Lists.map(judged.losses(), EvaluateReport::fields))
                .fields(score.figures());
        rule.ifPresent(own -> page.field(
                "rule",
                new Fields().and(own.fields()).and("words", score.strategy().words())));
        if (rule.isEmpty() && cost.halfWidth() == 0 && !cost.closes(run)) {
            page.warn(Assessment.unproven("Your policy's", cost, run));
        }
        page.warn(score.fault().stream().toList()).warn(optimum.warnings()).warn(judged.warnings());
        Page whole = page.sections(
                judged.losses().isEmpty() ? List.of() : List.of(section(judged.losses(), optimum.costNoun())));
        return new Report(optimum.model().labels().name() + ": your " + noun + " against the optimum", whole);
    }

    private static String gap(Score judged, Result optimum, String noun) {
        if (Double.isNaN(judged.gap())) {
            return "Your " + noun + " is not shown to meet the caps, so it is not ranked against that.";
        }
        if (judged.cost().rough()) {
            return "How much more your " + noun + " costs is not known.";
        }
        String excess = optimum.sampled()
                ? "at most " + Text.percent(judged.gap()) + " more than the optimum."
                : (judged.cost().halfWidth() > 0 && Double.isFinite(judged.gap()) && judged.gap() != 0 ? "about " : "")
                        + Text.excess(judged.gap()) + ".";
        return "Your " + noun + " costs " + excess;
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
