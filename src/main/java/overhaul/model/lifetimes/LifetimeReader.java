package overhaul.model.lifetimes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import overhaul.fit.CauseFit;
import overhaul.fit.CovariateFit;
import overhaul.fit.Family;
import overhaul.fit.LifeData;
import overhaul.fit.Lifetime;
import overhaul.fit.Lifetimes;
import overhaul.fit.records.LifeTable;
import overhaul.fit.records.WorkOrders;
import overhaul.input.Field;
import overhaul.input.Header;
import overhaul.input.InputException;
import overhaul.input.Sources;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.input.records.Clock;
import overhaul.model.Labels;
import overhaul.run.Lists;
import overhaul.run.Require;
import overhaul.run.Run;
import overhaul.run.Workers;

/** Reads a {@code lifetime}: a distribution with its parameters, or one to be fitted. */
public final class LifetimeReader {
    private LifetimeReader() {}

    /** Returns whether it states a scale or a rate, so that nothing is left to fit. */
    public static boolean stated(Field lifetime) {
        return Stream.of("scale", "rate", "causes")
                .anyMatch(key -> lifetime.find(key).isPresent());
    }

    /** Reads one whose parameters are all given. */
    public static Lifetime given(Field field) {
        if (field.find("causes").isPresent()) {
            List<Field> causes = field.allowing(List.of("causes")).get("causes").items();
            if (causes.isEmpty()) {
                throw field.get("causes").error("the list is empty. Give a lifetime for each cause.");
            }
            return Lifetime.firstOf(Lists.map(causes, cause -> cause.build(() -> given(cause))));
        }
        field.find("at").ifPresent(at -> {
            throw at.error(
                    "it picks conditions from a fit, and there is no 'data'. Give that with its 'covariates', or remove this.");
        });
        Field checked = field.allowing(
                List.of("distribution", "shape", "scale", "rate", "data", "hazard_factor", "causes", "at", "effect"));
        Family family = checked.get("distribution").oneOf(Family.class);
        String scale = field.find("rate").isPresent() ? "rate" : "scale";
        field.allowing(
                family.parameters() == 2
                        ? List.of("distribution", "shape", scale, "hazard_factor")
                        : List.of("distribution", scale, "hazard_factor"));
        Require.positive(scale, field.get(scale).number());
        Require.positive("hazard_factor", field.number("hazard_factor", 1));
        return new Lifetime(
                family,
                family.parameters() == 2 ? field.get("shape").number() : 1,
                Math.pow(field.get(scale).number(), scale.equals("rate") ? -1 : 1),
                field.number("hazard_factor", 1),
                List.of());
    }

    /** Opens life data or a log, whose long form may hold some further keys. */
    public static Table table(Field data, Header header, Sources sources, String... further) {
        return sources.table(data, header, Lists.concat(TableOptions.OF_LIVES, List.of(further)));
    }

    /** Opens the second log that lists a first one's failures, if it names one. */
    public static Optional<Table> failures(Field data, Sources sources) {
        Optional<Field> failures =
                Optional.of(data).filter(Field::isMapping).flatMap(options -> options.find("failures"));
        return failures.map(second -> sources.table(second, WorkOrders.HEADER, List.of("skip_incomplete")));
    }

