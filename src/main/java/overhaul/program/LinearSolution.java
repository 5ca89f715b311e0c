package overhaul.program;

import com.google.ortools.linearsolver.MPSolutionResponse;

/** What the solver holds to be optimal. Callers check it by its residual. */
public final class LinearSolution {
    private final MPSolutionResponse response;

    LinearSolution(MPSolutionResponse response) {
        this.response = response;
    }

    public double objective() {
        return response.getObjectiveValue();
    }

    public double value(int variable) {
        return response.getVariableValue(variable);
    }

    /** Returns the rate at which the objective changes with a constraint's right-hand side. */
    public double dual(int row) {
        return response.getDualValue(row);
    }
}
