package overhaul.plant;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import overhaul.simulation.Dice;
import overhaul.simulation.Trajectory;

/** A plant's trajectory under a rule. It begins at the start, unless its levels and its period are set first. */
final class PlantRun implements Trajectory {
    final int[] levels;
    final int[] options;
    int period;

    /** While it is wanted, how often each unit took each option at each level. */
    int @Nullable [][][] taken;

    @Nullable
    Control control;

    private final Plant plant;
    private final Plant.Rule rule;
    private final DoubleSupplier uniform;

    PlantRun(Plant plant, Plant.Rule rule, DoubleSupplier uniform) {
        this.plant = plant;
        this.rule = rule;
        this.uniform = uniform;
        levels = plant.start();
        options = new int[levels.length];
    }

    @Override
    public double step() {
        rule.decide(period++, levels, options);
        double cost = plant.charge().of(levels, options);
        for (int unit = 0; taken != null && unit < levels.length; unit++) {
            taken[unit][levels[unit]][options[unit]]++;
        }
        if (uniform instanceof Dice dice && dice.loaded()) {
            IntUnaryOperator stormy = unit ->
                    plant.units().get(unit).moves()[levels[unit]][options[unit]].inStorm(dice);
            Arrays.setAll(levels, stormy);
        } else if (control != null && period < plant.criterion().periods()) {
            double expected = control.expect(levels, options);
            plant.motion().advance(levels, options, uniform);
            cost += plant.discount() * (expected - control.worth(levels));
        } else {
            plant.motion().advance(levels, options, uniform);
        }
        double perFailed = plant.charge().perFailed();
        for (int unit = 0; perFailed != 0 && unit < levels.length; unit++) {
            cost += levels[unit] == plant.units().get(unit).failed() ? perFailed : 0;
        }
        return cost;
    }
}
