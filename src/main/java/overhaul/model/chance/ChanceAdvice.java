package overhaul.model.chance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.arena.Dimension;
import overhaul.arena.GridMap;
import overhaul.document.Block;
import overhaul.document.Chart;
import overhaul.document.Page;
import overhaul.document.Paragraph;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.document.Series;
import overhaul.model.RuleWords;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.Method;
import overhaul.solver.caps.Plans;
import overhaul.solver.caps.TradeOff;

/** Puts a policy under a cap into words, tables and pictures. */
final class ChanceAdvice {
    private static final int MOST_CORNERS = 60;
    private static final int MOST_RULES_SHOWN = 1500;

    private ChanceAdvice() {}

    static Page infeasible(ChanceModel model, double leastRisk) {
        String text = "No policy meets the cap of " + Text.number(model.maxFailureProbability())
                + ". The least risk that can be had is " + Text.briefAbove(leastRisk)
                + ", by replacing every unit at every inspection. Raise the cap, or add a shorter interval.";
        return withGivenRule(
                model,
                new Page()
                        .say("Infeasible", text)
                        .warn(text)
                        .field("failure_probability", leastRisk)
                        .field("interval", Collections.min(model.intervals())));
    }

    static Page explain(ChanceModel model, CappedPolicy policy) {
        Page page = new Page();
        page.say("Rule", rule(model, policy));
        page.field("failure_probability", policy.mixture.risk())
                .field("interval", policy.process.interval)
                .field("price_of_cap", policy.price)
                .field("cost_without_cap", policy.costWithoutCap)
                .field("deterministic_value", policy.deterministic.figure(0));
        if (policy.randomState >= 0) {
            String text = "At wears " + describeState(policy, policy.randomState) + ", "
                    + describeAction(policy, policy.alternative()) + " with probability "
                    + Text.number(policy.chance, 3)
                    + ", and otherwise " + describeAction(policy, policy.usual(policy.randomState)) + ".";
            String certainCost = Text.brief(policy.deterministic.figure(0));
            page.ifRoom("Random", text + " The best policy found that never randomises costs " + certainCost + ".");
            page.field("randomises", text);
        }
        page.say(
                "Risk",
                "The chance of a failure is " + Text.brief(policy.mixture.risk()) + " a period, against a cap of "
                        + Text.number(model.maxFailureProbability()) + ". "
                        + describePrice(policy));
        return withGivenRule(model, page);
    }

    private static List<String> rule(ChanceModel model, CappedPolicy policy) {
        List<Dimension> units = model.dimensions();
        Map<String, String> work = new LinkedHashMap<>();
        IntStream.range(0, units.size()).forEach(unit -> {
            List<String> actions = IntStream.range(0, units.get(unit).levels())
                    .mapToObj(level -> UnitAction.of(policy.usual(level * policy.process.grid.stride(unit)), unit))
                    .map(action -> action == UnitAction.LEAVE ? "" : Text.label(action) + " it")
                    .toList();
            List<String> clauses = RuleWords.runs(units.get(unit), actions);
            work.put(units.get(unit).title(), clauses.isEmpty() ? "leave it as it is" : Text.list(clauses, "and"));
        });
        List<String> rule = new ArrayList<>(List.of("Inspect " + model.labels().every(policy.process.interval) + "."));
        rule.addAll(RuleWords.whenAlone(work, units.size() > 1, ""));
        if (units.size() > 1) {
            rule.add("With several worn, the best action may differ, as the report's map and policy.csv show.");
        }
        return rule;
    }

    // A search cut short may have no price yet, though the cap binds.
    private static String describePrice(CappedPolicy policy) {
        if (policy.price == 0 && policy.mixture.cost() <= policy.costWithoutCap * (1 + 1e-9)) {
            return "The cap costs nothing at this interval.";
        }
        String marginal = policy.price == 0
                ? "."
                : ". Near the cap, each further 0.01 of risk saves " + Text.number(policy.price / 100, 3) + ".";
        return "Without the cap the cost would be " + Text.brief(policy.costWithoutCap) + marginal;
    }

    private static Page withGivenRule(ChanceModel model, Page page) {
        model.givenRule().map(model::performance).ifPresent(given -> {
            String sentence = "The thresholds in the model cost " + Text.brief(given.cost()) + " at a risk of "
                    + Text.brief(given.risk()) + ".";
            page.ifRoom("Your rule", sentence);
            page.field("thresholds_value", given.cost());
            page.field("thresholds_failure_probability", given.risk());
        });
        return page;
    }

