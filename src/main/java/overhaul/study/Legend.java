package overhaul.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import overhaul.input.Field;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** What a study's tables and figures call its methods, models and factors. The file of runs keeps their own names. */
final class Legend {
    private static final int LONGEST_VALUE = 20;

    private final Map<String, Field> given;
    private final Map<String, String> models = new LinkedHashMap<>();
    private final Map<String, String> factors = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> values = new LinkedHashMap<>();

    Legend(Map<String, Field> given, List<Instance> instances) {
        this.given = given;
        Map<String, List<String>> byStem =
                Lists.groups(Lists.groups(instances, Instance::name).keySet(), Legend::stem);
        byStem.forEach((stem, names) -> names.forEach(name ->
                models.put(name, label(name).or(() -> label(stem)).orElse(names.size() == 1 ? stem : name))));
        Lists.groups(Lists.flat(instances, instance -> instance.varied().entrySet().stream()), Map.Entry::getKey)
                .forEach((path, settings) -> add(
                        path,
                        settings.stream().map(Map.Entry::getValue).distinct().toList()));
    }

    private static String stem(String model) {
        return model.replaceAll(".*/|\\.(ya?ml|json)$", "");
    }

    private Optional<String> label(String name) {
        return Optional.ofNullable(given.get(name)).map(Field::text);
    }

    // A factor's label is a name, or a mapping that names its values too.
    private void add(String path, List<String> settings) {
        Optional<Field> whole = Optional.ofNullable(given.get(path))
                .filter(Field::isMapping)
                .map(field -> field.allowing(List.of("name", "values")));
        factors.put(
                path,
                (whole.isPresent() ? whole.get().find("name").map(Field::text) : label(path)).orElse(inWords(path)));
        Optional<Field> listed = whole.flatMap(field -> field.find("values"));
        if (listed.isPresent() && listed.get().items().size() != settings.size()) {
            throw listed.get()
                    .error("there are " + Text.count(listed.get().items().size(), "label") + " for "
                            + Text.count(settings.size(), "value") + ". Give one for each, in the order of 'vary'.");
        }
        boolean bulky =
                Lists.any(settings, setting -> setting.length() > LONGEST_VALUE && setting.matches("(?s)[\\[{].*"));
        Map<String, String> names = new LinkedHashMap<>();
        for (String setting : settings) {
            int place = names.size();
            names.put(
                    setting,
                    listed.map(all -> all.items().get(place).text())
                            .orElse(bulky ? "setting " + (place + 1) : setting));
        }
        values.put(path, names);
    }

    /** Returns "count of subsystem 1" for {@code subsystems.0.count}. */
    private static String inWords(String path) {
        List<String> owners = new ArrayList<>();
        for (String key : path.replaceFirst("^(parameters|estimate)\\.", "")
                .replace('_', ' ')
                .split("\\.", -1)) {
            if (!owners.isEmpty() && key.matches("\\*|\\d{1,9}")) {
                String list = owners.get(0);
                owners.set(
                        0,
                        key.equals("*")
                                ? "all " + list
                                : list.replaceFirst("s$", "") + " " + (Integer.parseInt(key) + 1));
            } else {
                owners.add(0, key);
            }
        }
        return String.join(" of ", owners);
    }

    /** Refuses a label that names nothing in the study, or would make two methods look like one. */
    void check(Set<String> methods) {
        Set<String> known = new TreeSet<>(Lists.concat(methods, Lists.concat(models.keySet(), factors.keySet())));
        models.keySet().forEach(name -> known.add(stem(name)));
        given.forEach((name, label) -> {
            if (!known.contains(name)) {
                throw label.error(Text.quote(name) + " is no method, model or varied field of this study. "
                        + Names.suggest(name, known));
            }
            if (methods.contains(name)
                    && Lists.count(methods, other -> method(other).equals(method(name))) > 1) {
                throw label.error(Text.quote(label.text()) + " would name two methods. Give each its own label.");
            }
        });
    }

    String method(String name) {
        return factors.containsKey(name) ? name : label(name).orElse(name);
    }

    /** Returns the label of the method of some runs. */
    String method(List<RunRow> runs) {
        return method(runs.get(0).method());
    }

    String model(Instance instance) {
        return models.getOrDefault(instance.name(), instance.name());
    }

    String factor(String path) {
        return factors.getOrDefault(path, path);
    }

    String value(Instance instance, String path) {
        return values.getOrDefault(path, Map.of())
                .getOrDefault(instance.varied().getOrDefault(path, ""), "");
    }

    /** Returns the paths of the fields that take several values. */
    List<String> factors() {
        return Lists.filter(
                factors.keySet(), path -> values.getOrDefault(path, Map.of()).size() > 1);
    }

    String describe(Instance instance) {
        return model(instance)
                + String.join(
                        "",
                        Lists.map(
                                Lists.filter(factors(), instance.varied()::containsKey),
                                path -> ", " + factor(path) + " " + value(instance, path)));
    }

    /** Returns the columns that tell some instances apart, by their headings. */
    List<Key> keys(Collection<Instance> instances) {
        List<Key> all = Lists.concat(List.of(new Key("model", this::model)), Lists.map(factors(), this::key));
        List<Key> telling =
                Lists.filter(all, key -> Lists.groups(instances, key.cell()).size() > 1);
        return telling.isEmpty()
                ? Lists.head(all, 1)
                : telling.size() > Key.MOST ? List.of(new Key("instance", this::describe)) : telling;
    }

    Key key(String path) {
        return new Key(factor(path), instance -> value(instance, path));
    }

    /** A column that names instances. */
    record Key(String heading, Function<Instance, String> cell) {
        private static final int MOST = 3;
    }

    /** Returns each value that goes by another name, beside that name. */
    List<List<String>> renamedValues() {
        return Lists.flat(
                values.entrySet(),
                factor -> factor.getValue().entrySet().stream()
                        .filter(value -> !value.getKey().equals(value.getValue()))
                        .map(value -> List.of(factor(factor.getKey()) + ": " + value.getValue(), value.getKey())));
    }
}
