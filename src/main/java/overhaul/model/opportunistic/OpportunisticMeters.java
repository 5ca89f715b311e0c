package overhaul.model.opportunistic;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import overhaul.model.Labels;
import overhaul.model.Repricing;
import overhaul.model.Thresholds;
import overhaul.plant.Plant;
import overhaul.plant.PlantMeters;
import overhaul.plant.PlantRules;
import overhaul.process.Choices;
import overhaul.process.Grid;
import overhaul.process.Policy;
import overhaul.run.Lists;

/** The measures of components that are followed one by one. */
final class OpportunisticMeters extends PlantMeters {
    private final OpportunisticModel model;
    private final Labels ofRules;
    private final double[] staying;
    private @Nullable Grid grid;

    OpportunisticMeters(OpportunisticModel model, Labels ofRules) {
        this.model = model;
        this.ofRules = ofRules;
        staying = Lists.doubles(model.components(), each -> each.staying(model.mustReplaceFailed()));
    }

    private double ofFailed(int state, IntToDoubleFunction figure) {
        Grid known = grid == null ? model.grid() : grid;
        grid = known;
        double sum = 0;
        for (int i = staying.length - 1, rest = state; i >= 0; rest /= known.levels(i--)) {
            sum += rest % known.levels(i) == known.levels(i) - 1 ? figure.applyAsDouble(i) : 0;
        }
        return sum;
    }

    @Override
    public Choices choices(Repricing prices) {
        return new OpportunisticChoices(model.repriced(prices));
    }

    @Override
    public boolean down(int state) {
        return staying.length - failed(state) < model.needed();
    }

    @Override
    public int failed(int state) {
        return (int) ofFailed(state, any -> 1);
    }

    @Override
    public double staying(int state) {
        return model.mustReplaceFailed() ? 0 : ofFailed(state, i -> staying[i]);
    }

    @Override
    protected Plant plant(Repricing prices) {
        return model.repriced(prices).plant();
    }

    @Override
    protected Plant.Rule rule(Policy policy) {
        return OpportunisticSimulator.rule(model, policy);
    }

    @Override
    protected PlantRules rules() {
        return OpportunisticSimulator.rules(model, ofRules, Double.POSITIVE_INFINITY);
    }

    @Override
    public Optional<Policy> policy(Thresholds rule) {
        return rules().policy(rule).map(own -> OpportunisticSimulator.policy(model, own));
    }
}
