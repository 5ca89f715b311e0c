package overhaul.program;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.run.Deadline;

/**
 * A linear program, built row by row and solved by GLOP, the one back end whose duals proved reliable. It is handed
 * over as a message, so no native memory outlives a solve.
 */
public final class LinearProgram {
    /** GLOP's defaults are fastest here. Tiny probabilities can upset its scaling and presolve, so it retries without. */
    private static final List<String> ATTEMPTS =
            List.of("", "use_scaling:false use_preprocessing:false use_dual_simplex:true");

    private final MPModelProto.Builder model = MPModelProto.newBuilder();

    private LinearProgram(boolean maximise) {
        model.setMaximize(maximise);
    }

    public static LinearProgram maximise() {
        return new LinearProgram(true);
    }

    /** Adds a variable with its bounds and objective coefficient, and returns its number. */
    public int variable(double lower, double upper, double objective) {
        model.addVariable(MPVariableProto.newBuilder()
                .setLowerBound(lower)
                .setUpperBound(upper)
                .setObjectiveCoefficient(objective));
        return model.getVariableCount() - 1;
    }

    /** Adds a variable without bounds, and returns its number. */
    public int free(double objective) {
        return variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, objective);
    }

    /** Starts a constraint, which joins the program once it has a right-hand side. */
    public Row row() {
        return new Row();
    }

    /** The left-hand side of a constraint. */
    public final class Row {
        private final Map<Integer, Double> terms = new LinkedHashMap<>();

        private Row() {}

        /** Adds a term; a repeated variable's coefficients add up. */
        public Row plus(double coefficient, int variable) {
            terms.merge(variable, coefficient, Double::sum);
            return this;
        }

        /** Ends the constraint and returns its number. */
        public int atMost(double bound) {
            return between(Double.NEGATIVE_INFINITY, bound);
        }

        /** Ends the constraint and returns its number. */
        public int equalTo(double value) {
            return between(value, value);
        }

        private int between(double lower, double upper) {
            MPConstraintProto.Builder row =
                    MPConstraintProto.newBuilder().setLowerBound(lower).setUpperBound(upper);
            terms.forEach((variable, coefficient) -> {
                if (coefficient != 0) {
                    row.addVarIndex(variable).addCoefficient(coefficient);
                }
            });
            model.addConstraint(row);
            return model.getConstraintCount() - 1;
        }
    }

    /** Returns an optimal solution, or nothing if there is none or the solver gave up or ran out of time. */
    public Optional<LinearSolution> solve(Deadline deadline) {
        NativeLibrary.load();
        for (String parameters : ATTEMPTS) {
            MPModelRequest.Builder request = MPModelRequest.newBuilder()
                    .setModel(model)
                    .setSolverType(MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING)
                    .setSolverSpecificParameters(parameters);
            if (Double.isFinite(deadline.remaining())) {
                // To the solver a limit of zero means none.
                request.setSolverTimeLimitSeconds(Math.max(1e-3, deadline.remaining()));
            }
            MPSolutionResponse response = MPSolver.solveWithProto(request.build());
            if (response.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL) {
                return Optional.of(new LinearSolution(response));
            }
            if (response.getStatus() != MPSolverResponseStatus.MPSOLVER_ABNORMAL || deadline.passed()) {
                break;
            }
        }
        return Optional.empty();
    }
}
