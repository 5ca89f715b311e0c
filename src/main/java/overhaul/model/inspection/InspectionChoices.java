package overhaul.model.inspection;

import java.util.Arrays;
import overhaul.process.Choices;
import overhaul.process.ReplacementChoices;
import overhaul.run.Workers;

/**
 * Replace, then wait. A replacement takes no time, so it is folded into the wait that follows; a post-decision state is
 * the levels left and the length of that wait.
 */
final class InspectionChoices implements Choices {
    private final int components;
    private final int waits;
    private final ReplacementChoices replacements;

    /** The inspection and the expected downtime, for each post-decision state. */
    private final double[] waitCosts;

    InspectionChoices(InspectionModel model) {
        components = model.components().size();
        waits = model.maxSteps();
        double[][] renewalCosts = new double[components][model.levels()];
        for (int i = 0; i < components; i++) {
            Arrays.fill(renewalCosts[i], model.components().get(i).preventiveCost());
            renewalCosts[i][model.levels() - 1] = model.components().get(i).correctiveCost();
        }
        double[] setCosts = new double[1 << components];
        Arrays.fill(setCosts, 1, setCosts.length, model.setupCost());
        replacements = new ReplacementChoices(model.grid(), renewalCosts, setCosts, true);
        waitCosts = Downtime.expected(model);
        Arrays.setAll(waitCosts, post -> model.inspectionCost() + model.downtimeCost() * waitCosts[post]);
    }

    private int set(int action) {
        return action & ((1 << components) - 1);
    }

    @Override
    public int states() {
        return replacements.states();
    }

    @Override
    public int actions(int state) {
        return waits << components;
    }

    @Override
    public boolean allows(int state, int action) {
        return replacements.allows(state, set(action));
    }

    @Override
    public double cost(int state, int action) {
        return replacements.cost(state, set(action)) + waitCosts[post(state, action)];
    }

    @Override
    public int post(int state, int action) {
        return (action >> components) * states() + replacements.post(state, set(action));
    }

    @Override
    public void minimise(double[] postValues, double[] values, int[] best, Workers workers) {
        int size = states();
        double[] afterReplacing = new double[size];
        int[] bestWait = new int[size];
        workers.forRanges(size, (from, to) -> {
            Arrays.fill(afterReplacing, from, to, Double.POSITIVE_INFINITY);
            for (int wait = 0; wait < waits; wait++) {
                for (int left = from; left < to; left++) {
                    double value = waitCosts[wait * size + left] + postValues[wait * size + left];
                    if (value < afterReplacing[left]) {
                        afterReplacing[left] = value;
                        bestWait[left] = wait;
                    }
                }
            }
        });
        replacements.minimise(afterReplacing, values, best, workers);
        workers.forRanges(size, (from, to) -> {
            for (int state = from; state < to; state++) {
                best[state] |= bestWait[replacements.post(state, best[state])] << components;
            }
        });
    }
}
