package overhaul.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import overhaul.document.Page;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Figure;

/** What the person who approves a plan reads: what to do, what it saves, how sure that is, and what was assumed. */
public final class FirstScreen {
    /** What a model or its data may add a sentence on. */
    public enum Topic {
        /** Advice that goes before the rule. */
        ADVICE,
        /** What the assets need now. */
        DUE,
        /** What a cap costs. */
        CAP,
        SAVING,
        /** How far the data bear out the saving or the optimum. */
        EVIDENCE,
        /** What the lower bound on the optimum can promise, where it is only bounded. */
        BOUND,
        /** The data that the model was fitted to. */
        DATA
    }

    /** Takes the fields, the sections and the files that go with those sentences. */
    public final Page page = new Page();

    private final Map<Topic, List<String>> sentences = new EnumMap<>(Topic.class);
    private final Assessment rule;
    private final Score score;
    private final Result optimum;
    private final boolean searched;

    private FirstScreen(Assessment rule) {
        this.rule = rule;
        score = rule.score();
        optimum = rule.optimum().result();
        searched = optimum.cost().basis() == Figure.Basis.NUMERICAL;
    }

    /** Returns a rule with its first screen, given the strategies that were scored beside it. */
    public static LeadRule lead(Assessment rule, List<Score> strategies, Run run) {
        FirstScreen screen = new FirstScreen(rule);
        RuleBook book = screen.optimum.model().ruleBook().orElseThrow();
        Optional<Score> current = Lists.first(strategies, each -> each.name().equals(SimpleRule.CURRENT));
        Function<Score, Optional<Thresholds>> read =
                each -> each.strategy().rule().map(own -> new Thresholds(own, book.parts()));
        book.weigh(read.apply(rule.score()).orElseThrow(), current.flatMap(read), screen, run);
        if (screen.on(Topic.SAVING).isEmpty()) {
            screen.saving(current, strategies);
        }
        rule.optimum().brief(screen);
        return LeadRule.of(rule, screen.words().add(screen.page));
    }

    public void add(Topic topic, String sentence) {
        on(topic).add(sentence);
    }

    private List<String> on(Topic topic) {
        return sentences.computeIfAbsent(topic, any -> new ArrayList<>());
    }

    private Page words() {
        Page words = new Page()
                .say("Advice", on(Topic.ADVICE))
                .say(rule.instruction().orElseThrow())
                .say("", on(Topic.DUE));
        words.say(RuleWords.COST, Lists.concat(cost(), on(Topic.CAP))).say(RuleWords.SAVING, on(Topic.SAVING));
        return words.say(RuleWords.SURE, Lists.concat(on(Topic.EVIDENCE), List.of(sureness())))
                .say(RuleWords.ASSUMED, Lists.concat(on(Topic.DATA), List.of(assumed())));
    }

    private List<String> cost() {
        Figure cost = score.cost();
        String gap;
        String best = optimum.status() == Status.FEASIBLE
                ? "the best policy found"
                : searched ? "the least cost at any age" : "the proven optimum";
        if (cost.rough()) {
            gap = "too unsure to set against the best possible";
        } else if (optimum.sampled()) {
            gap = "at most " + Text.percent(score.gap()) + " more than the best possible";
        } else if (Math.abs(score.value() - optimum.value()) <= cost.halfWidth()) {
            gap = cost.halfWidth() == 0 ? "the same as " + best : "too near " + best + " to tell them apart";
        } else {
            gap = (Math.abs(score.gap()) < 1e-4 ? "within 0.01% of " : Text.excess(score.gap()) + " than ") + best;
        }
        List<String> lines = Lists.concat(
                List.of("The rule costs " + optimum.stated(cost.interval()) + ", which is " + gap + "."),
                score.notes());
        return score.gap() > RuleBook.NEAR && !cost.rough() ? Lists.concat(lines, List.of(further())) : lines;
    }

    private String further() {
        if (!optimum.sampled()) {
            return "No simple rule that was tried comes within " + Text.percent(RuleBook.NEAR)
                    + ". The full policy in policy.csv costs " + Text.brief(optimum.value())
                    + ", and is described below.";
        }
        String bestFound = optimum.value() < score.value() - score.cost().halfWidth()
                ? " The best policy found costs about " + Text.brief(optimum.value()) + ", and is described below."
                : "";
        return "So no simple rule is shown to come within " + Text.percent(RuleBook.NEAR) + "." + bestFound;
    }

    // Without today's practice, the baseline is the strategy that waits for failures.
    private void saving(Optional<Score> current, List<Score> strategies) {
        Predicate<Score> waits = each -> each.fault().isEmpty()
                && each.strategy().rule().filter(SimpleRule::waitsForFailure).isPresent();
        Optional<Score> baseline = current.or(() -> Lists.first(strategies, waits));
        if (baseline.isPresent() && baseline.get().value() != 0) {
            saving(baseline.get(), current.isPresent() ? RuleWords.CURRENT : RuleWords.ON_FAILURE);
        } else if (current.isEmpty()) {
            add(
                    Topic.SAVING,
                    "To see the saving on today's practice, list that in the model under 'rules' as 'current'.");
        }
    }

    private void saving(Score before, String baseline) {
        boolean same = before.strategy().rule().equals(score.strategy().rule())
                || Math.abs(before.value() - score.value()) <= 1e-6 * Math.abs(score.value());
        double saving = same ? 0 : (before.value() - score.value()) / Math.abs(before.value());
        boolean rough = before.cost().rough() || score.cost().rough();
        double margin = same
                ? 0
                : Math.hypot(score.cost().halfWidth(), before.cost().halfWidth() * score.value() / before.value())
                        / Math.abs(before.value());
        String itsCost = same ? "" : ", which costs " + before.cost().interval();
        String doubt = rough && !same
                ? " That is rough, and may be far out."
                : margin > 0
                        ? " Sampling leaves that uncertain by " + Text.number(100 * margin, 2) + " points either way."
                        : "";
        Optional<String> barred = before.fault().map(any -> " But that practice is not allowed.");
        String sentence = RuleWords.saving(saving, baseline) + itsCost + "." + doubt + barred.orElse("");
        add(Topic.SAVING, sentence);
        page.field("saving", saving)
                .field("saving_against", before.name())
                .warn(before.fault().stream().toList());
    }

    private String sureness() {
        String which = Lists.any(score.asides(), Score.Aside::isCost) ? "first cost above" : "cost";
        String own = score.cost().halfWidth() > 0
                ? "The rule's cost is simulated, and "
                        + (score.cost().rough() ? "it is rough." : "its interval holds with 95% confidence.")
                : Scorer.narrow(score.cost())
                        ? "The rule's " + which + " is exact "
                                + optimum.model()
                                        .standIn()
                                        .map(what -> "on " + what)
                                        .orElse("for this model") + (searched ? ", up to numerical error." : ".")
                        : "The rule's cost is an upper bound.";
        return own
                + (optimum.sampled()
                        ? " The best possible is only bounded. " + String.join(" ", on(Topic.BOUND))
                        : optimum.status() == Status.FEASIBLE ? " The optimum itself is not proven." : "");
    }

    private String assumed() {
        Function<String, String> onlyThere = what -> " The saving and the optimum are those of " + what + ".";
        return "The costs " + (on(Topic.DATA).isEmpty() ? "and the wear " : "")
                + "are as the model states them, and every part starts "
                + (optimum.model().startsNew() ? "new." : "at its 'initial' level.")
                + optimum.model().standIn().map(onlyThere).orElse("");
    }
}
