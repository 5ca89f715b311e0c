package overhaul.internal.model.opportunistic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import overhaul.fit.Lifetimes;
import overhaul.internal.model.opportunistic.LoggedStops.Order;
import overhaul.internal.model.opportunistic.LoggedStops.Stop;
import overhaul.internal.run.Lists;

/**
 * Sorts a log's planned replacements by whether a schedule explains them. A fit takes each for a life that was cut short
 * for reasons of its own. That is so if it came at a stop for another part, at a set age or by the calendar. One that
 * none of these explains may have followed a sign of wear, and then it hides a failure.
 */
final class PlannedWork {
    /** The oldest of the replacements at a set age is at most so many times as old as the youngest. */
    private static final double ONE_AGE = 1.35;

    /** The same for the intervals of a calendar. */
    private static final double ONE_INTERVAL = 1.12;

    /** A schedule needs so many replacements, and this share of those that it could explain. */
    private static final int FEWEST = 3;

    private static final double LEAST_SHARE = 0.3;

    /** Of the parts that reach a set age, at least this share are replaced then. */
    private static final double TAKEN = 0.6;

    private final LoggedStops log;
    private final List<Stop> planned;

    /** The planned stops that no schedule explains. */
    final List<Stop> scattered;

    PlannedWork(LoggedStops log) {
        this.log = log;
        planned = Lists.filter(
                log.paid(), stop -> stop.planned() && stop.orders().stream().anyMatch(order -> order.age() > 0));
        double[] setAges = Lists.doubles(log.parts.size(), this::setAge);
        List<Predicate<Stop>> calendars = Lists.indexed(log.parts.size(), this::calendar);
        NavigableMap<Double, Integer> dates = new TreeMap<>();
        planned.forEach(stop -> dates.merge(stop.moment(), 1, Integer::sum));
        scattered = Lists.filter(
                planned,
                stop -> !inShutdown(stop, dates)
                        && stop.orders().stream()
                                .noneMatch(order -> order.age() >= setAges[order.part()]
                                        || calendars.get(order.part()).test(stop)));
    }

    private static Optional<Order> order(Stop stop, int part) {
        return stop.orders().stream()
                .filter(order -> order.part() == part && order.age() > 0)
                .findFirst();
    }

    // The least of the most figures that lie within a ratio of each other, if they are enough for a schedule.
    private static Optional<Double> crowded(DoubleStream figures, double ratio) {
        double[] sorted = figures.sorted().toArray();
        int most = 0;
        double least = 0;
        for (int from = 0, to = 0; from < sorted.length; from++) {
            while (to < sorted.length && sorted[to] <= ratio * sorted[from]) {
                to++;
            }
            least = to - from > most ? sorted[from] : least;
            most = Math.max(most, to - from);
        }
        return most >= Math.max(FEWEST, LEAST_SHARE * sorted.length) ? Optional.of(least) : Optional.empty();
    }

    /** Returns the age from which a part is due, or infinity if it has none. Wear alone would spread the failures there too. */
    private double setAge(int part) {
        List<Order> all =
                log.paid().stream().flatMap(stop -> order(stop, part).stream()).toList();
        DoubleStream ages =
                planned.stream().flatMap(stop -> order(stop, part).stream()).mapToDouble(Order::age);
        return crowded(ages, ONE_AGE)
                .filter(age -> {
                    List<Order> reached = Lists.filter(all, order -> order.age() >= age);
                    return Lists.filter(reached, order -> !order.failed() && order.age() <= ONE_AGE * age)
                                    .size()
                            >= TAKEN * reached.size();
                })
                .orElse(Double.POSITIVE_INFINITY);
    }

    // A stop keeps an asset's calendar if one interval before or after it the part had another, or was installed.
    private Predicate<Stop> calendar(int part) {
        Map<String, NavigableSet<Double>> moments = new HashMap<>();
        for (List<Stop> own : log.stops) {
            own.stream()
                    .filter(stop -> stop.planned() && stop.orders().stream().anyMatch(order -> order.part() == part))
                    .forEach(stop -> moments.computeIfAbsent(stop.asset().name(), any -> new TreeSet<>())
                            .add(stop.moment()));
        }
        DoubleStream gaps = moments.values().stream()
                .flatMapToDouble(own ->
                        own.stream().skip(1).mapToDouble(moment -> moment - Objects.requireNonNull(own.lower(moment))));
        Optional<Double> interval = crowded(gaps, ONE_INTERVAL);
        return stop -> interval.filter(least -> {
                    NavigableSet<Double> own = moments.getOrDefault(stop.asset().name(), new TreeSet<>());
                    double now = stop.moment();
                    return !own.subSet(now - ONE_INTERVAL * least, true, now - least, true)
                                    .isEmpty()
                            || !own.subSet(now + least, true, now + ONE_INTERVAL * least, true)
                                    .isEmpty();
                })
                .isPresent();
    }

    private boolean inShutdown(Stop stop, NavigableMap<Double, Integer> dates) {
        double window = log.window / log.history.scale();
        double together = Lists.sum(
                dates.subMap(stop.moment() - window, true, stop.moment() + window, true)
                        .values(),
                count -> count);
        return together >= Math.max(FEWEST + 1, LEAST_SHARE * log.stops.size());
    }

    /** Returns a part's replacements that no schedule explains. */
    List<Stop> scattered(int part) {
        return Lists.filter(scattered, stop -> order(stop, part).isPresent());
    }

    /** Returns a part's lives if each of those was made just before a failure, in the model's unit of time. */
    Lifetimes ifAboutToFail(int part) {
        Set<Map.Entry<String, Double>> hidden = scattered(part).stream()
                .map(stop -> Map.entry(
                        stop.asset().name(), order(stop, part).orElseThrow().moment()))
                .collect(Collectors.toSet());
        return log.history
                .orders()
                .lives(log.parts.get(part), (asset, moment) -> hidden.contains(Map.entry(asset.name(), moment)))
                .scaled(log.history.scale());
    }
}
