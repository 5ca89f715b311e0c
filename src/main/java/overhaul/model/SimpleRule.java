package overhaul.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import overhaul.run.Fields;
import overhaul.run.Require;
import overhaul.run.Text;

/**
 * A few numbers that a crew can follow. A failure calls a stop, and so does a part that reaches its {@code stop}. At a
 * stop those parts are replaced, and so is each that has reached its {@code also}.
 *
 * @param by what the numbers measure; if it is empty, what the model's states hold
 * @param stop for each part; by default, never
 * @param also for each part; by default its {@code stop}, or with {@code every} any amount
 * @param every the time between planned stops, above 0. Only these are opportunities, so between them a part that
 *     fails or reaches its {@code stop} is replaced alone
 * @param inspect the time between inspections, above 0, for a model that has them
 * @param maintain from where a part that is not replaced is maintained, for a chance-constrained model
 */
public record SimpleRule(
        Optional<Measure> by,
        PerPart stop,
        PerPart also,
        OptionalDouble every,
        OptionalDouble inspect,
        PerPart maintain) {
    /** The number that no working part reaches. */
    public static final double NEVER = Double.POSITIVE_INFINITY;

    /** The name under which a model lists today's practice. */
    public static final String CURRENT = "current";

    /** Replaces each part when it fails, and at no other time. The {@code with} methods build others from it. */
    public static final SimpleRule ON_FAILURE = new SimpleRule(
            Optional.empty(), PerPart.NONE, PerPart.NONE, OptionalDouble.empty(), OptionalDouble.empty(), PerPart.NONE);

    /** What a rule's numbers measure. */
    public enum Measure {
        /** The time since the part was replaced, in the model's unit. */
        AGE,
        WEAR,
        LEVEL
    }

    /**
     * One number for all parts, or one for each of some parts.
     *
     * @param all the one number, if none is named
     * @param named by the name of a part or of its subsystem
     */
    public record PerPart(OptionalDouble all, Map<String, Double> named) {
        /** Leaves every part to the default. */
        public static final PerPart NONE = of(Map.of());

        /** Keeps the order of the names. */
        public PerPart {
            if (all.isPresent() && !named.isEmpty()) {
                throw new IllegalArgumentException("Give one number for all parts, or numbers by name, but not both.");
            }
            named = Collections.unmodifiableMap(new LinkedHashMap<>(named));
        }

        public static PerPart of(double all) {
            return new PerPart(OptionalDouble.of(all), Map.of());
        }

        public static PerPart of(Map<String, Double> named) {
            return new PerPart(OptionalDouble.empty(), named);
        }

        private void check(String key, ObjDoubleConsumer<String> require) {
            all.stream().filter(value -> value != NEVER).forEach(value -> require.accept(key, value));
            named.forEach((name, value) -> {
                if (value != NEVER) {
                    require.accept(key + "." + name, value);
                }
            });
        }

        private Object shown() {
            DoubleFunction<Object> shown = value -> value == NEVER ? "never" : (Object) value;
            Fields each = new Fields();
            named.forEach((name, value) -> each.put(name, shown.apply(value)));
            return all.isPresent() ? shown.apply(all.getAsDouble()) : each;
        }
    }

    /** Checks each number. Only a model can tell whether the names and the measure fit it. */
    public SimpleRule {
        stop.check("stop", Require::positive);
        also.check("also", Require::nonNegative);
        maintain.check("maintain", Require::nonNegative);
        every.ifPresent(time -> Require.positive("every", time));
        inspect.ifPresent(time -> Require.positive("inspect", time));
    }

    public SimpleRule withBy(Measure measure) {
        return new SimpleRule(Optional.of(measure), stop, also, every, inspect, maintain);
    }

    public SimpleRule withStop(PerPart limits) {
        return new SimpleRule(by, limits, also, every, inspect, maintain);
    }

    public SimpleRule withAlso(PerPart limits) {
        return new SimpleRule(by, stop, limits, every, inspect, maintain);
    }

    public SimpleRule withEvery(double time) {
        return new SimpleRule(by, stop, also, OptionalDouble.of(time), inspect, maintain);
    }

    public SimpleRule withInspect(double time) {
        return new SimpleRule(by, stop, also, every, OptionalDouble.of(time), maintain);
    }

    public SimpleRule withMaintain(PerPart limits) {
        return new SimpleRule(by, stop, also, every, inspect, limits);
    }

    /** Returns its keys as a rule file has them. */
    public Map<String, Object> fields() {
        Fields fields = new Fields();
        by.ifPresent(measure -> fields.put("by", Text.label(measure)));
        fields.and("stop", stop.shown()).and("also", also.shown());
        every.ifPresent(time -> fields.put("every", time));
        inspect.ifPresent(time -> fields.put("inspect", time));
        return maintain.equals(PerPart.NONE) ? fields : fields.and("maintain", maintain.shown());
    }

    /** Returns whether it does nothing to a part that has not failed. */
    public boolean waitsForFailure() {
        return every.isEmpty() && Stream.of(stop, also, maintain).allMatch(PerPart.NONE::equals);
    }
}
