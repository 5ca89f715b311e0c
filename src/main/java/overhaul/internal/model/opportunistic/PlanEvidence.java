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
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import overhaul.fit.Family;
import overhaul.fit.Lifetime;
import overhaul.internal.fit.WorkOrders;
import overhaul.internal.model.Driver;
import overhaul.internal.model.LifeData;
import overhaul.internal.run.Lists;
import overhaul.model.Simulation;
import overhaul.process.Criterion;
import overhaul.run.Deadline;
import overhaul.run.Settings;
import overhaul.run.Share;

/**
 * What a plan costs per unit of continuous time, beside planning each part alone and beside what the log did. The
 * intervals hold both plans fixed, and vary the lifetimes as far as their data allow.
 */
final class PlanEvidence {
    private static final double PRECISION = 0.002;

    /** Batches for each plausible set of lifetimes, times the parts. */
    private static final int WORK = 40;

    /** The costs of the plan and of each part planned alone, on one set of lifetimes. */
    record Costs(double joint, double alone) {
        double saving() {
            return 1 - joint / alone;
        }
    }

    /** A family that fits a part about as well, and the share of cost that it says the part's own best age wastes. */
    record Rival(int part, Family family, double age, double waste) {}

    final Simulation simulated;
    final Costs fitted;

    /** The costs on the data's own curves, if any lifetime has data. */
    final Optional<Costs> observed;

    final OptionalDouble logged;

    /** Empty if nothing was fitted, the data do not determine a fit, or the time limit came first. */
    final List<Costs> plausible;

    /** For each part alone, its best age, and that under each plausible lifetime. */
    final double[] ages;

    final List<double[]> plausibleAges;
    final List<Rival> rivals = new ArrayList<>();

    private final Plan plan;
    private final List<LifeCurve.Prices> prices;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Draw(Costs costs, double[] ages) {}

    PlanEvidence(Plan plan, Settings settings) {
        this.plan = plan;
        Deadline deadline = settings.start();
        LifetimeModel source = plan.model.source;
        prices = each(source::alone);
        List<LifeCurve> curves = each(i -> LifeCurve.of(
                Objects.requireNonNull(source.lifetimes().get(plan.parts.get(i).name()))));
        ages = bestAges(curves);
        simulated = simulate(curves, settings.within(deadline, Share.SIMULATION));
        fitted = new Costs(simulated.mean(), alone(curves));
        List<LifeCurve> seen = each(i -> data(i).map(LifeCurve::observed).orElse(curves.get(i)));
        observed = source.data().isEmpty()
                ? Optional.empty()
                : Optional.of(new Costs(
                        simulate(seen, settings.within(deadline, Share.SIMULATION))
                                .mean(),
                        alone(seen)));
        logged = source.history().stream()
                .mapToDouble(this::logged)
                .filter(Double::isFinite)
                .findFirst();
        List<Draw> draws = source.data().isEmpty() ? List.of() : draws(curves, settings.within(deadline));
        plausible = Lists.map(draws, Draw::costs);
        plausibleAges = Lists.map(draws, Draw::ages);
        for (int i = 0; i < ages.length; i++) {
            for (Lifetime other : data(i).map(LifeData::rivals).orElse(List.of())) {
                LifeCurve curve = LifeCurve.of(other);
                double best = curve.best(prices.get(i));
                rivals.add(new Rival(
                        i,
                        other.family(),
                        best,
                        1 - curve.rate(best, prices.get(i)) / curve.rate(ages[i], prices.get(i))));
            }
        }
        rivals.removeIf(rival -> rival.waste() <= LifeData.MATERIAL);
    }

    private <T> List<T> each(IntFunction<T> ofPart) {
        return Lists.indexed(plan.parts.size(), ofPart);
    }

    Optional<LifeData> data(int part) {
        return Optional.ofNullable(
                plan.model.source.data().get(plan.parts.get(part).name()));
    }

    private double[] bestAges(List<LifeCurve> curves) {
        return Lists.doubles(curves.size(), i -> curves.get(i).best(prices.get(i)));
    }

    private double alone(List<LifeCurve> curves) {
        return Lists.sum(ages.length, i -> curves.get(i).rate(ages[i], prices.get(i)));
    }

    private Simulation simulate(List<LifeCurve> curves, Settings settings) {
        return Driver.simulate(
                Criterion.average(), random -> new PlanSimulator(plan, curves, random), PRECISION, settings);
    }

    // Each part's draws are shuffled, since the parts' data are independent.
    private List<Draw> draws(List<LifeCurve> curves, Settings settings) {
        Deadline deadline = settings.start();
        List<List<Lifetime>> lifetimes = settings.workers().map(ages.length, i -> {
            List<Lifetime> own = new ArrayList<>(data(i).filter(any -> !deadline.passed())
                    .map(LifeData::plausible)
                    .orElse(List.of()));
            Collections.shuffle(own, new Random(new SplittableRandom(i).nextLong()));
            return own;
        });
        if (IntStream.range(0, ages.length)
                .anyMatch(i -> data(i).isPresent() && lifetimes.get(i).isEmpty())) {
            return List.of();
        }
        Settings single = settings.withThreads(1).withTimeLimit(Double.POSITIVE_INFINITY);
        List<Draw> draws = settings.workers().mapUntil(deadline, 0, LifeData.DRAWS, draw -> {
            List<LifeCurve> drawn = each(i -> lifetimes.get(i).isEmpty()
                    ? curves.get(i)
                    : LifeCurve.of(lifetimes.get(i).get(draw)));
            Settings own = single.withSeed(settings.seed() + draw);
            double joint = Driver.roughly(
                    Criterion.average(),
                    random -> new PlanSimulator(plan, drawn, random),
                    Math.max(2, WORK / ages.length),
                    own);
            return new Draw(new Costs(joint, alone(drawn)), bestAges(drawn));
        });
        return draws.size() == LifeData.DRAWS ? draws : List.of();
    }

    // An asset is watched from the start, or from its first record. Each later moment is a stop.
    private double logged(LifetimeModel.History history) {
        WorkOrders orders = history.orders();
        double cost = 0;
        double time = 0;
        for (WorkOrders.Asset asset : orders.assets()) {
            List<NavigableMap<Double, Boolean>> renewals =
                    each(i -> asset.of(plan.parts.get(i).name()));
            double from = Math.max(orders.start(), asset.first());
            NavigableSet<Double> stops = new TreeSet<>();
            renewals.forEach(
                    own -> stops.addAll(own.tailMap(from, from > asset.first()).keySet()));
            for (double stop : stops) {
                cost += plan.cost(
                        Lists.doubles(renewals, own -> own.getOrDefault(stop, false) ? Plan.FAILED : 0),
                        Lists.ints(renewals, own -> own.containsKey(stop) ? 1 : 0));
            }
            time += (orders.end() - from) * history.scale();
        }
        return cost > 0 ? cost / time : Double.NaN;
    }
}
