package overhaul.io;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a number in a workbook stands for. Dates and durations are stored as days, and known only by their format. */
enum CellFormat {
    NUMBER(0),
    DATE(0),
    CLOCK(0),
    HOURS(24),
    MINUTES(24 * 60),
    SECONDS(24 * 60 * 60);

    /** Text, an escaped character, a space as wide as a character, and a character that fills the cell. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].");

    private static final Pattern ELAPSED = Pattern.compile("\\[(h+|m+|s+)]");

    /** For a duration, how many of its leading unit make a day; otherwise 0. */
    final int perDay;

    CellFormat(int perDay) {
        this.perDay = perDay;
    }

    /** Returns a format that the standard numbers, the East Asian and Thai ones included. */
    static CellFormat builtIn(int id) {
        if (id == 46 || id == 79) {
            return HOURS;
        }
        if ((id >= 18 && id <= 21) || List.of(32, 33, 45, 47, 75, 76, 78, 80).contains(id)) {
            return CLOCK;
        }
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81)
                ? DATE
                : NUMBER;
    }

    static CellFormat of(String code) {
        String bare =
                LITERALS.matcher(code).replaceAll("").toLowerCase(Locale.ROOT).replaceFirst(";.*", "");
        Matcher elapsed = ELAPSED.matcher(bare);
        if (elapsed.find()) {
            return elapsed.group(1).startsWith("h") ? HOURS : elapsed.group(1).startsWith("m") ? MINUTES : SECONDS;
        }
        // A place for a digit makes it a number, unless it is for a fraction of a second.
        String tokens = bare.replaceAll("\\[[^\\]]*]|am/pm|(?<=s)[.,]0+", "");
        if (tokens.matches(".*([0#?]|general).*")) {
            return NUMBER;
        }
        return tokens.matches(".*[dy].*")
                ? DATE
                : tokens.matches(".*[hs].*") ? CLOCK : tokens.contains("m") ? DATE : NUMBER;
    }
}
