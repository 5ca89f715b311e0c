package overhaul.model.factored.script;

import java.util.List;
import java.util.Optional;

/** A statement of the period. */
public sealed interface Statement {
    Line line();

    /** What is assigned: a name, with any indices. */
    record Target(int name, List<Expr> indices) {}

    /** An assignment, with the operator of one like {@code +=}. */
    record Assign(Line line, Target target, Optional<Operator> operator, Expr value) implements Statement {}

    /** A choice, with its number among the program's. */
    record Choose(Line line, int number, Target target, Expr low, Expr high) implements Statement {
        /** Returns the key of one of the period's choices, given that of the loops around it. */
        public long site(long loops) {
            return For.inside(loops, ~number);
        }
    }

    /** An {@code elif} is an {@code if} among the statements of its {@code else}. */
    record If(Line line, Expr test, List<Statement> yes, List<Statement> no) implements Statement {}

    /** A loop. */
    record For(Line line, int name, Expr list, List<Statement> body) implements Statement {
        /** Returns a key for one turn of a loop, given that of the loops around it. */
        public static long inside(long loops, int turn) {
            long mixed = (loops + turn + 0x632BE59BD9B4E019L) * 0x9E3779B97F4A7C15L;
            return mixed ^ mixed >>> 29;
        }
    }

    /** Figure 0 is the cost, and the others are the recorded measures. */
    record Pay(Line line, int figure, Expr amount) implements Statement {}
}
