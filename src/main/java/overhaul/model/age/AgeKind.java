package overhaul.model.age;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import overhaul.fit.LifeData;
import overhaul.fit.Lifetime;
import overhaul.fit.RepairFit;
import overhaul.fit.records.LifeTable;
import overhaul.fit.records.RepairLog;
import overhaul.input.Field;
import overhaul.input.Sources;
import overhaul.input.records.Clock;
import overhaul.model.Kind;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.age.AgeModel.Objective;
import overhaul.model.age.AgeModel.Replacement;
import overhaul.model.lifetimes.CheckedFit;
import overhaul.model.lifetimes.LifetimeReader;

/** Reads {@code kind: age}. */
public final class AgeKind extends Kind {

    public AgeKind() {
        super(
                "age",
                "time unit",
                "criterion discount_rate lifetime failure_cost preventive_cost failure_duration"
                        + " preventive_duration minimal_repair output");
    }

    @Override
    public Model read(Field root, Labels labels, Sources sources) {
        Clock clock = Clock.of(root, labels.timeUnit());
        OptionalDouble rate =
                root.find("discount_rate").stream().mapToDouble(Field::number).findFirst();
        Optional<Field> repair =
                root.find("minimal_repair").map(field -> field.allowing(List.of("cost", "shape", "scale", "data")));
        Optional<Field> given = repair.isPresent() && root.find("failure_cost").isEmpty()
                ? root.find("lifetime")
                : Optional.of(root.get("lifetime"));
        Optional<LifeData> data = given.filter(field -> field.find("data").isPresent())
                .map(field -> field.build(() -> LifetimeReader.fromData(field, clock, sources, sources::warn)));
        Optional<Field> logged = repair.filter(field -> field.find("data").isPresent())
                .map(field -> field.allowing(List.of("cost", "data")).get("data"));
        Optional<RepairData> repairs = logged.map(field -> fitted(field, clock, sources));
        Function<Field, Lifetime> readLifetime = field -> field.build(() -> LifetimeReader.given(field));
        Function<Field, Output> readOutput = field -> field.build(() -> output(field));
        AgeModel model = root.build(() -> new AgeModel(
                labels.on(clock),
                root.oneOf("criterion", rate.isPresent() ? Objective.DISCOUNTED : Objective.AVERAGE),
                rate,
                data.map(LifeData::lifetime).or(() -> given.map(readLifetime)).orElse(Lifetime.ENDLESS),
                new Replacement(
                        given.isEmpty() ? 0 : root.get("failure_cost").number(), root.number("failure_duration", 0)),
                new Replacement(root.get("preventive_cost").number(), root.number("preventive_duration", 0)),
                repair.map(field -> repair(field, repairs)).orElse(MinimalRepair.NONE),
                root.find("output").map(readOutput).orElse(Output.NONE),
                data,
                repairs));
        if (given.isPresent() && model.failure().cost() < model.preventive().cost()) {
            sources.warn(
                    "A failure costs less than a planned replacement. Are failure_cost and preventive_cost swapped?");
        }
        return model;
    }

    private static RepairData fitted(Field data, Clock clock, Sources sources) {
        RepairLog log = RepairLog.read(LifetimeReader.table(data, LifeTable.HEADER, sources), clock);
        RepairFit fit = log.fit();
        log.records.report(sources);
        CheckedFit.require(fit.misfits(), data, "repairs");
        fit.warnings().forEach(sources::warn);
        return new RepairData(
                LifetimeReader.sourceName((data.isMapping() ? data.get("file") : data).text()), fit, log.ages());
    }

    private static MinimalRepair repair(Field field, Optional<RepairData> log) {
        double cost = field.get("cost").number();
        return field.build(() -> log.map(own -> own.repair(cost))
                .orElseGet(() -> new MinimalRepair(
                        cost, field.get("shape").number(), field.get("scale").number())));
    }

    private static Output output(Field field) {
        String form = field.allowing(List.of("form", "initial", "decay", "times", "rates"))
                .get("form")
                .oneOf(List.of("exponential", "constant", "linear", "table"));
        if (form.equals("table")) {
            field.allowing(List.of("form", "times", "rates"));
            return new Output.Table(
                    numbers(field.get("times").items()),
                    numbers(field.get("rates").items()));
        }
        field.allowing(form.equals("constant") ? List.of("form", "initial") : List.of("form", "initial", "decay"));
        Output.Exponential given = new Output.Exponential(
                field.get("initial").number(),
                form.equals("constant") ? 0 : field.get("decay").number());
        return form.equals("linear") && given.initial() > 0 && given.decay() > 0
                ? new Output.Table(List.of(0.0, given.initial() / given.decay()), List.of(given.initial(), 0.0))
                : given;
    }
}
