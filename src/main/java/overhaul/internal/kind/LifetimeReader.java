package overhaul.internal.kind;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import overhaul.fit.CauseFit;
import overhaul.fit.CovariateFit;
import overhaul.fit.Family;
import overhaul.fit.LifeOptions;
import overhaul.fit.Lifetime;
import overhaul.fit.Lifetimes;
import overhaul.input.Field;
import overhaul.input.Sources;
import overhaul.input.Table;
import overhaul.internal.fit.LifeTable;
import overhaul.internal.model.LifeData;
import overhaul.internal.model.TimeUnits;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Require;
import overhaul.model.Labels;
import overhaul.run.Settings;
import overhaul.run.Workers;

/** Reads a {@code lifetime}: a distribution with its parameters, or one to be fitted. */
final class LifetimeReader {
    private LifetimeReader() {}

    /** Returns whether it states a scale or a rate, so that nothing is left to fit. */
    static boolean stated(Field lifetime) {
        return Stream.of("scale", "rate", "causes")
                .anyMatch(key -> lifetime.find(key).isPresent());
    }

    /** Reads one whose parameters are all given. */
    static Lifetime given(Field field) {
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
        Family family = field.allowing(List.of(
                        "distribution", "shape", "scale", "rate", "data", "hazard_factor", "causes", "at", "effect"))
                .get("distribution")
                .oneOf(Family.class);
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

    /** Fits one to its own {@code data}, whose dates count in the model's unit of time, or in days if it names none. */
    static LifeData fromData(Field lifetime, Field root, Labels labels, Sources sources, Consumer<String> ofFit) {
        Field data = lifetime.allowing(List.of("distribution", "shape", "data", "at", "effect"))
                .get("data");
        Table table = sources.table(
                data,
                Lifetimes.HEADER,
                Lists.concat(LifeOptions.KEYS, List.of("covariates", "effect", "by_cause", PlannedKey.KEY))
                        .toArray(String[]::new));
        LifeTable reader = new LifeTable(table, LifeOptions.of(data, sources), sources::warn, sources::account);
        UnaryOperator<Lifetimes> inUnit =
                read -> read.timeUnit().isEmpty() ? read : read.scaled(unitsADay(root, labels));
        Field options = data.isMapping() ? data : Field.mapping(data.place(), data.path(), Map.of());
        List<String> covariates = options.texts("covariates");
        Optional<Field> effect = options.find("effect").or(() -> lifetime.find("effect"));
        effect.or(() -> lifetime.find("at")).filter(any -> covariates.isEmpty()).ifPresent(field -> {
            throw field.error(
                    "it is about covariates, and the data name none. Add them, as in 'data: {file: lives.csv, covariates: [site]}'.");
        });
        Optional<Family> family = lifetime.find("distribution").map(name -> name.oneOf(Family.class));
        if (options.find("by_cause").map(Field::bool).orElse(false)) {
            lifetime.find("shape").ifPresent(shape -> {
                throw shape.error("each cause has a shape of its own. Remove this, or by_cause.");
            });
            LifeTable.Caused read = reader.readCauses(covariates);
            Lifetimes lives = inUnit.apply(read.lives());
            CauseFit fit = reader.fitting(() -> CauseFit.of(lives, read.causes(), family, Workers.SINGLE));
            CheckedFit.require(fit.misfits(), lifetime, "lifetimes");
            return CheckedFit.ofCauses(sourceName(table.file()), lives, fit, ofFit);
        }
        if (covariates.isEmpty()) {
            LifeTable.Single read = reader.readOnePart(lifetime.find("shape").isPresent());
            Optional<Lifetimes> foreseen = read.log()
                    .flatMap(orders -> PlannedKey.ofOnePart(
                            data,
                            orders,
                            orders.dated() ? unitsADay(root, labels) : 1,
                            labels(root, labels, orders.dated())));
            return CheckedFit.of(
                    lifetime,
                    sourceName(table.file()),
                    foreseen.orElseGet(() -> inUnit.apply(read.lives())),
                    read.causes().filter(any -> foreseen.isEmpty()),
                    ofFit);
        }
        LifeTable.Conditioned read = reader.readWith(covariates);
        OptionalDouble shape =
                lifetime.find("shape").stream().mapToDouble(Field::number).findFirst();
        List<CovariateFit> fits = reader.fitting(() -> CovariateFit.ranked(
                inUnit.apply(read.lives()),
                read.covariates(),
                family,
                shape,
                effect.map(name -> name.oneOf(CovariateFit.Effect.class)).orElse(CovariateFit.Effect.SCALE),
                Settings.defaults().withThreads(1)));
        CovariateFit best = fits.get(0);
        Map<String, String> at = new LinkedHashMap<>();
        lifetime.find("at")
                .orElseThrow(() -> lifetime.error(
                        "with covariates it must say which conditions the model is for. Add them, as in 'at: "
                                + best.usual().toString().replace("=", ": ") + "'."))
                .entries()
                .forEach((name, value) -> at.put(name, value.text()));
        Lifetimes lives = best.livesAt(at);
        read.check().accept(lives);
        CheckedFit.require(best.misfits(at, lives), lifetime, "lifetimes");
        best.warnings(at, lives).forEach(ofFit);
        return new LifeData(
                sourceName(table.file()),
                lives,
                best.at(at),
                CovariateFit.rivals(fits, at),
                count -> best.plausible(at, count),
                shape.isPresent(),
                best.words(at));
    }

    /** Returns how many of a model's units of time make a day. */
    static double unitsADay(Field root, Labels labels) {
        return root.find("time_unit").isEmpty()
                ? 1
                : TimeUnits.seconds("day").orElseThrow() / TimeUnits.ofDates(root, labels);
    }

    /** Returns a model's labels, with days as the unit if its data are dated and it names none. */
    static Labels labels(Field root, Labels labels, boolean dated) {
        return dated && root.find("time_unit").isEmpty() ? new Labels(labels.name(), "day") : labels;
    }

    /** Returns what a summary calls a file. */
    static String sourceName(String file) {
        return file.replaceFirst(".*[/\\\\]", "");
    }
}
