package overhaul.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.compare.Evidence;
import overhaul.compare.Solved;
import overhaul.document.Columns;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Page;
import overhaul.document.PolicyTable;
import overhaul.model.Answer;
import overhaul.model.Ranking;
import overhaul.model.Result;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.run.Text;

/** Reports one optimal policy. */
public final class SolveReport {
    private static final int ACTIONS_IN_DETAIL = 32;
    private static final int ALTERNATIVES_IN_SUMMARY = 4;

    private SolveReport() {}

    public static Report of(Solved solved) {
        Answer answer = solved.answer();
        return new Report(
                title(solved),
                page(solved).sections(answer.alwaysIllustrated() ? answer.illustrate(Run.unlimited()) : List.of()));
    }

    private static Page page(Solved solved) {
        Fact bounds = new Fact("Bounds", solved.answer().proof(), Fact.Rank.DETAIL);
        return solved.evidence()
                .frame(
                        answer(solved, solved.result().whole())
                                .say("Proof", sureness(solved))
                                .say(bounds),
                        solved.answer(),
                        bounds);
    }

    /** Reports the policy, led by what to do in one state. */
    public static Report of(Solved solved, Ranking advice) {
        List<Ranking.Option> options = advice.options();
        Page whole = page(solved);
        Page page = new Page()
                .warn(whole.warnings())
                .say("Now", "In state " + advice.state() + ": " + options.get(0).action() + ".");
        List<String> others = Lists.map(
                Lists.head(options.subList(1, options.size()), ALTERNATIVES_IN_SUMMARY),
                option -> "The action '" + option.action() + "'"
                        + (Double.isFinite(option.extraCost())
                                ? " costs " + Text.brief(option.extraCost()) + " more."
                                : " raises the cost for good."));
        page.say("Or else", others);
        if (options.size() > ALTERNATIVES_IN_SUMMARY + 1) {
            String more = options.size() > ACTIONS_IN_DETAIL
                    ? "With --json the result lists " + options.size() + " actions. These are the best."
                    : "This is what each action costs beyond the best.";
            Listing table = Columns.of(Lists.head(options, ACTIONS_IN_DETAIL))
                    .and("action", Ranking.Option::action)
                    .and(
                            "extra cost",
                            option -> Double.isFinite(option.extraCost()) ? Text.brief(option.extraCost()) : "for good")
                    .titled("");
            page.say(new Fact("Actions", more, Fact.Rank.DETAIL, Optional.of(table)));
        }
        Fields at = Fields.of("state", advice.state())
                .and("value", advice.value())
                .and("proven", advice.proven())
                .and("action", options.get(0).action())
                .and(
                        "actions",
                        Lists.map(
                                options,
                                each -> Fields.of("action", each.action()).and("extra_cost", each.extraCost())));
        advice.lowerBound().ifPresent(least -> {
            at.put("lower_bound", least);
            String subject = Double.isNaN(advice.value())
                    ? "From this state no policy"
                    : "The plan that starts so costs " + Text.brief(advice.value()) + " from here, and none";
            page.say("From here", subject + " costs less than " + Text.briefBelow(least) + ".");
        });
        if (!advice.proven()
                && !solved.result().sampled()
                && solved.evidence().sureness(solved.answer()).isEmpty()) {
            page.warn("The action in state " + advice.state()
                    + " is not proven to be the best: the bounds on the cost from there do not meet.");
        }
        // The question was about one state, so the rule for all others goes below.
        return new Report(
                title(solved),
                page.say(solved.evidence().cautions())
                        .say("Proof", sureness(solved))
                        .below(whole, Map.of())
                        .field("at", at));
    }

    static String title(Solved solved) {
        return solved.model().labels().name() + ": " + solved.model().kind() + " model, "
                + Text.label(solved.result().criterion()) + " cost";
    }

    /** Completes a copy of an answer's own page with its cost, its table, and what it saves on the log. */
    static Page answer(Solved solved, Page own) {
        Result result = solved.result();
        Page cost = new Page();
        if (result.status() != Status.INFEASIBLE) {
            String amount = result.sampled() || result.loose()
                    ? "about " + Text.brief(result.value())
                    : result.status() == Status.FEASIBLE
                            ? "at most " + Text.briefAbove(result.value())
                            : Text.brief(result.value());
            Optional<String> where = solved.evidence().standIn().map(what -> "On " + what + " the");
            cost.say("Cost", where.orElse("The") + " policy costs " + result.stated(amount) + ".");
        }
        Page page = new Page().warn(solved.warnings()).say(solved.evidence().cautions());
        solved.answer().policyTable().ifPresent(table -> page.table(PolicyTable.POLICY_FILE, table));
        return page.add(own.second(cost)).add(solved.evidence().findings(solved.answer()));
    }

    /** Says in one sentence how sure the answer is. */
    static String sureness(Solved solved) {
        Evidence evidence = solved.evidence();
        return evidence.sureness(solved.answer())
                .orElseGet(() -> solved.answer()
                        .sureness(evidence.standIn().map(what -> "on " + what).orElse("for this model")));
    }
}
