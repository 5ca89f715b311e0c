package overhaul.internal.model.opportunistic;

import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.internal.model.Trajectory;
import overhaul.internal.run.Lists;

/** Follows a plan in continuous time. A failure is a stop at once, and the parts are also looked at each period after a stop. */
final class PlanSimulator implements Trajectory {
    private final Plan plan;
    private final List<LifeCurve> curves;
    private final RandomGenerator random;
    private final double[] ages;
    private final double[] lives;
    private final int[] replace;
    private double duration;

    PlanSimulator(Plan plan, List<LifeCurve> curves, RandomGenerator random) {
        this.plan = plan;
        this.curves = curves;
        this.random = random;
        ages = new double[curves.size()];
        replace = new int[ages.length];
        lives = Lists.doubles(curves, curve -> curve.draw(random));
    }

    @Override
    public double step() {
        double cost = plan.decide(0, ages, replace);
        duration = plan.model.period;
        for (int i = 0; i < ages.length; i++) {
            if (replace[i] > 0) {
                ages[i] = 0;
                lives[i] = curves.get(i).draw(random);
            }
            duration = Math.min(duration, lives[i] - ages[i]);
        }
        for (int i = 0; i < ages.length; i++) {
            ages[i] = lives[i] - ages[i] <= duration ? Plan.FAILED : ages[i] + duration;
        }
        return cost;
    }

    @Override
    public double duration() {
        return duration;
    }
}
