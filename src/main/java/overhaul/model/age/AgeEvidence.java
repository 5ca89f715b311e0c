package overhaul.model.age;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;
import overhaul.fit.Family;
import overhaul.fit.Lifetime;
import overhaul.internal.model.LifeData;
import overhaul.internal.model.Sample;
import overhaul.internal.model.Sample.Range;
import overhaul.run.Deadline;
import overhaul.run.InvalidValueException;
import overhaul.run.Settings;

/**
 * How far a fitted lifetime's data bear out the best age.
 *
 * <p>Each plausible lifetime has a best age of its own, and a saving if the recommended age is held fixed.
 */
final class AgeEvidence {

    /** A family that fits about as well, its best age, and the share of cost that it says the recommended age wastes. */
    record Rival(Family family, double age, double waste) {}

    final LifeData data;
    final double saving;
    final Optional<Range> ages;
    final Optional<Range> savings;
    final List<Rival> rivals = new ArrayList<>();

    /** The recommended age's cost on the data's own curve, or NaN where that ends too soon. */
    final double empiricalCost;

    private final AgeModel model;
    private final double age;

    AgeEvidence(AgeModel model, LifeData data, CostCurve curve, double age, Settings settings) {
        this.model = model;
        this.data = data;
        this.age = age;
        saving = saving(curve);

        Deadline deadline = settings.start();
        List<Lifetime> draws = data.plausible();
        IntFunction<Optional<double[]>> scoring =
                i -> curve(draws.get(i)).map(each -> new double[] {each.best(), saving(each)});
        List<double[]> scores = new ArrayList<>();
        settings.workers().mapUntil(deadline, 0, draws.size(), scoring).forEach(each -> each.ifPresent(scores::add));
        boolean enough = !draws.isEmpty() && scores.size() >= (1 - Sample.TAIL) * draws.size();
        ages = Optional.of(scores)
                .filter(any -> enough)
                .map(all -> Sample.of(all, score -> score[0]).range());
        savings = Optional.of(scores)
                .filter(any -> enough)
                .map(all -> Sample.of(all, score -> score[1]).range());
        for (Lifetime other : data.rivals()) {
            curve(other)
                    .map(each -> new Rival(
                            other.family(),
                            each.best(),
                            (each.at(age) - each.at(each.best())) / Math.abs(each.at(age))))
                    .filter(rival -> rival.waste() > LifeData.MATERIAL)
                    .ifPresent(rivals::add);
        }
        empiricalCost = empiricalCost();
    }

    // Some lifetimes make the one-cycle objective infinite.
    private Optional<CostCurve> curve(Lifetime lifetime) {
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
    private double empiricalCost() {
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
