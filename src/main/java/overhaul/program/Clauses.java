package overhaul.program;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.IntegerVariableProto;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import overhaul.run.Run;

/**
 * A question for CP-SAT's clause learning: flags, clauses on them, and one budget that some of them are charged to.
 * Literals are those of an {@link IntegerProgram}.
 */
public final class Clauses {
    /** The {@link Work} of writing and loading a clause, which the solver's own count leaves out. */
    private static final double WORK_A_CLAUSE = 1e-6;

    private static final IntegerVariableProto FLAG =
            IntegerVariableProto.newBuilder().addDomain(0).addDomain(1).build();

    final CpModel model = new CpModel();
    private final CpModelProto.Builder proto = model.getBuilder();
    private final Map<Integer, Double> charges = new LinkedHashMap<>();
    private boolean contradictory;

    public Clauses() {
        proto.addVariablesBuilder().addDomain(1).addDomain(1);
    }

    public static double workToLoad(double clauses) {
        return WORK_A_CLAUSE * clauses;
    }

    public int flag() {
        return proto.addVariables(FLAG).getVariablesCount() - 1;
    }

    /** Adds a number in an inclusive range. */
    public Ladder number(int low, int high) {
        contradictory |= low > high;
        Ladder number = new Ladder(low, Math.max(low, high), proto.getVariablesCount());
        for (int value = low + 1; value <= high; value++) {
            either(~flag(), number.atLeast(value - 1));
        }
        return number;
    }

    /** Requires at least one of some literals. */
    public void either(int... literals) {
        for (int literal : literals) {
            if (literal == IntegerProgram.TRUE) {
                return;
            }
        }
        BoolArgumentProto.Builder clause = BoolArgumentProto.newBuilder();
        for (int literal : literals) {
            if (literal != IntegerProgram.FALSE) {
                clause.addLiterals(literal);
            }
        }
        contradictory |= clause.getLiteralsCount() == 0;
        proto.addConstraints(ConstraintProto.newBuilder().setBoolOr(clause).build());
    }

    /** Requires that sum = min(cap, first + second). */
    public void sum(Ladder first, Ladder second, int cap, Ladder sum) {
        for (int x = first.low; x <= first.high; x++) {
            for (int y = second.low; y <= second.high; y++) {
                // Past the cap, the clause of a smaller y says the same.
                if (x + y <= cap || y == second.low) {
                    either(first.atMost(x - 1), second.atMost(y - 1), sum.atLeast(Math.min(cap, x + y)));
                }
                either(first.atLeast(x + 1), second.atLeast(y + 1), sum.atMost(x + y));
            }
        }
    }

    /** Requires one number to be at most another, unless one of two literals holds. */
    public void atMost(Ladder lower, Ladder upper, int unless, int orElse) {
        for (int value = lower.low; value <= lower.high; value++) {
            either(unless, orElse, lower.atMost(value - 1), upper.atLeast(value));
        }
    }

    /** Charges an amount, which may be negative, if a flag is set. */
    public void charge(int flag, double amount) {
        charges.merge(flag, amount, Double::sum);
    }

    /**
     * Looks for a solution whose charges are within a budget. Fractions are rounded down, so "none" is always right, and a
     * solution may pass the budget by 1e-9 a charge.
     */
    public IntegerOutcome solve(double budget, Work work, Run deadline) {
        work.spend(workToLoad(proto.getConstraintsCount()));
        if (contradictory) {
            return IntegerOutcome.INFEASIBLE;
        }
        CpSat.add(
                new IntegerProgram.Constraint(List.of(), charges, Double.NEGATIVE_INFINITY, budget),
                proto.addConstraintsBuilder());
        return CpSat.satisfy(model, work, deadline);
    }
}
