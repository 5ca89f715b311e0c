package overhaul.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import overhaul.input.Field;
import overhaul.input.Reading;
import overhaul.input.Sources;
import overhaul.model.Kind;
import overhaul.model.Model;
import overhaul.model.SimpleRule;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Text;

/**
 * A model read from a file.
 *
 * @param path its own, unless it was read from a text
 * @param inputs the file and the tables it names
 * @param warnings what its readers found suspect
 * @param rules those that it lists, by name
 * @param readings how each of its tables of records was read
 * @param json gives its fields as JSON, with the overrides applied and whole paths to its tables
 */
public record ModelFile(
        Model model,
        Optional<Path> path,
        List<Path> inputs,
        List<String> warnings,
        Map<String, SimpleRule> rules,
        List<Reading> readings,
        Supplier<String> json) {
    private static final List<String> COMMON_KEYS = List.of("kind", "name", "time_unit", "format", "rules");

    /**
     * Reads a YAML or JSON model.
     *
     * @param overrides assignments such as {@code parts.0.cost=80}
     * @throws overhaul.input.InputException for anything wrong in it or in its tables
     */
    public static ModelFile read(Path file, String... overrides) {
        return read(file, List.of(overrides), Optional.empty());
    }

    /** Reads a model, with another log in place of its {@code history} if one is given. */
    public static ModelFile read(Path file, List<String> overrides, Optional<Path> history) {
        FileSources sources = new FileSources(file);
        return read(YamlFile.read(file), stem(file), sources, overrides, history);
    }

    /** Reads a model from the text that its file had. */
    public static ModelFile read(Path file, String text, List<String> overrides) {
        return read(YamlFile.read(file, text), stem(file), new FileSources(file), overrides, Optional.empty());
    }

    /** Reads a model from its text. Its tables are found from a folder. */
    public static ModelFile parse(String text, Path folder, List<String> overrides) {
        return read(
                YamlFile.parse(text, "", line -> "model"),
                "model",
                FileSources.in(folder),
                overrides,
                Optional.empty());
    }

    private static ModelFile read(
            Field written, String name, FileSources sources, List<String> overrides, Optional<Path> history) {
        Field root = written;
        if (!root.isMapping()) {
            throw root.error("this is not a model, which starts like 'kind: wear'. 'overhaul init wear' prints one.");
        }
        for (String assignment : overrides) {
            root = Overrides.apply(root, assignment);
        }
        if (history.isPresent()) {
            Field path = Field.scalar(
                    FileSources.HISTORY_OPTION, "history.file", history.get().toString());
            root = Overrides.set(root, List.of("history", "file"), path);
        }
        Model model = model(root, name, sources);
        Map<String, SimpleRule> rules = RuleFile.listed(root, model::check);
        Field whole = root;
        Supplier<String> json = () -> ModelText.json(whole, name, sources.named());
        return new ModelFile(
                model, sources.file(), sources.inputs(), sources.warnings(), rules, sources.readings(), json);
    }

    /** Returns a folder for its results, given all the files that a run has read. */
    public OutputFolder folder(Path out, List<Path> read) {
        return new OutputFolder(out, read).forModel(owner());
    }

    /** Returns what a folder knows it by, if it is in no file. */
    public Optional<String> owner() {
        return path.isPresent()
                ? Optional.empty()
                : Optional.of(model.kind() + " " + model.labels().name());
    }

    /** Returns a file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    static List<String> keys(Kind kind) {
        return Lists.concat(COMMON_KEYS, kind.keys);
    }

    private static Model model(Field root, String defaultName, Sources sources) {
        if (root.integer("format", Kind.FORMAT) != Kind.FORMAT) {
            throw root.get("format")
                    .error(root.get("format").text()
                            + " is not a format that this version reads. Use a newer Overhaul.");
        }
        Field kindField = root.find("kind")
                .orElseThrow(() -> root.error("'kind' is missing. Add one of " + Text.list(Kind.names(), "or") + "."));
        Kind kind = Kind.named(kindField.oneOf(Kind.names()));
        kind.checkCaps(root);
        root.allowing(keys(kind));
        return kind.read(root, Kind.labels(root, defaultName, kind.timeUnit), sources);
    }

    /** Returns a commented model of a kind, which solves as it stands. */
    public static String starter(String kind) {
        String name = "/overhaul/starters/" + Kind.named(kind).name + ".yaml";
        if (Kind.class.getResource(name) == null) {
            throw new LimitException(
                    "The kind " + Text.quote(kind) + " has no starter. Its jar would hold one as " + name + ".");
        }
        return Resources.text(name);
    }
}
