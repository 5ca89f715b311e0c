package overhaul.model.support;

import java.util.Optional;
import overhaul.model.DecisionModel;
import overhaul.model.Model;

/** A model that may have a smaller form with the same optimum, whose states are numbered in another way. */
public interface Reducible extends Model {
    /** Returns the smaller form, if there is one, and the usual one has more than so many states or does not fit. */
    Optional<DecisionModel> reduced(double mostStates);

    /** Returns any model in its smaller form, where that holds. */
    static Model beyond(double mostStates, Model model) {
        return model instanceof Reducible large
                ? large.reduced(mostStates).<Model>map(small -> small).orElse(model)
                : model;
    }

    /** Returns any model in its smaller form, if only that fits the memory. */
    static Model ifNeeded(Model model) {
        return beyond(Double.POSITIVE_INFINITY, model);
    }
}
