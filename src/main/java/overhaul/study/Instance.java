package overhaul.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import overhaul.input.InputException;
import overhaul.io.FolderRecord;
import overhaul.io.ModelFile;

/**
 * One model of a study, with one value for each varied field.
 *
 * @param varied each varied field's value, as text
 * @param overrides those values and the command line's, as {@code --set} takes them
 * @param drawn whether it is a random member of a family, and so a sample
 */
public record Instance(String name, Path file, Map<String, String> varied, List<String> overrides, boolean drawn) {
    /** Describes a model that was chosen. */
    public Instance(String name, Path file, Map<String, String> varied, List<String> overrides) {
        this(name, file, varied, overrides, false);
    }

    ModelFile read() {
        return ModelFile.read(file, overrides, Optional.empty());
    }

    /** Returns its name with its varied values. */
    public String describe() {
        Function<Map.Entry<String, String>, String> setting = field -> ", " + field.getKey() + " " + field.getValue();
        return name + varied.entrySet().stream().map(setting).collect(Collectors.joining());
    }

    static String sha256(Path file) {
        try {
            return FolderRecord.digest(file);
        } catch (IOException failure) {
            throw new InputException(
                    file.toString(), "cannot be read again to record its hash. Keep it in place while the study runs.");
        }
    }
}
