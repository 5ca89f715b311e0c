package overhaul.internal.model.assembly;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import overhaul.internal.model.Trajectory;
import overhaul.internal.model.sampling.Dice;

/** An assembly's trajectory under a rule. It begins at the start, unless its levels and its period are set first. */
final class AssemblyRun implements Trajectory {
    final int[] levels;
    final int[] options;
    int period;

    /** While it is wanted, how often each unit took each option at each level. */
    int @Nullable [][][] taken;

    @Nullable
    Control control;

    private final Assembly assembly;
    private final Assembly.Rule rule;
    private final DoubleSupplier uniform;

    AssemblyRun(Assembly assembly, Assembly.Rule rule, DoubleSupplier uniform) {
        this.assembly = assembly;
        this.rule = rule;
        this.uniform = uniform;
        levels = assembly.start();
        options = new int[levels.length];
    }

    @Override
    public double step() {
        rule.decide(period++, levels, options);
        double cost = assembly.charge().of(levels, options);
        for (int unit = 0; taken != null && unit < levels.length; unit++) {
            taken[unit][levels[unit]][options[unit]]++;
        }
        if (uniform instanceof Dice dice && dice.loaded()) {
            Arrays.setAll(
                    levels,
                    unit -> assembly.units()
                            .get(unit)
                            .moves()[levels[unit]][options[unit]]
                            .inStorm(dice));
        } else if (control != null && period < assembly.criterion().periods()) {
            double expected = control.expect(levels, options);
            assembly.motion().advance(levels, options, uniform);
            cost += assembly.discount() * (expected - control.worth(levels));
        } else {
            assembly.motion().advance(levels, options, uniform);
        }
        double perFailed = assembly.charge().perFailed();
        for (int unit = 0; perFailed != 0 && unit < levels.length; unit++) {
            cost += levels[unit] == assembly.units().get(unit).failed() ? perFailed : 0;
        }
        return cost;
    }
}
