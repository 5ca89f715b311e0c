package overhaul.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * A minimisation over bounded whole numbers, whose constraints may hold only under conditions. CP-SAT takes the
 * conditions as they are; for the other solvers and for export they become big-M terms.
 *
 * <p>A literal is a 0-1 variable's number, or its complement {@code ~variable} for "not".
 */
public final class IntegerProgram {
    /** The literal that always holds. */
    public static final int TRUE = 0;

    /** The literal that never holds. */
    public static final int FALSE = ~TRUE;

    record Variable(String name, long lower, long upper, double cost) {}

    record Constraint(List<Integer> conditions, Map<Integer, Double> terms, double lower, double upper) {}

    final List<Variable> variables = new ArrayList<>(List.of(new Variable("one", 1, 1, 0)));
    final List<Constraint> constraints = new ArrayList<>();

    /** The variables that determine all others, and so are worth branching on. */
    final List<Integer> decisions = new ArrayList<>();

    /** The part of a program in which one variable stays within an inclusive range. */
    public record Slice(int variable, int lower, int upper) {}

    /** Adds a variable with its inclusive range and its cost, and returns its number. */
    public int variable(String name, long lower, long upper, double cost) {
        variables.add(new Variable(name, lower, upper, cost));
        return variables.size() - 1;
    }

    /** Adds a variable to branch on. */
    public int decision(String name, long lower, long upper) {
        decisions.add(variable(name, lower, upper, 0));
        return variables.size() - 1;
    }

    /** Returns the top of a variable's range. */
    public long highest(int variable) {
        return variables.get(variable).upper();
    }

    public int flag(String name) {
        return variable(name, 0, 1, 0);
    }

    /** Starts a constraint that must hold wherever all these literals do. */
    public Row when(int... literals) {
        return new Row(literals);
    }

    /** Requires a literal wherever all the conditions hold. */
    public void imply(int literal, int... conditions) {
        if (literal != TRUE) {
            when(IntStream.concat(Arrays.stream(conditions), IntStream.of(~literal))
                            .toArray())
                    .atLeast(1);
        }
    }

    /** The left-hand side of a constraint. */
    public final class Row {
        private final int[] conditions;
        private final Map<Integer, Double> terms = new LinkedHashMap<>();

        private Row(int[] conditions) {
            this.conditions = conditions;
        }

        public Row plus(double coefficient, int variable) {
            terms.merge(variable, coefficient, Double::sum);
            return this;
        }

        public void atMost(double bound) {
            between(Double.NEGATIVE_INFINITY, bound);
        }

        public void atLeast(double bound) {
            between(bound, Double.POSITIVE_INFINITY);
        }

        public void equalTo(double value) {
            between(value, value);
        }

        private void between(double lower, double upper) {
            if (Arrays.stream(conditions).noneMatch(literal -> literal == FALSE)) {
                List<Integer> literals =
                        Lists.filter(Arrays.stream(conditions).boxed().toList(), literal -> literal != TRUE);
                constraints.add(new Constraint(literals, terms, lower, upper));
            }
        }
    }

    /** Returns the same program with linear constraints alone, and whole or real variables. */
    public LinearProgram linear(boolean whole) {
        return linear(whole, cost -> cost);
    }

    LinearProgram linear(boolean whole, DoubleUnaryOperator repriced) {
        LinearProgram linear = LinearProgram.minimise();
        for (Variable each : variables) {
            int variable =
                    linear.variable((double) each.lower(), (double) each.upper(), repriced.applyAsDouble(each.cost()));
            linear.describe(variable, each.name(), whole);
        }
        for (Constraint constraint : constraints) {
            addAtMost(linear, constraint, 1, constraint.upper());
            addAtMost(linear, constraint, -1, -constraint.lower());
        }
        return linear;
    }

    // sum <= bound + M (conditions that fail), where M is the most by which the sum can pass the bound.
    private void addAtMost(LinearProgram linear, Constraint constraint, int sign, double bound) {
        double excess = -bound;
        LinearProgram.Row row = linear.row();
        for (Map.Entry<Integer, Double> term : constraint.terms().entrySet()) {
            double coefficient = sign * term.getValue();
            Variable variable = variables.get(term.getKey());
            excess += coefficient * (double) (coefficient > 0 ? variable.upper() : variable.lower());
            row.plus(coefficient, term.getKey());
        }
        if (excess > 0) {
            double right = bound;
            for (int literal : constraint.conditions()) {
                row.plus(literal >= 0 ? excess : -excess, literal >= 0 ? literal : ~literal);
                right += literal >= 0 ? excess : 0;
            }
            row.atMost(right);
        }
    }

    /** Solves a slice by CP-SAT on one thread, which is deterministic; without {@code optimise}, any solution will do. */
    public IntegerOutcome solveByCpSat(Slice slice, boolean optimise, Work work, Run deadline) {
        return CpSat.solve(this, slice, optimise, work, deadline);
    }

    /**
     * Returns an objective that no solution beats, for costs that are whole and not negative; infinity if there is no
     * solution. CP-SAT raises it one conflict among the costly variables at a time, so it is useful whenever time ends.
     */
    public double boundByCores(Work work, Run deadline) {
        return CpSat.bound(this, work, deadline);
    }

    /** Solves by SCIP. */
    public IntegerOutcome solveByScip(Run deadline) {
        return linear(true).solveWhole(0, deadline);
    }
}
