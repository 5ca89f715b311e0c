package overhaul.io;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import overhaul.input.Sheet;
import overhaul.input.TableOptions;
import overhaul.input.TimeUnits;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Reads one worksheet's cells as the text that a CSV of it would have. */
final class SheetReader {
    private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d+):[A-Z]+(\\d+)");
    private static final int MOST_COLUMNS = 16_384;
    private static final int SECONDS_A_DAY = 86_400;

    /** Beyond so many days, a number shown as a time of day is a timestamp. */
    private static final int LONGEST_DURATION = 10_000;

    /** Cells merged down a column, which all have the value of the first. */
    private record Merge(int column, int lastRow) {}

    final Sheet sheet;

    /** The filled rows that are hidden. */
    final List<Integer> hiddenRows = new ArrayList<>();

    private final WorkbookParts parts;
    private final boolean comma;
    private final boolean skipsHidden;
    private final Map<Integer, List<Merge>> merges;
    private final Map<Merge, String> open = new HashMap<>();
    private int rowNumber;
    private int place;

    private SheetReader(Path file, WorkbookParts parts, TableOptions options, Map<Integer, List<Merge>> merges) {
        this.parts = parts;
        this.merges = merges;
        // A decimal mark speaks of numbers typed as text, so true numbers are spelled to match it.
        comma = options.decimalMark().equals(Optional.of(TableOptions.DecimalMark.COMMA));
        skipsHidden = options.has("hidden_rows", "skip");
        sheet = new Sheet(file.toString(), true);
    }

    /** Reads up to so many rows. Merged cells are listed after the rows, so a sheet that has any is read twice. */
    static SheetReader read(Path file, WorkbookParts parts, WorkbookParts.Tab tab, TableOptions options, int mostRows)
            throws IOException, XMLStreamException {
        Map<Integer, List<Merge>> merges = new HashMap<>();
        SheetReader plain = new SheetReader(file, parts, options, Map.of());
        parts.scan(tab.part(), xml -> {
            Matcher range =
                    RANGE.matcher(xml.getLocalName().equals("mergeCell") ? WorkbookParts.attribute(xml, "ref") : "");
            if (range.matches() && !range.group(2).equals(range.group(3))) {
                merges.computeIfAbsent(Integer.parseInt(range.group(2)), any -> new ArrayList<>())
                        .add(new Merge(column(range.group(1)), Integer.parseInt(range.group(3))));
            }
            return plain.visit(xml) && plain.sheet.rows() < mostRows;
        });
        if (merges.isEmpty()) {
            return plain;
        }
        SheetReader merged = new SheetReader(file, parts, options, merges);
        parts.scan(tab.part(), merged::visit);
        return merged;
    }

    private static int column(String reference) throws XMLStreamException {
        int column = 0;
        for (int i = 0; i < reference.length() && Character.isLetter(reference.charAt(i)); i++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
            if (column > MOST_COLUMNS) {
                throw new XMLStreamException("No sheet has the cell " + reference + ".");
            }
        }
        return column - 1;
    }

    private boolean visit(XMLStreamReader xml) throws XMLStreamException {
        if (!xml.getLocalName().equals("row")) {
            return true;
        }
        String number = WorkbookParts.attribute(xml, "r");
        rowNumber = number.isEmpty() ? rowNumber + 1 : Integer.parseInt(number);
        boolean hidden = WorkbookParts.isTrue(WorkbookParts.attribute(xml, "hidden"));
        List<String> cells = new ArrayList<>();
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("row")) {
            if (xml.isStartElement() && xml.getLocalName().equals("c")) {
                int column = column(WorkbookParts.attribute(xml, "r"));
                place = column < 0 ? cells.size() : column;
                put(cells, place, cell(xml));
            }
        }
        if (Lists.any(cells, cell -> !cell.isBlank())) {
            fillMerged(cells);
            if (hidden) {
                hiddenRows.add(rowNumber);
            }
            sheet.add(rowNumber, hidden && skipsHidden ? List.of() : cells);
        }
        return true;
    }

    private static void put(List<String> cells, int column, String text) {
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
        cells.set(column, text);
    }

    private void fillMerged(List<String> cells) {
        open.keySet().removeIf(merge -> merge.lastRow() < rowNumber);
        open.forEach((merge, text) -> put(cells, merge.column(), text));
        merges.getOrDefault(rowNumber, List.of())
                .forEach(merge -> open.put(merge, merge.column() < cells.size() ? cells.get(merge.column()) : ""));
    }

    private String cell(XMLStreamReader xml) throws XMLStreamException {
        String type = WorkbookParts.attribute(xml, "t");
        String style = WorkbookParts.attribute(xml, "s");
        String value = null;
        boolean formula = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            if (xml.isStartElement()) {
                formula |= xml.getLocalName().equals("f");
                value = xml.getLocalName().equals("v")
                        ? WorkbookParts.unescape(xml.getElementText())
                        : xml.getLocalName().equals("is") ? WorkbookParts.richText(xml) : value;
            }
        }
        if (value == null || value.isEmpty()) {
            return formula && (value == null || !type.equals("str")) ? Sheet.UNSAVED_FORMULA : "";
        }
        try {
            int index = style.isEmpty() ? 0 : Integer.parseInt(style);
            return switch (type) {
                case "s" -> parts.strings.get(Integer.parseInt(value.strip()));
                case "b" -> Boolean.toString(WorkbookParts.isTrue(value));
                case "", "n" ->
                    number(
                            Double.parseDouble(value),
                            index < parts.formats.size() ? parts.formats.get(index) : CellFormat.NUMBER);
                default -> value;
            };
        } catch (NumberFormatException | IndexOutOfBoundsException | DateTimeException odd) {
            // It only matters if its column is used, and then the error quotes it.
            return "#" + value;
        }
    }

    private String number(double value, CellFormat format) {
        long seconds = Math.round(value * SECONDS_A_DAY);
        if (format.perDay > 0) {
            sheet.units.put(place, TimeUnits.named(Text.label(format)));
        } else if (format != CellFormat.NUMBER
                && value >= 0
                && value < (format == CellFormat.CLOCK ? LONGEST_DURATION : 1)
                && (format == CellFormat.CLOCK || !parts.countsFrom1904)) {
            return String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60)
                    + (seconds % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", seconds % 60));
        } else if (format != CellFormat.NUMBER && value >= 0) {
            // The usual count has a 29 February 1900, which never was.
            LocalDate origin =
                    parts.countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < 60 ? 31 : 30);
            return origin.atStartOfDay().plusSeconds(seconds).toString();
        }
        // As a spreadsheet shows it, to 15 digits.
        String text = Text.number(value * Math.max(1, format.perDay), 15);
        return comma ? text.replace('.', ',') : text;
    }
}
