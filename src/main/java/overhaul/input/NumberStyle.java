package overhaul.input;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import overhaul.input.TableOptions.DecimalMark;
import overhaul.run.InvalidValueException;
import overhaul.run.Require;
import overhaul.run.Text;

/** Reads numbers with a decimal point or comma and any usual thousands separator, and never guesses between them. */
public final class NumberStyle {
    private static final Pattern WITH_POINT = spelling("\\.", ",");
    private static final Pattern WITH_COMMA = spelling(",", "\\.");
    private static final Pattern CURRENCY = Pattern.compile("(?<=^|^[-+\u2212])\\p{Sc}\\p{Z}?|\\p{Z}?\\p{Sc}$");
    private static final Pattern GROUPING = Pattern.compile("[\\p{Z}'\u2019]");

    private final Optional<DecimalMark> mark;
    private final boolean pointIsDecimal;
    private final TableOptions options;
    private String currency = "";

    private NumberStyle(Optional<DecimalMark> mark, boolean pointIsDecimal, TableOptions options) {
        this.mark = mark;
        this.pointIsDecimal = pointIsDecimal;
        this.options = options;
    }

    private static Pattern spelling(String decimal, String thousands) {
        String whole = "(\\d++|[1-9]\\d{0,2}([" + thousands + "\\p{Z}'\u2019]\\d{3}){1,6})";
        return Pattern.compile(
                "[-+\u2212]?(" + whole + "(" + decimal + "\\d*+)?|" + decimal + "\\d++)([eE][-+]?\\d++)?");
    }

    /** Takes the user's word, or else the first cell that can be read in one way only. */
    public static NumberStyle of(Stream<String> cells, Sheet sheet, TableOptions options) {
        Optional<DecimalMark> mark = options.decimalMark()
                .or(() -> cells.map(NumberStyle::evidence)
                        .flatMap(Optional::stream)
                        .findFirst());
        return new NumberStyle(mark, sheet.pointIsDecimal(), options);
    }

    private static Optional<DecimalMark> evidence(String written) {
        if (written.indexOf('.') < 0 && written.indexOf(',') < 0) {
            return Optional.empty();
        }
        String cell = CURRENCY.matcher(written).replaceFirst("");
        boolean point = WITH_POINT.matcher(cell).matches();
        return point == WITH_COMMA.matcher(cell).matches()
                ? Optional.empty()
                : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    public static boolean looksLikeNumber(String cell) {
        return WITH_POINT.matcher(cell).matches() || WITH_COMMA.matcher(cell).matches();
    }

    public double parse(String written) {
        boolean point = mark.map(DecimalMark.POINT::equals).orElse(pointIsDecimal);
        if (isPlain(written, point)) {
            return Double.parseDouble(written);
        }
        String cell = withoutCurrency(halfWidth(written));
        boolean comma = mark.equals(Optional.of(DecimalMark.COMMA));
        if (!(comma ? WITH_COMMA : WITH_POINT).matcher(cell).matches()) {
            throw looksLikeNumber(cell)
                    ? invalid(cell, "has another decimal mark than the rest of its column", "Write them all alike.")
                    : invalid(cell, "is not a number", "Write it like 1250.5, with no unit.");
        }
        if (mark.isEmpty() && (cell.contains(",") || (cell.contains(".") && !pointIsDecimal))) {
            String fix = "Set " + options.spell("decimal_mark") + " to point or comma.";
            throw invalid(cell, "is ambiguous: its separator may mark thousands or decimals", fix);
        }
        String plain = comma ? cell.replace(".", "").replace(',', '.') : cell.replace(",", "");
        double value = Double.parseDouble(GROUPING.matcher(plain).replaceAll("").replace('\u2212', '-'));
        Require.finite("", value);
        return value;
    }

    private String withoutCurrency(String cell) {
        Matcher sign = CURRENCY.matcher(cell);
        if (!sign.find()) {
            return cell;
        }
        String own = GROUPING.matcher(sign.group()).replaceAll("");
        if (!currency.isEmpty() && !currency.equals(own)) {
            throw invalid(cell, "is in another currency than the " + currency + " above it", "Convert them to one.");
        }
        currency = own;
        return sign.replaceFirst("");
    }

    private static InvalidValueException invalid(String cell, String problem, String fix) {
        return new InvalidValueException("", Text.quote(cell), problem, fix);
    }

    // Nearly every cell is just digits, with at most one decimal point; those need no pattern.
    private static boolean isPlain(String cell, boolean pointAllowed) {
        int point = pointAllowed ? cell.indexOf('.') : -1;
        for (int i = 0; i < cell.length(); i++) {
            if ((cell.charAt(i) < '0' || cell.charAt(i) > '9') && (i != point || i == 0)) {
                return false;
            }
        }
        return !cell.isEmpty() && cell.length() < 40;
    }

    // East Asian input methods type digits and punctuation from the full-width block.
    private static String halfWidth(String cell) {
        char[] letters = cell.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = letters[i] >= '\uFF01' && letters[i] <= '\uFF5E'
                    ? (char) (letters[i] - '\uFF01' + '!')
                    : letters[i];
        }
        return new String(letters);
    }
}
