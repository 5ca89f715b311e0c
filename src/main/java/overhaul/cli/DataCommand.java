package overhaul.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import overhaul.input.Header;
import overhaul.input.Reading;
import overhaul.input.Table;
import overhaul.io.FileSources;
import overhaul.io.ModelFile;
import overhaul.io.OutputFolder;
import overhaul.io.TableFile;
import overhaul.report.Report;
import overhaul.run.Require;
import overhaul.run.Run;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that fits something to a table of data. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
abstract class DataCommand extends ReportingCommand implements Remedies.Reader {
    @Parameters(paramLabel = "FILE", description = "A table of data.")
    Path file;

    @Mixin
    TableFlags table;

    @Mixin
    TableFlags.Choices choices;

    final FileSources sources = new FileSources();

    Table open(Header header) {
        return TableFile.table(file, header, TableFlags.of(spec));
    }

    static OptionalDouble ahead(Optional<Double> given) {
        given.ifPresent(time -> Require.positive("--ahead", time));
        return given.stream().mapToDouble(time -> time).findFirst();
    }

    List<Path> inputs() {
        return List.of(file);
    }

    /** Reads the data, and returns what fits them. */
    abstract Function<Run, Report> read(String name);

    @Override
    public List<Reading> tryInput() {
        requireRereadable(inputs());
        Objects.requireNonNull(read(""));
        return sources.readings();
    }

    @Override
    public Integer call() {
        Run run = startClock();
        Optional<OutputFolder> folder = folder(inputs(), Report.FILES);

        Report report = read(ModelFile.stem(file)).apply(run);
        publish(report.reading(sources.readings()).warning(sources.warnings()), List.of(), folder);
        return Exit.ANSWER;
    }
}
