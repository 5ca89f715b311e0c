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
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import overhaul.input.InputException;
import overhaul.run.Lists;

/**
 * Writes a set of files so that a fault leaves the earlier set whole: all are written in full under temporary names
 * before any takes its place. A folder holds the results of one run, and a hidden file there lists them.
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

    private static final String RECORD = ".overhaul";

    private final Path folder;
    private final List<Path> inputs;
    private final Optional<String> model;
    private final String record;
    private final boolean claimed;

    /** Takes the files that were read, which no output may replace. The first is the model whose results these are. */
    public OutputFolder(Path folder, List<Path> inputs) {
        this(folder, inputs, Optional.empty(), RECORD, false);
    }

    private OutputFolder(Path folder, List<Path> inputs, Optional<String> model, String record, boolean claimed) {
        this.folder = folder;
        this.inputs = List.copyOf(inputs);
        this.model = model;
        this.record = record;
        this.claimed = claimed;
    }

    /** Returns it for a model that is known by a name, where it is in no file. */
    public OutputFolder forModel(Optional<String> name) {
        return new OutputFolder(folder, inputs, name, record, claimed);
    }

    /** Returns it for runs of a further sort, whose files stand beside the results and leave them alone. */
    public OutputFolder beside(String sort) {
        return new OutputFolder(folder, inputs, model, RECORD + "-" + sort, claimed);
    }

    /** Returns it for a caller who knows that files which no record lists are its own. */
    public OutputFolder claimed() {
        return new OutputFolder(folder, inputs, model, record, true);
    }

    public Path path() {
        return folder;
    }

    /** Fails now, before long work, if a run could not write these files later. */
    public void check(Collection<String> names) {
        checkWritable(names);
        try {
            checkOwner(names);
        } catch (IOException failure) {
            throw unwritable(failure);
        }
    }

    private void checkOwner(Collection<String> names) throws IOException {
        Optional<FolderRecord> last = FolderRecord.read(folder.resolve(record));
        Set<String> listed = last.map(own -> own.files().keySet()).orElse(Set.of());
        if (Lists.any(listed, name -> Files.exists(folder.resolve(name)))
                && !last.orElseThrow().sameModelAs(FolderRecord.of(folder, inputs, model))) {
            throw new InputException(
                    folder.toString(),
                    "this folder holds the results of another model. Choose another with --out, or delete this one.");
        }
        for (String name : names) {
            if (!claimed && !listed.contains(name) && Files.exists(folder.resolve(name))) {
                throw new InputException(
                        folder.resolve(name).toString(),
                        "this run would replace the file, and nothing shows that it is an earlier result of the same model."
                                + " Choose another folder with --out, or move or delete the file.");
            }
        }
    }

    private void checkWritable(Collection<String> names) {
        try {
            for (String name : names) {
                Path target = folder.resolve(name);
                if (Files.isDirectory(target)) {
                    throw new InputException(
                            target.toString(), "a folder is in the way of this output. Choose another --out.");
                }
                if (isInput(target)) {
                    throw new InputException(
                            target.toString(), "this output would replace an input. Choose another --out.");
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

    /**
     * Writes the files of a run, by name. It removes those of the model's last run that this one lacks, unless they
     * were changed since or are inputs.
     */
    public void write(Map<String, Content> files) {
        check(files.keySet());
        replace(files, staged -> {
            Map<String, String> digests = new TreeMap<>();
            for (String name : files.keySet()) {
                digests.put(name, FolderRecord.digest(Objects.requireNonNull(staged.get(folder.resolve(name)))));
            }
            List<Path> stale = new ArrayList<>();
            Optional<FolderRecord> last = FolderRecord.read(folder.resolve(record));
            for (String name : last.isEmpty() ? List.<String>of() : last.get().untouchedIn(folder)) {
                if (isInput(folder.resolve(name))) {
                    digests.put(name, FolderRecord.digest(folder.resolve(name)));
                } else if (!files.containsKey(name)) {
                    stale.add(folder.resolve(name));
                }
            }
            Path temporary = temporaryFor(folder.resolve(record));
            synchronized (staged) {
                staged.put(folder.resolve(record), temporary);
            }
            stage(
                    temporary,
                    Content.of(
                            FolderRecord.of(folder, inputs, model).with(digests).json()));
            return stale;
        });
    }

    /** Writes files that belong to no one run, such as the stored jobs of a study. */
    public void add(Map<String, Content> files) {
        checkWritable(files.keySet());
        replace(files, staged -> List.of());
    }

    /** Takes each file's temporary name, may add more, and returns the files to remove. */
    @FunctionalInterface
    private interface Tidying {
        List<Path> after(Map<Path, Path> staged) throws IOException;
    }

    private boolean isInput(Path target) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
                return true;
            }
        }
        return false;
    }

    private static Path temporaryFor(Path target) {
        return target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    }

    private void replace(Map<String, Content> files, Tidying tidying) {
        Map<Path, Path> staged = new LinkedHashMap<>();
        files.keySet().forEach(name -> staged.put(folder.resolve(name), temporaryFor(folder.resolve(name))));
        Thread cleaner = new Thread(() -> discard(staged));
        Runtime.getRuntime().addShutdownHook(cleaner);
        try {
            for (Map.Entry<String, Content> file : files.entrySet()) {
                stage(Objects.requireNonNull(staged.get(folder.resolve(file.getKey()))), file.getValue());
            }
            List<Path> stale = tidying.after(staged);
            // An interrupt's clean-up waits for this lock, so it cannot leave half of the files new.
            synchronized (staged) {
                for (Map.Entry<Path, Path> move : staged.entrySet()) {
                    Files.move(move.getValue(), move.getKey(), StandardCopyOption.ATOMIC_MOVE);
                }
                for (Path file : stale) {
                    Files.deleteIfExists(file);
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
        String problem = "cannot write here (" + TextFile.reason(failure)
                + "). Earlier results are untouched. Free some space, or choose another --out.";
        return new InputException(folder.toString(), problem);
    }
}
