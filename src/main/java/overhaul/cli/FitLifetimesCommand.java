package overhaul.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import overhaul.fit.CauseFit;
import overhaul.fit.Covariate;
import overhaul.fit.CovariateFit;
import overhaul.fit.Family;
import overhaul.fit.LifetimeFit;
import overhaul.fit.Lifetimes;
import overhaul.fit.records.LifeTable;
import overhaul.fit.records.WorkOrders;
import overhaul.input.InputException;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.input.records.Clock;
import overhaul.io.TableFile;
import overhaul.report.LifeReport;
import overhaul.report.Report;
import overhaul.run.Run;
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

    @Option(names = "--ahead", paramLabel = "T", description = "Also give the failures to expect within this time.")
    Optional<Double> within = Optional.empty();

    @Mixin
    LogFlags log = new LogFlags();

    @Option(
            names = "--failures",
            paramLabel = "FILE",
            description = "A second log, of those renewals that were failures.")
    Optional<Path> failures = Optional.empty();

    @Option(
            names = "--failure-columns",
            split = TableFlags.BETWEEN_COLUMNS,
            splitSynopsisLabel = ",",
            paramLabel = "OURS=YOURS",
            description = "Its headings, where they differ from those of --columns.")
    List<String> failureColumns = new ArrayList<>();

    @Override
    List<Path> inputs() {
        return Stream.concat(Stream.of(file), failures.stream()).toList();
    }

    @Override
    Function<Run, Report> read(String name) {
        Optional<Family> family = distribution.map(label -> Text.constant(Family.class, "--distribution", label));
        OptionalDouble ahead = ahead(within);
        requireOneQuestion();
        Table table = open(LifeTable.HEADER);
        Optional<Table> failed = failures.map(other -> second(other, table.options()));
        LifeTable.Request request =
                new LifeTable.Request(failed, covariates, byCause, shape.isPresent() && covariates.isEmpty());
        LifeTable reader = LifeTable.read(table, request, new Clock(""));
        Lifetimes lives = reader.lives;
        if (covariates.isEmpty()) {
            reader.warnOfSplits(lives);
        }
        if (!byCause && reader.causesNamed() > 1) {
            reader.records.warn("the failures have " + Text.count(reader.causesNamed(), "cause")
                    + ", and are fitted as one. Early failures can then hide wear-out. Set --by-cause to fit each.");
        }
        List<String> causes = byCause ? reader.causes() : List.of();
        reader.records.report(sources);
        if (byCause) {
            return run -> LifeReport.of(
                    name, lives, reader.fitting(() -> CauseFit.of(lives, causes, family, run.workers())), ahead);
        }
        if (!covariates.isEmpty()) {
            CovariateFit.Effect on = effect.map(label -> Text.constant(CovariateFit.Effect.class, "--effect", label))
                    .orElse(CovariateFit.Effect.SCALE);
            List<Covariate> conditions = reader.covariates();
            OptionalDouble known = shape.stream().mapToDouble(value -> value).findFirst();
            return run -> {
                List<CovariateFit> fits = reader.fitting(() ->
                        CovariateFit.ranked(lives, conditions, family, known, on, run, Optional.of(sources::warn)));
                reader.warnOfSplits(fits.get(0).livesAt(fits.get(0).usual()));
                reader.records.report(sources);
                return LifeReport.of(name, lives, fits, at, ahead);
            };
        }

        return run -> LifeReport.of(
                name,
                lives,
                shape.map(known -> List.of(LifetimeFit.withShape(lives, family.orElse(Family.WEIBULL), known)))
                        .orElseGet(() -> LifetimeFit.ranked(lives, family, run.workers())),
                ahead);
    }

    // It has the first log's headings, unless others are given.
    private Table second(Path other, TableOptions first) {
        Predicate<String> carriesOver = key ->
                key.matches("columns\\.(?!event).*|encoding|decimal_mark|date_order|skip_incomplete|hidden_rows");
        TableOptions shared = first.only(carriesOver, "--failure-");
        return TableFile.table(other, WorkOrders.HEADER, shared.given("columns", failureColumns));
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
