package overhaul.model.age;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;
import overhaul.fit.LifeData;
import overhaul.fit.Lifetime;
import overhaul.run.InvalidValueException;
import overhaul.run.Run;
import overhaul.simulation.Sample;
import overhaul.simulation.Sample.Range;

/**
 * How far the data of a fitted lifetime, or of fitted repairs, bear out the best age.
 *
 * <p>Each plausible lifetime has a best age of its own, and a saving if the recommended age is held fixed.
 */
final class AgeEvidence {

    /** A family that fits about as well, its best age, and the share of cost that it says the recommended age wastes. */
    record Rival(String family, double age, double waste) {}

    final double saving;
    final Optional<Range> ages;
    final Optional<Range> savings;

    /** What the recommended age may cost. */
    final Optional<Range> costs;

    final List<Rival> rivals = new ArrayList<>();

    /** The recommended age's cost on the data's own curve, or NaN where that ends too soon. */
    final double empiricalCost;

    private final AgeModel model;
    private final double age;

    AgeEvidence(AgeModel model, CostCurve curve, double age, Run run) {
        this.model = model;

        this.age = age;
        saving = saving(curve);

        List<Lifetime> lifetimes =
                model.data().map(LifeData::plausible).orElse(Collections.nCopies(LifeData.DRAWS, model.lifetime()));
        List<Lifetime> repairs = model.repairData()
                .map(log -> log.plausible(LifeData.DRAWS))
                .orElse(Collections.nCopies(LifeData.DRAWS, model.repair().law()));
        int draws = Math.min(lifetimes.size(), repairs.size());
        IntFunction<Optional<double[]>> scoring = i -> curve(model.withRepairs(repairs.get(i)), lifetimes.get(i))
                .map(each -> new double[] {each.best(), saving(each), each.at(age)});
        List<double[]> scores = new ArrayList<>();
        run.workers().mapUntil(run, 0, draws, scoring).forEach(each -> each.ifPresent(scores::add));
        boolean enough = draws > 0 && scores.size() >= (1 - Sample.TAIL) * draws;
        IntFunction<Optional<Range>> range = figure -> Optional.of(scores)
                .filter(any -> enough)
                .map(all -> Sample.of(all, score -> score[figure]).range());
        ages = range.apply(0);
        savings = range.apply(1);
        costs = range.apply(2);
        for (Lifetime other : model.data().map(LifeData::rivals).orElse(List.of())) {
            curve(model, other)
                    .map(each -> new Rival(
                            other.label(), each.best(), (each.at(age) - each.at(each.best())) / Math.abs(each.at(age))))
                    .filter(rival -> rival.waste() > LifeData.MATERIAL)
                    .ifPresent(rivals::add);
        }
        empiricalCost = model.data().map(this::empiricalCost).orElse(Double.NaN);
    }

    // Some lifetimes make the one-cycle objective infinite.
    private static Optional<CostCurve> curve(AgeModel model, Lifetime lifetime) {
        try {
            return Optional.of(new CostCurve(model.withLifetime(lifetime)));
        } catch (InvalidValueException diverges) {
            return Optional.empty();
        }
    }

    private double saving(CostCurve curve) {
        double baseline = curve.at(Double.POSITIVE_INFINITY);
        return (baseline - curve.at(age)) / Math.abs(baseline);
    }

    // The same objective, over the steps of the curve. Within a step the running cost is discounted from its middle.
    private double empiricalCost(LifeData data) {
        SortedMap<Double, Double> curve = data.lives().kaplanMeier();
        if (age > data.lives().oldest() && curve.getOrDefault(curve.lastKey(), 1.0) > 0) {
            return Double.NaN;
        }
        double rate = model.discounting();
        double end = Math.min(age, data.lives().oldest());
        List<Map.Entry<Double, Double>> steps =
                new ArrayList<>(curve.subMap(Double.MIN_VALUE, Math.nextUp(end)).entrySet());
        steps.add(Map.entry(end, 0.0));
        double working = 1;
        double since = 0;
        double running = 0;
        double cost = 0;
        double length = 0;
        for (int i = 0; i < steps.size(); i++) {
            double time = steps.get(i).getKey();
            double chance = working - steps.get(i).getValue();
            AgeModel.Replacement replacement = i + 1 < steps.size() ? model.failure() : model.preventive();
            running += (model.runningCost(time) - model.runningCost(since)) * Math.exp(-rate * (time + since) / 2);
            double paid = running + replacement.cost() * Math.exp(-rate * time);
            double cycle = time + replacement.duration();
            boolean oneCycle = model.objective() == AgeModel.Objective.ONE_CYCLE;
            cost += chance * (oneCycle ? paid / cycle : paid);
            length += chance * (oneCycle ? 1 : rate == 0 ? cycle : -Math.expm1(-rate * cycle));
            working = steps.get(i).getValue();
            since = time;
        }
        return cost / length;
    }
}
