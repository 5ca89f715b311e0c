package overhaul.model.factored.compiler;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import overhaul.model.factored.script.Fault;
import overhaul.model.factored.script.Line;
import overhaul.model.factored.script.Operator;
import overhaul.model.factored.script.Script;
import overhaul.model.factored.script.Span;
import overhaul.model.factored.script.Variable;
import overhaul.run.Lists;

/**
 * What each name holds while a period is unrolled. Numbers are known by their paths, such as {@code level[2]}. An assignment
 * under a guard keeps the old value where the guard fails, so each path has one term. What is known of it beyond that holds only
 * within a branch.
 */
final class Bindings {
    /** A number, which may be a constant, or a list, whose length lies between two. */
    private record Known(boolean list, double constant, int shortest, int longest) {
        static final Known NOTHING = new Known(false, Double.NaN, -1, -1);
        static final Known NUMBER = new Known(false, Double.NaN, 0, 0);

        static Known list(int shortest, int longest) {
            return new Known(true, Double.NaN, Math.max(0, shortest), longest);
        }
    }

    private final Emitter out;
    private final Map<String, Term> terms = new HashMap<>();
    private final Map<String, Known> known = new HashMap<>();

    /** The paths of the state, by their numbers, with those of the lists that hold them under -1. */
    private final Map<String, Integer> state = new HashMap<>();

    private final Map<String, Line> assignedAt = new HashMap<>();

    /** What the present branch has overwritten. */
    private Map<String, Known> before = new HashMap<>();

    Bindings(Emitter out, Script script) {
        this.out = out;
        for (Script.Cell cell : script.cells()) {
            int slot = out.slot(out.cells.size());
            terms.put(cell.name(), new Term.Slot(slot, ""));
            known.put(cell.name(), Known.NUMBER);
            state.put(cell.name(), slot);
            assignedAt.put(cell.name(), cell.variable().line());
        }
        for (Variable each : Lists.filter(script.variables(), Variable::listed)) {
            known.put(
                    script.names().get(each.id()),
                    Known.list(each.start().size(), each.start().size()));
            state.put(script.names().get(each.id()), -1);
        }
    }

    static String item(String path, int place) {
        return path + "[" + place + "]";
    }

    private Known known(String path) {
        return known.getOrDefault(path, Known.NOTHING);
    }

    private void note(String path, Known now) {
        before.putIfAbsent(path, known(path));
        known.put(path, now);
    }

    Line assignedAt(String path) {
        return assignedAt.getOrDefault(path, out.line);
    }

    boolean holdsList(String path) {
        return known(path).list();
    }

    /** Returns whether an item is read by its name. Past the end of a list whose length varies, it then has no value. */
    boolean readsByName(String path, double index) {
        return index == Math.rint(index)
                && (index < known(path).longest()
                        || known(path).shortest() < known(path).longest());
    }

    Symbol read(String path) {
        Known what = known(path);
        if (what.list()) {
            return new Symbol.Stored(path);
        }
        if (!Double.isNaN(what.constant())) {
            return new Term.Constant(what.constant());
        }
        Term term = terms.getOrDefault(path, Term.Constant.UNSET);
        return what.equals(Known.NOTHING) || term.equals(Term.Constant.UNSET) ? Term.failing(Fault.unset(path)) : term;
    }

    int length(String path) {
        if (known(path).shortest() < known(path).longest()) {
            throw new Fault("the length of " + path
                    + " depends on the state or the choices. Give it all its items first, as in '" + path
                    + " = [0] * n'.");
        }
        return known(path).longest();
    }

    /** Returns the path of an item that is about to be assigned, and lets a list that is no variable grow to hold it. */
    String grown(String path, double index) {
        Known old = known(path);
        if (!old.list() && !old.equals(Known.NOTHING)) {
            throw Fault.notAList();
        }
        if (index < 0 || index != Math.rint(index) || state.containsKey(path)) {
            return item(path, Operator.place(index, Math.max(0, length(path))));
        }
        int length = Span.length(index + 1);
        note(path, Known.list(Math.max(old.shortest(), length), Math.max(old.longest(), length)));
        return item(path, length - 1);
    }

    void assign(String path, Term value) {
        requireShape(path, false, 0);
        forget(path, 0);
        Term old = terms.getOrDefault(path, Term.Constant.UNSET);
        Term held = old instanceof Term.Slot slot ? new Term.Slot(slot.index(), "") : old;
        if (out.guard.always() && value.plain()) {
            terms.put(path, value);
        } else {
            int slot = out.slot(state.getOrDefault(path, -1));
            out.add(new Op.Let(out.line, slot, Term.when(out.guard, value, held), !value.plain()));
            boolean sure = !value.equals(Term.Constant.UNSET)
                    && (out.guard.always() || (old.plain() && !old.equals(Term.Constant.UNSET)));
            terms.put(path, new Term.Slot(slot, sure ? "" : path));
        }
        assignedAt.put(path, out.line);
        note(path, value instanceof Term.Constant constant ? new Known(false, constant.value(), 0, 0) : Known.NUMBER);
    }

    /** Makes a path a list of so many items, which are assigned next. */
    void startList(String path, int length) {
        requireShape(path, true, length);
        forget(path, length);
        note(path, Known.list(length, length));
    }

    private void requireShape(String path, boolean list, int length) {
        if (state.containsKey(path) && (list != holdsList(path) || (list && length != length(path)))) {
            throw new Fault(path + " is " + (holdsList(path) ? "a list of " + length(path) : "one number")
                    + " in the state, and must stay so. Assign to another name.");
        }
    }

    private void forget(String path, int from) {
        for (int place = from; place < known(path).longest(); place++) {
            assign(item(path, place), Term.Constant.UNSET);
            note(item(path, place), Known.NOTHING);
        }
    }

    /** Unrolls the two branches of a plain test, and keeps what is known after either. */
    void either(Term test, Runnable yes, Runnable no) {
        Map<String, Known> first = tried(() -> out.branch(test, true, yes));
        Map<String, Known> second = tried(() -> out.branch(test, false, no));
        for (String path : new TreeSet<>(Lists.concat(first.keySet(), second.keySet()))) {
            note(path, merged(path, first.getOrDefault(path, known(path)), second.getOrDefault(path, known(path))));
        }
    }

    private Map<String, Known> tried(Runnable branch) {
        Map<String, Known> outer = before;
        before = new HashMap<>();
        branch.run();
        Map<String, Known> after = new HashMap<>();
        before.forEach((path, old) -> after.put(path, Objects.requireNonNull(known.put(path, old))));
        before = outer;
        return after;
    }

    private static Known merged(String path, Known one, Known other) {
        if (one.equals(other) || !(one.list() || other.list())) {
            return one.equals(other) ? one : Known.NUMBER;
        }
        if (one.list() != other.list() && !one.equals(Known.NOTHING) && !other.equals(Known.NOTHING)) {
            throw new Fault(path + " is a list on one path and a number on another. Give the two different names.");
        }
        return Known.list(Math.min(one.shortest(), other.shortest()), Math.max(one.longest(), other.longest()));
    }
}
