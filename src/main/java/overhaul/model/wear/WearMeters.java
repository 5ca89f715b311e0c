package overhaul.model.wear;

import java.util.Optional;
import java.util.function.Function;
import overhaul.model.GridMoves;
import overhaul.model.Measure;
import overhaul.model.Meters;
import overhaul.model.Repricing;
import overhaul.model.Thresholds;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Run;
import overhaul.simulation.Dearest;
import overhaul.simulation.Dice;
import overhaul.simulation.Subject;
import overhaul.solver.Figure;

/** The measures of two wearing parts. A part at its limit has failed, and the system is then down. */
record WearMeters(WearModel model) implements Meters {
    @Override
    public Choices choices(Repricing prices) {
        return model.repriced(prices).choices();
    }

    @Override
    public boolean down(int state) {
        return failed(state) > 0;
    }

    @Override
    public int failed(int state) {
        return (state / model.limit(1) + 1 == model.limit(0) ? 1 : 0)
                + (state % model.limit(1) + 1 == model.limit(1) ? 1 : 0);
    }

    @Override
    public double staying(int state) {
        return 0;
    }

    private Dearest dearest(Measure measure) {
        return switch (measure) {
            case DOWNTIME -> new Dearest("a failure", 1);
            case FAILURES -> new Dearest("both parts failing", 2);
            default -> WearRules.dearest(model.repriced(measure.asCosts()));
        };
    }

    @Override
    public Subject<?> subject(Optional<Measure> measure, Function<Dice, Policy> policy) {
        WearModel priced = measure.map(own -> model.repriced(own.asCosts())).orElse(model);
        WearSimulator.Toll failures = (before, after) -> failed(after);
        WearSimulator.Toll toll = measure.equals(Optional.of(Measure.DOWNTIME))
                ? (before, after) -> down(before) ? 1 : 0
                : measure.equals(Optional.of(Measure.FAILURES)) ? failures : WearSimulator.Toll.NONE;
        return Subject.renewing(
                model.system().criterion(),
                measure.map(this::dearest).orElseGet(() -> WearRules.dearest(model)),
                Math.max(model.limit(0), model.limit(1)),
                dice -> new WearSimulator(priced, policy.apply(dice), toll, dice));
    }

    @Override
    public Optional<Policy> policy(Thresholds rule) {
        return rule.memoryless()
                ? Optional.of(model.policy((first, second) -> rule.replaced(new int[] {first - 1, second - 1})))
                : Optional.empty();
    }

    @Override
    public Figure measure(Thresholds rule, Measure measure, DecisionProcess process, Run run) {
        return new GridMoves(rule, process, Thresholds::set).price(dearest(measure), run);
    }
}
