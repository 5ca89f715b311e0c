package overhaul.cli;

import java.io.PrintWriter;
import java.util.function.Supplier;
import overhaul.document.TerminalText;
import overhaul.run.Progress;

/** Shows progress on one line of a terminal, once work has gone on long enough to need it. */
final class ProgressLine implements Progress {
    private static final long NANOS_BETWEEN = 250_000_000;
    private static final int WIDTH = 79;

    private final PrintWriter err;
    private final long started = System.nanoTime();
    private long shown = started;

    private ProgressLine(PrintWriter err) {
        this.err = err;
    }

    // Java cannot tell whether stderr is a terminal, so the launcher says.
    private static boolean onTerminal() {
        return Boolean.getBoolean("overhaul.terminal");
    }

    static Progress on(PrintWriter err) {
        return onTerminal() ? new ProgressLine(err) : SILENT;
    }

    static void erase(PrintWriter err) {
        if (onTerminal()) {
            err.print("\r" + " ".repeat(WIDTH) + "\r");
            err.flush();
        }
    }

    @Override
    public synchronized void found(Supplier<String> answer) {
        erase(err);
        err.println(answer.get() + "\nThe checks go on, and the whole summary follows them.\n");
        err.flush();
    }

    @Override
    public synchronized void update(String task, Supplier<String> detail) {
        long now = System.nanoTime();
        if (now - shown >= NANOS_BETWEEN) {
            shown = now;
            String line =
                    TerminalText.safe("[" + (now - started) / 1_000_000_000 + " s] " + task + ": " + detail.get());
            err.print("\r" + (line + " ".repeat(WIDTH)).substring(0, WIDTH));
            err.flush();
        }
    }
}
