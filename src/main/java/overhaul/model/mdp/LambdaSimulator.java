package overhaul.model.mdp;

import java.util.function.IntPredicate;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.process.Policy;
import overhaul.simulation.Trajectory;

/** The simulator of a model built in code. It calls the caller's lambdas, and takes nothing from their table. */
final class LambdaSimulator<S, A> implements Trajectory {
    private final Mdp<S, A> model;
    private final Lambdas<S, A> rules;
    private final Policy policy;
    private final IntPredicate over;
    private final RandomGenerator random;
    private S state;
    private int period;
    private double duration;
    private double left;

    LambdaSimulator(Mdp<S, A> model, Lambdas<S, A> rules, Policy policy, IntPredicate over, RandomGenerator random) {
        this.model = model;
        this.rules = rules;
        this.policy = policy;
        this.over = over;
        this.random = random;
        state = rules.start();
    }

    @Override
    public double step() {
        S from = state;
        A action = model.action(policy, period++, from);
        duration = rules.durationOf(from, action);
        left = random.nextDouble();
        rules.successors(from, action, (next, probability) -> {
            state = left >= 0 ? next : state;
            left -= probability;
        });
        return rules.costOf(from, action);
    }

    @Override
    public double duration() {
        return duration;
    }

    @Override
    public boolean over() {
        return model.criterion().untilGoal() && over.test(model.state(state));
    }
}
