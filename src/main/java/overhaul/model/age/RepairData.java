package overhaul.model.age;

import java.util.List;
import overhaul.fit.Lifetime;
import overhaul.fit.RepairFit;
import overhaul.run.Lists;

/**
 * The log that a model's minimal repairs were fitted to.
 *
 * @param source what the summary calls it, such as the name of its file
 * @param fit in the model's unit of time
 * @param ages those of the machines that are still in service
 */
public record RepairData(String source, RepairFit fit, List<Double> ages) {
    /** Returns the repairs that the log supports, each at a cost. */
    public MinimalRepair repair(double cost) {
        return new MinimalRepair(cost, fit.supported().shape(), fit.supported().scale());
    }

    /** Returns so many equally likely laws, in an order that has nothing to do with that of a lifetime's. */
    List<Lifetime> plausible(int count) {
        return Lists.shuffled(fit.fit().plausible(fit.gaps(), count), Long.MAX_VALUE);
    }
}
