package overhaul.model.wear;

import java.util.ArrayList;
import java.util.List;
import overhaul.document.Json;
import overhaul.model.Kind;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Writes a wear model with its rates, as a file that stands alone. */
public final class WearModelWriter {
    /** The file of the wear that was fitted to a log. */
    public static final String FITTED = "fitted.yaml";

    private WearModelWriter() {}

    public static String yaml(WearModel model) {
        WearSystem system = model.system();
        boolean discounted = system.criterion().discountsForEver();
        List<String> lines = new ArrayList<>(List.of(
                "format: " + Kind.FORMAT,
                "kind: wear",
                "name: " + Json.compact(system.labels().name()),
                "time_unit: " + Json.compact(system.labels().timeUnit()),
                discounted ? "discount: " + Text.exact(system.criterion().discount(1)) : "criterion: average",
                "joint_cost: " + Text.exact(system.jointCost()),
                "parts:"));
        if (model.rates().dispersion() > 0) {
            lines.add(
                    lines.size() - 1, "dispersion: " + Text.exact(model.rates().dispersion()));
        }
        for (int index = 0; index < 2; index++) {
            Part part = system.part(index);
            lines.add("- name: " + Json.compact(part.name()));
            lines.add("  limit: " + part.limit());
            lines.add("  cost: " + Text.exact(part.cost()));
            if (part.failureCost() > 0) {
                lines.add("  failure_cost: " + Text.exact(part.failureCost()));
            }
            lines.add("  rates:");
            model.rates().means(index).forEach(row -> lines.add("  - " + Lists.map(row, Text::exact)));
        }
        return String.join("\n", lines) + "\n";
    }
}
