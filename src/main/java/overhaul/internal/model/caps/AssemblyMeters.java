package overhaul.internal.model.caps;

import java.util.Optional;
import java.util.function.Function;
import overhaul.internal.model.assembly.Assembly;
import overhaul.internal.model.assembly.AssemblyRules;
import overhaul.internal.model.assembly.Histories;
import overhaul.internal.model.costs.Cost;
import overhaul.internal.model.costs.Repricing;
import overhaul.internal.model.rule.Price;
import overhaul.internal.model.rule.Thresholds;
import overhaul.internal.model.sampling.Dice;
import overhaul.internal.model.sampling.Subject;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Settings;

/** The meters of a model whose simulator is an assembly. */
public abstract class AssemblyMeters implements Meters {
    /** Returns the assembly under other costs. */
    protected abstract Assembly assembly(Repricing prices);

    protected abstract Assembly.Rule rule(Policy policy);

    protected abstract AssemblyRules rules();

    private Assembly paying(Measure measure) {
        Assembly priced = assembly(measure.asCosts());
        return measure == Measure.FAILURES ? priced.payingForFailures() : priced;
    }

    @Override
    public Subject<?> subject(Optional<Measure> measure, Function<Dice, Policy> policy) {
        return Histories.drawn(
                measure.map(this::paying).orElseGet(() -> assembly(Cost::amount)), dice -> rule(policy.apply(dice)));
    }

    @Override
    public Price measure(Thresholds rule, Measure measure, DecisionProcess process, Settings settings) {
        AssemblyRules own = rules();
        return new AssemblyRules(
                        paying(measure),
                        own.parts(),
                        own.independent(),
                        own.states(),
                        (any, policy, time) -> Optional.empty())
                .price(rule, settings);
    }
}
