package overhaul.model.lifetimes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import overhaul.arena.Dimension;
import overhaul.fit.LifeData;
import overhaul.fit.Lifetime;
import overhaul.fit.Lifetimes;
import overhaul.fit.records.WorkOrders;
import overhaul.input.Field;
import overhaul.input.Sources;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.input.records.Clock;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.opportunistic.Component;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.run.Lazy;
import overhaul.run.Lists;
import overhaul.run.Require;
import overhaul.run.Text;

/** Reads an opportunistic model's {@code period}, {@code history} and lifetimes, and fits those that are left open. */
final class LifetimeKeys {
    private static final String STOP_WINDOW = "stop_window";

    private LifetimeKeys() {}

    /** Returns whether a component has a lifetime, which with a history need not be named. */
    static boolean aged(Field root, Field item) {
        return item.find("lifetime").isPresent()
                || (root.find("history").isPresent()
                        && Stream.of("age_limit", "hazard", "transitions")
                                .allMatch(key -> item.find(key).isEmpty()));
    }

    /** Returns the model with them, or the frame itself if the file has none. */
    static Model read(Field root, OpportunisticModel frame, Sources sources) {
        List<Field> items = root.get("components").items();
        List<String> names = Lists.map(frame.components(), Component::name);
        Labels stated = frame.labels();
        Clock clock = Clock.of(root, stated.timeUnit());
        Optional<LifetimeModel.History> history = root.find("history").map(log -> history(log, names, clock, sources));
        Supplier<PlannedWork> work = new Lazy<>(() -> new PlannedWork(history.orElseThrow(), names, stated.on(clock)));
        Map<String, Lifetime> lifetimes = new HashMap<>();
        Map<String, LifeData> data = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
            Field item = items.get(i);
            String name = names.get(i);
            if (aged(root, item)) {
                Field given = item.find("lifetime")
                        .orElseGet(() -> Field.mapping(item.place(), Field.join(item.path(), "lifetime"), Map.of()));
                int part = i;
                Supplier<Optional<Lifetimes>> foreseen =
                        () -> PlannedKey.foreseen(root.get("history"), work, part, Dimension.title(name));
                given.build(() -> fit(given, name, clock, history, foreseen, sources))
                        .ifPresent(fit -> data.put(name, fit));
                lifetimes.put(
                        name,
                        data.containsKey(name)
                                ? data.get(name).lifetime()
                                : given.build(() -> LifetimeReader.given(given)));
            } else if (history.isPresent()) {
                throw item.error(
                        "a history tells only ages, so every component needs a lifetime. Give it one, or remove the history.");
            }
        }
        OptionalDouble period =
                root.find("period").stream().mapToDouble(Field::number).findFirst();
        if (lifetimes.isEmpty()) {
            period.ifPresent(length -> root.build(() -> {
                Require.positive("period", length);
                return length;
            }));
            return period.orElse(1) == 1
                    ? frame
                    : relabelled(frame, LifetimeAdvice.inPeriods(stated, period.orElseThrow()));
        }
        Labels labels = (period.orElse(1) != 1 || history.isPresent() ? new Labels(stated.name(), "time unit") : stated)
                .on(clock);
        return root.build(() -> new LifetimeModel(relabelled(frame, labels), lifetimes, period, data, history));
    }

    private static OpportunisticModel relabelled(OpportunisticModel frame, Labels labels) {
        return frame.with(labels, Lists.map(frame.components(), Component::deterioration), frame.criterion());
    }

    private static LifetimeModel.History history(Field log, List<String> names, Clock clock, Sources sources) {
        List<String> keys = Lists.filter(TableOptions.OF_LIVES, key -> !key.equals("part"));
        Table table = sources.table(
                log, WorkOrders.HEADER, Lists.concat(keys, List.of("failures", STOP_WINDOW, PlannedKey.KEY)));
        WorkOrders orders = WorkOrders.read(table, LifetimeReader.failures(log, sources), names, clock, sources);
        OptionalDouble window = Stream.of(log)
                .filter(Field::isMapping)
                .flatMap(options -> options.find(STOP_WINDOW).stream())
                .mapToDouble(Field::number)
                .findFirst();
        return log.build(() -> new LifetimeModel.History(
                orders,
                LifetimeReader.sourceName((log.isMapping() ? log.get("file") : log).text()),
                window,
                PlannedKey.onCondition(log)));
    }

    private static Optional<LifeData> fit(
            Field given,
            String name,
            Clock clock,
            Optional<LifetimeModel.History> history,
            Supplier<Optional<Lifetimes>> foreseen,
            Sources sources) {
        Consumer<String> warnings = warning -> sources.warn("For " + Dimension.title(name) + ": " + warning);
        if (given.find("data").isPresent()) {
            return Optional.of(LifetimeReader.fromData(given, clock, sources, warnings));
        }
        if (LifetimeReader.stated(given)
                || history.isEmpty()
                || given.find("at").isPresent()) {
            return Optional.empty();
        }
        Lifetimes lives = foreseen.get()
                .orElseGet(() ->
                        history.get().orders().lives(name).scaled(history.get().scale()));
        if (lives.units() == 0 || (lives.failures() == 0 && given.find("shape").isEmpty())) {
            throw given.error(
                    "the history has " + (lives.units() == 0 ? "no record" : "no failure") + " of " + Text.quote(name)
                            + ", so its lifetime cannot be fitted. Check its name and history.failure, or give its distribution and shape, and its scale if that is known.");
        }
        Field checked = given.allowing(List.of("distribution", "shape", "scale", "rate", "data"));
        return Optional.of(CheckedFit.of(checked, history.get().source(), lives, Optional.empty(), warnings));
    }
}
