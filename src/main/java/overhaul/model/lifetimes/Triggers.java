package overhaul.model.lifetimes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import overhaul.fit.Lifetimes;
import overhaul.model.lifetimes.LoggedStops.Order;
import overhaul.model.lifetimes.LoggedStops.Stop;
import overhaul.run.Lists;

/**
 * Tells which part brought about each planned stop, where several were replaced in it. Each part calls for stops at a rate
 * that depends on its age, and is the cause of a stop in proportion to that rate. The rates and the causes are
 * estimated from each other in turn, in bands of age that hold equally many replacements.
 */
final class Triggers {
    private static final int BANDS = 12;
    private static final int ROUNDS = 20;

    private final List<Stop> stops;
    private final double[][] edges;
    private final double[][] watched;
    private double[][] rates;

    private Triggers(List<Stop> stops, List<Lifetimes> lives) {
        this.stops = stops;
        edges = new double[lives.size()][];
        Arrays.setAll(edges, this::edges);
        watched = new double[lives.size()][];
        IntFunction<double[]> exposures = part -> Lists.doubles(
                BANDS,
                band -> Lists.sum(
                        lives.get(part).each(),
                        life -> life.count()
                                * Math.max(
                                        0,
                                        Math.min(life.lower(), edges[part][band + 1])
                                                - Math.max(life.entry(), edges[part][band]))));
        Arrays.setAll(watched, exposures);
        rates = new double[lives.size()][BANDS];
        Stream.of(rates).forEach(own -> Arrays.fill(own, 1));
        for (int round = 0; round < ROUNDS; round++) {
            double[][] next = new double[lives.size()][BANDS];
            stops.forEach(stop -> aged(stop)
                    .forEach(order -> next[order.part()][band(order)] +=
                            share(stop, order) / Math.max(watched[order.part()][band(order)], 1e-9 * order.age())));
            rates = next;
        }
    }

    /** Returns the stops that a part brought about: up to each age, as many as its shares add up to. It takes each part's lives in the log's unit. */
    static List<Stop> of(int part, List<Stop> stops, List<Lifetimes> lives) {
        Triggers triggers = new Triggers(stops, lives);
        List<Stop> own =
                new ArrayList<>(Lists.filter(stops, stop -> stop.order(part).isPresent()));
        own.sort(Comparator.comparingDouble(
                stop -> stop.order(part).orElseThrow().age()));
        List<Stop> caused = new ArrayList<>();
        double shares = 0;
        for (Stop stop : own) {
            shares += triggers.share(stop, stop.order(part).orElseThrow());
            if (shares >= caused.size() + 0.5) {
                caused.add(stop);
            }
        }
        return caused;
    }

    private double[] edges(int part) {
        double[] ages = stops.stream()
                .flatMap(stop -> stop.order(part).stream())
                .mapToDouble(Order::age)
                .sorted()
                .toArray();
        IntToDoubleFunction ageAt = edge -> edge == 0
                ? 0
                : edge == BANDS || ages.length == 0 ? Double.POSITIVE_INFINITY : ages[edge * ages.length / BANDS];
        return Lists.doubles(BANDS + 1, ageAt);
    }

    private static List<Order> aged(Stop stop) {
        return Lists.filter(stop.orders(), order -> order.age() > 0);
    }

    private int band(Order order) {
        return Lists.first(BANDS, band -> order.age() < edges[order.part()][band + 1])
                .orElseThrow();
    }

    private double share(Stop stop, Order order) {
        return rates[order.part()][band(order)] / Lists.sum(aged(stop), each -> rates[each.part()][band(each)]);
    }
}
