package overhaul.fit.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import overhaul.input.Column;
import overhaul.input.EventWord;

/** Finds the rows of a log that began and ended each life. It looks only when it is asked, since a log may be long. */
final class LogLives {
    private record Renewal(String asset, String part, double moment) {}

    private final LogRows rows;
    private final LogRows failures;
    private final Map<String, AssetLog> bySpelling;
    private final List<WorkOrders.Span> spans = new ArrayList<>();
    private final Map<Renewal, Integer> renewals = new HashMap<>();
    private final Map<Renewal, Integer> failed = new HashMap<>();

    /** Takes the log, and the one that holds its failures, which may be the same. */
    LogLives(LogRows rows, LogRows failures, Map<String, AssetLog> bySpelling) {
        this.rows = rows;
        this.failures = failures;
        this.bySpelling = bySpelling;
    }

    Traced trace(WorkOrders orders, Predicate<String> parts) {
        return new Traced(orders.lives(parts, (asset, moment) -> false, spans::add), this::conditions, life -> {
            WorkOrders.Span span = spans.get(life);
            return index(failed, failures, event -> event == EventWord.FAILURE)
                    .getOrDefault(new Renewal(span.asset().name(), span.part(), span.ended()), -1);
        });
    }

    private String asset(LogRows table, int row) {
        return Objects.requireNonNull(bySpelling.get(table.names[row])).name;
    }

    private Map<Renewal, Integer> index(Map<Renewal, Integer> index, LogRows table, Predicate<EventWord> wanted) {
        if (index.isEmpty()) {
            IntConsumer note = row -> table.parts
                    .of(row)
                    .forEach(part -> index.putIfAbsent(new Renewal(asset(table, row), part, table.when[row]), row));
            table.wanted.stream().filter(row -> wanted.test(table.events[row])).forEach(note);
        }
        return index;
    }

    // A value is often written once for an asset, so a blank stands for the asset's value if it has only one.
    private IntUnaryOperator conditions(Column column) {
        Map<String, Integer> own = new HashMap<>();
        for (int row = 0; row < rows.when.length; row++) {
            if (!column.missing(row)) {
                BiFunction<Integer, Integer, Integer> agreeing =
                        (first, next) -> first >= 0 && column.text(first).equals(column.text(next)) ? first : -1;
                own.merge(asset(rows, row), row, agreeing);
            }
        }
        Map<Renewal, Integer> begun =
                index(renewals, rows, event -> event != EventWord.UPKEEP && event != EventWord.RUNNING);
        return life -> {
            WorkOrders.Span span = spans.get(life);
            int row = begun.getOrDefault(new Renewal(span.asset().name(), span.part(), span.begun()), -1);
            int shared = own.getOrDefault(span.asset().name(), -1);
            return shared >= 0 ? shared : row;
        };
    }
}
