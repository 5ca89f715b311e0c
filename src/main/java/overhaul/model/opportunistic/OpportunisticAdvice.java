package overhaul.model.opportunistic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import overhaul.document.Block;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.Plot;
import overhaul.document.Scale;
import overhaul.document.Section;
import overhaul.document.Series;
import overhaul.internal.model.ComponentRules;
import overhaul.internal.model.Reversals;
import overhaul.internal.run.Fields;
import overhaul.internal.run.Lists;
import overhaul.model.Dimension;
import overhaul.model.Explanation;
import overhaul.model.GridNotation;
import overhaul.run.Settings;
import overhaul.run.Text;
import overhaul.solver.ActionValues;
import overhaul.solver.Solution;

/** Puts an opportunistic policy into words and pictures. */
final class OpportunisticAdvice {

    private static final int STOPS_IN_SUMMARY = 4;

    private OpportunisticAdvice() {}

    static Explanation explain(OpportunisticModel model, Solution solution) {
        List<Fact> facts = ComponentRules.of(
                model.notation(),
                solution.policy(),
                model.criterion().hasHorizon()
                        ? List.of("This is for the first of "
                                + model.labels().duration(model.criterion().periods())
                                + ", and it may change towards the end.")
                        : List.of());
        return new Explanation(facts, Map.of(), List.of());
    }

    static List<Section> sections(OpportunisticModel model, Solution solution, Settings settings) {
        GridNotation notation = model.notation();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Paragraph(
                "Each period, find the state on the map and replace what its colour says. A state is written ("
                        + String.join(", ", notation.stateColumns()) + ")."));
        blocks.addAll(notation.draw(solution.policy(), List.of()));
        blocks.add(new Reversals(notation, solution, new ActionValues(solution, settings)::extraCost).describe());
        return List.of(new Section("Policy", blocks));
    }

    private static String describeStop(List<String> names) {
        return Text.list(Lists.map(names, Dimension::title), "and");
    }

    static Explanation explain(ScheduleAnswer answer, boolean closed, Settings settings) {
        SortedMap<Integer, List<String>> stops = answer.stops();
        List<Fact> facts = new ArrayList<>(List.of(new Fact(
                "Rule", stops.isEmpty() ? "Replace nothing." : "Make " + Text.count(stops.size(), "stop") + ".")));
        stops.entrySet().stream()
                .limit(STOPS_IN_SUMMARY)
                .forEach(stop -> facts.add(new Fact(
                        "",
                        "In " + answer.model.labels().timeUnit() + " " + stop.getKey() + ", replace "
                                + describeStop(stop.getValue()) + ".")));
        if (stops.size() > STOPS_IN_SUMMARY) {
            facts.add(new Fact("", "The report and the JSON result list the later ones."));
        }
        Fields fields = Fields.of("states", answer.model.states())
                .and(
                        "schedule",
                        Lists.map(
                                stops.entrySet(),
                                stop -> new TreeMap<>(Map.of("period", stop.getKey(), "replace", stop.getValue()))))
                .and("lp_bound", answer.linearBound)
                .and("bound_by", answer.searched ? "due-date-search" : "scip");
        String limit = Double.isFinite(settings.timeLimit())
                ? "the time limit"
                : "its own limit of " + Text.number(ScheduleAnswer.SECONDS) + " s";
        return new Explanation(
                facts,
                fields,
                closed ? List.of() : List.of("mip did not prove its schedule optimal: " + limit + " stopped it."));
    }

    static List<Section> sections(ScheduleAnswer answer) {
        SortedMap<Integer, List<String>> stops = answer.stops();
        List<Series> series = Lists.indexed(answer.model.components().size(), i -> {
            String name = answer.model.components().get(i).name();
            return new Series(
                    Dimension.title(name),
                    Series.Style.POINTS,
                    stops.entrySet().stream()
                            .filter(stop -> stop.getValue().contains(name))
                            .map(stop -> new Series.Point(stop.getKey(), i + 1))
                            .toList());
        });
        return List.of(new Section(
                "Schedule",
                new Plot(
                        "When each component is replaced",
                        Scale.linear("time (" + answer.model.labels().timeUnits() + ")"),
                        Scale.linear("component (its place in the file)"),
                        series),
                new Listing(
                        "The stops",
                        List.of(answer.model.labels().timeUnit(), "replace"),
                        Lists.map(
                                stops.entrySet(),
                                stop -> List.of(stop.getKey().toString(), describeStop(stop.getValue()))))));
    }
}
