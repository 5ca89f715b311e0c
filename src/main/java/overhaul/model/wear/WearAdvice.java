package overhaul.model.wear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.document.Block;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.Plot;
import overhaul.document.Scale;
import overhaul.document.Section;
import overhaul.document.Series;
import overhaul.model.Explanation;
import overhaul.model.GridNotation;
import overhaul.model.wear.ReplacementLimits.Breach;
import overhaul.model.wear.WearPath.Step;
import overhaul.process.Criterion;
import overhaul.process.Policy;
import overhaul.run.Settings;
import overhaul.run.Text;
import overhaul.solver.ActionValues;
import overhaul.solver.Solution;

/** Puts a wear policy into words and pictures. */
final class WearAdvice {
    private static final int EVENTS_IN_SUMMARY = 4;
    private static final int ROWS_SHOWN = 20;

    private final WearModel model;
    private final Policy policy;
    private final GridNotation notation;
    private final WearPath path;
    private final ReplacementLimits limits;
    private final List<Breach> breaches;

    WearAdvice(WearModel model, Solution solution, Settings settings) {
        this.model = model;
        policy = solution.policy();
        notation = model.notation();
        path = new WearPath(model, policy);
        limits = new ReplacementLimits(model, policy);
        double dearest =
                IntStream.range(1, 4).mapToDouble(model.system()::cost).max().orElseThrow();
        double tie = solution.upperBound() - solution.lowerBound() + settings.tolerance() * dearest;
        breaches = limits.breaches(new ActionValues(solution, settings), tie);
    }

    Explanation explanation() {
        double averageCost = path.cost(Criterion.average());
        List<Fact> facts = List.of(
                new Fact("Rule", schedule()),
                new Fact(
                        "Limits",
                        limitRule(0) + " " + limitRule(1) + " The action for every pair of wears is in policy.csv."),
                new Fact(
                        "Long run",
                        Text.number(averageCost) + " per " + model.labels().timeUnit() + " under this rule."));
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("average_cost", averageCost);
        fields.put("replacement_limits", List.of(limits.limits(0), limits.limits(1)));
        fields.put("threshold_structure", breaches.isEmpty());
        fields.put(
                "threshold_breaches",
                breaches.stream().limit(ROWS_SHOWN).map(this::describe).toList());
        List<String> warnings = breaches.isEmpty()
                ? List.of()
                : List.of("The policy is not a pair of wear limits: the threshold structure fails in "
                        + Text.count(breaches.size(), "place") + ", so follow policy.csv and not the limits. First: "
                        + describe(breaches.get(0)) + ".");
        return new Explanation(facts, fields, warnings);
    }

    private String describe(Breach breach) {
        return "at wears " + notation.describeState(breach.state()) + " " + notation.describeAction(0, breach.action())
                + ", but at " + notation.describeState(breach.moreWorn()) + " "
                + notation.describeAction(0, policy.action(breach.moreWorn()));
    }

    private String limitRule(int part) {
        int least = Collections.min(limits.limits(part));
        int most = Collections.max(limits.limits(part));
        return "Replace " + model.system().part(part).title()
                + (least == most
                        ? " at wear " + most + "."
                        : " at a wear between " + least + " and " + most + ", by the other's wear.");
    }

    private List<Integer> replacementTimes() {
        return IntStream.range(0, path.steps().size())
                .filter(time -> path.steps().get(time).replaced() != 0)
                .boxed()
                .toList();
    }

    private String schedule() {
        List<Integer> times = replacementTimes();
        String events = times.stream()
                .limit(EVENTS_IN_SUMMARY)
                .map(time -> notation.describeAction(0, path.steps().get(time).replaced()) + " at "
                        + model.labels().timeUnit() + " " + time + " (wears "
                        + path.steps().get(time).first() + " and "
                        + path.steps().get(time).second() + ")")
                .collect(Collectors.joining(", "));
        int firstRepeated = times.stream()
                .filter(time -> time >= path.cycleStart())
                .findFirst()
                .orElseThrow();
        return "From new, " + events
                + (times.size() > EVENTS_IN_SUMMARY ? ", and so on" : "") + ". From "
                + model.labels().timeUnit() + " "
                + firstRepeated + " it repeats every " + model.labels().duration(path.cycleLength()) + ".";
    }

    List<Section> sections() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Paragraph("Find the two wears on the map and do what its colour says. Wear is in the unit of the"
                + " limits, and 1 is new. The line follows a new system until it repeats."));
        blocks.addAll(notation.draw(policy, pathStates()));
        blocks.add(limitPlot());
        blocks.add(scheduleListing());
        blocks.add(structure());
        return List.of(new Section("Policy", blocks), RateMaps.section(model));
    }

    private List<Integer> pathStates() {
        List<Integer> states = new ArrayList<>();
        for (Step step : path.steps()) {
            states.add(model.state(step.first(), step.second()));
            if (step.replaced() != 0) {
                states.add(model.state(
                        (step.replaced() & 1) == 0 ? step.first() : 1, (step.replaced() & 2) == 0 ? step.second() : 1));
            }
        }
        Step repeated = path.steps().get(path.cycleStart());
        states.add(model.state(repeated.first(), repeated.second()));
        return states;
    }

    private Plot limitPlot() {
        List<Series> series = IntStream.range(0, 2)
                .mapToObj(part -> Series.of(
                        model.system().part(part).title(),
                        Series.Style.STEPS,
                        model.limit(1 - part),
                        i -> i + 1,
                        i -> limits.limit(part, i + 1)))
                .toList();
        return new Plot(
                "Replacement limits",
                Scale.linear("wear of the other part (wear units)"),
                Scale.linear("replace from (wear units)"),
                series);
    }

    private Listing scheduleListing() {
        List<Integer> times = replacementTimes();
        List<List<String>> rows = times.stream()
                .limit(ROWS_SHOWN)
                .map(time -> {
                    Step step = path.steps().get(time);
                    return List.of(
                            time.toString(),
                            step.first() + ", " + step.second(),
                            notation.describeAction(0, step.replaced()),
                            Text.number(step.cost()),
                            time < path.cycleStart()
                                    ? "once"
                                    : "every " + model.labels().duration(path.cycleLength()));
                })
                .toList();
        String title = "What a new system needs"
                + (times.size() > ROWS_SHOWN ? ": the first " + ROWS_SHOWN + " of " + times.size() : "");
        return new Listing(title, List.of(model.labels().timeUnit(), "wears", "action", "cost", "recurs"), rows);
    }

    private Block structure() {
        if (breaches.isEmpty()) {
            return new Paragraph("The threshold structure holds in every state: once it is best to replace a part,"
                    + " that action stays best as the part wears further.");
        }
        return new Listing(
                "The threshold structure fails in " + Text.count(breaches.size(), "place")
                        + (model.rates().monotone() ? "" : "; the rate tables are not monotone"),
                List.of("where", "extra cost of keeping to the limit"),
                breaches.stream()
                        .limit(ROWS_SHOWN)
                        .map(breach -> List.of(describe(breach), Text.number(breach.extraCost(), 3)))
                        .toList());
    }
}
