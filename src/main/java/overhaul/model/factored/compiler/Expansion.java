package overhaul.model.factored.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import overhaul.model.factored.script.Expr;
import overhaul.model.factored.script.Fault;
import overhaul.model.factored.script.Operator;
import overhaul.model.factored.script.Reduction;
import overhaul.model.factored.script.Script;
import overhaul.model.factored.script.Span;
import overhaul.run.Lists;

/** Writes expressions out as terms, with ops for their draws and their running totals. What the parameters fix is worked out. */
final class Expansion {
    private final Script script;
    private final Emitter out;
    private final Bindings names;
    private final Indexing lists;

    /** The names of the comprehensions that are under way. */
    private final Map<Integer, Symbol> bound = new HashMap<>();

    Expansion(Script script, Emitter out, Bindings names) {
        this.script = script;
        this.out = out;
        this.names = names;
        lists = new Indexing(out, names);
    }

    Term number(Expr expr) {
        return out.narrow(Indexing.number(symbol(expr)));
    }

    Symbol symbol(Expr expr) {
        out.spend(1);
        if (expr instanceof Expr.Constant constant) {
            return new Term.Constant(constant.value());
        }
        if (expr instanceof Expr.Name name) {
            return named(name.id());
        }
        if (expr instanceof Expr.Index index) {
            return lists.at(symbol(index.list()), number(index.index()));
        }
        if (expr instanceof Expr.Apply sum) {
            return apply(sum.operator(), symbol(sum.left()), symbol(sum.right()));
        }
        if (expr instanceof Expr.Conditional choice) {
            return conditional(number(choice.test()), () -> symbol(choice.yes()), () -> symbol(choice.no()));
        }
        if (expr instanceof Expr.Either either) {
            Term left = out.let(number(either.left()));
            return conditional(either.or() ? Term.not(left) : left, () -> number(either.right()), () -> left);
        }
        if (expr instanceof Expr.Draw draw) {
            List<Term> numbers = draw.numbers() instanceof Expr.Items given
                    ? Lists.map(given.items(), this::number)
                    : lists.chances(symbol(draw.numbers()));
            int slot = out.slot(-1);
            out.add(new Op.Draw(out.line, slot, out.guard, draw.law(), numbers));
            return new Term.Slot(slot, "");
        }
        if (expr instanceof Expr.Reduce reduce) {
            return reduce(reduce.reduction(), reduce.list());
        }
        return expr instanceof Expr.Length length
                ? new Term.Constant(lists.length(symbol(length.list())))
                : new Symbol.Row(made(expr));
    }

    private Symbol named(int id) {
        Object parameter = script.parameters().get(id);
        Symbol own = bound.get(id);
        return own != null
                ? own
                : parameter != null
                        ? Symbol.Fixed.of(parameter)
                        : names.read(script.names().get(id));
    }

    private static double fixed(Term term, String what) {
        if (term.reads().findAny().isPresent()) {
            throw new Fault(
                    what
                            + " depends on the state, a choice or a draw, and only the parameters may fix it. Go through the most that it can be, with an 'if' inside.");
        }
        return term.at(new double[0]);
    }

    Symbol apply(Operator operator, Symbol left, Symbol right) {
        if (operator == Operator.PLUS && !(left instanceof Term) && !(right instanceof Term)) {
            return new Symbol.Row(Lists.concat(lists.items(left), lists.items(right)));
        }
        if (operator == Operator.TIMES && !(left instanceof Term && right instanceof Term)) {
            List<Term> items =
                    Lists.map(lists.items(left instanceof Term ? right : left), item -> out.let(repeatable(item)));
            int length = Span.length((double) items.size()
                    * Span.length(fixed(Indexing.number(left instanceof Term ? left : right), "the length of a list")));
            out.spend(length);
            return new Symbol.Row(Lists.indexed(length, i -> items.get(i % items.size())));
        }
        return out.narrow(Term.apply(operator, Indexing.number(left), Indexing.number(right)));
    }

