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
import java.util.Set;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * A linear program, built row by row and solved by GLOP, the one back end whose duals proved reliable. No native
 * memory outlives a solve.
 */
public final class LinearProgram {
    /** GLOP's defaults are fastest here. Tiny probabilities can upset its scaling and presolve, so it retries without. */
    private static final List<String> ATTEMPTS =
            List.of("", "use_scaling:false use_preprocessing:false use_dual_simplex:true");

    /** Any other end is worth another try. At its limit on pivots, GLOP says that a program is feasible or not solved. */
    private static final Set<MPSolverResponseStatus> FINAL = Set.of(
            MPSolverResponseStatus.MPSOLVER_INFEASIBLE,
            MPSolverResponseStatus.MPSOLVER_UNBOUNDED,
            MPSolverResponseStatus.MPSOLVER_MODEL_INVALID);

    private static final int MOST_QUICK_ROWS = 5000;

    public final MPModelProto.Builder model = MPModelProto.newBuilder();

    private LinearProgram(boolean maximise) {
        model.setMaximize(maximise);
    }

    public static LinearProgram maximise() {
        return new LinearProgram(true);
    }

    public static LinearProgram minimise() {
        return new LinearProgram(false);
    }

    /** Gives a variable its name in an export, and says whether it takes whole values only. */
    public void describe(int variable, String name, boolean whole) {
        model.getVariableBuilder(variable).setName(name).setIsInteger(whole);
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

        private String name = "";

        private Row() {}

        /** Gives it its name in an export. */
        public Row named(String text) {
            name = text;
            return this;
        }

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
            MPConstraintProto.Builder row = MPConstraintProto.newBuilder()
                    .setName(name)
                    .setLowerBound(lower)
                    .setUpperBound(upper);
            terms.forEach((variable, coefficient) -> {
                if (coefficient != 0) {
                    row.addVarIndex(variable).addCoefficient(coefficient);
                }
            });
            model.addConstraint(row);
            return model.getConstraintCount() - 1;
        }
    }

    /** Returns the dual of a maximisation whose variables are free or not negative. Rows and variables trade names. */
    public LinearProgram dual() {
        LinearProgram dual = minimise();
        List<Row> rows =
                Lists.map(model.getVariableList(), variable -> dual.row().named(variable.getName()));
        for (MPConstraintProto row : model.getConstraintList()) {
            double lowest = Double.isFinite(row.getLowerBound()) ? Double.NEGATIVE_INFINITY : 0;
            int flow = dual.variable(lowest, Double.POSITIVE_INFINITY, row.getUpperBound());
            dual.describe(flow, row.getName(), false);
            for (int term = 0; term < row.getVarIndexCount(); term++) {
                int variable = row.getVarIndex(term);
                int sign = model.getVariable(variable).getLowerBound() == 0 ? -1 : 1;
                rows.get(variable).plus(row.getCoefficient(term) * sign, flow);
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            if (model.getVariable(i).getLowerBound() == 0) {
                rows.get(i).atMost(-model.getVariable(i).getObjectiveCoefficient());
            } else {
                rows.get(i).equalTo(model.getVariable(i).getObjectiveCoefficient());
            }
        }
        return dual;
    }

    /** Returns an optimal solution, or nothing if there is none or the solver gave up or ran out of time. */
    public Optional<LinearSolution> solve(Run deadline) {
        return solve(ATTEMPTS, deadline);
    }

    /** The same, for rows of probabilities, which are scaled already. GLOP's own scaling can make it cycle on them. */
    public Optional<LinearSolution> solveAsScaled(Run deadline) {
        return solve(List.of("use_scaling:false"), deadline)
                .or(() -> solve(ATTEMPTS.subList(1, 2), deadline))
                .or(() -> solve(deadline));
    }

    /** The same, for a program of a few rows that is well scaled, on which preparing would take longer than solving. */
    public Optional<LinearSolution> solveSmall(Run deadline) {
        return solve(List.of("use_scaling:false use_preprocessing:false", ""), deadline);
    }

    private Optional<LinearSolution> solve(List<String> attempts, Run deadline) {
        // On badly scaled programs GLOP can cycle for ever.
        return solve(attempts, 1000 + 50L * (model.getVariableCount() + model.getConstraintCount()), deadline);
    }

    /** Tries some parameters in turn, until one finds the optimum or shows that there is none. */
    Optional<LinearSolution> solve(List<String> attempts, long pivots, Run deadline) {
        for (String parameters : attempts) {
            String limited = parameters + " max_number_of_iterations:" + pivots;
            MPSolutionResponse response = run(MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING, limited, deadline);
            if (response.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL) {
                return Optional.of(new LinearSolution(response));
            }
            if (FINAL.contains(response.getStatus()) || deadline.passed()) {
                break;
            }
        }
        return Optional.empty();
    }

    public IntegerOutcome solveWhole(double gap, Run deadline) {
        String options = "misc/catchctrlc = FALSE\nlimits/gap = " + gap;
        MPSolutionResponse response = run(MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING, options, deadline);
        return switch (response.getStatus()) {
            case MPSOLVER_INFEASIBLE -> IntegerOutcome.INFEASIBLE;
            case MPSOLVER_OPTIMAL, MPSOLVER_FEASIBLE ->
                new IntegerOutcome(
                        Optional.of(variable -> (int) Math.round(response.getVariableValue(variable))),
                        response.getBestObjectiveBound());
            default -> IntegerOutcome.UNKNOWN;
        };
    }

    private MPSolutionResponse run(MPModelRequest.SolverType solver, String parameters, Run deadline) {
        NativeLibrary.load();
        if (solver == MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING
                || model.getConstraintCount() > MOST_QUICK_ROWS) {
            return runStoppably(solver, parameters, deadline);
        }
        MPModelRequest.Builder request = MPModelRequest.newBuilder()
                .setModel(model)
                .setSolverType(solver)
                .setSolverSpecificParameters(parameters);
        if (deadline.limited()) {
            // To the solver a limit of zero means none.
            request.setSolverTimeLimitSeconds(Math.max(1e-3, deadline.remaining()));
        }
        return MPSolver.solveWithProto(request.build());
    }

    // A message cannot be interrupted, but a solver of one's own can.
    private MPSolutionResponse runStoppably(MPModelRequest.SolverType type, String parameters, Run deadline) {
        MPSolver solver = new MPSolver("", MPSolver.OptimizationProblemType.valueOf(type.name()));
        try {
            if (!solver.loadModelFromProto(model.build()).isEmpty()) {
                return MPSolutionResponse.newBuilder()
                        .setStatus(MPSolverResponseStatus.MPSOLVER_MODEL_INVALID)
                        .build();
            }
            solver.setSolverSpecificParametersAsString(parameters);
            if (deadline.limited()) {
                solver.setTimeLimit(Math.max(1, (long) (1000 * deadline.remaining())));
            }
            return Interrupter.during(deadline, solver::interruptSolve, () -> {
                solver.solve();
                return solver.createSolutionResponseProto();
            });
        } finally {
            solver.delete();
        }
    }
}
