package overhaul.model.hidden;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import overhaul.input.Field;
import overhaul.input.Sources;
import overhaul.model.Kind;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.system.Subsystem;
import overhaul.model.system.SystemModel;
import overhaul.run.Lists;
import overhaul.run.Probabilities;
import overhaul.run.Text;

/** Reads a {@code system} that has observations, a start of its own, or repairs that depend on the true level. */
final class HiddenReader {
    private static final String OBSERVATIONS = "observations";
    private static final List<String> SENSORS = List.of("exact", "failure", "none");

    private final Field root;
    private final Sources sources;

    /** Whether an action with no {@code from} can be taken at every level. */
    private final boolean observes;

    HiddenReader(Field root, Sources sources) {
        this.root = root;
        this.sources = sources;
        observes = sensors(root).anyMatch(HiddenReader::hides)
                || subsystems(root)
                        .flatMap(item -> item.find("initial").stream())
                        .anyMatch(start ->
                                start.isList() && start.items().stream().noneMatch(chance -> chance.number() == 1));
    }

    private static Stream<Field> subsystems(Field root) {
        return root.get("subsystems").items().stream();
    }

    private static List<Field> actions(Field subsystem) {
        return subsystem.find("actions").map(Field::items).orElse(List.of());
    }

    private static Stream<Field> sensors(Field root) {
        return subsystems(root)
                .flatMap(item -> Stream.concat(Stream.of(item), actions(item).stream()))
                .flatMap(item -> item.find(OBSERVATIONS).stream());
    }

    static boolean isNeeded(Field root) {
        Predicate<Field> movesByMatrix =
                action -> action.find("to").filter(HiddenReader::isMatrix).isPresent();
        Predicate<Field> hidden = item -> item.find("initial").isPresent() || Lists.any(actions(item), movesByMatrix);
        return sensors(root).findAny().isPresent() || subsystems(root).anyMatch(hidden);
    }

    private static boolean hides(Field sensor) {
        return sensor.isList() || isMatrix(sensor) || !sensor.oneOf(SENSORS).equals("exact");
    }

    // A matrix stands in the model, or in a file, whose name has an ending.
    private static boolean isMatrix(Field field) {
        return field.isMapping()
                || (field.isList()
                        ? Lists.any(field.items(), Field::isList)
                        : field.text().matches(".*\\.\\p{Alpha}+"));
    }

    /** Returns the ordinary model where that means the same and nothing asks for beliefs, since more methods solve it. */
    Model read(Labels labels) {
        List<HiddenSubsystem> subsystems =
                Kind.listed(root.get("subsystems"), SystemKind.SUBSYSTEM_KEYS, this::subsystem);
        SystemModel seen = SystemKind.model(root, labels, Lists.map(subsystems, HiddenSubsystem::asSeen), sources);
        boolean interacts = Lists.any(seen.interactions(), each -> each.strength() > 0);
        if (Lists.all(subsystems, HiddenSubsystem::seen)
                && (interacts || seen.criterion().longRun() || sensors(root).noneMatch(HiddenReader::isMatrix))) {
            return seen;
        }
        if (interacts) {
            throw root.get("interactions")
                    .error(
                            "members cannot wear each other in a model where a condition is hidden or uncertain at the start,"
                                    + " since its bounds need members that move independently. Remove the interactions, or let every level be seen.");
        }
        return root.build(() -> new HiddenModel(
                labels,
                subsystems,
                seen.criterion(),
                seen.needed(),
                seen.periodCost(),
                seen.setupCost(),
                seen.downtimeCost(),
                seen.crew()));
    }

    private HiddenSubsystem subsystem(String name, Field item) {
        Subsystem idle = SystemKind.idle(name, item, root, sources);
        int levels = idle.levels();
        List<Double> initial =
                item.find("initial").map(field -> chances(field, levels)).orElse(List.of(1.0));
        Sensor free = sensor(item, levels).orElseGet(() -> Sensor.exact(levels));
        List<HiddenAction> actions = Lists.map(
                actions(item), row -> row.allowing(SystemKind.ACTION_KEYS).build(() -> action(row, levels)));
        HiddenSubsystem subsystem = new HiddenSubsystem(idle, initial, free, actions);
        SystemKind.warnIfNeverMended(item, subsystem.asSeen(), sources);
        return subsystem;
    }

    private static List<Double> chances(Field field, int levels) {
        return field.isList()
                ? Kind.numbers(field.items())
                : Sensor.exact(levels).chances().get(SystemKind.level(field, levels) - 1);
    }

    private List<List<Double>> matrix(Field field) {
        return Lists.map(sources.matrix(field).items(), row -> Kind.numbers(row.items()));
    }

    private Optional<Sensor> sensor(Field owner, int levels) {
        return owner.find(OBSERVATIONS)
                .map(field -> field.isList() || isMatrix(field)
                        ? new Sensor(matrix(field))
                        : switch (field.oneOf(SENSORS)) {
                            case "exact" -> Sensor.exact(levels);
                            case "failure" -> Sensor.failure(levels);
                            default -> Sensor.none(levels);
                        });
    }

    private HiddenAction action(Field row, int levels) {
        String name = row.get("name").text();
        Optional<Sensor> sensor = sensor(row, levels);
        Optional<Field> to = observes || sensor.isPresent() ? row.find("to") : Optional.of(row.get("to"));
        boolean oneResult = to.filter(field -> !isMatrix(field)).isPresent();
        List<List<Double>> results = oneResult
                ? Collections.nCopies(levels, Probabilities.overLevels("to", chances(to.get(), levels), levels))
                : to.map(this::matrix).orElseGet(() -> Sensor.exact(levels).chances());
        if (results.size() != levels) {
            throw row.get("to")
                    .error("a matrix of " + Text.count(results.size(), "row") + " does not fit the levels. Give "
                            + levels + " rows of " + levels + ": one for each true level.");
        }
        if (to.isEmpty() && sensor.isEmpty()) {
            sources.warn(row.place() + ": " + Text.quote(name)
                    + " has neither 'to' nor 'observations', so it does nothing.");
        }
        boolean anywhere =
                observes || (row.get("cost").isList() && row.get("cost").items().size() == levels);
        List<Integer> from =
                SystemKind.from(row, levels, oneResult && !anywhere ? SystemKind.highest(results.get(0)) + 1 : 1);
        if (Set.copyOf(from).size() < from.size()) {
            throw row.get("from").error("a level stands twice. Give each once.");
        }
        List<Double> costs = SystemKind.costs(row, from);
        IntFunction<Double> costAt = level -> from.contains(level + 1) ? costs.get(from.indexOf(level + 1)) : 0.0;
        return new HiddenAction(name, from, results, Lists.indexed(levels, costAt), sensor);
    }
}
