package overhaul.input;

import java.util.List;
import java.util.stream.Stream;

/** Opens the tables that a model file names, and collects what its readers want the user to know. */
public interface Sources {
    /** Reads the file that a field names, by its path or as {@code file} with {@link TableOptions}. */
    Sheet sheet(Field table, Header header);

    void warn(String warning);

    /** Hears how a table was read. */
    default void account(Reading reading) {}

    /** Returns a field that lists rows of numbers as it is, or else reads them from the table that it names. */
    default Field matrix(Field field) {
        if (field.isList()) {
            return field;
        }
        if (field.isMapping()) {
            field.allowing(TableOptions.KEYS);
        }
        return Matrix.read(sheet(field, Header.NONE), field);
    }

    /** Reads a table with a header; its long form may hold further keys. */
    default Table table(Field table, Header header, List<String> furtherKeys) {
        if (table.isMapping()) {
            table.allowing(Stream.of(TableOptions.KEYS, TableOptions.OF_RECORDS, furtherKeys)
                    .flatMap(List::stream)
                    .toList());
        }
        return Table.of(sheet(table, header), header, TableOptions.of(table));
    }
}
