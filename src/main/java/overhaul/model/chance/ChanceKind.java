package overhaul.model.chance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import overhaul.input.Field;
import overhaul.input.Sources;
import overhaul.model.Kind;
import overhaul.model.Labels;
import overhaul.model.Model;

/** Reads {@code kind: chance-constrained}. */
public final class ChanceKind extends Kind {

    private static final List<String> UNIT_KEYS =
            List.of("name", "jump", "jump_rate", "max_wear", "hazard_slope", "hazard_base", "maintenance_keeps");

    public ChanceKind() {
        super(
                "chance-constrained",
                "time unit",
                "criterion units intervals max_failure_probability costs durations thresholds");
    }

    @Override
    public Model read(Field root, Labels labels, Sources sources) {
        root.find("criterion").ifPresent(criterion -> criterion.oneOf(List.of("average")));
        BiFunction<String, Field, WearingUnit> readUnit = (name, item) -> new WearingUnit(
                name,
                item.get("jump").number(),
                item.get("jump_rate").number(),
                item.get("max_wear").number(),
                item.get("hazard_slope").number(),
                item.number("hazard_base", 0),
                item.get("maintenance_keeps").number());
        List<WearingUnit> units = listed(root.get("units"), UNIT_KEYS, readUnit);
        List<Double> intervals = root.get("intervals").oneOrMore().stream()
                .map(Field::number)
                .distinct()
                .toList();
        double cap = root.get("max_failure_probability").number();
        Supplier<Optional<ThresholdRule>> given = () -> root.find("thresholds").map(rule -> rule(rule, intervals));
        return root.build(() -> new ChanceModel(labels, units, intervals, cap, prices(root), given.get()));
    }

    private static Prices prices(Field root) {
        Field costs = root.get("costs")
                .allowing(List.of("maintenance", "replacement", "maintenance_setup", "replacement_setup", "downtime"));
        Field durations = root.find("durations")
                .orElse(Field.mapping(root.place(), "durations", Map.of()))
                .allowing(List.of("inspection", "maintenance", "replacement", "variation"));
        Function<String, Prices.Work> work = name ->
                new Prices.Work(costs.get(name).number(), costs.number(name + "_setup", 0), durations.number(name, 0));
        return new Prices(
                work.apply("maintenance"),
                work.apply("replacement"),
                durations.number("inspection", 0),
                costs.number("downtime", 0),
                durations.number("variation", 0.5));
    }

    private static ThresholdRule rule(Field rule, List<Double> intervals) {
        rule.allowing(List.of("maintain_from", "replace_from", "interval"));
        return rule.build(() -> new ThresholdRule(
                rule.get("maintain_from").number(),
                rule.get("replace_from").number(),
                intervals.size() == 1
                        ? rule.number("interval", intervals.get(0))
                        : rule.get("interval").number()));
    }
}
