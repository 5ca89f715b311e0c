package overhaul.model.wear;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.arena.GridNotation;
import overhaul.document.Listing;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Describes what a new system with certain wear does under a policy: a schedule that soon repeats. */
final class CycleAdvice {
    private static final int EVENTS_IN_SUMMARY = 4;
    private static final int ROWS_SHOWN = 20;

    private final WearModel model;
    private final GridNotation notation;
    private final CertainPath path;

    CycleAdvice(WearModel model, Policy policy) {
        this.model = model;
        notation = model.notation();
        path = new CertainPath(model, policy);
    }

    private List<Integer> replacementTimes() {
        IntPredicate replaces = time -> path.steps().get(time).replaced() != 0;
        return IntStream.range(0, path.steps().size()).filter(replaces).boxed().toList();
    }

    String describe() {
        List<Integer> times = replacementTimes();
        Function<Integer, String> stepWords =
                time -> notation.describeAction(0, path.steps().get(time).replaced()) + " at "
                        + model.labels().timeUnit() + " " + time + " (wears "
                        + path.steps().get(time).first() + " and "
                        + path.steps().get(time).second() + ")";
        String events = times.stream().limit(EVENTS_IN_SUMMARY).map(stepWords).collect(Collectors.joining(", "));
        int firstRepeated =
                Lists.first(times, time -> time >= path.cycleStart()).orElseThrow();
        return "From new, " + events
                + (times.size() > EVENTS_IN_SUMMARY ? ", and so on" : "") + ". From "
                + model.labels().timeUnit() + " "
                + firstRepeated + " it repeats " + model.labels().every(path.cycleLength()) + ".";
    }

    List<Integer> states() {
        List<Integer> states = new ArrayList<>();
        for (CertainPath.Step step : path.steps()) {
            states.add(model.state(step.first(), step.second()));
            if (step.replaced() != 0) {
                states.add(model.state(
                        (step.replaced() & 1) == 0 ? step.first() : 1, (step.replaced() & 2) == 0 ? step.second() : 1));
            }
        }
        CertainPath.Step repeated = path.steps().get(path.cycleStart());
        states.add(model.state(repeated.first(), repeated.second()));
        return states;
    }

    Listing listing() {
        List<Integer> times = replacementTimes();
        List<List<String>> rows = Lists.map(Lists.head(times, ROWS_SHOWN), time -> {
            CertainPath.Step step = path.steps().get(time);
            return List.of(
                    time.toString(),
                    step.first() + ", " + step.second(),
                    notation.describeAction(0, step.replaced()),
                    Text.number(step.cost()),
                    time < path.cycleStart() ? "once" : model.labels().every(path.cycleLength()));
        });
        String title = "What a new system needs"
                + (times.size() > ROWS_SHOWN ? ": the first " + ROWS_SHOWN + " of " + times.size() : "");
        return new Listing(title, List.of(model.labels().timeUnit(), "wears", "action", "cost", "recurs"), rows);
    }
}
