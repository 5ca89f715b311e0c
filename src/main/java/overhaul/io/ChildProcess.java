package overhaul.io;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import overhaul.run.Lists;

/** A command that answers line by line, and that is never left running, nor is anything that it started. */
public final class ChildProcess implements AutoCloseable {
    private static final int LAST_CHARACTERS = 1000;
    private static final long MILLIS_TO_END = 300;

    /** News of an end that has happened comes at once, unless the machine is busy. */
    private static final long MILLIS_TO_HEAR = 1000;

    private static final Set<ChildProcess> RUNNING = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(ChildProcess::killAll));
    }

    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "overhaul-policy");
        thread.setDaemon(true);
        return thread;
    });
    private final Map<Long, Double> processorSeconds = new HashMap<>();
    private CompletableFuture<?> sent = CompletableFuture.completedFuture(true);
    private final StringBuilder errors = new StringBuilder();
    private final boolean ownSession;
    private final Process process;
    private final Reader replies;
    private final Future<?> listening;

    // In a session of its own, even what outlives its parent can be found.
    ChildProcess(String command, Path folder, Map<String, String> variables) throws IOException {
        ownSession = Stream.of("/usr/bin/setsid", "/bin/setsid").anyMatch(file -> Files.isExecutable(Path.of(file)));
        ProcessBuilder builder = new ProcessBuilder(shell(command, File.separatorChar == '\\', ownSession))
                .directory(folder.toAbsolutePath().toFile());
        builder.environment().putAll(variables);
        process = builder.start();
        RUNNING.add(this);
        replies = process.inputReader(StandardCharsets.UTF_8);
        listening = threads.submit(this::listen);
    }

    /**
     * Returns the words that run a command in the system's shell. On Windows, Java passes an argument that is in quotes
     * as it is, and with /s, cmd removes those outer quotes and no others.
     */
    static List<String> shell(String command, boolean windows, boolean ownSession) {
        if (windows) {
            return List.of("cmd", "/d", "/s", "/c", '"' + command + '"');
        }
        return ownSession ? List.of("setsid", "sh", "-c", command) : List.of("sh", "-c", command);
    }

    /** Kills every such command, for a program that is about to halt. */
    public static void killAll() {
        RUNNING.forEach(ChildProcess::kill);
    }

    private boolean listen() throws IOException {
        Reader reader = process.errorReader(StandardCharsets.UTF_8);
        char[] buffer = new char[LAST_CHARACTERS];
        for (int read = reader.read(buffer); read >= 0; read = reader.read(buffer)) {
            synchronized (errors) {
                errors.append(buffer, 0, read).delete(0, Math.max(0, errors.length() - LAST_CHARACTERS));
            }
        }
        return true;
    }

    /** Writes a line and returns the next one that it writes, or nothing if it has ended. */
    Optional<String> exchange(String request, int longest, double seconds) throws TimeoutException {
        // A command that writes before it has read everything must not block the reading of its reply.
        sent = sent.thenRunAsync(() -> send(request), threads);
        try {
            return threads.submit(() -> line(longest)).get((long) (1000 * seconds), TimeUnit.MILLISECONDS);
        } catch (ExecutionException closed) {
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    /** Writes a last line, to which no answer is due. */
    void tell(String line) {
        sent = sent.thenRunAsync(() -> send(line), threads);
        await(sent, MILLIS_TO_HEAR);
    }

    /** Returns the processor time of the command and of all that it started, each as it was when last seen here. */
    double processorSeconds() {
        Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .forEach(each -> each.info()
                        .totalCpuDuration()
                        .ifPresent(used -> processorSeconds.put(each.pid(), used.toMillis() / 1e3)));
        return Lists.sum(processorSeconds.values(), Double::doubleValue);
    }

    /** Returns whether it has ended with exit 0. */
    boolean succeeded() {
        await(process.onExit(), MILLIS_TO_HEAR);
        return !process.isAlive() && process.exitValue() == 0;
    }

    private void send(String request) {
        try {
            process.outputWriter(StandardCharsets.UTF_8).append(request + "\n").flush();
        } catch (IOException ended) {
            // The missing reply reports it.
        }
    }

    private Optional<String> line(int longest) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = replies.read(); next != '\n' && line.length() < longest; next = replies.read()) {
            if (next < 0) {
                return Optional.of(line.toString()).filter(text -> !text.isEmpty());
            }
            line.append((char) next);
        }
        return Optional.of(line.toString());
    }

    /** Returns its exit code as a phrase, if it has one. */
    String exit() {
        await(process.onExit(), MILLIS_TO_HEAR);
        return process.isAlive() ? " its output" : " with exit " + process.exitValue();
    }

    /** Returns the end of what it wrote to stderr, on one line. */
    String lastWords() {
        await(listening, MILLIS_TO_HEAR);
        synchronized (errors) {
            return errors.toString().strip().replaceAll("\\s*\\R\\s*", " | ");
        }
    }

    private static void await(Future<?> event, long millis) {
        try {
            event.get(millis, TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException notYet) {
            // The caller goes on without it.
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Ends its input, gives it a moment to end by itself, and kills whatever is left. */
    @Override
    public void close() {
        if (RUNNING.contains(this)) {
            List<ProcessHandle> started = process.descendants().toList();
            Future<Integer> ending = threads.submit(() -> {
                process.outputWriter(StandardCharsets.UTF_8).close();
                return process.waitFor();
            });
            await(ending, MILLIS_TO_END);
            kill();
            started.forEach(ProcessHandle::destroyForcibly);
            threads.shutdown();
        }
    }

    private void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.toHandle().destroyForcibly();
        if (ownSession) {
            ProcessSession.end(process.pid());
        }
        await(process.onExit(), MILLIS_TO_HEAR);
        RUNNING.remove(this);
    }
}
