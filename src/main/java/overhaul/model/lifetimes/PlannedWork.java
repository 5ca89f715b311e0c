package overhaul.model.lifetimes;

import java.util.Arrays;
import java.util.Collection;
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
import java.util.stream.IntStream;
import overhaul.fit.Lifetimes;
import overhaul.fit.records.WorkOrders;
import overhaul.model.Labels;
import overhaul.model.lifetimes.LoggedStops.Order;
import overhaul.model.lifetimes.LoggedStops.Stop;
import overhaul.run.Lists;

/**
 * Sorts a log's planned replacements by whether a schedule explains them. A fit takes each for a life that was cut short
 * for reasons of its own. That is so if it came at a stop for another part, at a set age or by the calendar. One that
 * none of these explains may have followed a sign of wear, and then it hides a failure.
 */
final class PlannedWork {
    /** So many scattered replacements of a part, and this share of its failures, put its fit in doubt. */
    private static final int FEWEST_SCATTERED = 3;

    private static final double SHARE_OF_FAILURES = 0.1;

    /** The oldest of the replacements at a set age is at most so many times as old as the youngest. */
    private static final double ONE_AGE = 1.35;

    /** The same for the intervals of a calendar. */
    private static final double ONE_INTERVAL = 1.12;

    private static final int MOST_SKIPPED = 4;

    /** A schedule needs so many replacements, and this share of those that it could explain. */
    private static final int FEWEST = 3;

    private static final double LEAST_SHARE = 0.3;

    /** Of the parts that reach a set age, at least this share are replaced then. */
    private static final double TAKEN = 0.6;

    private final LoggedStops log;

    /** The planned stops that no schedule explains. */
    final List<Stop> scattered;

    /** The planned stops that no calendar or shutdown explains. */
    private final List<Stop> undated;

    /** For each part, the age from which it is due, or infinity. */
    private final double[] setAges;

    /** Takes a log, and the parts that share its stops. */
    PlannedWork(LifetimeModel.History history, List<String> parts, Labels labels) {
        this(new LoggedStops(history, parts, labels));
    }

    PlannedWork(LoggedStops log) {
        this.log = log;
        List<Stop> planned =
                Lists.filter(log.paid(), stop -> stop.planned() && Lists.any(stop.orders(), order -> order.age() > 0));

        List<Predicate<Stop>> calendars =
                Lists.indexed(log.parts.size(), part -> calendar(order -> order.part() == part));
        Predicate<Stop> ofAsset = calendar(order -> true);
        NavigableMap<Double, Integer> dates = new TreeMap<>();
        planned.forEach(stop -> dates.merge(stop.moment(), 1, Integer::sum));
        undated = Lists.filter(
                planned,
                stop -> !inShutdown(stop, dates)
                        && !ofAsset.test(stop)
                        && stop.orders().stream()
                                .noneMatch(order -> calendars.get(order.part()).test(stop)));
        // A part that mostly goes along with another shows its own set age only in the stops that are left.
        double[] plain = Lists.doubles(log.parts.size(), part -> setAge(part, planned));
        List<Stop> left = before(planned, plain);
        setAges = Lists.doubles(plain.length, part -> Math.min(plain[part], setAge(part, left)));
        scattered = before(undated, setAges);
    }

    private static List<Stop> before(List<Stop> stops, double[] ages) {
        return Lists.filter(
                stops, stop -> stop.orders().stream().noneMatch(order -> order.age() >= ages[order.part()]));
    }

    // The most figures that lie within a ratio of each other, in order, if they are enough for a schedule.
    private static Optional<double[]> crowded(DoubleStream figures, double ratio) {
        double[] sorted = figures.sorted().toArray();
        int most = 0;
        int first = 0;
        for (int from = 0, to = 0; from < sorted.length; from++) {
            while (to < sorted.length && sorted[to] <= ratio * sorted[from]) {
                to++;
            }
            first = to - from > most ? from : first;
            most = Math.max(most, to - from);
        }
        return Optional.of(Arrays.copyOfRange(sorted, first, first + most))
                .filter(crowd -> crowd.length >= Math.max(FEWEST, LEAST_SHARE * sorted.length));
    }

