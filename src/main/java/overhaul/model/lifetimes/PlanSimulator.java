package overhaul.model.lifetimes;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.fit.LifeCurve;
import overhaul.simulation.Trajectory;

/** Follows a plan in continuous time. A failure is a stop at once, and the parts are also looked at each period after a stop. */
final class PlanSimulator implements Trajectory {
    private final Plan plan;
    private final AgeingParts parts;
    private final ToDoubleFunction<double[]> wait;
    private double duration;

    PlanSimulator(Plan plan, List<LifeCurve> curves, RandomGenerator random) {
        this(plan, new AgeingParts(curves, random), ages -> plan.model.period);
    }

    /** Takes what gives the time until the next look, which may pass over periods without work. */
    PlanSimulator(Plan plan, AgeingParts parts, ToDoubleFunction<double[]> wait) {
        this.wait = wait;
        this.plan = plan;
        this.parts = parts;
    }

    @Override
    public double step() {
        double cost = plan.decide(0, parts.ages, parts.replace);
        parts.renew();
        duration = parts.run(wait.applyAsDouble(parts.ages));
        return cost;
    }

    @Override
    public double duration() {
        return duration;
    }
}
