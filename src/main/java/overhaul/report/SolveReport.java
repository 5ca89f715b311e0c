package overhaul.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.compare.Advice;
import overhaul.compare.Routes;
import overhaul.compare.Solved;
import overhaul.document.Columns;
import overhaul.document.Document;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.model.Evidence;
import overhaul.model.Labels;
import overhaul.model.Result;
import overhaul.process.Criterion;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Status;
import overhaul.run.Text;

/** Reports one optimal policy. */
public final class SolveReport {
    private static final int ACTIONS_IN_DETAIL = 32;
    private static final int ALTERNATIVES_IN_SUMMARY = 4;

    private SolveReport() {}

    /** Reports the policy, led by what to do in one state. */
    public static Report of(Solved solved, Advice advice) {
        Report whole = of(solved);
        List<Advice.Alternative> options = advice.options();
        List<Fact> summary = new ArrayList<>();
        summary.add(new Fact(
                "Now", "In state " + advice.state() + ": " + options.get(0).action() + "."));
        for (Advice.Alternative option : Lists.head(options.subList(1, options.size()), ALTERNATIVES_IN_SUMMARY)) {
            String cost = Double.isFinite(option.extraCost())
                    ? " costs " + Text.brief(option.extraCost()) + " more."
                    : " raises the cost for good.";
            summary.add(new Fact(summary.size() == 1 ? "Or else" : "", "The action '" + option.action() + "'" + cost));
        }
        if (options.size() > ALTERNATIVES_IN_SUMMARY + 1) {
            String more = options.size() > ACTIONS_IN_DETAIL
                    ? "With --json the result lists " + options.size() + " actions. These are the best."
                    : "This is what each action costs beyond the best.";
            Listing table = Columns.of(Lists.head(options, ACTIONS_IN_DETAIL))
                    .and("action", Advice.Alternative::action)
                    .and(
                            "extra cost",
                            option -> Double.isFinite(option.extraCost()) ? Text.brief(option.extraCost()) : "for good")
                    .titled("");
            summary.add(new Fact("Actions", more, Fact.Rank.DETAIL, Optional.of(table)));
        }
        advice.lowerBound()
                .ifPresent(least -> summary.add(new Fact(
                        "From here",
                        (Double.isNaN(advice.value())
                                        ? "From this state no policy"
                                        : "The plan that starts so costs " + Text.brief(advice.value())
                                                + " from here, and none")
                                + " costs less than " + Text.briefBelow(least) + ".")));
        List<String> warnings = new ArrayList<>(whole.document().warnings());
        if (!advice.proven()
                && !Routes.thatGave(solved.result()).samples()
                && Routes.evidence(solved).sureness().isEmpty()) {
            warnings.add("The action in state " + advice.state()
                    + " is not proven to be the best: the bounds on the cost from there do not meet.");
        }
        // The question was about one state, so the rule for all others goes below.
        summary.addAll(Routes.evidence(solved).cautions());
        summary.add(new Fact("Proof", sureness(solved)));
        Lists.filter(whole.document().summary(), fact -> !summary.contains(fact))
                .forEach(fact -> summary.add(Fact.detail(fact.label(), fact.text())));
        List<Fields> actions =
                Lists.map(options, each -> Fields.of("action", each.action()).and("extra_cost", each.extraCost()));
        Fields at =
                Fields.of("state", advice.state()).and("value", advice.value()).and("proven", advice.proven());
        at.and("action", options.get(0).action()).and("actions", actions);
        advice.lowerBound().ifPresent(least -> at.put("lower_bound", least));
        Fields fields = new Fields().and(whole.fields()).and("at", at);
        return new Report(
                new Document(title(solved), summary, warnings, List.of()), fields, whole.policies(), whole.texts());
    }

    public static Report of(Solved solved) {
        List<Fact> summary = answer(solved);
        summary.add(new Fact("Proof", sureness(solved)));
        summary.add(Fact.detail("Bounds", proof(solved.result())));
        Routes.evidence(solved).reviseSolve(summary);
        return report(
                solved, summary, Routes.thatGave(solved.result()).sections(solved.answer()), fields(solved.result()));
    }

