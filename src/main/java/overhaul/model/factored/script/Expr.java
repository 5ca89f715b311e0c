package overhaul.model.factored.script;

import java.util.List;

/** An expression. A name is its number in the {@link Vocabulary}. */
public sealed interface Expr {
    Expr ZERO = new Constant(0);

    /** A number. */
    record Constant(double value) implements Expr {}

    /** A parameter, a variable or any other name. */
    record Name(int id) implements Expr {}

    /** A list that is written out. */
    record Items(List<Expr> items) implements Expr {}

    /** An item of a list. */
    record Index(Expr list, Expr index) implements Expr {}

    /** Arithmetic or a comparison. Lists can be joined with + and repeated with *. */
    record Apply(Operator operator, Expr left, Expr right) implements Expr {}

    /** {@code or}, or else {@code and}. It gives the operand that decides. */
    record Either(boolean or, Expr left, Expr right) implements Expr {}

    /** {@code yes if test else no}. */
    record Conditional(Expr test, Expr yes, Expr no) implements Expr {}

    /** A function of a whole list. */
    record Reduce(Reduction reduction, Expr list) implements Expr {}

    /** One {@code for} of a comprehension, with its tests. */
    record Clause(int name, Expr list, List<Expr> tests) {}

    /** A list in brackets, or a generator, whose items are worked out only as they are needed. */
    record Comprehension(Expr item, List<Clause> clauses, boolean lazy) implements Expr {}

    /** Python's {@code range}. */
    record Range(Expr from, Expr to, Expr step) implements Expr {}

    /** {@code len}. */
    record Length(Expr list) implements Expr {}

    /** A draw, with the list of numbers that its law takes. */
    record Draw(Law law, Expr numbers) implements Expr {}
}
