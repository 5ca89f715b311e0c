package overhaul.model.lifetimes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.fit.records.WorkOrders;
import overhaul.input.TimeUnits;
import overhaul.model.Labels;
import overhaul.run.Lists;
import overhaul.run.Text;

/**
 * The stops that a log shows. The orders of one stop are often closed minutes or days apart, so those on an asset's
 * different parts that follow its first order within a window count as one. Moments are in the log's own unit.
 */
final class LoggedStops {
    /** The usual window is a long weekend, but no more than this share of the shortest usual life. */
    private static final double USUAL_DAYS = 3;

    private static final double SHARE_OF_LIFE = 0.05;

    /** The share where the log's unit of time is not known. */
    private static final double SHARE_WITHOUT_DAYS = 0.02;

    /** The orders that a window so many times as long would join show whether it is too short. */
    private static final double WIDER = 4;

    /** One part's renewal, at an age that is NaN for its first record. */
    record Order(int part, double moment, double age, boolean failed) {}

    /** Orders on one asset, the earliest first. The first stop of an asset that was watched from new only installs it. */
    record Stop(WorkOrders.Asset asset, List<Order> orders, boolean paid) {
        double moment() {
            return orders.get(0).moment();
        }

        /** Returns the order that ended a life of a part. */
        Optional<Order> order(int part) {
            return Lists.first(orders, order -> order.part() == part && order.age() > 0);
        }

        boolean planned() {
            return orders.stream().noneMatch(Order::failed);
        }
    }

    final LifetimeModel.History history;
    final List<String> parts;
    final double window;

    /** For each asset, in order of time. */
    final List<List<Stop>> stops;

    private final List<Stop> paid;

    /** Whether the usual window was widened, since far more stops followed each other just beyond it than chance would bring. */
    final boolean widened;

    LoggedStops(LifetimeModel.History history, List<String> parts, Labels labels) {
        this.history = history;
        this.parts = parts;
        double life = Lists.min(parts, history.orders()::usualLife) * history.scale();
        double share = TimeUnits.seconds(labels.timeUnit())
                .map(unit -> Math.min(USUAL_DAYS * TimeUnits.seconds("day").orElseThrow() / unit, SHARE_OF_LIFE * life))
                .orElse(SHARE_WITHOUT_DAYS * life);
        double usual = history.stopWindow().orElse(Double.isFinite(share) ? Text.round(share, 2) : 0);
        List<List<Stop>> close = within(usual);
        Optional<Double> wider = history.stopWindow().isPresent() || parts.size() == 1
                ? Optional.empty()
                : wider(usual, paid(close).size());
        widened = wider.isPresent();
        window = wider.orElse(usual);
        stops = wider.map(this::within).orElse(close);
        paid = paid(stops);
    }

    // Counting two stops as one can only lower what the log spent, and so the saving on it.
    private Optional<Double> wider(double usual, double count) {
        if (count == 0) {
            return Optional.empty();
        }
        double wider = Text.round(Math.max(WIDER * usual, SHARE_OF_LIFE * watched() / count), 2);
        double byChance = count * (wider - usual) * count / watched();
        double close = count - paid(within(wider)).size();
        return Optional.of(wider).filter(any -> close > byChance + 4 * Math.sqrt(byChance + 1));
    }

    private List<List<Stop>> within(double length) {
        return Lists.map(history.orders().assets(), asset -> {
            List<Stop> own = new ArrayList<>();
            for (Order order : orders(asset)) {
                Optional<Stop> open = own.stream()
                        .skip(Math.max(0, own.size() - 1))
                        .filter(last -> (order.moment() - last.moment()) * history.scale() <= length * (1 + 1e-9)
                                && last.orders().stream().noneMatch(other -> other.part() == order.part()))
                        .findFirst();
                boolean paid =
                        !own.isEmpty() && order.moment() >= history.orders().start();
                open.ifPresentOrElse(
                        last -> last.orders().add(order),
                        () -> own.add(new Stop(asset, new ArrayList<>(List.of(order)), paid)));
            }
            return own;
        });
    }

    private List<Order> orders(WorkOrders.Asset asset) {
        List<Order> orders = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            double before = Double.NaN;
            for (Map.Entry<Double, Boolean> renewal : asset.of(parts.get(part)).entrySet()) {
                orders.add(new Order(part, renewal.getKey(), renewal.getKey() - before, renewal.getValue()));
                before = renewal.getKey();
            }
        }
        orders.sort(Comparator.comparingDouble(Order::moment));
        return orders;
    }

    /** Returns the stops that were paid for while the log was watched. */
    List<Stop> paid() {
        return paid;
    }

    private static List<Stop> paid(List<List<Stop>> all) {
        return all.stream().flatMap(List::stream).filter(Stop::paid).toList();
    }

    // An asset is watched from the start, or from its first record.
    private double watched() {
        WorkOrders orders = history.orders();
        return Lists.sum(orders.assets(), asset -> Math.max(0, asset.end() - Math.max(orders.start(), asset.first())))
                * history.scale();
    }

    /** Returns what was spent on an asset in a unit of time. */
    double costRate(Lives prices) {
        return Lists.sum(paid, stop -> {
                    int[] replaced = new int[parts.size()];
                    BitSet failed = new BitSet();
                    stop.orders().forEach(order -> {
                        replaced[order.part()] = 1;
                        failed.set(order.part(), order.failed());
                    });
                    return prices.cost(failed::get, replaced);
                })
                / watched();
    }

    /** Returns how many orders joined a stop that began at an earlier moment. */
    long joined() {
        return paid().stream()
                .flatMap(stop -> stop.orders().stream().filter(order -> order.moment() > stop.moment()))
                .count();
    }
}
