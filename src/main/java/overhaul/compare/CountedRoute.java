package overhaul.compare;

import overhaul.model.Model;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.run.Run;

/** The route of like components: it counts them by level, and leaves the smaller model to the routes after it. */
public final class CountedRoute extends ExactRoute {
    @Override
    public boolean fits(Model model) {
        return model instanceof OpportunisticModel;
    }

    @Override
    public boolean leads(Model model) {
        return false;
    }

    @Override
    public Model settle(Model model, double mostPlainStates, Run run) {
        return ((OpportunisticModel) model)
                .reduced(mostPlainStates)
                .<Model>map(small -> small)
                .orElse(model);
    }

    @Override
    public Model draft(Model model) {
        return settle(model, Double.POSITIVE_INFINITY, Run.unlimited());
    }
}
