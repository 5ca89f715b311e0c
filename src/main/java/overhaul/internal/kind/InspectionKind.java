package overhaul.internal.kind;

import java.util.List;
import overhaul.input.Field;
import overhaul.input.Sources;
import overhaul.internal.model.inspection.AutomaticLevels;
import overhaul.internal.route.Route;
import overhaul.internal.run.Names;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.inspection.GammaComponent;
import overhaul.model.inspection.InspectionModel;

/** Reads {@code kind: inspection}. */
final class InspectionKind implements Kind {

    private static final List<String> COMPONENT_KEYS =
            List.of("name", "shape_rate", "scale", "limit", "preventive_cost", "corrective_cost");

    @Override
    public String name() {
        return "inspection";
    }

    @Override
    public List<String> keys() {
        return List.of(
                "criterion",
                "components",
                "levels",
                "setup_cost",
                "inspection_cost",
                "downtime_cost",
                "interval_step",
                "max_steps");
    }

    @Override
    public String defaultTimeUnit() {
        return "time unit";
    }

    @Override
    public List<Route> routes() {
        return List.of(new TrialRoute());
    }

    @Override
    public Model read(Field root, Labels labels, Sources sources) {
        root.find("criterion").ifPresent(criterion -> criterion.oneOf(List.of("average")));
        List<GammaComponent> components = Kind.named(
                root.get("components"),
                COMPONENT_KEYS,
                (name, item) -> new GammaComponent(
                        name,
                        item.get("shape_rate").number(),
                        item.get("scale").number(),
                        item.get("limit").number(),
                        item.get("preventive_cost").number(),
                        item.get("corrective_cost").number()));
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
