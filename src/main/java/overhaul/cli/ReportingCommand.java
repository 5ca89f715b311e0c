package overhaul.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import overhaul.document.TerminalText;
import overhaul.input.InputException;
import overhaul.io.OutputFolder;
import overhaul.report.Report;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Progress;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Text;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that commands share, and how they hand over a report. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
abstract class ReportingCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--json", description = "Print one JSON object, and nothing else, on stdout.")
    boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Write the result's files here.")
    Optional<Path> out = Optional.empty();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all random numbers (default: 1).")
    long seed = Settings.defaults().seed();

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use (default: every core).")
    int threads = Settings.defaults().threads();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop then, with the best answer so far.")
    double timeLimit = Settings.defaults().timeLimit();

    @Option(names = "--tolerance", paramLabel = "X", description = "Relative width of the bounds (default: 1e-6).")
    double tolerance = Settings.defaults().tolerance();

    @Option(names = "--epsilon", paramLabel = "X", description = "An absolute width of the bounds that is enough too.")
    double epsilon;

    Settings settings() {
        try {
            Progress progress = main().progress
                    .orElseGet(() -> ProgressLine.on(spec.commandLine().getErr()));
            return Settings.defaults()
                    .withSeed(seed)
                    .withThreads(threads)
                    .withTimeLimit(timeLimit)
                    .withTolerance(tolerance)
                    .withEpsilon(epsilon)
                    .withProgress(progress);
        } catch (InvalidValueException invalid) {
            throw new InputException("--" + invalid.field(), invalid.explanation());
        }
    }

    /** Starts the clock on the whole command, reading included. */
    Run startClock() {
        return settings()
                .withTimeLimit(watchdog().watch(timeLimit, spec.commandLine().getErr()))
                .start();
    }

    Watchdog watchdog() {
        return main().watchdog;
    }

    private Main main() {
        return (Main) spec.root().userObject();
    }

    /** Returns the output folder, checked before any long work. */
    Optional<OutputFolder> folder(List<Path> inputs, List<String> files) {
        Optional<OutputFolder> folder = out.map(path -> new OutputFolder(path, inputs));
        folder.ifPresent(found -> found.check(files));
        return folder;
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> spec.commandLine().getErr().println("warning: " + TerminalText.safe(warning)));
    }

    /** Prints the report and then writes it, so that a full disk does not lose the answer. */
    void publish(Report report, List<String> alreadyWarned, Optional<OutputFolder> folder) {
        watchdog().standDown();
        PrintWriter stdout = spec.commandLine().getOut();
        ProgressLine.erase(spec.commandLine().getErr());
        warn(Lists.filter(report.document().warnings(), warning -> !alreadyWarned.contains(warning)));
        Report whole = report.warning(alreadyWarned);
        main().listener.accept(whole);
        stdout.print(json ? whole.json() : whole.text());
        stdout.flush();
        folder.ifPresent(target -> {
            List<String> files = whole.write(target);
            if (!json) {
                List<String> names = Lists.map(files, name -> name.replaceFirst("/.*", "/"));
                stdout.println(
                        "\nWrote " + Text.list(names.stream().distinct().toList(), "and") + " in " + target.path());
            }
        });
    }

    /** Refuses files that cannot be read a second time, such as pipes. */
    static void requireRereadable(List<Path> files) {
        Lists.first(files, file -> !Files.isRegularFile(file)).ifPresent(file -> {
            throw new InputException(file.toString(), "it cannot be read again. Save it as a file.");
        });
    }
}
