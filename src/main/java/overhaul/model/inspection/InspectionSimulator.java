package overhaul.model.inspection;

import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.model.support.Trajectory;
import overhaul.process.Policy;

/** The simulator: real-valued gamma wear, which the policy sees only as levels. */
final class InspectionSimulator implements Trajectory {
    private final InspectionModel model;
    private final Policy policy;
    private final RandomGenerator random;
    private final double[] wear;
    private double wait;

    InspectionSimulator(InspectionModel model, Policy policy, RandomGenerator random) {
        this.model = model;
        this.policy = policy;
        this.random = random;
        wear = new double[model.components().size()];
    }

    @Override
    public double step() {
        int state = 0;
        for (int i = 0; i < wear.length; i++) {
            state = state * model.levels() + model.components().get(i).level(wear[i], model.levels());
        }
        int action = policy.action(state);
        double cost = model.inspectionCost();
        boolean setUp = false;
        for (int i = 0; i < wear.length; i++) {
            GammaComponent component = model.components().get(i);
            if ((action >> i & 1) != 0) {
                cost += wear[i] >= component.limit() ? component.correctiveCost() : component.preventiveCost();
                wear[i] = 0;
                setUp = true;
            }
        }
        wait = model.steps(action) * model.intervalStep();
        // Being down at one uniform moment of the wait is an unbiased estimate of the share of it spent down.
        double moment = random.nextDouble() * wait;
        boolean down = advance(moment);
        advance(wait - moment);
        return cost + (setUp ? model.setupCost() : 0) + (down ? model.downtimeCost() * wait : 0);
    }

    private boolean advance(double time) {
        boolean down = false;
        for (int i = 0; i < wear.length && time > 0; i++) {
            GammaComponent component = model.components().get(i);
            // A draw can underflow, but a component that has run is never exactly new.
            wear[i] += Math.max(
                    Double.MIN_NORMAL,
                    new GammaDistribution(random, component.shapeRate() * time, component.scale()).sample());
            down |= wear[i] >= component.limit();
        }
        return down;
    }

    @Override
    public double duration() {
        return wait;
    }
}
