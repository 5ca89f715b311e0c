package overhaul.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.compare.Advice;
import overhaul.compare.LogAnalysis;
import overhaul.compare.Solved;
import overhaul.document.Document;
import overhaul.document.Fact;
import overhaul.document.Section;
import overhaul.io.Json;
import overhaul.model.Labels;
import overhaul.model.PolicyTable;
import overhaul.model.ProcessAnswer;
import overhaul.model.Result;
import overhaul.model.opportunistic.ScheduleAnswer;
import overhaul.model.support.fleet.Relaxable;
import overhaul.model.support.fleet.RelaxedAnswer;
import overhaul.process.Criterion;
import overhaul.run.Settings;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Finish;

/** Reports one optimal policy. */
public final class SolveReport {
    private static final int ALTERNATIVES_IN_SUMMARY = 4;

    private SolveReport() {}

    /** Reports the policy, led by what to do in one state. */
    public static Report of(Solved solved, Advice advice) {
        Report whole = of(solved);
        List<Advice.Alternative> options = advice.options();
        List<Fact> summary = new ArrayList<>();
        summary.add(new Fact(
                "Now", "In state " + advice.state() + ": " + options.get(0).action() + "."));
        options.stream()
                .skip(1)
                .limit(ALTERNATIVES_IN_SUMMARY)
                .forEach(option -> summary.add(new Fact(
                        summary.size() == 1 ? "Or else" : "",
                        "The action '" + option.action() + "'"
                                + (Double.isFinite(option.extraCost())
                                        ? " costs " + Text.brief(option.extraCost()) + " more."
                                        : " raises the cost for good."))));
        if (options.size() > ALTERNATIVES_IN_SUMMARY + 1) {
            summary.add(new Fact("", "With --json the result lists " + options.size() + " actions."));
        }
        List<String> warnings = new ArrayList<>(whole.document().warnings());
        if (!advice.proven() && !relaxed(solved.result())) {
            warnings.add("The action in state " + advice.state()
                    + " is not proven to be the best: the bounds on the cost from there do not meet.");
        }
        // The question was about one state, so the rule for all others goes below.
        List<Fact> cautions = cautions(solved);
        summary.addAll(cautions);
        summary.add(new Fact("Proof", sureness(solved)));
        whole.document().summary().stream()
                .filter(fact -> !summary.contains(fact))
                .toList()
                .forEach(fact -> summary.add(Fact.detail(fact.label(), fact.text())));
        Map<String, Object> fields = new LinkedHashMap<>(whole.fields());
        fields.put(
                "at",
                Json.object(
                        "state",
                        advice.state(),
                        "value",
                        advice.value(),
                        "proven",
                        advice.proven(),
                        "action",
                        options.get(0).action(),
                        "actions",
                        options.stream()
                                .map(option -> Json.object("action", option.action(), "extra_cost", option.extraCost()))
                                .toList()));
        return new Report(
                new Document(title(solved), summary, warnings, List.of()), fields, whole.policies(), whole.texts());
    }

    public static Report of(Solved solved) {
        List<Fact> summary = answer(solved);
        summary.add(new Fact("Proof", sureness(solved)));
        summary.add(Fact.detail("Bounds", proof(solved.result())));
        Map<String, Object> fields = fields(solved.result());
        solved.log().ifPresent(log -> fields.putAll(LogReport.fields(log, solved.result())));
        solved.log()
                .filter(log -> log.history().givenRates().isEmpty())
                .ifPresent(log -> summary.add(new Fact(
                        "Next", LogReport.UNTESTED + " 'compare' gives a rule whose saving is tested against it.")));
        solved.recommendation().map(RecommendationReport::new).ifPresent(advice -> {
            summary.add(
                    0,
                    new Fact(
                            "Rates",
                            "No whole rates can fit this log, so random wear was fitted by likelihood. What follows is optimal for that wear."));
            summary.add(new Fact("Saving", advice.saving()));
        });
        // No comparison shows a schedule, so its own report does.
        return report(
                solved,
                summary,
                solved.answer() instanceof ScheduleAnswer schedule
                        ? schedule.illustrate(Settings.defaults())
                        : List.of(),
                fields);
    }

    private static String title(Solved solved) {
        return solved.model().labels().name() + ": " + solved.model().kind() + " model, "
                + solved.result().criterion() + " cost";
    }

