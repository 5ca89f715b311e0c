package overhaul.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import overhaul.fit.CauseFit;
import overhaul.fit.CovariateFit;
import overhaul.fit.Family;
import overhaul.fit.LifetimeFit;
import overhaul.fit.Lifetimes;
import overhaul.input.InputException;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.internal.fit.LifeTable;
import overhaul.internal.io.DataFile;
import overhaul.internal.report.LifeReport;
import overhaul.report.Report;
import overhaul.run.Settings;
import overhaul.run.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "lifetimes",
        description =
                "Fit a lifetime distribution to ages with their events, to intervals, to pairs of dates, or to a log.",
        footer = "  overhaul fit lifetimes buses.csv --columns time=miles,event=replaced --distribution weibull")
final class FitLifetimesCommand extends DataCommand {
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
            names = "--covariates",
            split = ",",
            paramLabel = "COLUMN",
            description = "Columns that the lifetime depends on, such as a site or a load.")
    List<String> covariates = new ArrayList<>();

    @Option(names = "--effect", paramLabel = "E", description = "What they multiply: scale (the default) or hazard.")
    Optional<String> effect = Optional.empty();

    @Option(
            names = "--at",
            split = ",",
            paramLabel = "COLUMN=VALUE",
            description = "The conditions to give the lifetime for (default: the usual ones).")
    Map<String, String> at = new LinkedHashMap<>();

    @Option(names = "--by-cause", description = "Fit a lifetime to each value of the column cause.")
    boolean byCause;

    @Mixin
    LogFlags log = new LogFlags();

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

    @Override
    List<Path> inputs() {
        return Stream.concat(Stream.of(file), failures.stream()).toList();
    }

    @Override
    Function<Settings, Report> read(String name) {
        Optional<Family> family = distribution.map(label -> Text.constant(Family.class, "--distribution", label));
        OptionalDouble ahead = log.ahead();
        requireOneQuestion();
        TableOptions format = format();
        Optional<Table> second = failures.map(other -> DataFile.failures(other, format, failureColumns, warnings::add));
        LifeTable reader = DataFile.lifeTable(file, log.options(format, second), warnings::add, readings::add);
        if (byCause) {
            LifeTable.Caused read = reader.readCauses(covariates);
            return settings -> LifeReport.of(
                    name,
                    read.lives(),
                    reader.fitting(() -> CauseFit.of(read.lives(), read.causes(), family, settings.workers())),
                    ahead);
        }
        if (!covariates.isEmpty()) {
            CovariateFit.Effect on = effect.map(label -> Text.constant(CovariateFit.Effect.class, "--effect", label))
                    .orElse(CovariateFit.Effect.SCALE);
            LifeTable.Conditioned read = reader.readWith(covariates);
            OptionalDouble known = shape.stream().mapToDouble(value -> value).findFirst();
            return settings -> LifeReport.of(
                    name,
                    read,
                    reader.fitting(() -> CovariateFit.ranked(
                            read.lives(), read.covariates(), family, known, on, settings, Optional.of(warnings::add))),
                    at,
                    ahead);
        }
        Lifetimes lives = reader.read(shape.isPresent());
        return settings -> LifeReport.of(
                name,
                lives,
                shape.map(known -> List.of(LifetimeFit.withShape(lives, family.orElse(Family.WEIBULL), known)))
                        .orElseGet(() -> LifetimeFit.ranked(lives, family, settings.workers())),
                ahead);
    }

    private void requireOneQuestion() {
        if (byCause && shape.isPresent()) {
            throw new InputException("--shape", "each cause has a shape of its own. Remove this, or --by-cause.");
        }
        if (covariates.isEmpty() && (effect.isPresent() || !at.isEmpty())) {
            throw new InputException(
                    effect.isPresent() ? "--effect" : "--at",
                    "it is about covariates, and none is named. Add them, as in '--covariates site,load'.");
        }
    }
}
