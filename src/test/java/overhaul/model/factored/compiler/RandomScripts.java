package overhaul.model.factored.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Draws small programs that use all of the language. Some of them go wrong in a state that can be reached. */
public final class RandomScripts {
    private final Random random;
    private final int count;
    private final int top;
    private final List<String> known = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private boolean drifting;
    private boolean looping;
    private int branches;

    private RandomScripts(Random random) {
        this.random = random;
        count = 2 + random.nextInt(3);
        top = count == 4 ? 1 + random.nextInt(2) : 2 + random.nextInt(2);
    }

    public static String draw(Random random) {
        return new RandomScripts(random).model();
    }

    private String one(String... options) {
        return options[random.nextInt(options.length)];
    }

    private String model() {
        text.append(
                "kind: factored\n" + one("discount: 0.9", "discount: 0.7", "criterion: average", "horizon: 4") + "\n");
        text.append("parameters: {n: " + count + ", top: " + top
                + ", w: [2, -1, 0.5, 3], rows: [[1], [0.5, 0.5], [0.2, 0, 0.8], [0, 1]]}\n");
        text.append("variables:\n  x: {count: n, range: [0, top], start: " + random.nextInt(2)
                + "}\n  a: {range: [-1, 2]}\n  b: {range: [0, 2], start: 1}\n");
        for (String part : List.of("decide", "drift")) {
            drifting = part.equals("drift");
            branches = 0;
            text.append(part + ": |\n");
            line(1, "pay(" + number(2) + ")");
            block(1, 1 + random.nextInt(3));
            looping = true;
            line(1, "for i in range(n):");
            block(2, random.nextInt(2));
            line(
                    2,
                    drifting
                            ? "x[i] = min(top, x[i] + "
                                    + one("bernoulli(0.4)", "bernoulli(0.1 + 0.2 * x[i - 1])", "poisson(0.3 + b, top)")
                                    + ")"
                            : one("x[i] = choose(max(0, x[i] - 1), x[i])", "pay(w[i] * x[i])"));
            looping = false;
            block(1, random.nextInt(2));
        }
        return text.toString();
    }

    private void line(int depth, String statement) {
        text.append("  ".repeat(depth)).append(statement).append('\n');
    }

    private void block(int depth, int statements) {
        for (int i = 0; i < statements; i++) {
            statement(depth);
        }
    }

    private void statement(int depth) {
        int form = random.nextInt(depth > 2 ? 7 : 9);
        String name = one("t", "u", "v[0]", "v[1]");
        if (form < 2) {
            line(depth, random.nextInt(4) == 0 ? "record('m', " + number(2) + ")" : "pay(" + number(3) + ")");
        } else if (form < 4) {
            String target = one("a", "b", "x[" + index() + "]");
            String value = drifting && branches++ < 2 && !looping ? whole(1) + " + " + draw() : whole(2);
            line(
                    depth,
                    target
                            + (random.nextInt(25) == 0
                                    ? one(" += ", " -= ") + value
                                    : " = (" + value + ") % " + (target.length() > 1 ? "(top + 1)" : "3")));
        } else if (form < 7) {
            boolean branch = !looping && branches++ < 2;
            line(
                    depth,
                    name + " = "
                            + (!branch
                                    ? whole(2)
                                    : drifting
                                            ? draw()
                                            : "choose(" + one("0", "-1", "b > 1") + ", "
                                                    + one("1", "2", "1 + (a > 0)", "b") + ")"));
            known.add(name);
        } else {
            branch(depth);
        }
    }

    // A name from one branch is mostly forgotten after it, so that few programs read one that has no value.
    private void branch(int depth) {
        List<String> heads = List.of("if " + whole(2) + ":", "elif " + whole(1) + ":", "else:");
        for (int arm = 0; arm < 3; arm += 1 + random.nextInt(3)) {
            int before = known.size();
            line(depth, heads.get(arm));
            block(depth + 1, 1 + random.nextInt(2));
            if (random.nextInt(10) > 0) {
                known.subList(before, known.size()).clear();
            }
        }
    }

    private String draw() {
        return one(
                "bernoulli(0.3)",
                "binomial(b, 0.5)",
                "poisson(0.5, 2)",
                "draw(rows[b])",
                "draw([0.25, 0.75] if a else [1, 0])",
                "(bernoulli(0.5) if " + whole(1) + " else 1)",
                "any(bernoulli(0.2) for j in range(2))");
    }

    private String index() {
        return one("0", "-1", "b % n", "a % n", looping ? "i" : "1", looping ? "i - 1" : "1");
    }

    private String number(int depth) {
        return one(
                whole(depth),
                "w[b] * " + whole(depth - 1),
                whole(1) + " / " + (random.nextInt(12) == 0 ? "b" : "(b + 1)"),
                "sqrt(abs(" + whole(1) + "))",
                "cos(" + whole(1) + ")");
    }

    private String whole(int depth) {
        if (depth <= 0) {
            return !known.isEmpty() && random.nextInt(3) == 0
                    ? known.get(random.nextInt(known.size()))
                    : one("a", "b", "x[" + index() + "]", "x[" + index() + "]", "1", "2");
        }
        String left = whole(depth - 1);
        String right = whole(depth - 1);
        return switch (random.nextInt(11)) {
            case 0, 1 -> "(" + left + one(" + ", " - ", " * ") + right + ")";
            case 2 -> "(" + left + one(" < ", " >= ", " == ", " != ") + right + ")";
            case 3 -> "(" + left + one(" and ", " or ", " or not ") + right + ")";
            case 4 -> "(" + left + " if " + whole(depth - 1) + " else " + right + ")";
            case 5 -> one("min", "max") + "(" + left + ", " + right + one("", ", 1") + ")";
            case 6 ->
                one("sum", "max", "any", "all") + "("
                        + one(
                                "x",
                                "x[j] > " + left + " for j in range(n)",
                                "y for y in x + [1] if y != " + one("0", "2"))
                        + ")";
            case 7 -> "(" + left + one(" // ", " % ") + one("2", "-2") + ")";
            case 8 ->
                one(
                        "(0 <= " + left + " < 2)",
                        "(" + left + " in [0, " + right + "])",
                        "[" + left + ", 1, " + right + "][b]");
            default -> left;
        };
    }
}
