package overhaul.fit.records;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.util.CombinatoricsUtils;
import overhaul.input.Column;
import overhaul.input.EventWord;
import overhaul.input.Table;
import overhaul.input.records.AssetNames;
import overhaul.run.Lists;

/** What the order of each asset's times says: whether they are moments on its meter, or the ages of separate lives. */
final class TimeOrder {
    /** An order that ages would show by chance more often than this proves nothing. */
    private static final double CHANCE = 0.01;

    /** Steps against the general direction are slips if they are fewer than this share of the others. */
    private static final double SLIPS = 0.1;

    /** Sorted ages start high and then rise in small steps, while a meter's first life is like any other. */
    private static final double HIGH_START = 1.7;

    /** What the times are. */
    enum Verdict {
        AGES,
        LOG,
        /** They run in order, but ages that were sorted would too. */
        PROBABLY_LOG,
        UNCLEAR
    }

    /** The rows of one part on one asset. */
    private static final class Series {
        int rows;
        int zeros;
        double previous;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double running = Double.POSITIVE_INFINITY;
        String opening = "";
        String closing = "";

        void add(double time, String cell, EventWord word) {
            opening = time < least ? cell : opening;
            closing = time > most ? cell : closing;
            least = Math.min(least, time);
            most = Math.max(most, time);
            running = word == EventWord.RUNNING ? Math.min(running, time) : running;
            zeros += time == 0 ? 1 : 0;

            previous = time;
            rows++;
        }
    }

    private final List<Series> recurring;
    private final Map<String, Integer> counts = new HashMap<>();
    private final int seriesCount;

    /** The steps up, and the steps down, within the series and from each row to the next. */
    private final int[] within = new int[2];

    private final int[] overall = new int[2];
    private final int[] firstSteps = new int[2];

    TimeOrder(Table table, Column time, Optional<Column> asset, Optional<Column> event) {
        Optional<Column> part = table.find("part");
        Map<String, String> assets = new HashMap<>();
        Map<String, EventWord> words = new HashMap<>();
        Map<List<String>, Series> all = new HashMap<>();
        double before = Double.NaN;
        for (int row = 0; row < table.rows(); row++) {
            if (time.holdsNumber(row)) {
                double now = time.number(row);
                Series series = all.computeIfAbsent(
                        List.of(assets.computeIfAbsent(text(asset, row), AssetNames::loose), text(part, row)),
                        any -> new Series());
                if (series.rows > 0 && now != series.previous && within[now > series.previous ? 0 : 1]++ == 0) {
                    firstSteps[now > series.previous ? 0 : 1] = row;
                }
                overall[0] += now > before ? 1 : 0;
                overall[1] += now < before ? 1 : 0;
                series.add(now, text(event, row), words.computeIfAbsent(text(event, row), EventWord::of));
                counts.merge(text(event, row), 1, Integer::sum);
                before = now;
            }
        }
        seriesCount = all.size();
        recurring = Lists.filter(all.values(), own -> own.most > own.least);
    }

    private static String text(Optional<Column> column, int row) {
        return column.isPresent() ? column.get().text(row) : "";
    }

    boolean recurs() {
        return !recurring.isEmpty();
    }

    boolean monotone() {
        return (within[0] == 0) != (within[1] == 0);
    }

    /** Returns whether most series open with an installation or a time of 0, and their clocks never start again. */
    boolean opened() {
        return 2 * count(own -> (own.least == 0 || EventWord.of(own.opening) == EventWord.INSTALLED) && own.zeros < 2)
                        > recurring.size()
                || marked(own -> own.opening);
    }

    /** Returns whether nearly every series ends with a word that comes nowhere else, which ages would seldom do. */
    boolean closed() {
        return marked(own -> own.closing);
    }

    private boolean marked(Function<Series, String> place) {
        Predicate<Map.Entry<String, List<TimeOrder.Series>>> closes = word -> word.getValue()
                                .size()
                        >= LogEnds.NEARLY_ALL * recurring.size()
                && !Set.of(EventWord.FAILURE, EventWord.YES).contains(EventWord.of(word.getKey()))
                && counts.getOrDefault(word.getKey(), 0)
                        <= seriesCount - recurring.size() + word.getValue().size()
                && Lists.sum(word.getValue(), own -> -Math.log(own.rows)) < Math.log(CHANCE);
        return Lists.any(Lists.groups(recurring, place).entrySet(), closes);
    }

    /** Returns the first of a few rows whose time goes against the direction of the rest. */
    OptionalInt slip() {
        int rarer = within[0] < within[1] ? 0 : 1;
        return within[rarer] > 0 && within[rarer] < SLIPS * within[1 - rarer]
                ? OptionalInt.of(firstSteps[rarer])
                : OptionalInt.empty();
    }

    private long count(Predicate<Series> test) {
        return Lists.count(recurring, test);
    }

    Verdict verdict() {
        if (opened()) {
            return Verdict.LOG;
        }
        if (!monotone()) {
            return recurs() && (slip().isPresent() || closed()) ? Verdict.UNCLEAR : Verdict.AGES;
        }
        boolean byChance =
                -Lists.sum(recurring, series -> CombinatoricsUtils.factorialLog(series.rows)) > Math.log(CHANCE);
        boolean sorted = overall[0] == 0 || overall[1] == 0;
        double spread = Lists.sum(recurring, series -> series.most - series.least);
        boolean startsHigh = Lists.sum(recurring, series -> series.least) / recurring.size()
                > HIGH_START * spread / Lists.sum(recurring, series -> series.rows - 1);
        boolean goesOn = count(series -> series.running < series.most) > 0;
        return closed() || !(byChance || sorted || startsHigh || goesOn) ? Verdict.LOG : Verdict.PROBABLY_LOG;
    }
}
