package overhaul.model.factored.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import overhaul.input.InputException;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Reads the statements of {@code decide} or {@code drift}, whose blocks are marked by their indentation. */
public final class Parser {
    /** Each {@code elif} counts as a level too. */
    private static final int MOST_NESTING = 50;

    private final List<Tokens> lines;
    private final Vocabulary names;
    private final boolean deciding;
    private int next;
    private int choices;

    private Parser(List<Tokens> lines, Vocabulary names, boolean deciding) {
        this.lines = lines;
        this.names = names;
        this.deciding = deciding;
    }

    /** Reads a text, given the place of each of its lines from 0, and whether it may choose or else draw. */
    public static List<Statement> statements(
            String text, IntFunction<String> places, Vocabulary names, boolean deciding) {
        Parser parser = new Parser(Tokens.of(text, places), names, deciding);
        List<Statement> all = parser.lines.isEmpty() ? List.of() : parser.block(0);
        if (parser.next < parser.lines.size()) {
            throw parser.misplaced();
        }
        return all;
    }

    /** Reads an expression that draws nothing. */
    public static Expr expression(Line line, Vocabulary names) {
        List<Tokens> one = Tokens.of(line.text(), any -> line.place());
        if (one.size() != 1) {
            throw line.error("there must be one expression. Write it on one line.");
        }
        Expr value = new ExprParser(one.get(0), names, false).expression();
        one.get(0).expect("");
        return value;
    }

    private InputException misplaced() {
        return lines.get(next)
                .line
                .error(
                        "the indentation matches no block. Line it up with the statement before it, or with one around that.");
    }

    private List<Statement> block(int depth) {
        int indent = lines.get(next).indent;
        List<Statement> block = new ArrayList<>();
        while (next < lines.size() && lines.get(next).indent >= indent) {
            if (lines.get(next).indent > indent) {
                throw misplaced();
            }
            block.addAll(statement(lines.get(next++), depth));
        }
        return block;
    }

    private List<Statement> statement(Tokens tokens, int depth) {

        if (tokens.skip("if")) {
            return List.of(branch(tokens, depth));
        }
        if (tokens.skip("for")) {
            int name = names.assigned(tokens.name(), tokens.line);
            tokens.expect("in");
            return List.of(
                    new Statement.For(tokens.line, name, expressions(tokens).expression(), body(tokens, depth)));
        }
        if (tokens.peek(0).equals("elif") || tokens.peek(0).equals("else")) {
            throw tokens.line.error("no 'if' comes before this. Line it up with its 'if'.");
        }
        List<Statement> simple = tokens.skip("pass")
                ? List.of()
                : List.of(tokens.peek(1).equals("(") ? payment(tokens) : assignment(tokens));
        tokens.expect("");
        return simple;
    }

    private ExprParser expressions(Tokens tokens) {
        return new ExprParser(tokens, names, !deciding);
    }

    private Statement branch(Tokens tokens, int depth) {
        Expr test = expressions(tokens).expression();
        List<Statement> yes = body(tokens, depth);
        List<Statement> no = List.of();
        if (next < lines.size() && lines.get(next).indent == tokens.indent) {
            Tokens following = lines.get(next);
            if (following.skip("elif")) {
                next++;
                no = List.of(branch(following, depth + 1));
            } else if (following.skip("else")) {
                next++;
                no = body(following, depth);
            }
        }
        return new Statement.If(tokens.line, test, yes, no);
    }

    private List<Statement> body(Tokens head, int depth) {
        if (depth == MOST_NESTING) {
            throw head.line.error("blocks pass the limit of " + MOST_NESTING
                    + " levels, of which each elif is one. Look the values up in a list.");
        }
        head.expect(":");
        if (!head.peek(0).isEmpty()) {
            return statement(head, depth + 1);
        }
        if (next == lines.size() || lines.get(next).indent <= head.indent) {
            throw head.line.error("no block follows. Indent the statements that belong to it.");
        }
        return block(depth + 1);
    }

    private Statement payment(Tokens tokens) {
        String function = tokens.name();
        tokens.expect("(");
        if (!function.equals("pay") && !function.equals("record")) {
            throw tokens.line.error("the value of " + Text.quote(function)
                    + " is not used. Assign it to a name. Only pay and record stand alone.");
        }
        int figure = 0;
        if (function.equals("record")) {
            if (!tokens.peek(0).matches("([\"']).*\\S.*\\1")) {
                throw tokens.line.error("record needs a name in quotes. Write record(\"name\", amount).");
            }
            String quoted = tokens.take();
            figure = names.figure(quoted.substring(1, quoted.length() - 1));
            tokens.expect(",");
        }
        List<Expr> arguments = expressions(tokens).arguments(")");
        new Calls(tokens.line, false).require(function, arguments, List.of("amount"));
        return new Statement.Pay(tokens.line, figure, arguments.get(0));
    }

    private Statement assignment(Tokens tokens) {
        String name = tokens.name();
        Statement.Target target =
                new Statement.Target(names.id(name), expressions(tokens).indices());
        Optional<Operator> operator = Lists.first(
                List.of(
                        Operator.PLUS,
                        Operator.MINUS,
                        Operator.TIMES,
                        Operator.DIVIDE,
                        Operator.FLOOR_DIVIDE,
                        Operator.MODULO),
                each -> tokens.skip(each.symbol + "="));
        if (operator.isPresent()) {
            names.changed(name, tokens.line);
            return new Statement.Assign(
                    tokens.line, target, operator, expressions(tokens).expression());
        }
        tokens.expect("=");
        names.assigned(name, tokens.line);
        if (!tokens.peek(0).equals("choose") || !tokens.peek(1).equals("(")) {
            return new Statement.Assign(
                    tokens.line, target, operator, expressions(tokens).expression());
        }
        if (!deciding) {
            throw tokens.line.error(
                    "only 'decide' may choose, since a choice cannot see the period's draws. Move it there. To choose after a draw, keep the draw in a variable for the next period.");
        }
        tokens.take();
        tokens.take();
        List<Expr> ends = expressions(tokens).arguments(")");
        new Calls(tokens.line, false).require("choose", ends, List.of("low", "high"));
        if (!tokens.peek(0).isEmpty()) {
            throw tokens.line.error(
                    "choose must stand alone. Write 'name = choose(low, high)', and use that name on the next line.");
        }
        names.chosen(name);
        return new Statement.Choose(tokens.line, choices++, target, ends.get(0), ends.get(1));
    }
}
