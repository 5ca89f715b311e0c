package overhaul.internal.model.opportunistic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import overhaul.fit.Lifetime;
import overhaul.internal.fit.WorkOrders;
import overhaul.internal.model.LifeData;
import overhaul.internal.model.assembly.Assembly;
import overhaul.internal.run.Lists;
import overhaul.model.opportunistic.Component;
import overhaul.run.Deadline;
import overhaul.run.Settings;

/** The parts of a {@link LifetimeModel} in continuous time: their lifetimes, what their data allow, and their prices. */
final class Lives {
    final List<LifeCurve> curves;

    private final LifetimeModel source;
    private final List<Component> parts;
    private final Assembly.Charge charge;

    Lives(LifetimeModel source) {
        this.source = source;
        parts = source.frame().components();
        charge = OpportunisticSimulator.charge(source.frame());
        curves = Lists.map(
                parts,
                part -> LifeCurve.of(Objects.requireNonNull(source.lifetimes().get(part.name()))));
    }

    Optional<LifeData> data(int part) {
        return Optional.ofNullable(source.data().get(parts.get(part).name()));
    }

    /** Returns the data's own curves, and the given lifetime of a part that has no data. */
    List<LifeCurve> observed() {
        return Lists.indexed(parts.size(), i -> data(i).map(LifeCurve::observed).orElse(curves.get(i)));
    }

    /** Returns the cost of a stop, given which parts have failed. */
    double cost(IntPredicate failed, int[] replace) {
        int[] levels = new int[replace.length];
        for (int part = 0; part < levels.length; part++) {
            levels[part] = failed.test(part) ? parts.get(part).deterioration().levels() - 1 : 0;
        }
        return charge.of(levels, replace);
    }

    /**
     * Works out a figure on each plausible set of lifetimes, with a seed for each. There are none if nothing was
     * fitted, the data do not determine a fit, or the time limit comes first.
     */
    <T> List<T> overPlausible(BiFunction<List<LifeCurve>, Settings, T> figure, Settings settings) {
        Deadline deadline = settings.start();
        // Each part's draws are shuffled, since the parts' data are independent.
        List<List<Lifetime>> lifetimes = settings.workers().map(parts.size(), i -> {
            List<Lifetime> own = new ArrayList<>(data(i).filter(any -> !deadline.passed())
                    .map(LifeData::plausible)
                    .orElse(List.of()));
            Collections.shuffle(own, new Random(new SplittableRandom(i).nextLong()));
            return own;
        });
        if (source.data().isEmpty()
                || IntStream.range(0, parts.size())
                        .anyMatch(i -> data(i).isPresent() && lifetimes.get(i).isEmpty())) {
            return List.of();
        }
        Settings single = settings.withThreads(1).withTimeLimit(Double.POSITIVE_INFINITY);
        List<T> figures = settings.workers()
                .mapUntil(
                        deadline,
                        0,
                        LifeData.DRAWS,
                        draw -> figure.apply(
                                Lists.indexed(
                                        parts.size(),
                                        i -> lifetimes.get(i).isEmpty()
                                                ? curves.get(i)
                                                : LifeCurve.of(lifetimes.get(i).get(draw))),
                                single.withSeed(settings.seed() + draw)));
        return figures.size() == LifeData.DRAWS ? figures : List.of();
    }

    /** Returns what the log spent on an asset in a unit of time, if there is a log and it spent anything. */
    OptionalDouble logged() {
        return source.history().stream()
                .mapToDouble(this::logged)
                .filter(Double::isFinite)
                .findFirst();
    }

    // An asset is watched from the start, or from its first record. Each later moment is a stop.
    private double logged(LifetimeModel.History history) {
        WorkOrders orders = history.orders();
        double cost = 0;
        double time = 0;
        for (WorkOrders.Asset asset : orders.assets()) {
            List<NavigableMap<Double, Boolean>> renewals = Lists.map(parts, part -> asset.of(part.name()));
            double from = Math.max(orders.start(), asset.first());
            NavigableSet<Double> stops = new TreeSet<>();
            renewals.forEach(
                    own -> stops.addAll(own.tailMap(from, from > asset.first()).keySet()));
            for (double stop : stops) {
                cost += cost(
                        part -> renewals.get(part).getOrDefault(stop, false),
                        Lists.ints(renewals, own -> own.containsKey(stop) ? 1 : 0));
            }
            time += (orders.end() - from) * history.scale();
        }
        return cost > 0 ? cost / time : Double.NaN;
    }
}
