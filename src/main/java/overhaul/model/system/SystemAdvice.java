package overhaul.model.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.arena.Dimension;
import overhaul.document.Bars;
import overhaul.document.Block;
import overhaul.document.Listing;
import overhaul.document.Page;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.model.RuleWords;
import overhaul.plant.Plant;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Text;

/** Puts a system's policy into words and pictures. */
final class SystemAdvice {
    static final String NO_BOUND =
            "The relaxation has no valid bound for members that wear each other. Remove the interactions, or make the model small enough to solve exactly.";

    private static final int ROWS_SHOWN = 15;
    private static final int MOST_STATES_SEARCHED = 100_000;

    private final CountedPlant counted;
    private final Policy followed;
    private final double cost;
    private final Numbering numbering;
    private final MemberNotation notation;

    SystemAdvice(CountedPlant counted, Policy followed, double cost) {
        this.counted = counted;
        this.followed = followed;
        this.cost = cost;
        numbering = new Numbering(counted);
        notation = new MemberNotation(numbering);
    }

    static String needsMemory(double bytes) {
        return "it would need about " + Memory.describe(bytes);
    }

    static List<String> loosened(CountedPlant counted) {
        List<Subsystem> subsystems = counted.model.subsystems();
        List<String> loosened = new ArrayList<>();
        if (subsystems.size() > 1 && Lists.any(subsystems, each -> each.count() > 1 && each.setupCost() > 0)) {
            loosened.add("A subsystem's setup is shared evenly among its members.");
        }
        if (counted.crew() < counted.members.size()) {
            loosened.add("The crew has no limit.");
        }
        if (counted.model.downtimeCost() > 0
                && (counted.model.needed() < subsystems.size()
                        || Lists.any(subsystems, each -> each.needed() < each.count()))) {
            loosened.add(Plant.PRICED_SPARES);
        }
        return loosened;
    }

    static String recoversUnderPush(Subsystem subsystem) {
        return "A failed member of " + Dimension.title(subsystem.name())
                + " can recover by itself, and is also in an interaction. Remove one of the two, or cap the downtime instead.";
    }

    static String parameter(Subsystem subsystem, String action) {
        return Dimension.title(subsystem.name()) + ": " + (action.isEmpty() ? "stop" : action) + " from";
    }

    void describe(Page page) {
        Map<String, String> work = new LinkedHashMap<>();
        for (int group = 0; group < counted.groups.size(); group++) {
            Subsystem subsystem = counted.groups.get(group).subsystem;
            work.put((subsystem.count() > 1 ? "one member of " : "") + Dimension.title(subsystem.name()), alone(group));
        }
        boolean several = counted.members.size() > 1;
        List<String> rule = new ArrayList<>(
                RuleWords.whenAlone(work, several, counted.periods() > 1 ? " in the first period" : ""));
        if (several) {
            rule.add("With several members worn the best action may differ, so ask about a state as in 'solve --at "
                    + String.join(",", notation.stateCells(0)) + "'.");
        }
        page.say("Rule", rule).field("members", counted.members.size());
    }

    /** Names the actions that the policy takes in no state at all, where there are few enough states to go through. */
    List<String> neverPays() {
        if (counted.replacesOnly || counted.states() > MOST_STATES_SEARCHED) {
            return List.of();
        }
        Set<List<Object>> used = new HashSet<>();
        for (int state = 0; state < numbering.stateGrid.size() * counted.periods(); state++) {
            int[] situation = notation.situation(state);
            int[] options = notation.options(situation, followed.action(state));
            for (int member : Lists.where(options.length, each -> options[each] > 0)) {
                used.add(List.of(
                        counted.members.get(member).subsystem(),
                        counted.groupOf(member)
                                .action(situation[member], options[member])
                                .name()));
            }
        }
        List<String> idle = Lists.flat(Lists.indexed(counted.groups.size(), group -> group), group -> {
            Subsystem subsystem = counted.groups.get(group).subsystem;
            return subsystem.actions().stream()
                    .map(MemberAction::name)
                    .distinct()
                    .filter(name -> !used.contains(List.<Object>of(group, name)))
                    .map(name -> Text.quote(name) + " on " + Dimension.title(subsystem.name()));
        });
        return idle.isEmpty()
                ? idle
                : List.of("It never pays to use " + Text.list(idle, "or") + ": the optimum does so in no state.");
    }

