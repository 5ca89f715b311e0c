package overhaul.model.hidden;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import overhaul.arena.Dimension;
import overhaul.input.Field;
import overhaul.input.Sources;
import overhaul.model.CapsReader;
import overhaul.model.Kind;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.lifetimes.TransitionsReader;
import overhaul.model.system.Interaction;
import overhaul.model.system.MemberAction;
import overhaul.model.system.Subsystem;
import overhaul.model.system.SystemModel;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Reads {@code kind: system}. */
public final class SystemKind extends Kind {
    static final List<String> SUBSYSTEM_KEYS = List.of(
            "name",
            "count",
            "needed",
            "transitions",
            "running_cost",
            "setup_cost",
            "actions",
            "observations",
            "initial");
    static final List<String> ACTION_KEYS = List.of("name", "from", "to", "cost", "observations");

    public SystemKind() {
        super(
                "system",
                "period",
                "criterion discount horizon subsystems needed period_cost setup_cost downtime_cost crew"
                        + " interactions caps");
    }

    @Override
    public Model read(Field root, Labels labels, Sources sources) {
        if (HiddenReader.isNeeded(root)) {
            Model model = new HiddenReader(root, sources).read(labels);
            if (model instanceof SystemModel seen) {
                return CapsReader.onParts(root, seen, sources);
            }
            CapsReader.refuse(
                    root,
                    "a system with a hidden condition or an uncertain start",
                    "Remove them, or price what they limit as a cost.");
            return model;
        }
        List<Subsystem> subsystems =
                listed(root.get("subsystems"), SUBSYSTEM_KEYS, (name, item) -> subsystem(name, item, root, sources));
        return CapsReader.onParts(root, model(root, labels, subsystems, sources), sources);
    }

    static SystemModel model(Field root, Labels labels, List<Subsystem> subsystems, Sources sources) {
        List<Interaction> interactions = Lists.map(
                root.find("interactions").map(Field::items).orElse(List.of()),
                item -> item.allowing(List.of("among", "strength"))
                        .build(() -> new Interaction(
                                Lists.map(item.get("among").oneOrMore(), Field::text),
                                item.get("strength").number())));
        SystemModel model = root.build(() -> new SystemModel(
                labels,
                subsystems,
                horizonOrCriterion(root),
                root.integer("needed", subsystems.size()),
                root.number("period_cost", 0),
                root.number("setup_cost", 0),
                root.number("downtime_cost", 0),
                root.find("crew").stream().mapToInt(Field::integer).findFirst(),
                interactions));
        if (model.downtimeCost() == 0
                && subsystems.stream()
                        .flatMap(each -> each.runningCost().stream())
                        .allMatch(cost -> cost == 0)) {
            sources.warn(
                    "Neither wear nor failure costs anything, so the best policy is to do nothing. Give a downtime_cost or a running_cost.");
        }
        return model;
    }

    // A fault in the matrix is named before the levels that the actions would seem to miss.
    static Subsystem idle(String name, Field item, Field root, Sources sources) {
        List<List<Double>> transitions = Lists.map(
                List.of(TransitionsReader.read(item.get("transitions"), root, sources)),
                row -> Arrays.stream(row).boxed().toList());
        int count = item.integer("count", 1);
        Optional<Field> listed = item.find("running_cost").filter(Field::isList);
        List<Double> running = listed.map(list -> numbers(list.items()))
                .orElseGet(() -> Collections.nCopies(transitions.size(), item.number("running_cost", 0)));
        int needed = item.integer("needed", count);
        return new Subsystem(name, count, needed, transitions, running, item.number("setup_cost", 0), List.of());
    }

    private static Subsystem subsystem(String name, Field item, Field root, Sources sources) {
        Subsystem idle = idle(name, item, root, sources);
        List<MemberAction> actions = Lists.flat(
                item.find("actions").map(Field::items).orElse(List.of()),
                row -> row.allowing(ACTION_KEYS).build(() -> actions(row, idle.levels())).stream());
        Subsystem subsystem = new Subsystem(
                name, idle.count(), idle.needed(), idle.transitions(), idle.runningCost(), idle.setupCost(), actions);
        warnIfNeverMended(item, subsystem, sources);
        return subsystem;
    }

    static void warnIfNeverMended(Field item, Subsystem subsystem, Sources sources) {
        int failed = subsystem.levels() - 1;
        if (subsystem.actions().stream().noneMatch(action -> action.from() == failed + 1 && action.chance(failed) < 1)
                && subsystem.transitions().get(failed).get(failed) == 1) {
            sources.warn(item.place() + ": no action mends a failed member of " + Dimension.title(subsystem.name())
                    + ", so it stays failed for ever.");
        }
    }

    static int level(Field field, int levels) {
        return !field.isList() && !field.isMapping() && field.text().equalsIgnoreCase("failed")
                ? levels
                : field.integer(1, levels);
    }

    /** Returns the highest level that has a chance, from 1. */
    static int highest(List<Double> chances) {
        IntPredicate possible = level -> chances.get(level) > 0;
        return IntStream.range(0, chances.size()).filter(possible).max().orElse(0) + 1;
    }

    /** Returns the levels at which an action can be taken: those that it names, or else all from one up. */
    static List<Integer> from(Field row, int levels, int lowest) {
        List<Integer> from = row.find("from")
                .map(field -> Lists.map(field.oneOrMore(), each -> level(each, levels)))
                .orElseGet(() -> IntStream.rangeClosed(lowest, levels).boxed().toList());
        if (from.isEmpty()) {
            throw row.error("there is no level to take "
                    + Text.quote(row.get("name").text()) + " from. Give it 'from', or a lower 'to'; level 1 is new.");
        }
        return from;
    }

    /** Returns an action's cost at each of those levels. */
    static List<Double> costs(Field row, List<Integer> from) {
        Field cost = row.get("cost");
        if (cost.isList() && cost.items().size() != from.size()) {
            throw cost.error("a list of " + cost.items().size() + " does not fit. Give one number, or " + from.size()
                    + ": one for each of the levels " + from + ".");
        }
        return cost.isList() ? numbers(cost.items()) : Collections.nCopies(from.size(), cost.number());
    }

    private static List<MemberAction> actions(Field row, int levels) {
        String name = row.get("name").text();
        Field to = row.get("to");
        List<Double> result = to.isList()
                ? numbers(to.items())
                : MemberAction.of(name, 1, level(to, levels), 0).to();
        List<Integer> from = from(row, levels, highest(result) + 1);
        List<Double> costs = costs(row, from);
        return Lists.indexed(from.size(), i -> new MemberAction(name, from.get(i), result, costs.get(i)));
    }
}
