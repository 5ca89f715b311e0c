package overhaul.python;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import overhaul.cli.Main;
import overhaul.report.Report;
import overhaul.run.Progress;
import overhaul.run.Run;

/** One call from Python, which another thread may cancel. */
public final class Call {
    private final AtomicBoolean cancelled = new AtomicBoolean();
    private final Progress progress = Progress.until(cancelled::get);

    /** A failure as the command line gives it. */
    public record Failure(int exit, String message) {}

    /** How a command line ended: with its report, or else with a failure. */
    public record Ending(Optional<Shown> report, Failure failure) {}

    public void cancel() {
        cancelled.set(true);
    }

    public Run settings() {
        return Run.unlimited().withProgress(progress);
    }

    public static Failure explain(Throwable failure) {
        StringWriter err = new StringWriter();
        return new Failure(Main.explain(failure, new PrintWriter(err)), err.toString());
    }

    public Ending run(String[] arguments) {
        StringWriter err = new StringWriter();
        List<Report> reports = new ArrayList<>();
        int exit = Main.run(progress, reports::add, new PrintWriter(err), List.of(arguments));
        return new Ending(
                reports.stream().findFirst().map(report -> new Shown(report, List.of())),
                new Failure(exit, err.toString()));
    }
}