    // What the policy does when one member has worn and all others are new, for each run of levels with one action.
    private String alone(int group) {
        int member = counted.membersOf[group][0];
        Dimension written = counted.members.get(member).written();
        List<String> actions = Lists.indexed(written.levels(), level -> {
            int[] situation = new int[counted.members.size() + 1];
            situation[member] = level;
            int option = notation.options(situation, notation.rule(followed))[member];
            return option == 0
                    ? ""
                    : counted.groups.get(group).action(level, option).name();
        });
        List<String> clauses = RuleWords.runs(written, actions);
        return clauses.isEmpty() ? "leave it, even once it has failed" : Text.list(clauses, "and");
    }

    List<Section> sections(Breakdown breakdown) {
        List<Block> policy = new ArrayList<>(List.of(new Paragraph(
                "Each table lists a subsystem's most frequent states. What is best there also depends on the other subsystems, so it gives"
                        + " the action when all others are new" + (counted.periods() > 1 ? " in the first period" : "")
                        + ", and the action that is taken most often.")));
        IntStream.range(0, counted.groups.size()).forEach(group -> policy.add(habits(group, breakdown)));
        return List.of(costs(breakdown), new Section("Policy", policy));
    }

    private Section costs(Breakdown breakdown) {
        String unit = counted.criterion().longRun()
                ? "cost per " + counted.model.labels().timeUnit()
                : "cost (in all)";
        List<Breakdown.Part> parts = List.of(Breakdown.Part.values());

        String weighted =
                counted.criterion().discount(1) < 1 ? ", with later periods discounted as their costs are." : ".";
        String rough =
                " These figures are rough, and so are the shares of periods below: the system takes too long to settle. The parts add up to "
                        + Text.brief(breakdown.total()) + ", and the cost is " + Text.brief(cost) + ".";
        Paragraph availability = new Paragraph("The availability is " + Text.brief(100 * breakdown.availability())
                + "%: that share of the periods begins with the system working" + weighted
                + (breakdown.settled() ? "" : rough));
        Bars bars = new Bars(
                "The parts of the cost", unit, Lists.map(parts, Text::label), Lists.map(parts, breakdown::cost));

        return new Section("Where the cost goes", availability, bars);
    }

    private Listing habits(int group, Breakdown breakdown) {
        Map<Integer, Map<Integer, Double>> habits = breakdown.habits.get(group);
        ToDoubleFunction<Map<Integer, Double>> weight = actions -> Lists.sum(actions.values(), Double::doubleValue);
        Function<Map.Entry<Integer, Map<Integer, Double>>, List<String>> cells = each -> {
            int state = each.getKey() * numbering.stateGrid.stride(group);
            int[] situation = notation.situation(state);
            Map.Entry<Integer, Double> usual =
                    Collections.max(each.getValue().entrySet(), Map.Entry.comparingByValue());
            // Every earlier subsystem is new here, and its actions make up one step of this one's.
            int step = (int) IntStream.range(0, group)
                    .mapToDouble(other -> counted.groups
                            .get(other)
                            .actions(numbering.states.get(other).counts(0), 0))
                    .reduce(1, (a, b) -> a * b);
            String members = Arrays.stream(counted.membersOf[group])
                    .mapToObj(member -> counted.members.get(member).written().write(situation[member]))
                    .collect(Collectors.joining(", "));
            return List.of(
                    members,
                    Text.percent(weight.applyAsDouble(each.getValue()) / breakdown.periods()),
                    notation.describeAction(state, followed.action(state)),
                    notation.describeAction(state, step * usual.getKey()),
                    Text.percent(usual.getValue() / weight.applyAsDouble(each.getValue())));
        };
        List<List<String>> rows = habits.entrySet().stream()
                .sorted(Comparator.comparingDouble(each -> -weight.applyAsDouble(each.getValue())))
                .limit(ROWS_SHOWN)
                .sorted(Map.Entry.comparingByKey())
                .map(cells)
                .toList();
        return new Listing(
                Dimension.title(counted.groups.get(group).subsystem.name()) + ": " + rows.size() + " of its "
                        + Text.count(numbering.stateGrid.levels(group), "state"),
                List.of("its members", "share of periods", "with all others new", "most often", "how often"),
                rows);
    }
}