    /** Returns the rule, its cost, and what it saves on the log. */
    static List<Fact> answer(Solved solved) {
        Result result = solved.result();
        List<Fact> facts = new ArrayList<>(result.explanation().facts());
        if (result.status() != Status.INFEASIBLE) {
            String amount = relaxed(result) || loose(result)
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
        facts.addAll(0, cautions(solved));
        solved.log().ifPresent(log -> facts.addAll(LogReport.facts(log, result)));
        return facts;
    }

    /** Returns a gap in words. */
    static String excess(double gap) {
        return gap == 0
                ? "the same"
                : !Double.isFinite(gap) ? "more" : Text.percent(Math.abs(gap)) + (gap > 0 ? " more" : " less");
    }

    private static Optional<String> standIn(Solved solved) {
        boolean estimated =
                solved.log().map(log -> log.history().givenRates().isEmpty()).orElse(false)
                        || solved.recommendation()
                                .map(advice -> advice.history().givenRates().isEmpty())
                                .orElse(false);
        return estimated ? Optional.of("the estimated rates") : solved.model().standIn();
    }

    /** Returns whether a wide tolerance passed bounds that are far enough apart to show in a summary's four digits. */
    static boolean loose(Result result) {
        return result.status() == Status.OPTIMAL
                && result.upperBound() - result.lowerBound() > 1e-4 * Math.abs(result.value());
    }

    private static List<Fact> cautions(Solved solved) {
        return solved.log().map(log -> LogReport.caution(log.validation())).orElse(List.of());
    }

    /** Returns an amount with what it measures, to follow the word "costs". */
    static String cost(String amount, Result result, Labels labels) {
        return Criterion.Words.of(result.criterion()).cost(amount, labels.timeUnit());
    }

    static String costNoun(Result result, Labels labels) {
        return Criterion.Words.of(result.criterion()).noun(labels.timeUnit());
    }

    /** Says in one sentence how sure the answer is. */
    static String sureness(Solved solved) {
        Result result = solved.result();
        if (result.status() == Status.INFEASIBLE) {
            return proof(result);
        }
        String range =
                "between " + Text.briefBelow(result.lowerBound()) + " and " + Text.briefAbove(result.upperBound());
        if (relaxed(result)) {
            return "The policy is not proven optimal. The least cost lies " + range + ", each bound at "
                    + Text.percent(RelaxedAnswer.CONFIDENCE) + " confidence, so no policy saves more than "
                    + mostSaved(result.lowerBound(), result.upperBound()) + " on this one.";
        }
        if (result.status() == Status.FEASIBLE) {
            return "The policy is not proven optimal. The least cost lies " + range + ".";
        }
        String where = standIn(solved).map(what -> "on " + what).orElse("for this model");
        if (loose(result)) {
            return "The policy is within the tolerance that you set of the optimum " + where
                    + ". Its cost and the least cost both lie " + range + ".";
        }
        return result.states() == 0 && !result.method().equals(ScheduleAnswer.METHOD)
                ? "A search of all ages found no cheaper rule for this model, up to numerical error."
                : "Bounds prove that the policy is optimal " + where + ".";
    }

    static String proof(Result result) {
        String bounds = Text.bounds(result.lowerBound(), result.upperBound());
        if (result.status() == Status.INFEASIBLE) {
            return "Risk only grows with wear, so no policy has less than one that keeps every unit new.";
        }
        if (relaxed(result)) {
            return "The relaxation puts the least cost in " + Text.bounds(result.lowerBound(), result.upperBound(), 5)
                    + ".";
        }
        if (result.method().equals(ScheduleAnswer.METHOD)) {
            return (result.status() == Status.FEASIBLE ? "Not proven optimal" : "Optimal")
                    + " by branch and bound: the least cost lies in " + bounds + ".";
        }
        if (result.states() == 0) {
            return "A global search puts the least cost in " + bounds
                    + "; these bounds are estimates of numerical error.";
        }
        return (result.status() == Status.FEASIBLE ? "Not proven optimal" : "Optimal") + " by " + result.method()
                + finish(result) + ": the least cost lies in " + bounds + ", from a check of "
                + Text.count(result.states(), "state") + ".";
    }

    /** The share is a bound too, so it is rounded up, to a hundredth of a percent. */
    static String mostSaved(double lower, double upper) {
        return Text.briefAbove(upper == 0 ? 0 : Math.ceil(10_000 * (upper - lower) / upper) / 100) + "%";
    }

    static boolean relaxed(Result result) {
        return result.method().equals(Relaxable.RELAXATION);
    }

    private static String finish(Result result) {
        Object finish = result.explanation().fields().get(ProcessAnswer.FINISHED_BY);
        return finish == null
                ? ""
                : finish.equals(Finish.EXACT_ARITHMETIC.label())
                        ? ", finished in exact arithmetic"
                        : ", finished by further policy steps";
    }

    static Map<String, Object> fields(Result result) {
        Map<String, Object> fields = Json.object(
                "kind", result.kind(),
                "criterion", result.criterion(),
                "method", result.method(),
                "status", result.status().label(),
                "value", result.value(),
                "lower_bound", result.lowerBound(),
                "upper_bound", result.upperBound(),
                "states", result.states(),
                "seconds", result.seconds());
        fields.putAll(result.explanation().fields());
        return fields;
    }

    /** Returns a report with the files that go with a policy. */
    static Report report(Solved solved, List<Fact> summary, List<Section> sections, Map<String, Object> fields) {
        Map<String, PolicyTable> policies = new LinkedHashMap<>();
        solved.answer().policyTable().ifPresent(table -> policies.put("policy.csv", table));
        solved.log()
                .flatMap(LogAnalysis::doubt)
                .ifPresent(doubt -> policies.put("robust-policy.csv", DoubtReport.policy(doubt)));
        Map<String, String> texts = new LinkedHashMap<>(
                solved.log().map(log -> EstimateReport.fitted(log.fit())).orElse(Map.of()));
        List<String> warnings = new ArrayList<>();
        solved.recommendation().map(RecommendationReport::new).ifPresent(advice -> {
            policies.put(RecommendationReport.POLICY_FILE, advice.policy());
            texts.put(RecommendationReport.MODEL_FILE, advice.modelFile());
            texts.putIfAbsent("fitted.yaml", advice.modelFile());
            fields.putAll(advice.fields());
            fields.putIfAbsent("estimation", List.of());
            warnings.addAll(advice.warnings());
        });
        warnings.addAll(solved.warnings());
        return new Report(new Document(title(solved), summary, warnings, sections), fields, policies, texts);
    }
}
