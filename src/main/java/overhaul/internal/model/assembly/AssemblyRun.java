package overhaul.internal.model.assembly;

import java.util.function.DoubleSupplier;
import overhaul.internal.model.Trajectory;

/** An assembly's trajectory under a rule. It starts new, unless its levels and its period are set first. */
final class AssemblyRun implements Trajectory {
    final int[] levels;
    final int[] options;
    int period;

    private final Assembly assembly;
    private final Assembly.Rule rule;
    private final DoubleSupplier uniform;

    AssemblyRun(Assembly assembly, Assembly.Rule rule, DoubleSupplier uniform) {
        this.assembly = assembly;
        this.rule = rule;
        this.uniform = uniform;
        levels = new int[assembly.size()];
        options = new int[levels.length];
    }

    @Override
    public double step() {
        rule.decide(period++, levels, options);
        double cost = assembly.charge().of(levels, options);
        assembly.motion().advance(levels, options, uniform);
        return cost;
    }
}
