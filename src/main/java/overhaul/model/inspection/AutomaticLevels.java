package overhaul.model.inspection;

import java.util.List;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.Solver;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.Method;
import overhaul.solver.Solution;

/**
 * An inspection model whose grid is refined until it no longer matters: until the optimal cost on the grid is within 1%
 * of its policy's cost on continuous wear, and that has changed by under 1% since the grid before.
 *
 * @param draft the model on the first grid to try
 */
record AutomaticLevels(InspectionModel draft) implements Model {
    static final int FEWEST_LEVELS = 8;

    private static final double CLOSE = 0.01;
    private static final double GROWTH = 1.5;

    /** No grid is tried on which a sweep takes more multiplications than this, or that has more states than this. */
    private static final double MOST_WORK = 2e8;

    private static final double MOST_STATES = 2e5;

    @Override
    public String kind() {
        return draft.kind();
    }

    @Override
    public Labels labels() {
        return draft.labels();
    }

    @Override
    public InspectionModel prepare(Run given) {
        Run clock = given.start();
        // Each command must come to the same grid, or the levels in one's policy file would mean nothing to the next.
        Run run = given.withSeed(1).withTolerance(1e-4).withEpsilon(0);
        double before = Double.NaN;
        for (InspectionModel model = draft; ; ) {
            int levels = model.levels();
            double begun = clock.elapsed();
            run.progress().update("refining the grid", () -> Text.count(levels, "level"));
            Solution solution = Method.POLICY_ITERATION.solve(model.process(), given);
            double real = model.continuousCost(solution.policy(), given).value();
            int finer = (int) Math.min(InspectionModel.MOST_LEVELS, 2 + Math.ceil(GROWTH * (levels - 2)));
            boolean close = Math.max(Math.abs(real - solution.value()), Math.abs(real - before)) <= CLOSE * real;
            if (close
                    || finer == levels
                    || !affordable(finer)
                    || given.remaining() < (clock.elapsed() - begun) * work(finer) / work(levels)) {
                return model;
            }
            before = real;
            model = model.withLevels(finer);
        }
    }

    private double work(int levels) {
        int components = draft.components().size();
        return Math.pow(levels, components + 1) / 2 * components * draft.maxSteps();
    }

    private boolean affordable(int levels) {
        return work(levels) <= MOST_WORK && Math.pow(levels, draft.components().size()) <= MOST_STATES;
    }

    @Override
    public List<Solver> solvers() {
        return List.of();
    }
}
