package overhaul.model.wear;

import java.util.List;
import java.util.Optional;
import overhaul.input.Field;
import overhaul.input.Sources;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.support.Kind;

/** Reads {@code kind: wear}: a {@link WearHistory} if it names a log, and a {@link WearModel} if not. */
public final class WearKind implements Kind {
    static final String NAME = "wear";

    private static final List<String> PART_KEYS = List.of("name", "limit", "cost", "failure_cost", "rates");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<String> keys() {
        return List.of("criterion", "discount", "parts", "joint_cost", "dispersion", "history", "start", "estimate");
    }

    @Override
    public Model read(Field root, Labels labels, Sources sources) {
        List<Field> fields = root.get("parts").items();
        List<Part> parts = Kind.named(
                root.get("parts"),
                PART_KEYS,
                (name, part) -> new Part(
                        name, part.get("limit").integer(), part.get("cost").number(), part.number("failure_cost", 0)));
        double jointCost =
                root.number("joint_cost", parts.stream().mapToDouble(Part::cost).sum());
        WearSystem system = root.build(() -> new WearSystem(labels, parts, jointCost, Kind.criterion(root)));
        FitOptions options = root.find("estimate").map(FitOptions::read).orElse(FitOptions.DEFAULTS);
        double dispersion = root.number("dispersion", 0);
        Optional<RateTables> rates =
                fields.stream().anyMatch(part -> part.find("rates").isPresent())
                        ? Optional.of(root.build(() -> new RateTables(
                                table(fields.get(0), sources), table(fields.get(1), sources), dispersion)))
                        : Optional.empty();
        if (root.find("history").isEmpty()) {
            return new WearModel(
                    system,
                    rates.orElseThrow(
                            () -> root.get("parts")
                                    .error(
                                            "the wear rates are unknown. Give each part its 'rates', or name a log with 'history: FILE'.")));
        }
        if (rates.isEmpty() && root.find("dispersion").isPresent()) {
            sources.warn(
                    root.get("dispersion").place()
                            + ": dispersion is not used, since the parts have no rates. It is estimated from the log with them.");
        }
        return new LogReader(root, system, sources).read(options, rates);
    }

    private static double[][] table(Field part, Sources sources) {
        return sources.matrix(part.get("rates")).items().stream()
                .map(row -> row.items().stream().mapToDouble(Field::number).toArray())
                .toArray(double[][]::new);
    }
}
