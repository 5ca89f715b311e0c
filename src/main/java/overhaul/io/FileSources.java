package overhaul.io;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import overhaul.input.Field;
import overhaul.input.Header;
import overhaul.input.Reading;
import overhaul.input.Sheet;
import overhaul.input.Sources;
import overhaul.input.TableOptions;
import overhaul.run.Text;

/** Opens the tables that a file names, relative to that file, and remembers them so that no output replaces one. */
public final class FileSources implements Sources {
    /** The place of a field whose path was typed as an option, and so counts from the working folder. */
    public static final String HISTORY_OPTION = "--history";

    private final Optional<Path> file;
    private final Path folder;
    private final List<Path> inputs = new ArrayList<>();
    private final Map<String, Path> named = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** A later account of the same reading replaces the earlier one, which lacked some notes. */
    private final Map<List<?>, Reading> readings = new LinkedHashMap<>();

    private FileSources(Optional<Path> file, Path folder) {
        this.file = file;
        this.folder = folder;
        file.ifPresent(inputs::add);
    }

    public FileSources(Path file) {
        this(Optional.of(file), file.resolveSibling(""));
    }

    /** Opens tables from the working folder. */
    public FileSources() {
        this(Optional.empty(), Path.of(""));
    }

    /** Opens tables from a folder, for a model that is in no file. */
    static FileSources in(Path folder) {
        return new FileSources(Optional.empty(), folder);
    }

    public Optional<Path> file() {
        return file;
    }

    @Override
    public Sheet sheet(Field table, Header header) {
        Path path = resolve(table.isMapping() ? table.get("file") : table);
        inputs.add(path);
        return TableFile.read(path, header, TableOptions.of(table));
    }

    Path resolve(Field name) {
        try {
            Path from = name.place().equals(HISTORY_OPTION) ? Path.of("") : folder;
            Path path = from.resolve(name.text());
            // A model written on Windows may separate folders by backslashes.
            path = Files.exists(path) ? path : from.resolve(name.text().replace('\\', '/'));
            if (!Files.exists(path)) {
                boolean fromOption = name.place().equals(HISTORY_OPTION);
                throw name.error("there is no file " + path + ". "
                        + (fromOption ? "Check its name." : "A path in a model is relative to the model file."));
            }
            named.put(name.path(), path.toAbsolutePath().normalize());
            return path;
        } catch (InvalidPathException invalid) {
            throw name.error(
                    Text.quote(name.text()) + " is not a path here (" + invalid.getReason() + "). Rename the file.");
        }
    }

    @Override
    public void warn(String warning) {
        warnings.add(warning);
    }

    @Override
    public void account(Reading reading) {
        readings.put(List.of(reading.file(), reading.columns(), reading.leftOut(), reading.counts()), reading);
    }

    public List<Reading> readings() {
        return List.copyOf(readings.values());
    }

    /** Returns the file that each field names, by the field's dotted path. */
    public Map<String, Path> named() {
        return Map.copyOf(named);
    }

    public List<Path> inputs() {
        return List.copyOf(inputs);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
