package overhaul.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import overhaul.document.Fact;
import overhaul.model.Appraisal;
import overhaul.model.CapAdvice;
import overhaul.model.Explanation;
import overhaul.model.Heuristic;
import overhaul.model.LeadRule;
import overhaul.model.Result;
import overhaul.model.RuleBook;
import overhaul.model.RuleWords;
import overhaul.model.SimpleRule;
import overhaul.model.Thresholds;
import overhaul.plant.relaxation.RelaxedAnswer;
import overhaul.process.Criterion;
import overhaul.report.SolveReport;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.run.Text;

/** What the person who approves a plan reads: what to do, what it saves, how sure that is, and what was assumed. */
final class FirstScreen {

    private final Comparison comparison;
    private final RuleScore score;
    private final Result optimum;
    private final boolean sampled;

    FirstScreen(Comparison comparison, RuleScore score) {
        this.comparison = comparison;
        this.score = score;
        optimum = comparison.solved().result();
        sampled = Routes.thatGave(optimum).samples();
    }

    LeadRule lead(RuleBook book, Run run) {
        Optional<Heuristic> current = comparison.heuristics().stream()
                .filter(each -> each.name().equals(SimpleRule.CURRENT))
                .findFirst();
        Thresholds lead = new Thresholds(score.rule(), book.parts());
        Explanation saving = book.saving(
                        lead, current.flatMap(Heuristic::asRule).map(rule -> new Thresholds(rule, book.parts())), run)
                .orElseGet(() -> saving(current));
        Appraisal data = book.due(lead)
                .map(due -> new Appraisal(saving.and(due.explanation()), due.sections(), due.tables()))
                .orElseGet(() -> new Appraisal(saving, List.of(), Map.of()));
        Function<String, List<String>> said = data.explanation()::said;
        List<Fact> facts = new ArrayList<>(Fact.item(RuleWords.ADVICE, said.apply(RuleWords.ADVICE), Fact.Rank.LEAD));
        facts.add(score.instruction());
        said.apply("Due").forEach(text -> facts.add(new Fact("", text)));
        facts.addAll(Fact.item(RuleWords.COST, cost(), Fact.Rank.LEAD));
        facts.addAll(Fact.item(RuleWords.SAVING, said.apply(RuleWords.SAVING), Fact.Rank.LEAD));
        facts.addAll(Fact.item(RuleWords.SURE, Lists.concat(said.apply(RuleWords.SURE), sureness()), Fact.Rank.LEAD));
        facts.addAll(Fact.item(RuleWords.ASSUMED, assumed(), Fact.Rank.LEAD));
        Fields fields = new Fields().and(score.fields()).and(data.explanation().fields());
        List<String> warnings =
                Lists.concat(score.judgement().warnings(), data.explanation().warnings());
        return new LeadRule(
                Optional.of(score),
                new Appraisal(new Explanation(facts, fields, warnings), data.sections(), data.tables()));
    }

    private String stated(String amount) {
        return Criterion.Words.of(optimum.criterion())
                .cost(amount, comparison.solved().model().labels().timeUnit());
    }

    private List<String> cost() {
        String amount = score.judgement().score().interval();
        String gap;
        if (score.judgement().score().rough()) {
            gap = "too unsure to set against the best possible";
        } else if (sampled) {
            gap = "at most " + Text.percent(score.gap()) + " more than the best possible";
        } else if (Math.abs(score.value() - optimum.value()) <= score.halfWidth()) {
            gap = score.halfWidth() == 0 ? "the same as " + best() : "too near " + best() + " to tell them apart";
        } else {
            gap = (Math.abs(score.gap()) < 1e-4 ? "within 0.01% of " : SolveReport.excess(score.gap()) + " than ")
                    + best();
        }
        List<String> sentences =
                new ArrayList<>(List.of("The rule costs " + stated(amount) + ", which is " + gap + "."));
        sentences.addAll(score.notes());
        if (score.gap() > RuleBook.NEAR && !score.judgement().score().rough()) {
            sentences.add(further());
        }
        sentences.addAll(optimum.explanation().said(CapAdvice.CAP));
        return sentences;
    }

