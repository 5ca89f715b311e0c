package overhaul.model.factored.compiler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import overhaul.model.factored.script.Line;
import overhaul.run.Text;

/** Collects the ops of a period, each under the condition on which its statement is reached. */
final class Emitter {
    private static final int MOST_OPS = 50_000;
    private static final int MOST_STEPS = 2_000_000;

    /** A term that would read more slots gets one of its own, so that each op touches few. */
    static final int WIDEST = 3;

    final List<Op> ops = new ArrayList<>();

    /** For each slot, the number of the state that it is a value of, or -1. */
    final List<Integer> cells = new ArrayList<>();

    /** The ops before which a turn of a loop or a statement outside all loops begins. Few names are in use there. */
    final BitSet seams = new BitSet();

    Line line;
    Term guard = Term.Constant.ONE;
    private int steps;

    Emitter(Line first) {
        line = first;
    }

    /** Counts the work of unrolling. */
    void spend(int more) {
        steps += more;
        if (steps > MOST_STEPS || ops.size() > MOST_OPS) {
            throw line.error("the period passes the limit of " + Text.count(MOST_OPS) + " statements, or of "
                    + Text.count(MOST_STEPS) + " terms, once its loops are written out. Shorten the loops.");
        }
    }

    void seam() {
        seams.set(ops.size());
    }

    int slot(int cell) {
        cells.add(cell);
        return cells.size() - 1;
    }

    void add(Op op) {
        ops.add(op);
        spend(1);
    }

    /** Returns a plain term with the same value wherever the guard holds. */
    Term let(Term value) {
        if (value.plain()) {
            return value;
        }
        int slot = slot(-1);
        add(new Op.Let(line, slot, Term.when(guard, value, Term.Constant.ZERO), true));
        return new Term.Slot(slot, "");
    }

    Term narrow(Term value) {
        return value.reads().count() > WIDEST ? let(value) : value;
    }

    /** Does some work under a further condition, which may be worked out wherever the guard holds. */
    <T> T under(Term test, Supplier<T> work) {
        Term outer = guard;
        guard = Term.both(outer, test);
        T result = work.get();
        guard = outer;
        return result;
    }

    /** Does one of two things. Each has a guard of one slot, however deep it stands. */
    void branch(Term test, boolean holds, Runnable work) {
        Term outer = guard;
        int slot = slot(-1);
        Term wanted = holds ? test : Term.not(test);
        if (wanted.plain() && outer.always()) {
            guard = wanted;
        } else {
            add(new Op.Let(line, slot, Term.both(outer, wanted), false));
            guard = new Term.Slot(slot, "");
        }
        work.run();
        guard = outer;
    }
}
