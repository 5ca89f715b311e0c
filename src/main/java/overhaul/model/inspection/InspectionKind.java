package overhaul.model.inspection;

import java.util.List;
import java.util.function.BiFunction;
import overhaul.input.Field;
import overhaul.input.Sources;
import overhaul.model.Kind;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.run.Names;

/** Reads {@code kind: inspection}. */
public final class InspectionKind extends Kind {

    private static final List<String> COMPONENT_KEYS =
            List.of("name", "shape_rate", "scale", "limit", "preventive_cost", "corrective_cost");

    public InspectionKind() {
        super(
                "inspection",
                "time unit",
                "criterion components levels setup_cost inspection_cost downtime_cost interval_step max_steps");
    }

    @Override
    public Model read(Field root, Labels labels, Sources sources) {
        root.find("criterion").ifPresent(criterion -> criterion.oneOf(List.of("average")));
        BiFunction<String, Field, GammaComponent> readComponent = (name, item) -> new GammaComponent(
                name,
                item.get("shape_rate").number(),
                item.get("scale").number(),
                item.get("limit").number(),
                item.get("preventive_cost").number(),
                item.get("corrective_cost").number());
        List<GammaComponent> components = listed(root.get("components"), COMPONENT_KEYS, readComponent);
        Field levels = root.get("levels");
        boolean automatic = !levels.isList()
                && !levels.isMapping()
                && Names.key(levels.text()).equals("auto");
        InspectionModel model = root.build(() -> new InspectionModel(
                labels,
                components,
                automatic ? AutomaticLevels.FEWEST_LEVELS : levels.integer(),
                root.number("setup_cost", 0),
                root.get("inspection_cost").number(),
                root.get("downtime_cost").number(),
                root.get("interval_step").number(),
                root.get("max_steps").integer()));
        return automatic ? new AutomaticLevels(model) : model;
    }
}
