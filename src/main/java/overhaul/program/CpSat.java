package overhaul.program;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.DecisionStrategyProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.SatParameters;
import java.util.Collection;
import java.util.Optional;
import java.util.function.BiConsumer;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Run;

/** Hands an {@link IntegerProgram} to CP-SAT, which takes only whole coefficients. */
final class CpSat {
    /** Fractions are multiplied by this and rounded down, which keeps a bound valid and loses under 1e-9 a term. */
    private static final double FINE = 1 << 30;

    /** On more variables, presolve and probing take longer than the search that they shorten. */
    private static final int MOST_TO_PRESOLVE = 5000;

    /** The {@link Work} of writing and loading a row, which the solver's own count leaves out. */
    private static final double WORK_A_ROW = 1e-5;

    /** On rows, a unit of the solver's deterministic time takes about so many times as long as on clauses. */
    private static final double PACE_OF_ROWS = 2.5;

    private CpSat() {}

    private static double objectiveScale(IntegerProgram program) {
        return scale(Lists.map(program.variables, IntegerProgram.Variable::cost));
    }

    private static CpModel model(IntegerProgram program, boolean optimise) {
        CpModel model = new CpModel();
        CpModelProto.Builder proto = model.getBuilder();
        program.variables.forEach(
                each -> proto.addVariablesBuilder().addDomain(each.lower()).addDomain(each.upper()));
        program.constraints.forEach(each -> add(each, proto.addConstraintsBuilder()));
        double scale = objectiveScale(program);
        for (int i = 0; optimise && i < program.variables.size(); i++) {
            if (program.variables.get(i).cost() != 0) {
                proto.getObjectiveBuilder().addVars(i).addCoeffs((long)
                        Math.floor(scale * program.variables.get(i).cost()));
            }
        }
        return model;
    }

    // The linear relaxation of a replay is worthless, so solving it at each node would only cost time.
    // The solver's own clock leaves out its loading and unloading, which take about as long as writing the model did.
    private static CpSolver solver(Run deadline, double begun) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(1)
                .setLinearizationLevel(0)
                .setSymmetryLevel(0)
                .setCatchSigintSignal(false)
                .setMaxTimeInSeconds(Math.max(0, deadline.remaining() - (deadline.elapsed() - begun)));
        return solver;
    }

    private static LimitException refusal(CpSolverResponse response) {
        return new LimitException("CP-SAT cannot take this program: " + response.getSolutionInfo());
    }

    static double bound(IntegerProgram program, Work work, Run deadline) {
        NativeLibrary.load();
        work.spend(WORK_A_ROW * program.constraints.size());
        double begun = deadline.elapsed();
        CpModel model = model(program, true);
        CpSolver solver = solver(deadline, begun);
        solver.getParameters().setOptimizeWithCore(true);
        return switch (run(solver, model, PACE_OF_ROWS, work, deadline)) {
            case INFEASIBLE -> Double.POSITIVE_INFINITY;
            case OPTIMAL, FEASIBLE, UNKNOWN -> Math.max(0, solver.bestObjectiveBound() / objectiveScale(program));
            default -> throw refusal(solver.response());
        };
    }

    static IntegerOutcome solve(
            IntegerProgram program, IntegerProgram.Slice slice, boolean optimise, Work work, Run deadline) {
        NativeLibrary.load();
        work.spend(WORK_A_ROW * program.constraints.size());
        double begun = deadline.elapsed();
        CpModel model = model(program, optimise);
        CpModelProto.Builder proto = model.getBuilder();
        proto.getVariablesBuilder(slice.variable()).setDomain(0, slice.lower()).setDomain(1, slice.upper());
        proto.addSearchStrategyBuilder()
                .addAllVariables(program.decisions)
                .setVariableSelectionStrategy(DecisionStrategyProto.VariableSelectionStrategy.CHOOSE_FIRST)
                .setDomainReductionStrategy(DecisionStrategyProto.DomainReductionStrategy.SELECT_LOWER_HALF);
        CpSolver solver = solver(deadline, begun);
        solver.getParameters()
                .setSearchBranching(SatParameters.SearchBranching.FIXED_SEARCH)
                .setCpModelPresolve(program.variables.size() < MOST_TO_PRESOLVE)
                .setCpModelProbingLevel(program.variables.size() < MOST_TO_PRESOLVE ? 2 : 0);
        return outcome(run(solver, model, PACE_OF_ROWS, work, deadline), solver.response(), objectiveScale(program));
    }

    /** Clauses that are written to propagate well lose by being simplified, whether before the search or during it. */
    static IntegerOutcome satisfy(CpModel model, Work work, Run deadline) {
        if (work.left() == 0 || deadline.passed()) {
            return IntegerOutcome.UNKNOWN;
        }
        NativeLibrary.load();
        CpSolver solver = solver(deadline, deadline.elapsed());
        solver.getParameters()
                .setCpModelPresolve(false)
                .setCpModelProbingLevel(0)
                .setUseSatInprocessing(false)
                .setRandomSeed(Long.hashCode(deadline.seed()) & Integer.MAX_VALUE);
        return outcome(run(solver, model, 1, work, deadline), solver.response(), 1);
    }

    private static CpSolverStatus run(CpSolver solver, CpModel model, double pace, Work work, Run deadline) {
        solver.getParameters().setMaxDeterministicTime(work.left() / pace);
        CpSolverStatus status = Interrupter.during(deadline, solver::stopSearch, () -> solver.solve(model));
        work.spend(pace * solver.response().getDeterministicTime());
        return status;
    }

    private static IntegerOutcome outcome(CpSolverStatus status, CpSolverResponse response, double scale) {
        return switch (status) {
            case INFEASIBLE -> IntegerOutcome.INFEASIBLE;
            case OPTIMAL, FEASIBLE ->
                new IntegerOutcome(
                        Optional.of(variable -> (int) response.getSolution(variable)),
                        response.getBestObjectiveBound() / scale);
            case UNKNOWN -> IntegerOutcome.UNKNOWN;
            default -> throw refusal(response);
        };
    }

    static void add(IntegerProgram.Constraint constraint, ConstraintProto.Builder proto) {
        if (constraint.terms().isEmpty() && (constraint.lower() > 0 || constraint.upper() < 0)) {
            constraint.conditions().forEach(literal -> proto.getBoolOrBuilder().addLiterals(~literal));
            proto.getBoolOrBuilder().addLiterals(IntegerProgram.FALSE);
            return;
        }
        double scale = scale(constraint.terms().values());
        LinearConstraintProto.Builder linear =
                proto.addAllEnforcementLiteral(constraint.conditions()).getLinearBuilder();
        BiConsumer<Integer, Double> addTerm =
                (variable, coefficient) -> linear.addVars(variable).addCoeffs((long) Math.floor(scale * coefficient));
        constraint.terms().forEach(addTerm);
        linear.addDomain((long) Math.ceil(scale * constraint.lower()))
                .addDomain((long) Math.floor(scale * constraint.upper()));
    }

    // A power of two, as fine as the 64-bit sums allow.
    private static double scale(Collection<Double> coefficients) {
        if (Lists.all(coefficients, coefficient -> coefficient == Math.rint(coefficient))) {
            return 1;
        }
        double total = Lists.sum(coefficients, Math::abs);
        return Math.min(FINE, Math.scalb(1.0, 58 - Math.getExponent(total)));
    }
}
