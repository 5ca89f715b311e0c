package overhaul.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import overhaul.input.InputException;
import overhaul.internal.io.TextFile;

/**
 * Writes a set of files so that a fault leaves the earlier set whole: all are written in full under temporary names
 * before any takes its place.
 */
public final class OutputFolder {
    /** Writes one file's text. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;

        static Content of(String text) {
            return out -> out.write(text);
        }
    }

    private final Path folder;
    private final List<Path> inputs;

    /** Takes the files that were read, which no output may replace. */
    public OutputFolder(Path folder, List<Path> inputs) {
        this.folder = folder;
        this.inputs = List.copyOf(inputs);
    }

    public Path path() {
        return folder;
    }

    /** Fails now, before long work, if these files could not be written later. */
    public void check(Collection<String> names) {
        try {
            for (String name : names) {
                Path target = folder.resolve(name);
                if (Files.isDirectory(target)) {
                    throw new InputException(
                            target.toString(), "a folder is in the way of this output. Choose another --out.");
                }
                for (Path input : inputs) {
                    if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
                        throw new InputException(
                                target.toString(), "this output would replace an input. Choose another --out.");
                    }
                }
            }
            Path existing = folder.toAbsolutePath();
            while (!Files.exists(existing) && existing.getParent() != null) {
                existing = existing.getParent();
            }
            Files.delete(Files.createTempFile(existing, ".overhaul", ".tmp"));
        } catch (IOException failure) {
            throw unwritable(failure);
        }
    }

    /** Writes the files, by name. */
    public void write(Map<String, Content> files) {
        check(files.keySet());
        Map<Path, Path> staged = new LinkedHashMap<>();
        files.keySet()
                .forEach(name -> staged.put(
                        folder.resolve(name), folder.resolve(name).resolveSibling("." + UUID.randomUUID() + ".tmp")));
        Thread cleaner = new Thread(() -> discard(staged));
        Runtime.getRuntime().addShutdownHook(cleaner);
        try {
            for (Map.Entry<String, Content> file : files.entrySet()) {
                stage(Objects.requireNonNull(staged.get(folder.resolve(file.getKey()))), file.getValue());
            }
            // An interrupt's clean-up waits for this lock, so it cannot leave half of the files new.
            synchronized (staged) {
                for (Map.Entry<Path, Path> move : staged.entrySet()) {
                    Files.move(move.getValue(), move.getKey(), StandardCopyOption.ATOMIC_MOVE);
                }
            }
        } catch (IOException failure) {
            throw unwritable(failure);
        } finally {
            discard(staged);
            dismiss(cleaner);
        }
    }

    private static void stage(Path temporary, Content content) throws IOException {
        Files.createDirectories(temporary.toAbsolutePath().getParent());
        try (FileChannel channel =
                        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                Writer out = new BufferedWriter(
                        new OutputStreamWriter(Channels.newOutputStream(channel), StandardCharsets.UTF_8))) {
            content.writeTo(out);
            out.flush();
            channel.force(false);
        }
    }

    private static void discard(Map<Path, Path> staged) {
        synchronized (staged) {
            staged.values().forEach(temporary -> temporary.toFile().delete());
        }
    }

    private static void dismiss(Thread cleaner) {
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already running, and has nothing left to do.
        }
    }

    private InputException unwritable(IOException failure) {
        return new InputException(
                folder.toString(),
                "cannot write here (" + TextFile.reason(failure)
                        + "). Earlier results are untouched. Free some space, or choose another --out.");
    }
}
