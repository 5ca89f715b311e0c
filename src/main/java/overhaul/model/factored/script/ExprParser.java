package overhaul.model.factored.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import overhaul.run.Lists;

/** Reads an expression by recursive descent, with Python's precedence. */
final class ExprParser {
    /** Every operator of a chain such as a + b + c counts as a level, so no later walk of the tree can run out of stack. */
    private static final int MOST_DEPTH = 100;

    private static final Expr ONE = new Expr.Constant(1);

    private final Tokens tokens;
    private final Vocabulary names;
    private final Calls calls;
    private int depth;

    ExprParser(Tokens tokens, Vocabulary names, boolean draws) {
        this.tokens = tokens;
        this.names = names;
        calls = new Calls(tokens.line, draws);
    }

    private void descend() {
        if (++depth > MOST_DEPTH) {
            throw tokens.line.error(
                    "the expression passes the limit of " + MOST_DEPTH + " levels. Give its parts names, or use sum.");
        }
    }

    Expr expression() {
        int outer = depth;
        descend();
        Expr value = either(true);
        if (tokens.skip("if")) {
            Expr test = either(true);
            tokens.expect("else");
            value = new Expr.Conditional(test, value, expression());
        }
        depth = outer;
        return value;
    }

    private Expr either(boolean or) {
        Expr left = or ? either(false) : negation();
        while (tokens.skip(or ? "or" : "and")) {
            descend();
            left = new Expr.Either(or, left, or ? either(false) : negation());
        }
        return left;
    }

    private Expr negation() {
        if (!tokens.skip("not")) {
            return comparison(sum());
        }
        descend();
        return not(negation());
    }

    private static Expr not(Expr value) {
        return new Expr.Apply(Operator.EQUAL, value, Expr.ZERO);
    }

    // An operand that is used twice is bound to a hidden name, so that it is worked out once.
    private Expr comparison(Expr left) {
        boolean absent = tokens.peek(0).equals("not") && tokens.peek(1).equals("in") && tokens.skip("not");
        if (tokens.skip("in")) {
            Expr.Clause each = new Expr.Clause(names.id("each item"), sum(), List.of());
            Expr found = bind(
                    left, List.of(each), sought -> new Expr.Apply(Operator.EQUAL, sought, new Expr.Name(each.name())));
            return absent ? not(found) : found;
        }
        return operator(Operator.COMPARISONS)
                .map(operator -> {
                    Expr right = sum();
                    boolean chained = Lists.any(Operator.COMPARISONS, each -> each.symbol.equals(tokens.peek(0)));
                    return chained
                            ? bind(
                                    right,
                                    List.of(),
                                    middle -> new Expr.Either(
                                            false, new Expr.Apply(operator, left, middle), comparison(middle)))
                            : new Expr.Apply(operator, left, right);
                })
                .orElse(left);
    }

    private Expr bind(Expr value, List<Expr.Clause> further, UnaryOperator<Expr> test) {
        int name = names.id("operand " + tokens.taken());
        descend();
        List<Expr.Clause> clauses =
                Lists.concat(List.of(new Expr.Clause(name, new Expr.Items(List.of(value)), List.of())), further);
        return new Expr.Reduce(Reduction.ANY, new Expr.Comprehension(test.apply(new Expr.Name(name)), clauses, true));
    }

    private Optional<Operator> operator(List<Operator> wanted) {
        return Lists.first(wanted, each -> tokens.skip(each.symbol));
    }

    private Expr chain(List<Operator> operators, Supplier<Expr> operand) {
        int outer = depth;
        Expr left = operand.get();
        for (Optional<Operator> next = operator(operators); next.isPresent(); next = operator(operators)) {
            descend();
            left = new Expr.Apply(next.get(), left, operand.get());
        }
        depth = outer;
        return left;
    }

    private Expr sum() {
        List<Operator> products = List.of(Operator.TIMES, Operator.DIVIDE, Operator.FLOOR_DIVIDE, Operator.MODULO);
        return chain(List.of(Operator.PLUS, Operator.MINUS), () -> chain(products, this::signed));
    }

    private Expr signed() {
        Optional<Operator> sign = operator(List.of(Operator.PLUS, Operator.MINUS));
        if (sign.isPresent()) {
            descend();
            return new Expr.Apply(sign.get(), Expr.ZERO, signed());
        }
        Expr value = atom();
        for (Expr index : indices()) {
            value = new Expr.Index(value, index);
        }
        if (tokens.skip("**")) {
            descend();
            return new Expr.Apply(Operator.POWER, value, signed());
        }
        return value;
    }

    List<Expr> indices() {
        List<Expr> indices = new ArrayList<>();
        while (tokens.skip("[")) {
            descend();
            indices.add(tokens.peek(0).equals(":") ? ONE : expression());
            if (tokens.peek(0).equals(":")) {
                throw tokens.line.error("slices are not part of the language. Write [x[j] for j in range(a, b)].");
            }
            tokens.expect("]");
        }
        return indices;
    }

    private Expr atom() {
        if (tokens.skip("True")) {
            return ONE;
        }
        if (tokens.skip("False")) {
            return Expr.ZERO;
        }
        if (tokens.skip("[")) {
            List<Expr> items = arguments("]");
            return items.size() == 1 && items.get(0) instanceof Expr.Comprehension all && all.lazy()
                    ? new Expr.Comprehension(all.item(), all.clauses(), false)
                    : new Expr.Items(items);
        }
        if (tokens.skip("(")) {
            List<Expr> items = arguments(")");
            return items.size() == 1 && !tokens.peek(-2).equals(",") ? items.get(0) : new Expr.Items(items);
        }
        if (tokens.peek(0).matches("\\.?[0-9][0-9_.eE+-]*")) {
            double value = Double.parseDouble(tokens.take().replace("_", ""));
            if (Double.isInfinite(value)) {
                throw tokens.line.error(tokens.peek(-1) + " is not a finite number. Check its exponent.");
            }
            return new Expr.Constant(value);
        }
        if (!tokens.atName()) {
            throw tokens.unexpected("a number, a name or a bracket");
        }
        String name = tokens.take();
        if (tokens.skip("(")) {
            return calls.call(name, arguments(")"));
        }
        return name.equals("pi") && !names.knows(name)
                ? new Expr.Constant(Math.PI)
                : new Expr.Name(names.used(name, tokens.line));
    }

    /** Reads expressions with commas between them, or one generator, up to a closing bracket. */
    List<Expr> arguments(String end) {
        List<Expr> items = new ArrayList<>();
        while (!tokens.skip(end)) {
            items.add(expression());
            if (items.size() == 1 && tokens.peek(0).equals("for")) {
                Expr generator = new Expr.Comprehension(items.get(0), clauses(), true);
                tokens.expect(end);
                return List.of(generator);
            }
            if (!tokens.skip(",") && !tokens.peek(0).equals(end)) {
                throw tokens.unexpected("a comma or '" + end + "'");
            }
        }
        return items;
    }

    private List<Expr.Clause> clauses() {
        List<Expr.Clause> clauses = new ArrayList<>();
        List<String> bound = new ArrayList<>();
        while (tokens.skip("for")) {
            descend();
            bound.add(tokens.name());
            tokens.expect("in");
            Expr list = nested();
            List<Expr> tests = new ArrayList<>();
            while (tokens.skip("if")) {
                tests.add(nested());
            }
            clauses.add(new Expr.Clause(names.id(bound.get(bound.size() - 1)), list, tests));
        }
        bound.forEach(names::bound);
        return clauses;
    }

    private Expr nested() {
        descend();
        return either(true);
    }
}