    /** Returns the age from which a part is due, or infinity if it has none. Wear alone would spread the failures there too. */
    private double setAge(int part, List<Stop> evidence) {
        DoubleStream ages =
                evidence.stream().flatMap(stop -> stop.order(part).stream()).mapToDouble(Order::age);
        Predicate<Double> kept = age -> {
            List<Order> reached = log.paid().stream()
                    .flatMap(stop -> stop.orders().stream())
                    .filter(order -> order.part() == part && order.age() >= age)
                    .toList();
            return Lists.filter(reached, order -> !order.failed() && order.age() <= ONE_AGE * age)
                            .size()
                    >= TAKEN * reached.size();
        };
        return crowded(ages, ONE_AGE).map(crowd -> crowd[0]).filter(kept).orElse(Double.POSITIVE_INFINITY);
    }

    // A stop keeps an asset's calendar if a few whole intervals before it there was another with such orders. A later
    // one
    // counts only at the log's start, since a set age brings a stop one interval after any renewal, whatever its
    // reason.
    private Predicate<Stop> calendar(Predicate<Order> counted) {
        Map<String, NavigableSet<Double>> moments = new HashMap<>();
        for (List<Stop> own : log.stops) {
            own.stream()
                    .filter(stop -> stop.planned() && Lists.any(stop.orders(), counted))
                    .forEach(stop -> moments.computeIfAbsent(stop.asset().name(), any -> new TreeSet<>())
                            .add(stop.moment()));
        }
        DoubleStream gaps = moments.values().stream()
                .flatMapToDouble(own ->
                        own.stream().skip(1).mapToDouble(moment -> moment - Objects.requireNonNull(own.lower(moment))));
        Optional<double[]> interval = crowded(gaps, ONE_INTERVAL);
        return stop -> interval.filter(crowd -> {
                    double usual = crowd[crowd.length / 2];
                    double slack =
                            log.window / log.history.scale() + crowd[3 * crowd.length / 4] - crowd[crowd.length / 4];
                    NavigableSet<Double> own = moments.getOrDefault(stop.asset().name(), new TreeSet<>());
                    double from =
                            Math.max(log.history.orders().start(), stop.asset().first());
                    boolean early = stop.moment() - from < usual;
                    return IntStream.rangeClosed(-MOST_SKIPPED, early ? MOST_SKIPPED : 0)
                            .filter(times -> times != 0)
                            .mapToDouble(times -> stop.moment() + times * usual)
                            .anyMatch(due -> !own.subSet(due - slack, true, due + slack, true)
                                    .isEmpty());
                })
                .isPresent();
    }

    private boolean inShutdown(Stop stop, NavigableMap<Double, Integer> dates) {
        double window = log.window / log.history.scale();
        Collection<Integer> near = dates.subMap(stop.moment() - window, true, stop.moment() + window, true)
                .values();
        double together = Lists.sum(near, count -> count);
        return together >= Math.max(FEWEST + 1, LEAST_SHARE * log.stops.size());
    }

    /** Returns a part's replacements that no schedule explains. */
    List<Stop> scattered(int part) {
        return Lists.filter(scattered, stop -> stop.order(part).isPresent());
    }

    /** Returns how many they are, if they are enough to put the part's fit in doubt, and otherwise 0. */
    int doubtful(int part) {
        int count = scattered(part).size();
        boolean many = count >= FEWEST_SCATTERED
                && count
                        >= SHARE_OF_FAILURES
                                * log.history
                                        .orders()
                                        .lives(log.parts.get(part))
                                        .failures();
        return many ? count : 0;
    }

    /**
     * Returns a part's lives if each undated stop that it brought about came just before its failure, in the model's unit of time.
     * They end at its set age, past which the log cannot tell a sign of wear from the schedule.
     */
    Lifetimes ifAboutToFail(int part) {
        WorkOrders orders = log.history.orders();
        Set<Map.Entry<String, Double>> hidden = Triggers.of(part, undated, Lists.map(log.parts, orders::lives)).stream()
                .map(stop -> Map.entry(
                        stop.asset().name(), stop.order(part).orElseThrow().moment()))
                .collect(Collectors.toSet());
        return orders.lives(log.parts.get(part), (asset, moment) -> hidden.contains(Map.entry(asset.name(), moment)))
                .before(setAges[part])
                .scaled(log.history.scale());
    }
}