    /** Fits one to its own {@code data}. */
    public static LifeData fromData(Field lifetime, Clock clock, Sources sources, Consumer<String> ofFit) {
        Field data = lifetime.allowing(List.of("distribution", "shape", "data", "at", "effect"))
                .get("data");
        Table table =
                table(data, LifeTable.HEADER, sources, "failures", "covariates", "effect", "by_cause", PlannedKey.KEY);
        Field options = data.isMapping() ? data : Field.mapping(data.place(), data.path(), Map.of());
        List<String> covariates = options.texts("covariates");
        Optional<Field> effect = options.find("effect").or(() -> lifetime.find("effect"));
        effect.or(() -> lifetime.find("at")).filter(any -> covariates.isEmpty()).ifPresent(field -> {
            throw field.error(
                    "it is about covariates, and the data name none. Add them, as in 'data: {file: lives.csv, covariates: [site]}'.");
        });
        boolean byCause = options.find("by_cause").map(Field::bool).orElse(false);
        lifetime.find("shape").filter(any -> byCause).ifPresent(shape -> {
            throw shape.error("each cause has a shape of its own. Remove this, or by_cause.");
        });
        boolean shapeKnown = lifetime.find("shape").isPresent() && covariates.isEmpty();
        LifeTable read = LifeTable.read(
                table, new LifeTable.Request(failures(data, sources), covariates, byCause, shapeKnown), clock);
        LifeData fitted = !covariates.isEmpty()
                ? withCovariates(lifetime, read, effect, ofFit)
                : byCause ? byCause(lifetime, read, ofFit) : ofOnePart(lifetime, read, clock, ofFit);
        read.warnOfSplits(covariates.isEmpty() ? read.lives : fitted.lives());
        read.records.report(sources);
        return fitted;
    }

    private static Optional<Family> family(Field lifetime) {
        return lifetime.find("distribution").map(name -> name.oneOf(Family.class));
    }

    private static LifeData ofOnePart(Field lifetime, LifeTable read, Clock clock, Consumer<String> ofFit) {
        read.requireOnePart();
        Optional<Lifetimes> foreseen =
                read.log.flatMap(orders -> PlannedKey.ofOnePart(lifetime.get("data"), orders, Labels.NONE.on(clock)));
        Optional<LifeTable> several = Optional.of(read).filter(own -> foreseen.isEmpty() && own.causesNamed() > 1);
        Optional<List<String>> causes = several.map(LifeTable::causes);
        return CheckedFit.of(
                lifetime, sourceName(read.records.table.file()), foreseen.orElse(read.lives), causes, ofFit);
    }

    private static LifeData byCause(Field lifetime, LifeTable read, Consumer<String> ofFit) {
        CauseFit fit = read.fitting(() -> CauseFit.of(read.lives, read.causes(), family(lifetime), Workers.SINGLE));
        CheckedFit.require(fit.misfits(), lifetime, "lifetimes");
        return CheckedFit.ofCauses(sourceName(read.records.table.file()), read.lives, fit, ofFit);
    }

    private static LifeData withCovariates(
            Field lifetime, LifeTable read, Optional<Field> effect, Consumer<String> ofFit) {
        OptionalDouble shape =
                lifetime.find("shape").stream().mapToDouble(Field::number).findFirst();
        List<CovariateFit> fits = read.fitting(() -> CovariateFit.ranked(
                read.lives,
                read.covariates(),
                family(lifetime),
                shape,
                effect.map(name -> name.oneOf(CovariateFit.Effect.class)).orElse(CovariateFit.Effect.SCALE),
                Run.unlimited().withThreads(1)));
        CovariateFit best = fits.get(0);
        Map<String, String> at = new LinkedHashMap<>();
        Supplier<InputException> noConditions = () ->
                lifetime.error("with covariates it must say which conditions the model is for. Add them, as in 'at: "
                        + best.usual().toString().replace("=", ": ") + "'.");
        lifetime.find("at").orElseThrow(noConditions).entries().forEach((name, value) -> at.put(name, value.text()));
        Lifetimes lives = best.livesAt(at);
        CheckedFit.require(best.misfits(at, lives), lifetime, "lifetimes");
        best.warnings(at, lives).forEach(ofFit);
        return new LifeData(
                sourceName(read.records.table.file()),
                lives,
                best.at(at),
                CovariateFit.rivals(fits, at),
                count -> best.plausible(at, count),
                shape.isPresent(),
                best.words(at));
    }

    /** Returns what a summary calls a file. */
    public static String sourceName(String file) {
        return file.replaceFirst(".*[/\\\\]", "");
    }
}
