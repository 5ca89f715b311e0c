package overhaul.internal.model.opportunistic;

import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.internal.fit.LifeCurve;
import overhaul.internal.model.Trajectory;

/** Follows a plan in continuous time. A failure is a stop at once, and the parts are also looked at each period after a stop. */
final class PlanSimulator implements Trajectory {
    private final Plan plan;
    private final AgeingParts parts;
    private double duration;

    PlanSimulator(Plan plan, List<LifeCurve> curves, RandomGenerator random) {
        this(plan, new AgeingParts(curves, random));
    }

    PlanSimulator(Plan plan, AgeingParts parts) {
        this.plan = plan;
        this.parts = parts;
    }

    @Override
    public double step() {
        double cost = plan.decide(0, parts.ages, parts.replace);
        parts.renew();
        duration = parts.run(plan.model.period);
        return cost;
    }

    @Override
    public double duration() {
        return duration;
    }
}
