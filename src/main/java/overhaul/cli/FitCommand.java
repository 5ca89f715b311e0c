package overhaul.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import overhaul.fit.DegradationFit;
import overhaul.fit.RatingFit;
import overhaul.fit.Readings;
import overhaul.fit.RepairFit;
import overhaul.fit.records.LifeTable;
import overhaul.fit.records.RatingTable;
import overhaul.fit.records.RepairLog;
import overhaul.fit.records.WearTable;
import overhaul.input.TimeUnits;
import overhaul.input.records.Clock;
import overhaul.model.Labels;
import overhaul.report.RatingReport;
import overhaul.report.RepairReport;
import overhaul.report.Report;
import overhaul.report.WearFitReport;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Require;
import overhaul.run.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fit",
        description = "Fit model parameters to field data.",
        subcommands = {
            FitLifetimesCommand.class,
            FitCommand.FitRepairs.class,
            FitCommand.FitRatings.class,
            FitCommand.FitDegradation.class
        },
        footer = "  overhaul fit lifetimes " + Main.MODELS + "/bearings.csv")
final class FitCommand {
    private FitCommand() {}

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
        Function<Run, Report> read(String name) {
            Readings wear = WearTable.read(open(WearTable.HEADER), sources);
            if (noise) {
                return run -> WearFitReport.of(name, DegradationFit.noisy(wear, run.workers()));
            }
            DegradationFit exact = DegradationFit.exact(wear, file.toString());
            return run -> WearFitReport.of(name, exact);
        }
    }

    @Command(
            name = "repairs",
            description = "Fit a rising rate of failures to a log of machines that are patched and not renewed.",
            footer = "  overhaul fit repairs " + Main.MODELS + "/compressors.csv")
    static final class FitRepairs extends DataCommand {
        @Option(names = "--ahead", paramLabel = "T", description = "Also give the failures to expect within this time.")
        Optional<Double> within = Optional.empty();

        @Mixin
        LogFlags log = new LogFlags();

        @Override
        Function<Run, Report> read(String name) {
            OptionalDouble ahead = ahead(within);
            RepairLog read = RepairLog.read(open(LifeTable.HEADER), new Clock(""));
            RepairFit fit = read.fit();
            read.records.report(sources);
            return run -> RepairReport.of(name, fit, read, ahead);
        }
    }

    @Command(
            name = "ratings",
            description = "Fit a transition matrix to the columns asset, time or date, and level.",
            footer = "  overhaul fit ratings " + Main.MODELS + "/decks.csv")
    static final class FitRatings extends DataCommand {
        @Option(
                names = "--levels",
                split = ",",
                paramLabel = "LEVEL",
                description = "The levels from best to worst; a plus joins two, as in 3+4.")
        List<String> levels = new ArrayList<>();

        @Option(
                names = "--time-unit",
                paramLabel = "UNIT",
                description = "The unit that dates are counted in, such as years (default: days).")
        Optional<String> timeUnit = Optional.empty();

        @Option(names = "--period", paramLabel = "T", description = "The time that the matrix is for (default: 1).")
        double period = 1;

        @Mixin
        LogFlags.RowFlags rows = new LogFlags.RowFlags();

        @Override
        Function<Run, Report> read(String name) {
            Require.positive("--period", period);
            List<String> units = Lists.map(TimeUnits.ALL, Map.Entry::getKey);
            Clock clock = new Clock(timeUnit.map(word -> Names.oneOf("--time-unit", word.replaceFirst("s$", ""), units))
                    .orElse(""));
            RatingTable ratings = RatingTable.read(open(RatingTable.HEADER), clock);
            ratings.records.report(sources);
            return run -> {
                RatingFit fit = ratings.fit(period, run);
                ratings.records.report(sources);
                return RatingReport.of(fit, new Labels(name, "time unit").on(clock));
            };
        }
    }
}
