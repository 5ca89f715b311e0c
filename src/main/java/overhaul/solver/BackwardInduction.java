package overhaul.solver;

import java.util.Arrays;
import overhaul.process.FiniteHorizon;
import overhaul.run.Deadline;
import overhaul.run.LimitException;
import overhaul.run.Settings;

/** Solves a finite horizon in one backup for each period, from the last to the first. */
final class BackwardInduction {
    private BackwardInduction() {}

    static Candidate solve(Bellman bellman, Settings settings, Deadline deadline) {
        if (!(bellman.choices instanceof FiniteHorizon horizon)) {
            throw new LimitException(
                    "Backward induction needs a finite horizon. Give the model one, or use another method.");
        }
        int size = horizon.stage().states();
        double[] values = new double[horizon.states()];
        int[] actions = new int[values.length];
        double[] stageValues = new double[size];
        int[] stageActions = new int[size];
        double[] postValues = new double[horizon.kernel().rows()];
        double discount = bellman.discount(0);
        int backups = 0;
        for (int period = values.length / size - 1; period >= 0; period--) {
            // Out of time, the earlier periods copy the last one solved; the bounds then show what that costs.
            if (backups == 0 || !deadline.passed()) {
                horizon.kernel().expect(stageValues, postValues, bellman.workers);
                Arrays.setAll(postValues, post -> discount * postValues[post]);
                horizon.stage().minimise(postValues, stageValues, stageActions, bellman.workers);
                int done = ++backups;
                settings.progress()
                        .update("backward induction", () -> done + " of " + values.length / size + " periods");
            }
            System.arraycopy(stageValues, 0, values, period * size, size);
            System.arraycopy(stageActions, 0, actions, period * size, size);
        }
        return new Candidate(new ValueFunction(values, 0), actions, backups, Candidate.Stop.FINISHED);
    }
}
