package overhaul.fit.records;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import overhaul.input.Column;
import overhaul.input.ColumnGuess;
import overhaul.input.DateStyle;
import overhaul.input.Remedy;
import overhaul.input.records.AssetNames;
import overhaul.input.records.Records;
import overhaul.input.records.Suspects;
import overhaul.run.Lists;

/**
 * Asks whether an unused column of a log tells machines or parts apart. The renewals of several, taken as one stream, come
 * less evenly than those of each. Those of one, split by a column that means nothing, come less evenly than they did.
 */
final class Streams {
    private static final int SAMPLE = 20_000;

    /** Gaps that vary by less than this share of their mean are too even to be those of several machines. */
    private static final double EVEN = 0.7;

    private final LogRows log;
    private final Records records;
    private final Map<String, String> names = new HashMap<>();

    Streams(LogRows log) {
        this.log = log;
        records = log.records;
    }

    void doubt() {
        boolean named = log.asset.isPresent();
        if (records.options.heading(named ? "part" : "asset").isPresent()
                || (named && records.table.find("part").isPresent())) {
            return;
        }
        Optional<String> events = Events.likeliest(records).map(Column::heading);
        List<Column> columns = Lists.filter(
                ColumnGuess.recurring(records.table, Suspects.open(records)),
                column -> !events.equals(Optional.of(column.heading())));
        int[] rows = columns.isEmpty() ? new int[0] : sample();
        SummaryStatistics whole = gaps(rows, row -> "");
        for (Column column : columns) {
            SummaryStatistics split = gaps(rows, column::text);
            double evener = Math.log(spread(whole) / spread(split)) * Math.sqrt((double) split.getN());
            if (named ? spread(split) < EVEN && evener > 3.5 : !(spread(whole) < EVEN && evener < 0)) {
                List<Remedy> rivals = Lists.map(
                        named ? List.of("part", "asset") : List.of("asset"),
                        role -> records.options.naming(role, column));
                String things = named ? "parts or machines" : "machines";
                records.doubt(column, "has values that recur. Does it tell " + things + " apart?", rivals);
            }
        }
    }

    // Whole assets, so that none has gaps in its records.
    private int[] sample() {
        int stride = log.asset.isEmpty() ? 1 : 1 + records.table.rows() / SAMPLE;
        Column moment = log.moments.column;
        return IntStream.range(0, records.table.rows())
                .filter(row -> Math.floorMod(name(row).hashCode(), stride) == 0
                        && !log.parts.of(row).isEmpty()
                        && (log.moments.dated ? DateStyle.looksLikeDate(moment.text(row)) : moment.holdsNumber(row)))
                .limit(2 * SAMPLE)
                .toArray();
    }

    private String name(int row) {
        return log.asset.isPresent() ? names.computeIfAbsent(log.asset.get().text(row), AssetNames::loose) : "";
    }

    private SummaryStatistics gaps(int[] rows, IntFunction<String> group) {
        Map<List<Object>, SortedSet<Double>> streams = new HashMap<>();
        Arrays.stream(rows)
                .forEach(row -> streams.computeIfAbsent(
                                List.of(name(row), log.parts.of(row), group.apply(row)), any -> new TreeSet<>())
                        .add(log.moments.at(row)));
        SummaryStatistics gaps = new SummaryStatistics();
        for (SortedSet<Double> stream : streams.values()) {
            double[] moments = Lists.doubles(stream, moment -> moment);
            IntStream.range(1, moments.length).forEach(i -> gaps.addValue(moments[i] - moments[i - 1]));
        }
        return gaps;
    }

    private static double spread(SummaryStatistics gaps) {
        return gaps.getStandardDeviation() / gaps.getMean();
    }
}
