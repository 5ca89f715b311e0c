package overhaul.model.factored.script;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import overhaul.input.InputException;
import overhaul.run.Names;
import overhaul.run.Text;

/** The words and signs of one statement, which goes on over several lines while a bracket is open. */
final class Tokens {
    static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]*+";

    /** Python's words that this language leaves out. */
    static final List<String> FOREIGN = Names.words(
            "import from as def class lambda return yield while break continue try except finally raise with global nonlocal del assert is None async await");

    private static final Pattern TOKEN = Pattern.compile(
            "\\s*+(?:#.*+|(" + NAME
                    + "|(?:\\d[\\d_]*+\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?|\"[^\"]*+\"|'[^']*+'|//=|\\*\\*|//|[-+*/%<>=!]=|\\S))",
            Pattern.UNICODE_CHARACTER_CLASS | Pattern.DOTALL);
    private static final int MOST_TOKENS = 100_000;

    final Line line;
    final int indent;
    private final List<String> words = new ArrayList<>();
    private int next;

    private Tokens(Line line) {
        this.line = line;
        indent = line.text().replace("\t", " ".repeat(8)).length()
                - line.text().replace("\t", " ".repeat(8)).stripLeading().length();
    }

    /** Splits a text into its statements, given the place of each of its lines from 0. */
    static List<Tokens> of(String text, IntFunction<String> places) {
        List<Tokens> statements = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int number = 0, open = 0, count = 0; number < lines.size(); number++) {
            Tokens current = open > 0
                    ? statements.remove(statements.size() - 1)
                    : new Tokens(new Line(places.apply(number), lines.get(number)));
            for (Matcher token = TOKEN.matcher(lines.get(number).stripTrailing());
                    token.find() && token.group(1) != null; ) {
                current.words.add(token.group(1));
                open = Math.max(0, open + ("([".contains(token.group(1)) ? 1 : ")]".contains(token.group(1)) ? -1 : 0));
                if (++count > MOST_TOKENS) {
                    throw current.line.error("the program passes the limit of " + Text.count(MOST_TOKENS)
                            + " words and signs. Move its numbers to 'parameters', and use loops.");
                }
            }
            if (!current.words.isEmpty()) {
                statements.add(current);
            }
        }
        return statements;
    }

    /** Returns a word that is still to come, or an empty text past the end. */
    String peek(int ahead) {
        return next + ahead < words.size() ? words.get(next + ahead) : "";
    }

    int taken() {
        return next;
    }

    String take() {
        return words.get(next++);
    }

    boolean skip(String word) {
        boolean there = peek(0).equals(word);
        next += there ? 1 : 0;
        return there;
    }

    void expect(String word) {
        if (!skip(word)) {
            throw unexpected(word.isEmpty() ? "the end of the line" : "'" + word + "'");
        }
    }

    boolean atName() {
        String word = peek(0);
        return !word.isEmpty()
                && (Character.isLetter(word.codePointAt(0)) || word.charAt(0) == '_')
                && !Vocabulary.KEYWORDS.contains(word)
                && !FOREIGN.contains(word);
    }

    String name() {
        if (!atName()) {
            throw unexpected("a name");
        }
        return take();
    }

    InputException unexpected(String wanted) {
        String word = peek(0);
        if (FOREIGN.contains(word)) {
            return line.error(
                    Text.quote(word)
                            + " is not part of the language, which can only compute. Use assignments, if, for, pay and record. Functions such as exp are there already.");
        }
        String fix =
                switch (word) {
                    case "." -> "Nothing has members here, so write exp(x) in place of math.exp(x).";
                    case "^" -> "Write a power as **.";
                    case "&", "|", "!" -> "Write 'and', 'or' or 'not'.";
                    case "=" -> "To compare, write ==.";
                    case "" ->
                        "Check its brackets. In a YAML list or mapping, put an expression with a comma in quotes.";
                    default -> "Write one statement on each line, under 'decide: |' or 'drift: |'.";
                };
        return line.error((word.isEmpty() ? "the line ends" : Text.quote(word) + " stands") + " where " + wanted
                + " should come. " + fix);
    }
}
