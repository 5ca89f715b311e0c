package overhaul.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import overhaul.document.Fact;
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
        /** What follows the rule, such as what the assets need now. */
        REMARK,
        /** The cost to lead with, where that is truer than the model's own. */
        COST,
        /** What a cap costs. */
        CAP,
        SAVING,
        /** How far the data bear out the saving or the optimum. */
        EVIDENCE,
        /** What the lower bound on the optimum can promise, where it is only bounded. */
        BOUND,
        /** Further evidence, for those who read on. */
        CHECKS,
        /** The data that the model was fitted to. */
        DATA
    }

    /** Takes the fields, the sections and the files that go with those sentences. */
    public final Page page = new Page();

    public final Score score;

    private final Map<Topic, List<String>> sentences = new EnumMap<>(Topic.class);
    private final Assessment rule;

    private final Result optimum;
    private final boolean searched;
    private final List<String> baselines = new ArrayList<>();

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
                .say(rule.instruction())
                .say("", on(Topic.REMARK));
        String cost = "the rule costs " + optimum.stated(score.cost().interval());
        boolean truer = !on(Topic.COST).isEmpty();
        String where = optimum.model().standIn().map(what -> "On " + what).orElse("In the model");
        words.say(
                RuleWords.COST,
                truer ? on(Topic.COST) : List.of("T" + cost.substring(1) + ", which is " + gap() + "."));
        words.say("", score.limitsKept()).say("", further()).say(Fact.item("", on(Topic.CAP), Fact.Rank.IF_ROOM));
        words.detail("", truer ? List.of(where + " " + cost + ".") : score.otherCosts());
        words.say(RuleWords.SAVING, on(Topic.SAVING))
                .detail(on(Topic.SAVING).isEmpty() ? RuleWords.SAVING : "", baselines);
        List<String> sure = truer ? List.of(where + " the rule's cost is " + gap() + ".") : List.of(sureness());
        words.say(RuleWords.SURE, String.join(" ", Lists.concat(on(Topic.EVIDENCE), sure)))
                .detail("Checks", on(Topic.CHECKS));
        return words.detail(RuleWords.ASSUMED, Lists.concat(on(Topic.DATA), List.of(assumed())));
    }

    private String gap() {
        Figure cost = score.cost();
        String best = optimum.status() == Status.FEASIBLE
                ? "the best policy found"
                : searched ? "the least cost at any age" : "the proven optimum";
        if (cost.rough()) {
            return "too unsure to set against the best possible";
        }
        if (optimum.sampled()) {
            return "at most " + Text.percent(score.gap()) + " more than the best possible";
        }
        if (Math.abs(score.value() - optimum.value()) <= cost.halfWidth()) {
            return cost.halfWidth() == 0 ? "the same as " + best : "too near " + best + " to tell them apart";
        }
        return (Math.abs(score.gap()) < 1e-4 ? "within 0.01% of " : Text.excess(score.gap()) + " than ") + best;
    }

    private List<String> further() {
        if (!(score.gap() > RuleBook.NEAR) || score.cost().rough()) {
            return List.of();
        }
        if (!optimum.sampled()) {
            return List.of("No simple rule tried comes within " + Text.percent(RuleBook.NEAR)
                    + " of that. The full policy is in policy.csv.");
        }
        return optimum.value() < score.value() - score.cost().halfWidth()
                ? List.of("The best policy found costs about " + Text.percent(1 - optimum.value() / score.value())
                        + " less, and is described below.")
                : List.of();
    }

    // Without today's practice, the baseline is the strategy that waits for failures.
    private void saving(Optional<Score> current, List<Score> strategies) {
        Predicate<Score> waits = each -> each.fault().isEmpty()
                && each.strategy().rule().filter(SimpleRule::waitsForFailure).isPresent();
        Optional<Score> baseline = current.or(() -> Lists.first(strategies, waits));
        if (baseline.isPresent() && baseline.get().value() != 0) {
            saving(baseline.get(), current.isPresent() ? RuleWords.CURRENT : RuleWords.ON_FAILURE);
        } else if (current.isEmpty()) {
            add(Topic.SAVING, "To see it, list today's practice in the model under 'rules' as 'current'.");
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
        if (!same) {
            baselines.add("The cost of " + baseline + " is " + before.cost().interval() + ".");
        }
        // A share of a cost means nothing once either is a profit.
        boolean profit = !same && Math.min(before.value(), score.value()) < 0;
        String uncertain = profit
                ? Text.number(Math.hypot(score.cost().halfWidth(), before.cost().halfWidth()), 2)
                : Text.number(100 * margin, 2) + " points";
        String doubt = rough && !same
                ? " That is rough, and may be far out."
                : margin > 0 ? " Sampling leaves that uncertain by " + uncertain + " either way." : "";
        String amount = profit ? Text.brief(Math.abs(before.value() - score.value())) : Text.percent(Math.abs(saving));
        Optional<String> barred = before.fault().map(any -> " But that practice is not allowed.");
        String sentence = RuleWords.saving(saving, amount, baseline) + "." + doubt + barred.orElse("");
        add(Topic.SAVING, sentence);
        page.field("saving", saving)
                .field("saving_against", before.name())
                .warn(before.fault().stream().toList());
    }

    private String sureness() {

        String own = score.cost().halfWidth() > 0
                ? "The rule's cost is simulated, and "
                        + (score.cost().rough() ? "it is rough." : "its interval holds with 95% confidence.")
                : Scorer.narrow(score.cost())
                        ? "The rule's cost is exact "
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
