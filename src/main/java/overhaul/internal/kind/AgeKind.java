package overhaul.internal.kind;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.input.Field;
import overhaul.input.Sources;
import overhaul.internal.model.LifeData;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.age.AgeModel;
import overhaul.model.age.AgeModel.Objective;
import overhaul.model.age.AgeModel.Replacement;
import overhaul.model.age.MinimalRepair;
import overhaul.model.age.Output;

/** Reads {@code kind: age}. */
final class AgeKind extends Kind {

    AgeKind() {
        super(
                "age",
                "time unit",
                "criterion discount_rate lifetime failure_cost preventive_cost failure_duration"
                        + " preventive_duration minimal_repair output");
    }

    @Override
    public Model read(Field root, Labels labels, Sources sources) {
        OptionalDouble rate =
                root.find("discount_rate").stream().mapToDouble(Field::number).findFirst();
        Field given = root.get("lifetime");
        Optional<LifeData> data = given.find("data")
                .map(any -> given.build(() -> LifetimeReader.fromData(given, root, labels, sources, sources::warn)));
        boolean dated = data.isPresent() && !data.get().lives().timeUnit().isEmpty();
        AgeModel model = root.build(() -> new AgeModel(
                LifetimeReader.labels(root, labels, dated),
                root.oneOf("criterion", rate.isPresent() ? Objective.DISCOUNTED : Objective.AVERAGE),
                rate,
                data.map(LifeData::lifetime).orElseGet(() -> given.build(() -> LifetimeReader.given(given))),
                new Replacement(root.get("failure_cost").number(), root.number("failure_duration", 0)),
                new Replacement(root.get("preventive_cost").number(), root.number("preventive_duration", 0)),
                root.find("minimal_repair").map(AgeKind::repair).orElse(MinimalRepair.NONE),
                root.find("output")
                        .map(field -> field.build(() -> output(field)))
                        .orElse(Output.NONE),
                data));
        if (model.failure().cost() < model.preventive().cost()) {
            sources.warn(
                    "A failure costs less than a planned replacement. Are failure_cost and preventive_cost swapped?");
        }
        return model;
    }

    private static MinimalRepair repair(Field field) {
        field.allowing(List.of("cost", "shape", "scale"));
        return field.build(() -> new MinimalRepair(
                field.get("cost").number(),
                field.get("shape").number(),
                field.get("scale").number()));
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