    private static Term repeatable(Symbol item) {
        if (item instanceof Term term) {
            return term;
        }
        throw new Fault(
                "repeating a list of lists would make its rows one and the same. Write [[0] * m for i in range(n)].");
    }

    private Symbol conditional(Term given, Supplier<Symbol> yes, Supplier<Symbol> no) {
        if (given instanceof Term.Constant) {
            return (given.always() ? yes : no).get();
        }
        Term test = out.let(given);
        Symbol first = out.under(test, yes);
        Symbol second = out.under(Term.not(test), no);
        return first instanceof Term a && second instanceof Term b
                ? out.narrow(Term.when(test, a, b))
                : lists.select(out.let(Term.not(test)), List.of(first, second));
    }

    private Symbol settled(Symbol item) {
        return item instanceof Term term ? out.let(term) : item;
    }

    private List<Symbol> made(Expr expr) {
        if (expr instanceof Expr.Items written) {
            return Lists.map(written.items(), item -> settled(symbol(item)));
        }
        if (expr instanceof Expr.Range range) {
            double[] ends = Lists.doubles(
                    List.of(range.from(), range.to(), range.step()), end -> fixed(number(end), "a range"));
            int count = Span.steps(ends[0], ends[1], ends[2]);
            out.spend(count);
            return Lists.indexed(count, i -> new Term.Constant(ends[0] + i * ends[2]));
        }
        List<Symbol> items = new ArrayList<>();
        each((Expr.Comprehension) expr, 0, Term.Constant.ONE, () -> Term.Constant.ONE, (wanted, item) -> {
            fixed(wanted, "the length of a list");
            items.add(settled(item));
        });
        return items;
    }

    // The running total has a slot of its own after each item, so it costs one short axis.
    private Term reduce(Reduction reduction, Expr list) {
        Term start = new Term.Constant(reduction.start);
        Term[] total = {start};
        BiConsumer<Term, Symbol> take = (wanted, item) -> {
            total[0] = out.let(
                    Term.when(wanted, Term.apply(reduction.operator, total[0], Indexing.number(item)), total[0]));
            if (!(total[0] instanceof Term.Constant)) {
                out.seam();
            }
        };
        if (list instanceof Expr.Comprehension all) {
            boolean lazy = all.lazy() && reduction.stopsEarly();
            each(
                    all,
                    0,
                    Term.Constant.ONE,
                    () -> lazy ? Term.apply(Operator.EQUAL, total[0], start) : Term.Constant.ONE,
                    take);
        } else {
            lists.items(symbol(list)).forEach(item -> take.accept(Term.Constant.ONE, item));
        }
        return Double.isFinite(reduction.start)
                ? total[0]
                : Term.call(List.of(total[0]), found -> reduction.finish(found[0]));
    }

    /** Hands over each item, with the condition on which it counts. "Open" gives that on which any further item does. */
    private void each(
            Expr.Comprehension all, int clause, Term wanted, Supplier<Term> open, BiConsumer<Term, Symbol> take) {
        if (clause == all.clauses().size()) {
            take.accept(wanted, out.under(wanted, () -> symbol(all.item())));
            return;
        }
        Expr.Clause loop = all.clauses().get(clause);
        Optional<Symbol> outer = Optional.ofNullable(bound.get(loop.name()));
        for (Symbol item : out.under(wanted, () -> lists.items(symbol(loop.list())))) {
            bound.put(loop.name(), item);
            Term counts = Term.both(wanted, open.get());
            for (Expr test : loop.tests()) {
                counts = counts.never() ? counts : out.let(Term.both(counts, out.under(counts, () -> number(test))));
            }
            if (!counts.never()) {
                each(all, clause + 1, counts, open, take);
            }
        }
        outer.ifPresentOrElse(old -> bound.put(loop.name(), old), () -> bound.remove(loop.name()));
    }
}
