package overhaul.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import overhaul.input.InputException;

/** A user's program, which finds its model as JSON in the file that {@code OVERHAUL_MODEL} names, and its seed in {@code OVERHAUL_SEED}. */
final class ModelProgram implements AutoCloseable {
    static final int LONGEST_LINE = 1 << 26;

    final ChildProcess child;
    private final String command;
    private final Path modelFile;

    ModelProgram(String command, Path folder, String model, long seed) {
        this.command = command;
        try {
            modelFile = Files.createTempFile("overhaul-model", ".json");
            modelFile.toFile().deleteOnExit();
            Files.writeString(modelFile, model);
            child = new ChildProcess(
                    command,
                    folder,
                    Map.of("OVERHAUL_MODEL", modelFile.toString(), "OVERHAUL_SEED", Long.toString(seed)));
        } catch (IOException failure) {
            throw new InputException(
                    command, "it could not be started: " + failure.getMessage() + ". Check the command.");
        }
    }

    /** Stops the program, and returns an error that ends with its last words. */
    InputException refusal(String problem) {
        child.close();
        String words = child.lastWords();
        return new InputException(command, problem + (words.isEmpty() ? "" : " Its last words: " + words));
    }

    @Override
    public void close() {
        child.close();
        try {
            Files.deleteIfExists(modelFile);
        } catch (IOException inUse) {
            // It is tried again when Java ends.
        }
    }
}
