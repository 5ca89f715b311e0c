package overhaul.model.age;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.fit.Lifetime;
import overhaul.process.Criterion;
import overhaul.run.Run;
import overhaul.simulation.Budget;
import overhaul.simulation.Dearest;
import overhaul.simulation.Dice;
import overhaul.simulation.Sampler;
import overhaul.simulation.Subject;
import overhaul.simulation.Trajectory;
import overhaul.solver.Figure;

/** The simulator: it draws one life after another, and pays for each cycle. */
final class AgeSimulator implements Trajectory {
    private final AgeModel model;
    private final List<Lifetime> causes;

    /** Gives the age of the next planned replacement from the length of the last cycle. */
    private final DoubleUnaryOperator plan;

    private final RandomGenerator random;

    /** Durations are counted in this, so that a discount factor stays in range. */
    private final double unit;

    private double length;

    private AgeSimulator(AgeModel model, DoubleUnaryOperator plan, double unit, RandomGenerator random) {
        this.model = model;
        causes = model.lifetime().plain()
                ? List.of(model.lifetime())
                : model.lifetime().causes();
        this.plan = plan;
        this.unit = unit;
        this.random = random;
    }

    static Figure simulate(AgeModel model, double age, Run run) {
        return simulate(model, () -> last -> age, Budget.USUAL.precision(), run);
    }

    /** The same, with a plan for each history. */
    static Figure simulate(AgeModel model, Supplier<DoubleUnaryOperator> plans, double precision, Run run) {
        Criterion criterion =
                switch (model.objective()) {
                    case ONE_CYCLE -> new Criterion.Horizon(1, 1);
                    case AVERAGE -> Criterion.average();
                    case DISCOUNTED -> new Criterion.Discounted(Math.exp(-1));
                };
        double unit = model.discounting() == 0 ? 1 : 1 / model.discounting();
        double soonest = plans.get().applyAsDouble(0) / 2;
        double dearest = model.objective() == AgeModel.Objective.ONE_CYCLE
                ? model.failure().cost()
                        / (Math.min(soonest, model.lifetime().median())
                                + model.failure().duration())
                : model.failure().cost();
        Dearest failure = new Dearest("a failure", dearest);
        Function<Dice, Trajectory> simulator = dice -> new AgeSimulator(model, plans.get(), unit, dice);
        return Sampler.simulate(Subject.renewing(criterion, failure, 1, simulator), Budget.USUAL.to(precision), run);
    }

    @Override
    public double step() {
        double life = life();
        double age = plan.applyAsDouble(length);
        double end = Math.min(life, age);
        AgeModel.Replacement replacement = life < age ? model.failure() : model.preventive();
        length = end + replacement.duration();
        double rate = model.discounting();
        // Discounting takes from the running cost at each moment; one uniform moment estimates that without bias.
        double moment = (1 - random.nextDouble()) * end;
        double running =
                model.runningCost(end) + (rate == 0 ? 0 : end * model.runningRate(moment) * Math.expm1(-rate * moment));
        double cost = running + replacement.cost() * Math.exp(-rate * end);
        return model.objective() == AgeModel.Objective.ONE_CYCLE ? cost / length : cost;
    }

    private double life() {
        double first = Double.POSITIVE_INFINITY;
        for (Lifetime cause : causes) {
            first = Math.min(first, life(cause));
        }
        return first;
    }

    private double life(Lifetime cause) {
        double shape = cause.shape();
        double exponential = -Math.log(1 - random.nextDouble());
        if (!cause.plain()) {
            return cause.ends() ? cause.timeAtHazard(exponential) : Double.POSITIVE_INFINITY;
        }
        return cause.scale()
                * switch (cause.family()) {
                    case WEIBULL -> Math.pow(exponential, 1 / shape);
                    case GAMMA -> new GammaDistribution(random, shape, 1).sample();
                    case LOGNORMAL -> Math.exp(shape * random.nextGaussian());
                    case GOMPERTZ -> Math.log1p(exponential / shape);
                    case LOG_LOGISTIC -> Math.pow(Math.expm1(exponential), 1 / shape);
                    case EXPONENTIAL -> exponential;
                };
    }

    @Override
    public double duration() {
        return length / unit;
    }
}
