package overhaul.internal.kind;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import overhaul.fit.Family;
import overhaul.fit.LifeOptions;
import overhaul.fit.Lifetime;
import overhaul.fit.LifetimeFit;
import overhaul.fit.Lifetimes;
import overhaul.input.Field;
import overhaul.input.Sources;
import overhaul.input.Table;
import overhaul.internal.fit.LifeTable;
import overhaul.internal.model.LifeData;
import overhaul.internal.model.TimeUnits;
import overhaul.internal.run.Require;
import overhaul.model.Labels;
import overhaul.run.Workers;

/** Reads a {@code lifetime}: a distribution with its parameters, or one to be fitted. */
final class LifetimeReader {
    private LifetimeReader() {}

    /** Returns whether it states a scale or a rate, so that nothing is left to fit. */
    static boolean stated(Field lifetime) {
        return lifetime.find("scale").isPresent() || lifetime.find("rate").isPresent();
    }

    /** Reads one whose parameters are all given. */
    static Lifetime given(Field field) {
        Family family = field.allowing(List.of("distribution", "shape", "scale", "rate", "data"))
                .get("distribution")
                .oneOf(Family.class);
        String scale = field.find("rate").isPresent() ? "rate" : "scale";
        field.allowing(
                family.parameters() == 2 ? List.of("distribution", "shape", scale) : List.of("distribution", scale));
        Require.positive(scale, field.get(scale).number());
        return new Lifetime(
                family,
                family.parameters() == 2 ? field.get("shape").number() : 1,
                Math.pow(field.get(scale).number(), scale.equals("rate") ? -1 : 1));
    }

    /** Fits one to its own {@code data}, whose dates count in the model's unit of time, or in days if it names none. */
    static LifeData fromData(Field lifetime, Field root, Labels labels, Sources sources, Consumer<String> ofFit) {
        Field data = lifetime.allowing(List.of("distribution", "shape", "data")).get("data");
        Table table = sources.table(data, Lifetimes.HEADER, LifeOptions.KEYS.toArray(String[]::new));
        Lifetimes read = new LifeTable(table, LifeOptions.of(data, sources), sources::warn, sources::account)
                .read(lifetime.find("shape").isPresent());
        return fitted(
                lifetime, table.file(), read.timeUnit().isEmpty() ? read : read.scaled(unitsADay(root, labels)), ofFit);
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

    /** Fits what the field leaves open: the scale, the shape, or the family too. */
    static LifeData fitted(Field lifetime, String file, Lifetimes lives, Consumer<String> warnings) {
        Optional<Family> family = lifetime.find("distribution").map(name -> name.oneOf(Family.class));
        List<LifetimeFit> fits = lifetime.find("shape")
                .map(shape -> List.of(LifetimeFit.withShape(lives, family.orElse(Family.WEIBULL), shape.number())))
                .orElseGet(() -> LifetimeFit.ranked(lives, family, Workers.SINGLE));
        fits.get(0).warnings(lives).forEach(warnings);
        return new LifeData(sourceName(file), lives, fits);
    }

    /** Returns what a summary calls a file. */
    static String sourceName(String file) {
        return file.replaceFirst(".*[/\\\\]", "");
    }
}
