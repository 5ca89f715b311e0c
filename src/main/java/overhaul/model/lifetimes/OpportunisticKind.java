package overhaul.model.lifetimes;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import overhaul.arena.Dimension;
import overhaul.input.Field;
import overhaul.input.Sources;
import overhaul.model.CapsReader;
import overhaul.model.DecisionModel;
import overhaul.model.Kind;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.opportunistic.Component;
import overhaul.model.opportunistic.Deterioration;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.run.Lists;
import overhaul.run.Names;

/** Reads {@code kind: opportunistic}. */
public final class OpportunisticKind extends Kind {

    private static final List<String> COMPONENT_KEYS =
            Names.words("name cost corrective_cost removal_cost behind age_limit hazard transitions lifetime");

    public OpportunisticKind() {
        super(
                "opportunistic",
                "period",
                "criterion discount horizon components setup_cost replace_failed needed"
                        + " system_failure_cost period history caps");
    }

    @Override
    public Model read(Field root, Labels labels, Sources sources) {
        List<Component> components = listed(root.get("components"), COMPONENT_KEYS, (name, item) -> {
            double cost = item.get("cost").number();
            double corrective = item.number("corrective_cost", cost);
            double removal = item.number("removal_cost", 0);
            Deterioration wear = deterioration(item, root, sources);
            return new Component(name, cost, corrective, removal, item.texts("behind"), wear);
        });
        Consumer<Component> warnOfSwap = each -> sources.warn(Dimension.title(each.name())
                + " costs less to replace when failed than when working." + " Are cost and corrective_cost swapped?");
        components.stream().filter(each -> each.correctiveCost() < each.cost()).forEach(warnOfSwap);
        Function<Field, Boolean> required =
                field -> field.oneOf(List.of("required", "optional")).equals("required");
        OpportunisticModel frame = root.build(() -> new OpportunisticModel(
                labels,
                components,
                horizonOrCriterion(root),
                root.number("setup_cost", 0),
                root.find("replace_failed").map(required).orElse(true),
                root.integer("needed", components.size()),
                root.number("system_failure_cost", 0)));
        Model model = LifetimeKeys.read(root, frame, sources);
        return CapsReader.limits(root).isEmpty()
                ? model
                : CapsReader.onParts(
                        root, model instanceof LifetimeModel aged ? whole(root, aged) : (DecisionModel) model, sources);
    }

    // A cap is a mean for a period, so a period that Overhaul chose would change what it means.
    private static DecisionModel whole(Field root, LifetimeModel model) {
        if (model.period().isEmpty()) {
            CapsReader.refuse(
                    root,
                    "a model with lifetimes and no period",
                    "A cap is a mean for a period, so state one, as in 'period: 7'.");
        }
        return WholeAgesModel.of(model);
    }

    private static Deterioration deterioration(Field item, Field root, Sources sources) {
        boolean aged = LifetimeKeys.aged(root, item);
        boolean ages = item.find("age_limit").isPresent() || item.find("hazard").isPresent();
        long ways = Stream.of(ages, aged, item.find("transitions").isPresent())
                .filter(way -> way)
                .count();
        if (ways != 1) {
            throw item.error("it has " + (ways == 0 ? "no way" : ways == 2 ? "two ways" : "three ways")
                    + " to deteriorate. Give either age_limit with hazard, or transitions, or a lifetime.");
        }
        if (aged) {
            // The lifetime takes its place once the period is known.
            return Deterioration.byAge(1, 1);
        }
        return ages
                ? Deterioration.byAge(
                        item.get("age_limit").integer(),
                        Lists.doubles(item.get("hazard").oneOrMore(), Field::number))
                : Deterioration.byCondition(TransitionsReader.read(item.get("transitions"), root, sources));
    }
}