    static String unproven(Method method, boolean outOfTime) {
        return method.label() + " did not prove its policy optimal: "
                + (outOfTime ? "the time limit" : "its limit of rounds") + " stopped it.";
    }

    /** Returns a row for each state, and a second one for the state that randomises. */
    static PolicyTable table(CappedPolicy policy) {
        List<WearingUnit> units = policy.process.model.units();
        List<String> header = Stream.of(
                        units.stream().map(unit -> "jumps_" + unit.name()),
                        units.stream().map(unit -> "action_" + unit.name()),
                        Stream.of("probability"))
                .flatMap(part -> part)
                .toList();
        return new PolicyTable(header, policy.process.grid.size() + (policy.randomState < 0 ? 0 : 1), row -> {
            int state = policy.randomState >= 0 && row > policy.randomState ? row - 1 : row;
            boolean second = state == policy.randomState && row > state;
            List<String> cells = new ArrayList<>();
            IntStream.range(0, units.size())
                    .forEach(unit -> cells.add(Integer.toString(policy.process.grid.level(state, unit))));
            IntStream.range(0, units.size())
                    .forEach(unit -> cells.add(
                            Text.label(UnitAction.of(second ? policy.alternative() : policy.usual(state), unit))));
            cells.add(Text.number(state != policy.randomState ? 1 : second ? policy.chance : 1 - policy.chance, 10));
            return cells;
        });
    }

    private static String describeState(CappedPolicy policy, int state) {
        return IntStream.range(0, policy.process.grid.components())
                .mapToObj(unit -> Text.number(policy.process.grid.level(state, unit)
                        * policy.process.model.units().get(unit).jump()))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String describeAction(CappedPolicy policy, int action) {
        List<String> work = IntStream.range(0, policy.process.grid.components())
                .filter(unit -> UnitAction.of(action, unit) != UnitAction.LEAVE)
                .mapToObj(unit -> Text.label(UnitAction.of(action, unit)) + " "
                        + Dimension.title(policy.process.model.units().get(unit).name()))
                .toList();
        return work.isEmpty() ? "leave all" : Text.list(work, "and");
    }

    static List<Section> sections(ChanceModel model, Optional<CappedPolicy> best, Run run) {
        GridMap grid = new GridMap(model.dimensions(), 0);
        Function<CappedPolicy, List<Block>> drawn =
                policy -> grid.draw(policy::usual, action -> describeAction(policy, action), state -> "", List.of());
        Stream<Section> map = best.stream().map(drawn).map(blocks -> new Section("Policy", blocks));
        return Stream.concat(map, Stream.of(frontier(model, best, run))).toList();
    }

    private static Section frontier(ChanceModel model, Optional<CappedPolicy> best, Run run) {
        List<Series> series = new ArrayList<>();
        for (double interval : model.intervals()) {
            Plans plans = new RiskProcess(model, interval, run).plans(Method.POLICY_ITERATION, run);
            List<Performance> corners = Lists.map(
                    TradeOff.of(plans, MOST_CORNERS / model.intervals().size(), run)
                            .corners(),
                    corner -> new Performance(corner.cost(), corner.measure()));
            series.add(plot("frontier, interval " + Text.number(interval), Series.Style.LINE, corners));
        }
        List<Performance> rules =
                List.copyOf(ChanceHeuristics.allRules(model, run).values());

        series.add(plot("threshold rules", Series.Style.POINTS, Lists.thinned(rules, MOST_RULES_SHOWN)));
        DoubleSummaryStatistics costs = series.stream()
                .flatMap(each -> each.points().stream())
                .mapToDouble(Series.Point::y)
                .summaryStatistics();
        double cap = model.maxFailureProbability();
        series.add(Series.of("the cap", Series.Style.LINE, 2, i -> cap, i -> i == 0 ? costs.getMin() : costs.getMax()));
        best.ifPresent(policy -> series.add(plot(
                "the optimum",
                Series.Style.POINTS,
                List.of(new Performance(policy.mixture.cost(), policy.mixture.risk())))));
        Paragraph note = new Paragraph(
                "The frontier joins policies that are exactly the cheapest at their risk; a mixture of two reaches any point between them.");
        Chart chart = new Chart(
                "failure probability (per inspection period)",
                "cost per " + model.labels().timeUnit());
        return new Section("Cost against risk", note, chart.and(series).titled("Cost against risk"));
    }

    private static Series plot(String name, Series.Style style, List<Performance> points) {
        return new Series(name, style, Lists.map(points, point -> new Series.Point(point.risk(), point.cost())));
    }
}
