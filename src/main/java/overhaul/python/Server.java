package overhaul.python;

import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Serves the one Python interpreter that started it, and ends with that. */
public final class Server {
    private static final long MILLIS_BETWEEN_TICKS = 100;
    private static final long MILLIS_BETWEEN_LOOKS = 500;

    private static final CompletableFuture<Boolean> ENDED = CompletableFuture.completedFuture(true);

    private final Wire wire;
    private final Map<Integer, Call> calls = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    private Server(Wire wire) {
        this.wire = wire;
    }

    /** Reads the standard input. It answers into the pipe that an argument names, or else on the standard output. */
    public static void main(String[] arguments) throws IOException {
        OutputStream out =
                arguments.length > 0 ? new FileOutputStream(arguments[0]) : new FileOutputStream(FileDescriptor.out);
        System.setOut(System.err);
        try {
            new Server(new Wire(new FileInputStream(FileDescriptor.in), out)).serve();
        } catch (EOFException ended) {
            System.exit(0);
        } catch (IOException | RuntimeException | Error failure) {
            System.err.println(failure);
            System.exit(1);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Both go on until the process ends.
    private void serve() throws IOException {
        Optional<ProcessHandle> parent = ProcessHandle.current().parent();
        ScheduledExecutorService clock = Executors.newScheduledThreadPool(2);
        // The pipe outlives Python if one of its children holds it.
        Runnable look = () -> {
            if (!ProcessHandle.current().parent().equals(parent)) {
                System.exit(0);
            }
        };
        clock.scheduleWithFixedDelay(look, MILLIS_BETWEEN_LOOKS, MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
        // A tick wakes a waiting Python, which then hears Ctrl-C on any system.
        Runnable tick = () -> {
            if (!calls.isEmpty()) {
                wire.write(0, 'T', List.of());
            }
        };
        clock.scheduleWithFixedDelay(tick, MILLIS_BETWEEN_TICKS, MILLIS_BETWEEN_TICKS, TimeUnit.MILLISECONDS);
        while (true) {
            take(wire.read());
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Python waits for the frame.
    private void take(Wire.Frame frame) {
        Optional<Call> known = Optional.ofNullable(calls.get(frame.call()));
        switch (frame.kind()) {
            // Another thread would take longer to wake than a quick call takes.
            case 'Q' -> begin(frame).run();
            case 'W' -> threads.execute(begin(frame));
            case 'A' -> known.ifPresent(call -> call.hear(frame.values()));
            case 'X' -> {
                known.ifPresent(Call::cancel);
                known.map(call -> call.ended).orElse(ENDED).thenRun(() -> wire.write(frame.call(), 'X', List.of()));
            }
            default -> frame.values().list(Long.class).forEach(wire::release);
        }
    }

    private Runnable begin(Wire.Frame frame) {
        Call call = new Call(wire, frame.call());
        calls.put(frame.call(), call);
        return () -> {
            try {
                call.answer(frame.values());
            } finally {
                calls.remove(frame.call());
                call.ended.complete(true);
            }
        };
    }
}
