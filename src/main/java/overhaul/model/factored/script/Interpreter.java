package overhaul.model.factored.script;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import overhaul.run.Lists;

/** Runs a period's statements as they are written. It shares only arithmetic with the compiler, and so checks it. It serves one thread. */
public final class Interpreter {
    /** Makes the choices of a period. */
    @FunctionalInterface
    public interface Chooser {
        /** Returns an allowed number for the choice at a site. Where a strategy settles it, only that number is allowed. */
        int choose(long site, Span allowed);
    }

    private final Script script;
    private final List<Script.Cell> cells;
    private final Evaluator evaluator;
    private final Object[] fresh;
    private final double[] paid;

    /** The line that last assigned each name. */
    private final Line[] assignedAt;

    private Chooser chooser = (site, allowed) -> allowed.low();
    private int[] begun = {};

    public Interpreter(Script script) {
        this.script = script;
        cells = script.cells();
        evaluator = new Evaluator(script.names(), script.parameters());
        fresh = evaluator.values.clone();
        paid = new double[script.figures()];
        assignedAt = new Line[fresh.length];
        script.variables().forEach(variable -> assignedAt[variable.id()] = variable.line());
    }

    /** Begins a period in a state, and runs {@code decide}. */
    public void decide(int[] state, Chooser choices) {
        chooser = choices;
        begun = state;
        Arrays.fill(paid, 0);
        System.arraycopy(fresh, 0, evaluator.values, 0, fresh.length);
        int cell = 0;
        for (Variable variable : script.variables()) {
            List<Object> items = new ArrayList<>(variable.start().size());
            while (items.size() < variable.start().size()) {
                items.add((double) state[cell++]);
            }
            evaluator.values[variable.id()] = variable.listed() ? items : items.get(0);
        }
        run(script.decide(), 0);
    }

    /** Runs {@code drift} with what picks each outcome from its chances, and returns the next state. */
    public int[] drift(ToIntFunction<double[]> drawer) {
        evaluator.drawer = drawer;
        run(script.drift(), 0);
        int[] next = new int[begun.length];
        int cell = 0;
        for (Variable variable : script.variables()) {
            Object value = evaluator.values[variable.id()];
            try {
                for (int item = 0; item < variable.start().size(); item++, cell++) {
                    next[cell] = variable.range()
                            .ending(
                                    cells.get(cell).name(),
                                    Evaluator.number(value instanceof List<?> items ? items.get(item) : value));
                }
            } catch (Fault fault) {
                throw assignedAt[variable.id()].error(fault, script.describe(begun));
            }
        }
        return next;
    }

    /** Returns what the period has paid so far: its cost, and then each measure. */
    public double[] paid() {
        return paid.clone();
    }

    private void run(List<Statement> block, long loops) {
        for (Statement statement : block) {
            try {
                run(statement, loops);
            } catch (Fault fault) {
                throw statement.line().error(fault, script.describe(begun));
            }
        }
    }

    private void run(Statement statement, long loops) {
        if (statement instanceof Statement.Assign assign) {
            assign(assign.line(), assign.target(), assign.operator(), evaluator.value(assign.value()));
        } else if (statement instanceof Statement.Pay pay) {
            paid[pay.figure()] += evaluator.number(pay.amount());
        } else if (statement instanceof Statement.If branch) {
            run(evaluator.number(branch.test()) != 0 ? branch.yes() : branch.no(), loops);
        } else if (statement instanceof Statement.For loop) {
            List<?> items = evaluator.list(loop.list());
            for (int turn = 0, turns = items.size(); turn < turns; turn++) {
                evaluator.values[loop.name()] = evaluator.copy(items.get(turn));
                run(loop.body(), Statement.For.inside(loops, turn));
            }
        } else {
            Statement.Choose choose = (Statement.Choose) statement;
            assign(choose.line(), choose.target(), Optional.empty(), (double)
                    chooser.choose(choose.site(loops), allowed(choose)));
        }
    }

    private Span allowed(Statement.Choose choose) {
        Span allowed = Span.toChoose(evaluator.number(choose.low()), evaluator.number(choose.high()));
        Script.Rule rule = script.rules().get(choose.target().name());
        try {
            int settled = rule == null ? 0 : allowed.clip(evaluator.number(rule.value()));
            return rule == null ? allowed : new Span(settled, settled);
        } catch (Fault fault) {
            throw Objects.requireNonNull(rule).line().error(fault, script.describe(begun));
        }
    }

    private void assign(Line line, Statement.Target target, Optional<Operator> operator, Object value) {
        assignedAt[target.name()] = line;
        evaluator.values[target.name()] = changed(evaluator.values[target.name()], target, 0, operator, value);
    }

    // A list that is no variable grows to hold whatever index it is given.
    @SuppressWarnings("unchecked") // Every list that a name holds was made here, as a list of objects.
    private Object changed(Object old, Statement.Target target, int depth, Optional<Operator> operator, Object value) {
        if (depth == target.indices().size()) {
            if (operator.isPresent() && old == Evaluator.UNSET) {
                throw Fault.unset(script.names().get(target.name()));
            }
            return evaluator.copy(operator.isPresent() ? evaluator.apply(operator.get(), old, value) : value);
        }
        if (old instanceof Double) {
            throw Fault.notAList();
        }
        List<Object> items = old == Evaluator.UNSET ? new ArrayList<>() : (List<Object>) old;
        double index = evaluator.number(target.indices().get(depth));
        if (index >= items.size()
                && index == Math.rint(index)
                && Lists.all(script.variables(), variable -> variable.id() != target.name())) {
            items.addAll(Collections.nCopies(Span.length(index + 1) - items.size(), Evaluator.UNSET));
        }
        int place = Operator.place(index, items.size());
        items.set(place, changed(items.get(place), target, depth + 1, operator, value));
        return items;
    }
}