    private static String title(Solved solved) {
        return solved.model().labels().name() + ": " + solved.model().kind() + " model, "
                + solved.result().criterion() + " cost";
    }

    /** Returns the rule, its cost, and what it saves on the log. */
    public static List<Fact> answer(Solved solved) {
        Result result = solved.result();
        List<Fact> facts = new ArrayList<>(result.explanation().facts());
        if (result.status() != Status.INFEASIBLE) {
            String amount = Routes.thatGave(result).samples() || loose(result)
                    ? "about " + Text.brief(result.value())
                    : result.status() == Status.FEASIBLE
                            ? "at most " + Text.briefAbove(result.value())
                            : Text.brief(result.value());
            int afterRule = IntStream.range(1, facts.size())
                    .filter(i -> !facts.get(i).label().isEmpty())
                    .findFirst()
                    .orElse(facts.size());
            facts.add(
                    afterRule,
                    new Fact(
                            "Cost",
                            standIn(solved).map(what -> "On " + what + " the").orElse("The") + " policy costs "
                                    + cost(amount, result, solved.model().labels()) + "."));
        }
        Evidence evidence = Routes.evidence(solved);
        facts.addAll(0, evidence.cautions());
        facts.addAll(evidence.findings());
        return facts;
    }

    /** Returns a gap in words. */
    public static String excess(double gap) {
        return gap == 0
                ? "the same"
                : !Double.isFinite(gap) ? "more" : Text.percent(Math.abs(gap)) + (gap > 0 ? " more" : " less");
    }

    private static Optional<String> standIn(Solved solved) {
        return Routes.evidence(solved).standIn().or(solved.model()::standIn);
    }

    /** Returns whether a wide tolerance passed bounds that are far enough apart to show in a summary's four digits. */
    public static boolean loose(Result result) {
        return result.status() == Status.OPTIMAL
                && result.upperBound() - result.lowerBound() > 1e-4 * Math.abs(result.value());
    }

    /** Returns an amount with what it measures, to follow the word "costs". */
    static String cost(String amount, Result result, Labels labels) {
        return Criterion.Words.of(result.criterion()).cost(amount, labels.timeUnit());
    }

    public static String costNoun(Result result, Labels labels) {
        return Criterion.Words.of(result.criterion()).noun(labels.timeUnit());
    }

    /** Says in one sentence how sure the answer is. */
    public static String sureness(Solved solved) {
        String where = standIn(solved).map(what -> "on " + what).orElse("for this model");
        return Routes.evidence(solved)
                .sureness()
                .orElseGet(() -> Routes.thatGave(solved.result()).sureness(solved.result(), where));
    }

    public static String proof(Result result) {
        return Routes.thatGave(result).proof(result);
    }

    /** The share is a bound too, so it is rounded up, to a hundredth of a percent. */
    public static String mostSaved(double lower, double upper) {
        return Text.briefAbove(upper == 0 ? 0 : Math.ceil(10_000 * (upper - lower) / upper) / 100) + "%";
    }

    public static Map<String, Object> fields(Result result) {
        Map<String, Object> fields = Fields.of("kind", result.kind())
                .and("criterion", result.criterion())
                .and("method", result.method())
                .and("status", result.status().label())
                .and("value", result.value())
                .and("lower_bound", result.lowerBound())
                .and("upper_bound", result.upperBound())
                .and("states", result.states())
                .and("seconds", result.seconds());
        fields.putAll(result.explanation().fields());
        return fields;
    }

    /** Returns a report with the files that go with a policy. */
    public static Report report(Solved solved, List<Fact> summary, List<Section> sections, Map<String, Object> fields) {
        Map<String, PolicyTable> policies = new LinkedHashMap<>();
        solved.answer().policyTable().ifPresent(table -> policies.put("policy.csv", table));
        return Routes.evidence(solved)
                .addTo(new Report(
                        new Document(title(solved), summary, solved.warnings(), sections),
                        fields,
                        policies,
                        new LinkedHashMap<>()));
    }
}
