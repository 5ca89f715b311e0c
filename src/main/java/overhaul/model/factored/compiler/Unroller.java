package overhaul.model.factored.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.model.factored.script.Fault;
import overhaul.model.factored.script.Line;
import overhaul.model.factored.script.Operator;
import overhaul.model.factored.script.Script;
import overhaul.model.factored.script.Span;
import overhaul.model.factored.script.Statement;
import overhaul.run.Lists;

/** Writes a script's loops out, and turns its branches into guards, so that a period is one list of ops. */
final class Unroller {
    private final Script script;
    private final Emitter out;
    private final Bindings names;
    private final Indexing lists;
    private final Expansion expressions;
    private final List<Period.Choice> choices = new ArrayList<>();

    private Unroller(Script script) {
        this.script = script;
        out = new Emitter(script.variables().get(0).line());
        names = new Bindings(out, script);
        lists = new Indexing(out, names);
        expressions = new Expansion(script, out, names);
    }

    static Period unroll(Script script) {
        Unroller unroller = new Unroller(script);
        unroller.block(script.decide(), 0);
        unroller.block(script.drift(), 0);
        List<Script.Cell> cells = script.cells();
        List<Op.Let> endings = Lists.indexed(cells.size(), cell -> unroller.ending(cells.get(cell), cell));
        return new Period(script, unroller.out, endings, unroller.choices);
    }

    private Op.Let ending(Script.Cell cell, int number) {
        Term value = Term.call(
                List.of(Indexing.number(names.read(cell.name()))),
                last -> cell.variable().range().ending(cell.name(), last[0]));
        return new Op.Let(names.assignedAt(cell.name()), out.slot(number), value, true);
    }

    private void block(List<Statement> block, long loops) {
        Line outer = out.line;
        for (Statement statement : block) {
            out.line = statement.line();
            if (loops == 0 && out.guard.always()) {
                out.seam();
            }
            try {
                statement(statement, loops);
            } catch (Fault fault) {
                throw out.line.error(fault.problem());
            }
        }
        out.line = outer;
    }

    private void statement(Statement statement, long loops) {
        if (statement instanceof Statement.Assign assign) {
            store(assign.target(), assign.operator(), expressions.symbol(assign.value()));
        } else if (statement instanceof Statement.Pay pay) {
            Term amount = expressions.number(pay.amount());
            out.add(new Op.Pay(out.line, pay.figure(), Term.when(out.guard, amount, Term.Constant.ZERO)));
        } else if (statement instanceof Statement.If branch) {
            Term test = out.let(expressions.number(branch.test()));
            if (test instanceof Term.Constant) {
                block(test.always() ? branch.yes() : branch.no(), loops);
            } else {
                names.either(test, () -> block(branch.yes(), loops), () -> block(branch.no(), loops));
            }
        } else if (statement instanceof Statement.For loop) {
            loop(loop, loops);
        } else {
            choose((Statement.Choose) statement, loops);
        }
    }

    private void loop(Statement.For loop, long loops) {
        Symbol list = expressions.symbol(loop.list());
        List<Symbol> items = lists.items(list);
        for (int turn = 0; turn < items.size(); turn++) {
            if (list instanceof Symbol.Stored && !lists.items(list).equals(items)) {
                throw new Fault(
                        "the loop changes the list that it goes through. Go through its indices, as in 'for i in range(len(x))'.");
            }
            out.seam();
            assign(script.names().get(loop.name()), items.get(turn));
            block(loop.body(), Statement.For.inside(loops, turn));
        }
    }

    private void choose(Statement.Choose choose, long loops) {
        Term low = expressions.number(choose.low());
        Term high = expressions.number(choose.high());
        Script.Rule rule = script.rules().get(choose.target().name());
        Term chosen;
        if (rule == null) {
            int slot = out.slot(-1);
            out.add(new Op.Choose(out.line, slot, choices.size(), out.guard, low, high));
            chosen = new Term.Slot(slot, "");
        } else {
            out.line = rule.line();
            chosen = out.let(Term.call(
                    List.of(low, high, expressions.number(rule.value())),
                    given -> Span.toChoose(given[0], given[1]).clip(given[2])));
            out.line = choose.line();
        }
        choices.add(
                new Period.Choice(store(choose.target(), Optional.empty(), chosen), choose.site(loops), rule != null));
    }

    /** Assigns to a target, and returns its path as far as the parameters fix that. */
    private String store(Statement.Target target, Optional<Operator> operator, Symbol value) {
        List<Term> indices = Lists.map(target.indices(), index -> out.let(expressions.number(index)));
        return store(script.names().get(target.name()), indices, operator, value);
    }

    private String store(String path, List<Term> indices, Optional<Operator> operator, Symbol value) {
        if (indices.isEmpty()) {
            assign(
                    path,
                    operator.map(sign -> expressions.apply(sign, names.read(path), value))
                            .orElse(value));
            return path;
        }
        List<Term> further = indices.subList(1, indices.size());
        if (indices.get(0) instanceof Term.Constant index) {
            String item;
            try {
                item = names.grown(path, index.value());
            } catch (Fault ifReached) {
                out.let(Term.failing(ifReached));
                return path;
            }
            return store(item, further, operator, value);
        }
        if (!names.holdsList(path)) {
            throw new Fault(path + " must be a list before it takes an index that depends on the state. Start it with '"
                    + path + " = [0] * n'.");
        }
        int length = names.length(path);
        Term place = out.let(Term.apply(Operator.PLACE, indices.get(0), new Term.Constant(length)));
        Symbol once = value instanceof Term term ? out.let(term) : value;
        for (int item = 0; item < length; item++) {
            String own = Bindings.item(path, item);
            names.either(
                    out.let(Term.apply(Operator.EQUAL, place, new Term.Constant(item))),
                    () -> store(own, further, operator, once),
                    () -> {});
        }
        return path;
    }

    private void assign(String path, Symbol value) {
        if (value instanceof Symbol.Stored stored) {
            throw new Fault("two names would share the list " + stored.path() + ". Copy it, as in [x for x in "
                    + stored.path() + "].");
        }
        if (value instanceof Term term) {
            names.assign(path, term);
            return;
        }
        List<Symbol> items = lists.items(value);
        names.startList(path, items.size());
        for (int place = 0; place < items.size(); place++) {
            assign(Bindings.item(path, place), items.get(place));
        }
    }
}
