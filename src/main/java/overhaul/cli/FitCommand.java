package overhaul.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import overhaul.fit.DegradationFit;
import overhaul.fit.Family;
import overhaul.fit.LifetimeFit;
import overhaul.fit.Lifetimes;
import overhaul.fit.Readings;
import overhaul.io.DataFile;
import overhaul.io.ModelFile;
import overhaul.io.OutputFolder;
import overhaul.report.FitReport;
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
    private abstract static class DataCommand extends ReportingCommand {
        @Parameters(paramLabel = "FILE", description = "A table of data.")
        Path file;

        @Mixin
        TableFlags table;

        abstract Report fit(String name, Consumer<String> warnings, Workers workers);

        @Override
        public Integer call() {
            startClock();
            Optional<OutputFolder> folder = folder(List.of(file), List.of("report.html", "result.json"));
            List<String> warnings = new ArrayList<>();
            publish(
                    fit(ModelFile.stem(file), warnings::add, settings().workers())
                            .warning(warnings),
                    List.of(),
                    folder);
            return Exit.ANSWER;
        }
    }

    @Command(
            name = "lifetimes",
            description =
                    "Fit a lifetime distribution to the columns time, event (1 for a failure) and optionally entry.",
            footer = "  overhaul fit lifetimes buses.csv --columns time=miles,event=replaced --distribution weibull")
    static final class FitLifetimes extends DataCommand {
        @Option(
                names = "--distribution",
                paramLabel = "D",
                description =
                        "weibull, gamma, lognormal, gompertz, log-logistic or exponential (default: the best by AIC).")
        Optional<String> distribution = Optional.empty();

        @Override
        Report fit(String name, Consumer<String> warnings, Workers workers) {
            Optional<Family> family = distribution.map(label -> Text.constant(Family.class, "--distribution", label));
            Lifetimes lives = DataFile.lifetimes(file, table.options(), warnings);
            return FitReport.of(name, lives, LifetimeFit.ranked(lives, family, workers));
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
        Report fit(String name, Consumer<String> warnings, Workers workers) {
            Readings readings = DataFile.readings(file, table.options(), warnings);
            return FitReport.of(
                    name,
                    noise ? DegradationFit.noisy(readings, workers) : DegradationFit.exact(readings, file.toString()));
        }
    }
}
