package overhaul.plant.relaxation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import overhaul.arena.Dimension;
import overhaul.document.Bars;
import overhaul.document.Listing;
import overhaul.document.Page;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.plant.Plant;
import overhaul.plant.StopRule;
import overhaul.plant.Unit;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Puts a plant's policy and its bounds into words and pictures. */
final class RelaxationAdvice {

    /** A wider gap than this draws a warning. */
    private static final double WIDE = 0.15;

    private static final int UNITS_IN_SUMMARY = 3;

    /** The lower bounds. */
    private enum Source {
        STOPS("the values at stops, and is certain"),
        INFORMATION("the information relaxation, and is sampled"),
        DECOMPOSITION("the decomposition, and is certain");

        private final String words;

        Source(String words) {
            this.words = words;
        }
    }

    private RelaxationAdvice() {}

    private static Source source(RelaxedAnswer answer) {
        return answer.bracket.lower().promise() != Bracket.Promise.CERTAIN
                ? Source.INFORMATION
                : answer.stopBound > answer.decompositionBound ? Source.STOPS : Source.DECOMPOSITION;
    }

    static Page explain(RelaxedAnswer answer, boolean outOfTime) {
        Bracket bracket = answer.bracket;
        double gap = bracket.gap();
        Plant plant = answer.plant;
        List<String> rule = new ArrayList<>(
                List.of("Follow the " + answer.best.name() + " strategy, which is the best of those tried."));
        IntStream.range(0, Math.min(UNITS_IN_SUMMARY, plant.size()))
                .mapToObj(unit -> row(answer, unit))
                .forEach(row -> rule.add("For " + row.get(0) + " at a stop, " + row.get(1) + "."));
        if (plant.criterion().hasHorizon()) {
            rule.add("Those are its actions in the first period. They may differ nearer the end of the horizon.");
        }
        rule.add(
                "The report of 'compare' lists every unit, and 'solve --method relaxation --at STATE' gives the action in any state.");
        Page page = new Page().say("Rule", rule);
        page.detail("Lower bound", "The lower bound comes from " + source(answer).words + ".");
        if (answer.model.schedulable()) {
            page.ifRoom("Exact", "Every life is certain, so 'solve --method mip' may prove the best schedule.");
        }
        if (!plant.loosened().isEmpty()) {
            page.detail("Loosened", "The lower bound is for an easier model. " + String.join(" ", plant.loosened()));
        }
        if (bracket.value() > answer.score.value() && answer.score.halfWidth() > 0) {
            String sentence = "The histories' mean, " + Text.number(answer.score.value(), 6)
                    + ", lies below the certain lower bound, so that bound is given as the cost.";
            page.detail("Sample", sentence);
        }
        Predicate<Double> claimed = any -> bracket.upper().promise() != Bracket.Promise.ROUGH;
        Fields sureness = Fields.of("lower", Text.label(bracket.lower().promise()))
                .and("upper", Text.label(bracket.upper().promise()));
        Fields fields = Fields.of("states", answer.model.states())
                .and("confidence", Optional.of(RelaxedAnswer.CONFIDENCE).filter(claimed))
                .and("sureness", sureness)
                .and("gap", gap)
                .and("half_width", answer.score.halfWidth())
                .and("policy", answer.best.name())
                .and("parameters", answer.best.strategy().parameters())
                .and("bound_by", Text.label(source(answer)))
                .and("stop_bound", answer.stopBound - answer.model.allowance())
                .and("decomposition_bound", answer.decompositionBound)
                .and("information_bound", answer.paths.bound())
                .and("paths", answer.paths.count())
                .and("loosened", plant.loosened());
        page.fields(fields).warn(bracket.warnings());
        if (outOfTime) {
            page.warn("The time limit cut the relaxation short, so its bounds are further apart than they need be.");
        } else if (answer.paths.count() == 0) {
            page.warn(
                    "The information relaxation would not fit the memory, so the lower bound is the higher of the certain ones.");
        }
        answer.stops
                .filter(found -> !found.finished() && !outOfTime && answer.stopBound > answer.decompositionBound)
                .ifPresent(found -> page.detail(
                        "Search",
                        "The proof of the bound at stops ended at its limit of " + Text.count(found.boxes())
                                + " boxes. The bound holds, but a longer search might raise it."));
        if (gap > WIDE && bracket.warnings().isEmpty()) {
            page.warn("The bounds are " + Text.percent(gap) + " apart, so a much better policy may exist.");
        }
        answer.model.remark(page);
        return page;
    }

    static List<Section> sections(RelaxedAnswer answer) {
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("lower bound by decomposition", answer.decompositionBound);
        if (Double.isFinite(answer.paths.bound())) {
            figures.put("lower bound by information relaxation", answer.paths.bound());
        }
        answer.stops.ifPresent(any -> figures.put("lower bound at stops", answer.stopBound));
        figures.put("upper bound from the policy", answer.result().upperBound());
        Listing policy = new Listing(
                "What the " + answer.best.name() + " strategy does to each unit, at the start",
                List.of("unit", "at a stop", "calls a stop with the others new"),
                Lists.indexed(answer.plant.size(), unit -> row(answer, unit)));
        Paragraph method = new Paragraph(
                "The decomposition lets each unit decide alone, for a share of the common costs. The information relaxation lets a planner see the future on "
                        + Text.count(answer.paths.count(), "path") + ", and charges for that. "
                        + (answer.stops.isPresent()
                                ? "The bound at stops gives each unit a value at a stop, and proves over all states that no policy can do better than those values say. "
                                : "")
                        + "The policy's cost is "
                        + (answer.score.halfWidth() == 0
                                ? answer.score.method()
                                : "the mean of " + answer.score.method() + ", on which nothing was tuned")
                        + ".");
        List<String> names = List.copyOf(figures.keySet());
        Bars bars =
                new Bars("Where the least cost lies", "cost (as in the summary)", names, List.copyOf(figures.values()));
        return List.of(new Section("Policy", policy), new Section("Bounds", method, bars));
    }

    private static List<String> row(RelaxedAnswer answer, int index) {
        Unit unit = answer.plant.units().get(index);
        Map<String, List<Integer>> actions = new LinkedHashMap<>();
        List<Integer> calls = new ArrayList<>();
        for (int level = 0; level < unit.levels(); level++) {
            int[] levels = new int[answer.plant.size()];
            int[] options = new int[levels.length];
            levels[index] = level;
            boolean stop = ((StopRule) answer.best.rule()).propose(0, levels, options);
            if (options[index] > 0) {
                actions.computeIfAbsent(unit.moves()[level][options[index]].name(), any -> new ArrayList<>())
                        .add(level);
            }
            if (stop && options[index] > 0) {
                calls.add(level);
            }
        }
        List<String> work =
                Lists.map(actions.entrySet(), action -> action.getKey() + " " + levels(unit, action.getValue()));
        String atStop = work.isEmpty() ? "do nothing" : String.join("; ", work);
        return List.of(unit.written().title(), atStop, calls.isEmpty() ? "never" : levels(unit, calls));
    }

    private static String levels(Unit unit, List<Integer> levels) {
        Dimension written = unit.written();
        if (levels.get(0) + levels.size() == unit.levels()) {
            return levels.size() == 1 ? "once it has failed" : written.from(levels.get(0));
        }
        return "at " + written.quantity() + " " + Text.list(Lists.map(levels, written::write), "or");
    }
}
