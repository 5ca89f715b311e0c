package overhaul.model.factored.script;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Works out expressions as they are written. A value is a {@link Double} or a list of values. */
public final class Evaluator {
    /** What a name or an item holds before it is assigned. */
    static final Object UNSET = new Object();

    private static final long MOST_STEPS_FOR_A_PARAMETER = 3_000_000;

    /** The value of each name. */
    final Object[] values;

    /** Picks an outcome from its chances. */
    ToIntFunction<double[]> drawer = chances -> 0;

    private final List<String> names;
    private long stepsLeft = Long.MAX_VALUE;

    Evaluator(List<String> names, Map<Integer, Object> parameters) {
        this.names = names;
        values = new Object[names.size()];
        Arrays.setAll(values, name -> parameters.getOrDefault(name, UNSET));
    }

    /** Returns the value of an expression in the parameters. */
    public static Object constant(Line line, Vocabulary names, Map<Integer, Object> parameters) {
        Expr expr = Parser.expression(line, names);
        names.check();
        Evaluator evaluator = new Evaluator(names.names(), parameters);
        evaluator.stepsLeft = MOST_STEPS_FOR_A_PARAMETER;
        try {
            return evaluator.copy(evaluator.value(expr));
        } catch (Fault fault) {
            throw line.error(fault.problem());
        }
    }

    private void spend(int steps) {
        stepsLeft -= steps;
        if (stepsLeft < 0) {
            throw new Fault("working it out passes the limit of " + Text.count(MOST_STEPS_FOR_A_PARAMETER, "step")
                    + ". Shorten its lists.");
        }
    }

    Object copy(Object value) {
        if (!(value instanceof List<?> items)) {
            return set(value, "an item of the list");
        }
        spend(items.size());
        List<Object> copy = new ArrayList<>(items.size());
        items.forEach(item -> copy.add(copy(item)));
        return copy;
    }

    private static Object set(Object value, String name) {
        if (value == UNSET) {
            throw Fault.unset(name);
        }
        return value;
    }

    static double number(Object value) {
        if (value instanceof Double number) {
            return number;
        }
        throw value == UNSET ? Fault.unset("an item of the list") : Fault.notANumber();
    }

    List<?> list(Expr expr) {
        if (value(expr) instanceof List<?> items) {
            spend(items.size());
            return items;
        }
        throw Fault.notAList();
    }

    double number(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return constant.value();
        }
        return expr instanceof Expr.Apply sum
                ? sum.operator().apply(number(sum.left()), number(sum.right()))
                : number(value(expr));
    }

    Object value(Expr expr) {
        spend(1);
        if (expr instanceof Expr.Name name) {
            return set(values[name.id()], names.get(name.id()));
        }
        if (expr instanceof Expr.Constant constant) {
            return constant.value();
        }
        if (expr instanceof Expr.Index index) {
            if (!(value(index.list()) instanceof List<?> items)) {
                throw Fault.notAList();
            }
            return set(items.get(Operator.place(number(index.index()), items.size())), "an item of the list");
        }
        if (expr instanceof Expr.Apply sum) {
            return apply(sum.operator(), value(sum.left()), value(sum.right()));
        }
        if (expr instanceof Expr.Conditional choice) {
            return value(number(choice.test()) != 0 ? choice.yes() : choice.no());
        }
        if (expr instanceof Expr.Either either) {
            double left = number(either.left());
            return (left != 0) == either.or() ? left : number(either.right());
        }
        if (expr instanceof Expr.Draw draw) {
            List<?> given = list(draw.numbers());
            double[] numbers = new double[given.size()];
            Arrays.setAll(numbers, i -> number(given.get(i)));
            return (double) drawer.applyAsInt(draw.law().chances(numbers));
        }
        if (expr instanceof Expr.Reduce reduce) {
            return reduce(reduce.reduction(), reduce.list());
        }
        return expr instanceof Expr.Length length
                ? (Object) (double) list(length.list()).size()
                : made(expr);
    }

    Object apply(Operator operator, Object left, Object right) {
        if (operator == Operator.PLUS && left instanceof List<?> first && right instanceof List<?> second) {
            spend(Span.length((double) first.size() + second.size()));
            return Lists.concat(first, second);
        }
        if (operator == Operator.TIMES && (left instanceof List<?> || right instanceof List<?>)) {
            List<?> items = (List<?>) (left instanceof List<?> ? left : right);
            int length =
                    Span.length((double) items.size() * Span.length(number(left instanceof List<?> ? right : left)));
            spend(length);
            return Lists.indexed(length, i -> items.get(i % items.size()));
        }
        return operator.apply(number(left), number(right));
    }

    private List<Object> made(Expr expr) {
        List<Object> items = new ArrayList<>();
        if (expr instanceof Expr.Items written) {
            written.items().forEach(item -> items.add(value(item)));
        } else if (expr instanceof Expr.Range range) {
            double from = number(range.from());
            double step = number(range.step());
            for (int count = Span.steps(from, number(range.to()), step); items.size() < count; ) {
                items.add(from + step * items.size());
            }
            spend(items.size());
        } else {
            each((Expr.Comprehension) expr, 0, items::add);
        }
        return items;
    }

    private double reduce(Reduction reduction, Expr list) {
        double[] total = {reduction.start};
        Predicate<Object> take = item -> {
            total[0] = reduction.operator.apply(total[0], number(item));
            return !reduction.stopsEarly() || total[0] == reduction.start;
        };
        if (list instanceof Expr.Comprehension generator && generator.lazy()) {
            each(generator, 0, take);
        } else {
            for (Object item : list(list)) {
                total[0] = reduction.operator.apply(total[0], number(item));
            }
        }
        return reduction.finish(total[0]);
    }

    /** Hands over the items for as long as they are wanted, and returns whether all were. */
    private boolean each(Expr.Comprehension all, int clause, Predicate<Object> take) {
        if (clause == all.clauses().size()) {
            return take.test(value(all.item()));
        }
        Expr.Clause loop = all.clauses().get(clause);
        List<?> items = list(loop.list());
        Object outer = values[loop.name()];
        boolean wanted = true;
        for (int i = 0; i < items.size() && wanted; i++) {
            values[loop.name()] = items.get(i);
            boolean passes = true;
            for (Expr test : loop.tests()) {
                passes = passes && number(test) != 0;
            }
            wanted = !passes || each(all, clause + 1, take);
        }
        values[loop.name()] = outer;
        return wanted;
    }
}
