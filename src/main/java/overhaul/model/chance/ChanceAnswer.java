package overhaul.model.chance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.document.Fact;
import overhaul.document.Section;
import overhaul.model.Answer;
import overhaul.model.Explanation;
import overhaul.model.Heuristic;
import overhaul.model.PolicyTable;
import overhaul.model.Result;
import overhaul.model.Simulation;
import overhaul.model.support.GridMap;
import overhaul.model.support.Trajectory;
import overhaul.process.Criterion;
import overhaul.run.Deadline;
import overhaul.run.Settings;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Method;

/** The cheapest policy under the cap over all intervals, or the least risk there is if none meets it. */
record ChanceAnswer(ChanceModel model, Optional<CappedPolicy> best, Result result) implements Answer {
    static ChanceAnswer of(ChanceModel model, Method method, Settings settings) {
        Deadline deadline = settings.start();
        List<CappedPolicy> policies = new ArrayList<>();
        double leastRisk = 1;
        int states = 0;
        for (double interval : model.intervals()) {
            RiskProcess process = new RiskProcess(model, interval, settings);
            double risk = process.safest().risk().value();
            leastRisk = Math.min(leastRisk, risk);
            states = process.grid.size();
            if (model.allows(risk)) {
                policies.add(new CappedSearch(process, settings, deadline).solve(method));
            }
        }
        Optional<CappedPolicy> best =
                policies.stream().min(Comparator.comparingDouble(policy -> policy.mixture.cost()));
        double upper = best.map(policy -> policy.mixture.cost()).orElse(Double.NaN);
        double bound =
                policies.stream().mapToDouble(policy -> policy.lowerBound).min().orElse(Double.NaN);
        boolean closed = Math.abs(upper - bound) <= Math.max(settings.epsilon(), settings.tolerance() * upper);
        // Rounding may put the bound just above the cost. Any more than that proves nothing, and stays in view.
        double lower = closed ? Math.min(upper, bound) : bound;
        Status status = best.isEmpty() ? Status.INFEASIBLE : closed ? Status.OPTIMAL : Status.FEASIBLE;
        Explanation explanation = best.isPresent() ? explain(model, best.get()) : infeasible(model, leastRisk);
        List<String> warnings = status != Status.FEASIBLE
                ? List.of()
                : List.of(method.label() + " did not prove its policy optimal: "
                        + (deadline.passed() ? "the time limit" : "its limit of rounds") + " stopped it.");
        return new ChanceAnswer(
                model,
                best,
                new Result(
                        model.kind(),
                        "average",
                        method.label(),
                        status,
                        upper,
                        lower,
                        upper,
                        states,
                        deadline.elapsed(),
                        explanation.warning(warnings)));
    }

    private static Explanation infeasible(ChanceModel model, double leastRisk) {
        String text = "No policy meets the cap of " + Text.number(model.maxFailureProbability())
                + ". The least risk that can be had is " + Text.number(leastRisk)
                + ", by replacing every unit at every inspection. Raise the cap, or add a shorter interval.";
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("failure_probability", leastRisk);
        fields.put("interval", Collections.min(model.intervals()));
        return withGivenRule(model, List.of(new Fact("Infeasible", text)), fields, List.of(text));
    }

    private static Explanation explain(ChanceModel model, CappedPolicy policy) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                "Rule",
                "Inspect every " + model.labels().duration(policy.process.interval)
                        + ", and do what policy.csv says for the wears found."));
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("failure_probability", policy.mixture.risk());
        fields.put("interval", policy.process.interval);
        fields.put("price_of_cap", policy.price);
        fields.put("cost_without_cap", policy.costWithoutCap);
        fields.put("deterministic_value", policy.deterministic.cost().value());
        if (policy.randomState >= 0) {
            String text = "At wears " + policy.describeState(policy.randomState) + ", "
                    + policy.describeAction(policy.alternative()) + " with probability " + Text.number(policy.chance, 3)
                    + ", and otherwise " + policy.describeAction(policy.usual(policy.randomState)) + ".";
            facts.add(new Fact(
                    "Random",
                    text + " The best policy found that never randomises costs "
                            + Text.number(policy.deterministic.cost().value(), 8) + "."));
            fields.put("randomises", text);
        }
        facts.add(new Fact(
                "Risk",
                Text.number(policy.mixture.risk()) + " a period, against a cap of "
                        + Text.number(model.maxFailureProbability()) + ". "
                        + describePrice(policy)));
        return withGivenRule(model, facts, fields, List.of());
    }

    // A search cut short may have no price yet, though the cap binds.
    private static String describePrice(CappedPolicy policy) {
        if (policy.price == 0 && policy.mixture.cost() <= policy.costWithoutCap * (1 + 1e-9)) {
            return "The cap costs nothing at this interval.";
        }
        return "Without the cap the cost would be " + Text.number(policy.costWithoutCap)
                + (policy.price == 0
                        ? "."
                        : "; at the margin, each 0.01 of risk saves " + Text.number(policy.price / 100, 3) + ".");
    }

    private static Explanation withGivenRule(
            ChanceModel model, List<Fact> found, Map<String, Object> fields, List<String> warnings) {
        List<Fact> facts = new ArrayList<>(found);
        model.givenRule().map(model::performance).ifPresent(given -> {
            facts.add(new Fact(
                    "Your rule",
                    "It costs " + Text.number(given.cost()) + " at a risk of " + Text.number(given.risk()) + "."));
            fields.put("thresholds_value", given.cost());
            fields.put("thresholds_failure_probability", given.risk());
        });
        return new Explanation(facts, fields, warnings);
    }

    @Override
    public List<Heuristic> heuristics(Settings settings) {
        return best.map(policy -> new ChanceHeuristics(model, result.value()).score(settings))
                .orElse(List.of());
    }

    @Override
    public Optional<Simulation> simulate(Settings settings) {
        return best.map(policy -> Trajectory.simulate(
                Criterion.average(),
                random -> new ChanceSimulator(
                        model,
                        policy.process.interval,
                        (unit, jumps, draw) ->
                                UnitAction.of(policy.action(policy.process.grid.state(jumps), draw), unit),
                        random),
                settings));
    }

    @Override
    public List<Section> illustrate(Settings settings) {
        Stream<Section> map = best.stream()
                .map(policy -> new Section(
                        "Policy",
                        new GridMap(model.dimensions(), 0)
                                .draw(policy::usual, policy::describeAction, state -> "", List.of())));
        return Stream.concat(map, Stream.of(Frontier.section(model, best, settings)))
                .toList();
    }

    @Override
    public Optional<PolicyTable> policyTable() {
        return best.map(CappedPolicy::table);
    }
}
