package overhaul.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import overhaul.input.Field;
import overhaul.input.Sources;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Reads a model's {@code caps}. */
public final class CapsReader {
    static final String KEY = "caps";

    private CapsReader() {}

    /** Returns each cap that has a limit, by its name. */
    public static Map<String, Field> limits(Field root) {
        Map<String, Field> limits =
                new LinkedHashMap<>(root.find(KEY).map(Field::entries).orElse(Map.of()));
        limits.values().removeIf(Field::isEmpty);
        return limits;
    }

    /** Refuses caps, on behalf of a form of model that cannot take them. */
    public static void refuse(Field root, String form, String fix) {
        if (!limits(root).isEmpty()) {
            throw root.get(KEY)
                    .error(form + " cannot take caps, and this one has "
                            + Text.list(Lists.map(limits(root).keySet(), Text::quote), "and") + ". " + fix);
        }
    }

    /** Returns a model with parts under the file's caps, if it has any. */
    public static Model onParts(Field root, DecisionModel model, Sources sources) {
        Map<String, Field> limits = limits(root);
        if (limits.isEmpty()) {
            return model;
        }
        Optional.ofNullable(limits.get("availability")).ifPresent(target -> {
            throw target.error("a cap is an upper limit. For an availability of 0.98, write 'downtime: 0.02'.");
        });
        root.get(KEY).allowing(Measure.labels());
        Stream.of("downtime", "stops")
                .flatMap(name -> root.get(KEY).find(name).stream())
                .filter(limit -> limit.number() > 1)
                .forEach(
                        limit -> sources.warn(
                                limit.place() + ": " + limit.path() + " is a share of the periods, so a cap of "
                                        + limit.text()
                                        + " can never bind. For 2%, write 0.02, and divide a yearly figure by the periods of a year."));
        Function<Map.Entry<String, Field>, Cap> toCap =
                cap -> Cap.on(cap.getKey(), cap.getValue().number());
        return root.build(() -> new CappedModel(model, Lists.map(limits.entrySet(), toCap)));
    }
}
