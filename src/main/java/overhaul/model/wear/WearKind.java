package overhaul.model.wear;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import overhaul.input.Field;
import overhaul.input.InputException;
import overhaul.input.Sources;
import overhaul.model.CapsReader;
import overhaul.model.Kind;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.run.Lists;
import overhaul.run.Names;

/** Reads {@code kind: wear}: a {@link WearHistory} if it names a log, and a {@link WearModel} if not. */
public final class WearKind extends Kind {

    private static final List<String> ESTIMATE_KEYS =
            Names.words("modes max_rate monotone objective evaluations start_temperature"
                    + " cooling moves_per_temperature moves warm_start solver use");
    private static final List<String> PART_KEYS = List.of("name", "limit", "cost", "failure_cost", "rates");

    public WearKind() {
        super("wear", "period", "criterion discount parts joint_cost dispersion history start estimate caps");
    }

    @Override
    public Model read(Field root, Labels labels, Sources sources) {
        List<Field> fields = root.get("parts").items();
        BiFunction<String, Field, Part> readPart = (name, part) ->
                new Part(name, part.get("limit").integer(), part.get("cost").number(), part.number("failure_cost", 0));
        List<Part> parts = listed(root.get("parts"), PART_KEYS, readPart);
        double jointCost = root.number("joint_cost", Lists.sum(parts, Part::cost));
        WearSystem system = root.build(() -> new WearSystem(labels, parts, jointCost, Kind.criterion(root)));
        FitOptions options = root.find("estimate").map(WearKind::options).orElse(FitOptions.DEFAULTS);
        double dispersion = root.number("dispersion", 0);
        Optional<RateTables> rates =
                Lists.any(fields, part -> part.find("rates").isPresent())
                        ? Optional.of(root.build(() -> new RateTables(
                                matrix(fields.get(0).get("rates"), sources),
                                matrix(fields.get(1).get("rates"), sources),
                                dispersion)))
                        : Optional.empty();
        if (root.find("history").isEmpty()) {
            Supplier<InputException> unknown = () -> root.get("parts")
                    .error(
                            "the wear rates are unknown. Give each part its 'rates', or name a log with 'history: FILE'.");
            WearModel model = new WearModel(system, rates.orElseThrow(unknown));
            return CapsReader.onParts(root, model, sources);
        }
        CapsReader.refuse(
                root,
                "a model with a log",
                "Run compare without them, and add them to the recommended.yaml that it writes.");
        if (rates.isEmpty() && root.find("dispersion").isPresent()) {
            sources.warn(
                    root.get("dispersion").place()
                            + ": dispersion is not used, since the parts have no rates. It is estimated from the log with them.");
        }
        return LogReader.read(root, system, options, rates, sources);
    }

    private static FitOptions options(Field estimate) {
        estimate.allowing(ESTIMATE_KEYS);
        FitOptions usual = FitOptions.DEFAULTS;
        boolean auto = estimate.find("modes")
                .filter(field -> field.text().equalsIgnoreCase("auto"))
                .isPresent();
        return estimate.build(() -> new FitOptions(
                auto
                        ? OptionalInt.empty()
                        : OptionalInt.of(estimate.integer("modes", usual.modes().orElseThrow())),
                estimate.find("max_rate").stream().mapToInt(Field::integer).findFirst(),
                estimate.find("monotone").map(Field::bool).orElse(usual.monotone()),
                estimate.oneOf("objective", usual.objective()),
                effort(estimate),
                estimate.oneOf("use", usual.use())));
    }

    private static Effort effort(Field estimate) {
        FitOptions.Schedule paper = FitOptions.Schedule.PAPER;
        OptionalInt evaluations =
                estimate.find("evaluations").stream().mapToInt(Field::integer).findFirst();
        Optional<Field> start = estimate.find("start_temperature");
        FitOptions.Schedule schedule = new FitOptions.Schedule(
                start.stream().mapToDouble(Field::number).findFirst(),
                estimate.number("cooling", paper.cooling()),
                estimate.integer("moves_per_temperature", paper.movesPerTemperature()),
                estimate.integer("moves", paper.moves()));
        Optional<Boolean> warm = estimate.find("warm_start").map(Field::bool);
        return new Effort(evaluations, schedule, warm, estimate.oneOf("solver", Effort.DEFAULTS.solver()));
    }
}
