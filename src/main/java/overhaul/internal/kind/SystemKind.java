package overhaul.internal.kind;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import overhaul.input.Field;
import overhaul.input.Sources;
import overhaul.internal.run.Lists;
import overhaul.model.Dimension;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.system.Interaction;
import overhaul.model.system.MemberAction;
import overhaul.model.system.Subsystem;
import overhaul.model.system.SystemModel;
import overhaul.run.Text;

/** Reads {@code kind: system}. */
final class SystemKind extends Kind {

    private static final List<String> SUBSYSTEM_KEYS =
            List.of("name", "count", "needed", "transitions", "running_cost", "setup_cost", "actions");

    SystemKind() {
        super(
                "system",
                "period",
                "criterion discount horizon subsystems needed period_cost setup_cost downtime_cost crew"
                        + " interactions",
                Kinds.RELAXED);
    }

    @Override
    public Model read(Field root, Labels labels, Sources sources) {
        List<Subsystem> subsystems =
                named(root.get("subsystems"), SUBSYSTEM_KEYS, (name, item) -> subsystem(name, item, sources));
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

    private static Subsystem subsystem(String name, Field item, Sources sources) {
        List<List<Double>> transitions =
                Lists.map(sources.matrix(item.get("transitions")).items(), row -> numbers(row.items()));
        int levels = transitions.size();
        int count = item.integer("count", 1);
        List<Double> running = item.find("running_cost")
                .filter(Field::isList)
                .map(list -> numbers(list.items()))
                .orElseGet(() -> Collections.nCopies(levels, item.number("running_cost", 0)));
        // A fault in the matrix is named before the levels that the actions would seem to miss.
        int needed = item.integer("needed", count);
        Subsystem idle =
                new Subsystem(name, count, needed, transitions, running, item.number("setup_cost", 0), List.of());
        List<MemberAction> actions = item.find("actions").map(Field::items).orElse(List.of()).stream()
                .flatMap(row ->
                        row.allowing(List.of("name", "from", "to", "cost")).build(() -> actions(row, levels)).stream())
                .toList();
        if (actions.stream().noneMatch(action -> action.from() == levels)
                && transitions.get(levels - 1).get(levels - 1) == 1) {
            sources.warn(item.place() + ": no action mends a failed member of " + Dimension.title(name)
                    + ", so it stays failed for ever.");
        }
        return new Subsystem(name, count, idle.needed(), transitions, running, idle.setupCost(), actions);
    }

    private static int level(Field field, int levels) {
        return !field.isList() && !field.isMapping() && field.text().equalsIgnoreCase("failed")
                ? levels
                : field.integer(1, levels);
    }

    private static List<MemberAction> actions(Field row, int levels) {
        String name = row.get("name").text();
        Field to = row.get("to");
        List<Double> result = to.isList()
                ? numbers(to.items())
                : MemberAction.of(name, 1, level(to, levels), 0).to();
        int highest = IntStream.range(0, result.size())
                        .filter(level -> result.get(level) > 0)
                        .max()
                        .orElse(0)
                + 1;
        List<Integer> from = row.find("from")
                .map(field -> Lists.map(field.oneOrMore(), each -> level(each, levels)))
                .orElseGet(
                        () -> IntStream.rangeClosed(highest + 1, levels).boxed().toList());
        if (from.isEmpty()) {
            throw row.error("there is no level to take " + Text.quote(name)
                    + " from. Give it 'from', or a lower 'to'; level 1 is new.");
        }
        Field cost = row.get("cost");
        if (cost.isList() && cost.items().size() != from.size()) {
            throw cost.error("a list of " + cost.items().size() + " does not fit. Give one number, or " + from.size()
                    + ": one for each of the levels " + from + ".");
        }
        return Lists.indexed(
                from.size(),
                i -> new MemberAction(
                        name, from.get(i), result, (cost.isList() ? cost.items().get(i) : cost).number()));
    }
}
