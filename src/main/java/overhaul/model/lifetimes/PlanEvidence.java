package overhaul.model.lifetimes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.fit.LifeCurve;
import overhaul.fit.LifeData;
import overhaul.fit.Lifetime;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.simulation.Budget;
import overhaul.simulation.Dice;
import overhaul.simulation.Driver;
import overhaul.simulation.Sampler;
import overhaul.simulation.Trajectory;
import overhaul.solver.Figure;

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
    record Rival(int part, String family, double age, double waste) {}

    final Lives lives;
    final SavingChecks checks;

    /** The saving on the log if its scattered replacements each came just before a failure. */
    final Optional<Double> ifOnCondition;

    final Figure simulated;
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

    PlanEvidence(Plan plan, Run run) {
        this.plan = plan;
        LifetimeModel source = plan.model.source;
        prices = Lists.indexed(plan.parts.size(), source::alone);
        lives = new Lives(source);
        List<LifeCurve> curves = lives.curves;
        ages = bestAges(curves);
        simulated = simulate(curves, run.share(Share.SIMULATION));
        fitted = new Costs(simulated.value(), alone(curves));
        List<LifeCurve> seen = lives.observed();
        observed = source.data().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Costs(simulate(seen, run.share(Share.SIMULATION)).value(), alone(seen)));
        logged = lives.logged();
        checks = new SavingChecks(source, lives);
        ToDoubleFunction<List<LifeCurve>> savingOn =
                worse -> 1 - simulate(worse, run.share(Share.SIMULATION)).value() / logged.getAsDouble();
        ifOnCondition = logged.isEmpty() ? Optional.empty() : checks.ifOnCondition(savingOn);
        List<Draw> draws = lives.overPlausible(this::draw, run);
        plausible = Lists.map(draws, Draw::costs);
        plausibleAges = Lists.map(draws, Draw::ages);
        for (int i = 0; i < ages.length; i++) {
            for (Lifetime other : data(i).map(LifeData::rivals).orElse(List.of())) {
                LifeCurve curve = LifeCurve.of(other);
                double best = curve.best(prices.get(i));
                rivals.add(new Rival(
                        i,
                        other.label(),
                        best,
                        1 - curve.rate(best, prices.get(i)) / curve.rate(ages[i], prices.get(i))));
            }
        }
        rivals.removeIf(rival -> rival.waste() <= LifeData.MATERIAL);
    }

    Optional<LifeData> data(int part) {
        return lives.data(part);
    }

    private double[] bestAges(List<LifeCurve> curves) {
        return Lists.doubles(curves.size(), i -> curves.get(i).best(prices.get(i)));
    }

    private double alone(List<LifeCurve> curves) {
        return Lists.sum(ages.length, i -> curves.get(i).rate(ages[i], prices.get(i)));
    }

    private Figure simulate(List<LifeCurve> curves, Run run) {
        Function<Dice, Trajectory> simulator = dice -> new PlanSimulator(plan, curves, dice);
        return Sampler.simulate(lives.subject(plan.model.period, simulator), Budget.USUAL.to(PRECISION), run);
    }

    private Draw draw(List<LifeCurve> drawn, Run run) {
        Function<RandomGenerator, Trajectory> simulator = random -> new PlanSimulator(plan, drawn, random);
        double joint = Driver.roughly(Criterion.average(), simulator, Math.max(2, WORK / ages.length), run);
        return new Draw(new Costs(joint, alone(drawn)), bestAges(drawn));
    }
}