    private String best() {
        return optimum.status() == Status.FEASIBLE
                ? "the best policy found"
                : searched() ? "the least cost at any age" : "the proven optimum";
    }

    private boolean searched() {
        return !sampled && optimum.states() == 0;
    }

    private String further() {
        if (!sampled) {
            return "No simple rule that was tried comes within " + Text.percent(RuleBook.NEAR)
                    + ". The full policy in policy.csv costs " + Text.brief(optimum.value())
                    + ", and is described below.";
        }
        return "So no simple rule is shown to come within " + Text.percent(RuleBook.NEAR) + "."
                + (optimum.value() < score.value() - score.halfWidth()
                        ? " The best policy found costs about " + Text.brief(optimum.value())
                                + ", and is described below."
                        : "");
    }

    // Without today's practice, the baseline is the strategy that waits for failures.
    private Explanation saving(Optional<Heuristic> current) {
        Optional<Heuristic> baseline = current.or(() -> comparison.heuristics().stream()
                .filter(each -> each.fault().isEmpty()
                        && each.asRule().filter(SimpleRule::waitsForFailure).isPresent())
                .findFirst());
        String ask = "To see the saving on today's practice, list that in the model under 'rules' as 'current'.";
        if (baseline.isEmpty() || baseline.get().value() == 0) {
            return new Explanation(
                    current.isEmpty() ? List.of(new Fact(RuleWords.SAVING, ask)) : List.of(), Map.of(), List.of());
        }
        Heuristic before = baseline.get();
        boolean same = before.asRule().equals(Optional.of(score.rule()))
                || Math.abs(before.value() - score.value()) <= 1e-6 * Math.abs(score.value());
        double saving = same ? 0 : (before.value() - score.value()) / Math.abs(before.value());
        double width = before.score().halfWidth();
        boolean rough = before.score().rough() || score.judgement().score().rough();
        double margin = same
                ? 0
                : Math.hypot(score.halfWidth(), width * score.value() / before.value()) / Math.abs(before.value());
        String sentence = RuleWords.saving(saving, current.isPresent() ? RuleWords.CURRENT : RuleWords.ON_FAILURE)
                + (same ? "" : ", which costs " + before.score().interval()) + "."
                + (rough && !same
                        ? " That is rough, and may be far out."
                        : margin > 0
                                ? " Sampling leaves that uncertain by " + Text.number(100 * margin, 2)
                                        + " points either way."
                                : "")
                + before.fault()
                        .map(any -> " But that practice is not allowed.")
                        .orElse("");
        return new Explanation(
                List.of(new Fact(RuleWords.SAVING, sentence)),
                Fields.of("saving", saving).and("saving_against", before.name()),
                before.fault().stream().toList());
    }

    private List<String> sureness() {
        String own = score.halfWidth() > 0
                ? "The rule's cost is simulated, and "
                        + (score.judgement().score().rough()
                                ? "it is rough."
                                : "its interval holds with 95% confidence.")
                : score.judgement().warnings().isEmpty()
                        ? "The rule's "
                                + (score.notes().stream().noneMatch(note -> note.contains(" costs "))
                                        ? "cost"
                                        : "first cost above")
                                + " is exact "
                                + standIn().map(what -> "on " + what).orElse("for this model")
                                + (searched() ? ", up to numerical error." : ".")
                        : "The rule's cost is an upper bound.";
        String bound = sampled
                ? " The best possible is only bounded. " + RelaxedAnswer.promise(optimum, "lower")
                : optimum.status() == Status.FEASIBLE ? " The optimum itself is not proven." : "";
        return Lists.concat(optimum.explanation().said("Evidence"), List.of(own + bound));
    }

    private List<String> assumed() {
        List<String> data = optimum.explanation().said("Data");
        String given = "The costs " + (data.isEmpty() ? "and the wear " : "")
                + "are as the model states them, and every part starts "
                + (comparison.solved().model().startsNew() ? "new." : "at its 'initial' level.");
        String grid = standIn()
                .map(what -> " The saving and the optimum are those of " + what + ".")
                .orElse("");
        return Lists.concat(data, List.of(given + grid));
    }

    private Optional<String> standIn() {
        return comparison.solved().model().standIn();
    }
}
