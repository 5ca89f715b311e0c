package overhaul.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Builds a table column by column, so that each heading stands beside its cell. */
public final class Columns<T> {
    private final Collection<T> rows;
    private final List<String> headings = new ArrayList<>();
    private final List<Function<T, String>> cells = new ArrayList<>();

    private Columns(Collection<T> rows) {
        this.rows = rows;
    }

    public static <T> Columns<T> of(Collection<T> rows) {
        return new Columns<>(rows);
    }

    public Columns<T> and(String heading, Function<T, String> cell) {
        headings.add(heading);
        cells.add(cell);
        return this;
    }

    /** Adds a column of numbers, to so many significant digits. */
    public Columns<T> and(String heading, int digits, ToDoubleFunction<T> figure) {
        return and(heading, row -> Text.number(figure.applyAsDouble(row), digits));
    }

    public Listing titled(String title) {
        return new Listing(title, headings, Lists.map(rows, row -> Lists.map(cells, cell -> cell.apply(row))));
    }

    public Optional<Listing> unlessEmpty(String title) {
        return rows.isEmpty() ? Optional.empty() : Optional.of(titled(title));
    }
}
