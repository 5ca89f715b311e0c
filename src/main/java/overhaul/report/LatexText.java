package overhaul.report;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import overhaul.document.TerminalText;
import overhaul.run.Lists;
import overhaul.run.Names;

/** Plain text as LaTeX source, and the room that it takes. */
final class LatexText {
    /** No word is left wider than this without a place to break, in points. */
    static final double WIDEST_PIECE = 80;

    private static final Map<String, String> COMMANDS =
            Names.pairs("\\ \\textbackslash{} ~ \\textasciitilde{} ^ \\textasciicircum{}"
                    + " < \\textless{} > \\textgreater{} | \\textbar{} [ {[} * {*} \" '' \u00B1 $\\pm$ \u00D7 $\\times$ \u2264 $\\le$ \u2265 $\\ge$"
                    + " \u2212 $-$ \u00B5 $\\mu$ \u00B0 $^\\circ$ \u2026 \\ldots{}");

    private static final List<String> GREEK =
            Names.words("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi"
                    + " mathit{o} pi rho varsigma sigma tau upsilon varphi chi psi omega");

    /** The characters that LaTeX's own font can set, once their accents are taken apart. */
    private static final Pattern KNOWN = Pattern.compile(
            "[ -~\u00DF\u00E6\u00C6\u00F8\u00D8\u0153\u0152\u0142\u0141\u2013\u2014\u2018\u2019\u201C\u201D]"
                    + "|[A-Za-z][\u0300-\u0308\u030A-\u030C\u0327]");

    private static final Pattern AFTER_A_JOINT = Pattern.compile("(?<=[ /_])|(?<=\\p{L}[-.,])(?! )");

    private LatexText() {}

    static String escape(String text) {
        return TerminalText.safe(Normalizer.normalize(text, Normalizer.Form.NFC))
                .codePoints()
                .mapToObj(LatexText::escape)
                .collect(Collectors.joining());
    }

    private static String escape(int character) {
        String text = Character.toString(character);
        int letter = character - 0x3B1;
        return letter >= 0 && letter < GREEK.size()
                ? "$\\" + GREEK.get(letter) + "$"
                : COMMANDS.getOrDefault(text, "#$%&_{}".contains(text) ? "\\" + text : text);
    }

    /** The same, with places to break inside its long words. */
    static String breakable(String text) {
        StringBuilder source = new StringBuilder();
        for (String piece : pieces(text)) {
            source.append(escape(piece)).append(piece.endsWith(" ") ? "" : "\\allowbreak{}");
        }
        return source.toString().replaceFirst("\\\\allowbreak\\{}$", "");
    }

    /** Returns the parts between which a line may break. */
    static List<String> pieces(String text) {
        List<String> pieces = new ArrayList<>();
        for (String word : AFTER_A_JOINT.split(Normalizer.normalize(text, Normalizer.Form.NFC), -1)) {
            StringBuilder piece = new StringBuilder();
            word.codePoints().forEach(character -> {
                if (character != ' ' && width(piece.toString()) + width(character) > WIDEST_PIECE) {
                    pieces.add(piece.toString());
                    piece.setLength(0);
                }
                piece.appendCodePoint(character);
            });
            pieces.add(piece.toString());
        }
        return Lists.filter(pieces, piece -> !piece.isEmpty());
    }

    static List<String> lines(String text, double room) {
        List<String> lines = new ArrayList<>(List.of(""));
        for (String piece : pieces(text)) {
            String last = lines.get(lines.size() - 1);
            if (last.isEmpty() || width(last + piece) <= room) {
                lines.set(lines.size() - 1, last + piece);
            } else {
                lines.add(piece);
            }
        }
        return Lists.map(lines, String::strip);
    }

    /** Returns a width in points that it does not pass in Computer Modern at 10 points. */
    static double width(String text) {
        return text.strip().codePoints().mapToDouble(LatexText::width).sum();
    }

    private static double width(int character) {
        String text = Character.toString(character);
        if (unknown(character)) {
            return 62;
        }
        return text.matches("[il.,:;'!]")
                ? 2.8
                : text.matches("[ jfrst()-]")
                        ? 4
                        : text.matches("[\\d_/acegoz]")
                                ? 5.1
                                : text.matches("[a-z&&[^mw]]") ? 5.6 : text.matches("[ -~&&[^MW]]") ? 8.4 : 12;
    }

    private static boolean unknown(int character) {
        String text = Character.toString(character);
        return escape(character).equals(text)
                && !Character.isISOControl(character)
                && !(KNOWN.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                                .matches()
                        && (character < 0x180 || !Character.isLetter(character)));
    }

    /** Returns the lines of a preamble that let pdfLaTeX show the number of each character in some source that it cannot set. */
    static String standIns(String source) {
        return source.codePoints()
                .filter(character -> character > '~')
                .distinct()
                .sorted()
                .filter(LatexText::unknown)
                .mapToObj(character -> String.format(
                                Locale.ROOT,
                                "\\ifdefined\\DeclareUnicodeCharacter\\DeclareUnicodeCharacter{%1$04X}{{[U+%1$04X]}}\\fi",
                                character)
                        + "\n")
                .collect(Collectors.joining());
    }
}
