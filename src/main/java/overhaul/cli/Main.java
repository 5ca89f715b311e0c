package overhaul.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import overhaul.document.TerminalText;
import overhaul.input.InputException;
import overhaul.io.Machine;
import overhaul.report.Report;
import overhaul.run.Lists;
import overhaul.run.Progress;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code overhaul} command. */
@Command(
        name = "overhaul",
        description =
                "Decides when to inspect, maintain and replace the parts of a wearing system, with proven bounds.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        usageHelpWidth = 100,
        sortOptions = false,
        subcommands = {
            CompareCommand.class,
            SolveCommand.class,
            EstimateCommand.class,
            EvaluateCommand.class,
            FitCommand.class,
            ForecastCommand.class,
            StudyCommand.class,
            ExportCommand.class,
            InitCommand.class
        },
        footerHeading = "%nExample:%n",
        footer = "  overhaul compare " + Main.MODELS + "/gears.yaml")
public final class Main {
    /** Where the help's examples find the models. The Python package names its own folder. */
    static final String MODELS = "${sys:overhaul.models:-models}";

    final Watchdog watchdog;

    /** Where a program runs a command in its own process: what may cancel the work, and what gets the report. */
    Optional<Progress> progress = Optional.empty();

    Consumer<Report> listener = report -> {};

    /** For the build, which makes the shell's completion script from an instance. */
    public Main() {
        this(new Watchdog(false));
    }

    private Main(Watchdog watchdog) {
        this.watchdog = watchdog;
    }

    public static void main(String[] arguments) {
        // Not System.out, which would hide a failed write.
        PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        System.exit(run(new Main(new Watchdog(true)), out, err, arguments));
    }

    /** Runs a command line and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return run(new Main(), out, err, arguments);
    }

    /** Runs a command line for a program that takes the report itself. */
    public static int run(Progress progress, Consumer<Report> listener, PrintWriter err, List<String> arguments) {
        Main main = new Main();
        main.progress = Optional.of(progress);
        main.listener = listener;
        return run(main, new PrintWriter(Writer.nullWriter()), err, arguments.toArray(String[]::new));
    }

    /** Writes a failure as the command line would, and returns its exit code. */
    public static int explain(Throwable failure, PrintWriter err) {
        return Exit.failure(failure, err);
    }

    private static int run(Main main, PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine command = new CommandLine(main)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((failure, given) -> Exit.usage(failure, err))
                .setExecutionExceptionHandler((failure, line, parsed) -> {
                    int exit = Exit.failure(failure, err);
                    if (failure instanceof InputException refusal) {
                        Remedies.of(refusal, List.of(arguments)).stream()
                                .flatMap(String::lines)
                                .map(TerminalText::safe)
                                .forEach(err::println);
                    }
                    return exit;
                });
        // An example must stay on one line to be pasted, however long its path is.
        Map<String, CommandLine.IHelpSectionRenderer> sections = new LinkedHashMap<>(command.getHelpSectionMap());
        sections.put(
                CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER,
                help -> String.join(
                        "",
                        Lists.map(
                                List.of(help.commandSpec().usageMessage().footer()),
                                line -> line + System.lineSeparator())));
        command.setHelpSectionMap(sections);
        int code;
        try {
            code = command.execute(arguments);
        } catch (OutOfMemoryError exhausted) {
            code = Exit.failure(exhausted, err);
        }
        if (out.checkError()) {
            InputException unwritten = new InputException(
                    "standard output", "the result could not be written. Check the disk or the pipe.");
            code = Exit.failure(unwritten, err);
        }
        err.flush();
        return code;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"overhaul " + Machine.version()};
        }
    }
}
