package overhaul.input;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import overhaul.run.Lists;

/** The rows below a header, as people lay out their records: with totals, and with a name written once over its group. */
final class Body {
    private static final Pattern TOTAL = Pattern.compile("(?i)(.* )?(sub ?-?)?totals?:?|totals? .*");
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)(sum|average|avg|mean|median|min(imum)?|max(imum)?|count|st(an)?d(ard)?\\.? ?dev(iation)?)[.:]?");

    /** A label stands in one of the first so many cells. */
    private static final int LABEL_CELLS = 3;

    private static final int LONGEST_LABEL = 40;

    /** A column is taken to be grouped only if at least this share of it is blank. */
    private static final double BLANK_SHARE = 0.2;

    private Body() {}

    /** Returns the rows that sum others up. An average or a maximum counts as such only at the foot of the table. */
    static BitSet totals(Sheet sheet, int[] rows) {
        BitSet totals = new BitSet();
        boolean foot = true;
        for (int i = rows.length - 1; i > 0; i--) {
            boolean sums = false;
            for (int column = 0; column < Math.min(LABEL_CELLS, sheet.width(rows[i])); column++) {
                sums |= (foot || sheet.holds(rows[i], column, "otal")) && isLabel(sheet, rows, i, column, foot);
            }
            totals.set(rows[i], sums);
            foot &= sums;
        }
        return totals;
    }

    // A record of "total loss" has all its cells, while a row of totals has fewer or stands at the foot.
    private static boolean isLabel(Sheet sheet, int[] rows, int i, int column, boolean foot) {
        String cell = sheet.cell(rows[i], column);
        boolean label = cell.length() <= LONGEST_LABEL
                && (TOTAL.matcher(cell).matches()
                        || (foot && SUMMARY.matcher(cell).matches()));
        return label
                && !cell.equals(sheet.cell(rows[i - 1], column))
                && (!cell.regionMatches(true, 0, "total ", 0, "total ".length())
                        || filled(sheet, rows[i]) < filled(sheet, rows[0]));
    }

    private static long filled(Sheet sheet, int row) {
        return Lists.count(sheet.row(row), cell -> !cell.isEmpty());
    }

    /**
     * Returns, by the row of the sheet, the row whose name it shares, if a column has each name once over its group.
     *
     * @param once whether no name may head two groups
     */
    static Optional<int[]> heads(Sheet sheet, int[] rows, int column, boolean once) {
        long blanks =
                Arrays.stream(rows).filter(row -> sheet.blank(row, column)).count();
        if (sheet.blank(rows[0], column) || blanks < BLANK_SHARE * rows.length) {
            return Optional.empty();
        }
        int[] heads = new int[sheet.rows()];
        Set<String> seen = new HashSet<>();
        int head = -1;
        for (int row : rows) {
            String name = sheet.cell(row, column);
            if (!name.isEmpty() && once && !seen.add(name)) {
                return Optional.empty();
            }
            head = name.isEmpty() ? head : row;
            heads[row] = head;
        }
        return Optional.of(heads);
    }
}
