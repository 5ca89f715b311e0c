package overhaul.model.opportunistic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import overhaul.arena.Dimension;
import overhaul.arena.GridNotation;
import overhaul.arena.Reversals;
import overhaul.document.Block;
import overhaul.document.Chart;
import overhaul.document.Columns;
import overhaul.document.Listing;
import overhaul.document.Page;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.document.Series;
import overhaul.model.Labels;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.ActionValues;
import overhaul.solver.Solution;

/** Puts an opportunistic policy into words and pictures. */
final class OpportunisticAdvice {

    private static final int STOPS_IN_SUMMARY = 4;

    private OpportunisticAdvice() {}

    static List<Section> sections(OpportunisticModel model, Solution solution, Run run) {
        GridNotation notation = model.notation();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Paragraph(
                "Each period, find the state on the map and replace what its colour says. A state is written ("
                        + String.join(", ", notation.stateColumns()) + ")."));
        blocks.addAll(notation.draw(solution.policy(), List.of()));
        blocks.add(new Reversals(notation, solution, new ActionValues(solution, run)::extraCost).describe());
        return List.of(new Section("Policy", blocks));
    }

    private static String describeStop(List<String> names) {
        return Text.list(Lists.map(names, Dimension::title), "and");
    }

    static Page explain(ScheduleAnswer answer, Optional<String> unproven) {
        SortedMap<Integer, List<String>> stops = answer.stops();
        Page page = new Page()
                .say("Rule", stops.isEmpty() ? "Replace nothing." : "Make " + Text.count(stops.size(), "stop") + ".");
        Consumer<Map.Entry<Integer, List<String>>> sayStop = stop -> page.say(
                "",
                "In " + answer.model.labels().timeUnit() + " " + stop.getKey() + ", replace "
                        + describeStop(stop.getValue()) + ".");
        stops.entrySet().stream().limit(STOPS_IN_SUMMARY).forEach(sayStop);
        if (stops.size() > STOPS_IN_SUMMARY) {
            page.say("", "The report and the JSON result list the later ones.");
        }
        List<Fields> schedule = Lists.map(
                stops.entrySet(), stop -> Fields.of("period", stop.getKey()).and("replace", stop.getValue()));
        page.field("states", answer.model.states()).field("schedule", schedule);
        page.field("lp_bound", answer.linearBound).field("bound_by", answer.searched ? "due-date-search" : "scip");
        return page.warn(unproven.stream().toList());
    }

    static String unproven(boolean contradicted, boolean outOfTime, Run run) {
        String limit =
                run.limited() ? "the time limit" : "its own limit of " + Text.number(ScheduleAnswer.SECONDS) + " s";
        return "mip did not prove its schedule optimal: "
                + (contradicted
                        ? "the solver's bound lay above the schedule's own cost, so it was discarded."
                        : outOfTime ? limit + " stopped it." : "the solver's tolerances keep the bounds apart.");
    }

    static List<Section> sections(ScheduleAnswer answer) {
        SortedMap<Integer, List<String>> stops = answer.stops();
        List<Series> series = Lists.indexed(answer.model.components().size(), i -> {
            String name = answer.model.components().get(i).name();
            List<Integer> times = Lists.filter(
                    stops.keySet(), time -> stops.getOrDefault(time, List.of()).contains(name));
            return Series.of(Dimension.title(name), Series.Style.POINTS, times.size(), times::get, any -> i + 1);
        });
        Labels labels = answer.model.labels();
        Chart chart = new Chart("time (" + labels.timeUnits() + ")", "component (its place in the file)").and(series);
        Listing table = Columns.of(stops.entrySet())
                .and(labels.timeUnit(), 6, Map.Entry::getKey)
                .and("replace", stop -> describeStop(stop.getValue()))
                .titled("The stops");
        return List.of(new Section("Schedule", chart.titled("When each component is replaced"), table));
    }
}
