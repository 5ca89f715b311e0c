package overhaul.plant;

import java.util.Optional;
import java.util.function.Function;
import overhaul.model.Cost;
import overhaul.model.Measure;
import overhaul.model.Meters;
import overhaul.model.Repricing;
import overhaul.model.Thresholds;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Run;
import overhaul.simulation.Dice;
import overhaul.simulation.Subject;
import overhaul.solver.Figure;

/** The meters of a model whose simulator is a plant. */
public abstract class PlantMeters implements Meters {
    /** Returns the plant under other costs. */
    protected abstract Plant plant(Repricing prices);

    protected abstract Plant.Rule rule(Policy policy);

    protected abstract PlantRules rules();

    private Plant paying(Measure measure) {
        Plant priced = plant(measure.asCosts());
        return measure == Measure.FAILURES ? priced.payingForFailures() : priced;
    }

    @Override
    public Subject<?> subject(Optional<Measure> measure, Function<Dice, Policy> policy) {
        return Histories.drawn(
                measure.map(this::paying).orElseGet(() -> plant(Cost::amount)), dice -> rule(policy.apply(dice)));
    }

    @Override
    public Figure measure(Thresholds rule, Measure measure, DecisionProcess process, Run run) {
        PlantRules own = rules();
        PlantRules.OnProcess never = (any, policy, time) -> Optional.empty();
        return new PlantRules(paying(measure), own.parts(), own.independent(), own.states(), never).cost(rule, run);
    }
}
