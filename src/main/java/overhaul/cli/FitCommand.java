package overhaul.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import overhaul.fit.DegradationFit;
import overhaul.fit.Family;
import overhaul.fit.LifeOptions;
import overhaul.fit.LifetimeFit;
import overhaul.fit.Lifetimes;
import overhaul.fit.Readings;
import overhaul.input.InputException;
import overhaul.input.Reading;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.internal.io.DataFile;
import overhaul.internal.report.FitReport;
import overhaul.io.ModelFile;
import overhaul.io.OutputFolder;
import overhaul.report.Report;
import overhaul.run.Text;
import overhaul.run.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = "Fit model parameters to field data.",
        subcommands = {FitCommand.FitLifetimes.class, FitCommand.FitDegradation.class},
        footer = "  overhaul fit lifetimes models/bearings.csv")
final class FitCommand {
    private FitCommand() {}

    @SuppressWarnings("NullAway.Init") // Picocli fills the fields.
    private abstract static class DataCommand extends ReportingCommand implements Remedies.Reader {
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
            TableOptions plain = table.options();
            return new TableOptions(
                    plain.prefix(),
                    plain.columns(),
                    plain.sheet(),
                    plain.encoding(),
                    plain.decimalMark(),
                    plain.dateOrder(),
                    TableOptions.leftOut(leaveOut, "--leave-out"),
                    readAs.map(shape -> Text.constant(TableOptions.ReadAs.class, "--read-as", shape)));
        }

        List<Path> inputs() {
            return List.of(file);
        }

        /** Reads the data, and returns what fits them. */
        abstract Function<Workers, Report> read(String name);

        @Override
        public void tryInput() {
            requireRereadable(inputs());
            Objects.requireNonNull(read(""));
        }

        @Override
        public Integer call() {
            startClock();
            Optional<OutputFolder> folder = folder(inputs(), List.of("report.html", "result.json"));
            Workers workers = settings().workers();
            Function<Workers, Report> fit;
            try {
                fit = read(ModelFile.stem(file));
            } catch (InputException refusal) {
                // What was found on the way may be the cause.
                warn(warnings);
                throw refusal;
            }
            publish(fit.apply(workers).reading(readings).warning(warnings), List.of(), folder);
            return Exit.ANSWER;
        }
    }

    @Command(
            name = "lifetimes",
            description =
                    "Fit a lifetime distribution to ages with their events, to intervals, to pairs of dates, or to a log.",
            footer = "  overhaul fit lifetimes buses.csv --columns time=miles,event=replaced --distribution weibull")
    static final class FitLifetimes extends DataCommand {
        @Option(
                names = "--distribution",
                paramLabel = "D",
                description =
                        "weibull, gamma, lognormal, gompertz, log-logistic or exponential (default: the best by AIC).")
        Optional<String> distribution = Optional.empty();

        @Option(
                names = "--shape",
                paramLabel = "X",
                description = "Hold the shape at this; the distribution is then weibull unless named.")
        Optional<Double> shape = Optional.empty();

        @Option(
                names = "--failure",
                split = ",",
                paramLabel = "WORD",
                description = "The values of event that mean a failure.")
        List<String> failure = new ArrayList<>();

        @Option(names = "--part", paramLabel = "NAME", description = "Take only the rows of this part.")
        Optional<String> part = Optional.empty();

        @Option(
                names = "--failures",
                paramLabel = "FILE",
                description = "A second log, of those renewals that were failures.")
        Optional<Path> failures = Optional.empty();

        @Option(
                names = "--failure-columns",
                split = ",",
                paramLabel = "OURS=YOURS",
                description = "Its headings, where they differ from those of --columns.")
        Map<String, String> failureColumns = new LinkedHashMap<>();

        @Option(
                names = "--start",
                paramLabel = "WHEN",
                description = "When watching a log began (default: each part's first record).")
        Optional<String> start = Optional.empty();

        @Option(
                names = "--end",
                paramLabel = "WHEN",
                description = "When watching a log stopped (default: its last record).")
        Optional<String> end = Optional.empty();

        @Option(names = "--skip-incomplete", description = "Leave out rows with a missing value, and count them.")
        boolean skipIncomplete;

        @Override
        List<Path> inputs() {
            return Stream.concat(Stream.of(file), failures.stream()).toList();
        }

        @Override
        Function<Workers, Report> read(String name) {
            Optional<Family> family = distribution.map(label -> Text.constant(Family.class, "--distribution", label));
            TableOptions format = format();
            Optional<Table> second = failures.map(log -> DataFile.failures(log, format, failureColumns, warnings::add));
            LifeOptions options = new LifeOptions(format, failure, part, start, end, skipIncomplete, second);
            Lifetimes lives = DataFile.lifeTable(file, options, warnings::add, readings::add)
                    .read(shape.isPresent());
            return workers -> FitReport.of(
                    name,
                    lives,
                    shape.map(known -> List.of(LifetimeFit.withShape(lives, family.orElse(Family.WEIBULL), known)))
                            .orElseGet(() -> LifetimeFit.ranked(lives, family, workers)));
        }
    }

    @Command(
            name = "degradation",
            description =
                    "Fit a gamma process to the columns unit, time and wear, or to time and a column for each unit.",
            footer = "  overhaul fit degradation belts.csv --columns time=days,unit=belt+position --noise")
    static final class FitDegradation extends DataCommand {
        @Option(
                names = "--noise",
                description = "Allow for normal measurement error, so readings may stand still or fall.")
        boolean noise;

        @Override
        Function<Workers, Report> read(String name) {
            Readings wear = DataFile.readingsWith(file, format(), warnings::add, readings::add);
            if (noise) {
                return workers -> FitReport.of(name, DegradationFit.noisy(wear, workers));
            }
            DegradationFit exact = DegradationFit.exact(wear, file.toString());
            return workers -> FitReport.of(name, exact);
        }
    }
}
