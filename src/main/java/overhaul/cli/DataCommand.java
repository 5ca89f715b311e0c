package overhaul.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import overhaul.input.InputException;
import overhaul.input.Reading;
import overhaul.input.TableOptions;
import overhaul.io.ModelFile;
import overhaul.io.OutputFolder;
import overhaul.report.Report;
import overhaul.run.Deadline;
import overhaul.run.Settings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that fits something to a table of data. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
abstract class DataCommand extends ReportingCommand implements Remedies.Reader {
    @Parameters(paramLabel = "FILE", description = "A table of data.")
    Path file;

    @Mixin
    TableFlags table;

    @Option(
            names = "--leave-out",
            paramLabel = "COLUMN=A,B",
            description = "Leave out the rows with one of these values.")
    List<String> leaveOut = new ArrayList<>();

    @Option(
            names = "--read-as",
            paramLabel = "SHAPE",
            description = "lives, log, new-at-zero or from-first-reading, where the table does not show it.")
    Optional<String> readAs = Optional.empty();

    final List<String> warnings = new ArrayList<>();
    final List<Reading> readings = new ArrayList<>();

    TableOptions format() {
        return table.options(leaveOut, readAs);
    }

    List<Path> inputs() {
        return List.of(file);
    }

    /** Reads the data, and returns what fits them. */
    abstract Function<Settings, Report> read(String name);

    @Override
    public void tryInput() {
        requireRereadable(inputs());
        Objects.requireNonNull(read(""));
    }

    @Override
    public Integer call() {
        Deadline deadline = startClock();
        Optional<OutputFolder> folder = folder(inputs(), List.of("report.html", "result.json"));

        Function<Settings, Report> fit;
        try {
            fit = read(ModelFile.stem(file));
        } catch (InputException refusal) {
            // What was found on the way may be the cause.
            warn(warnings);
            throw refusal;
        }
        publish(fit.apply(settings().within(deadline)).reading(readings).warning(warnings), List.of(), folder);
        return Exit.ANSWER;
    }
}
