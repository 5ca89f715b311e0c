package overhaul.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import overhaul.document.Json;

/** The version of a user's program: its command, and the content of each file that this names, apart from redirected output. */
final class CommandVersion {

    /** A file that a command names is only hashed up to this size. A larger one is known by its size and its date. */
    private static final long MOST_BYTES_HASHED = 1 << 26;

    private CommandVersion() {}

    static String of(String command, Path folder) {
        List<String> files = Pattern.compile("'([^']*)'|\"([^\"]*)\"|([^\\s'\"=;|&<>()]+)")
                .matcher(command.replaceAll(">\\s*\\S+", ""))
                .results()
                .map(word -> word.group(3) == null
                        ? word.group().substring(1, word.group().length() - 1)
                        : word.group())
                .flatMap(word -> fingerprint(folder, word).stream())
                .toList();
        return Json.compact(List.of(command, files));
    }

    private static Optional<String> fingerprint(Path folder, String word) {
        try {
            Path file = folder.resolve(word);
            if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
                return Optional.empty();
            }
            boolean large = Files.size(file) > MOST_BYTES_HASHED;
            return Optional.of(
                    large ? Files.size(file) + " " + Files.getLastModifiedTime(file) : Instance.sha256(file));
        } catch (InvalidPathException | IOException noFile) {
            return Optional.empty();
        }
    }
}
