package overhaul.fit.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TestUtils;
import overhaul.fit.Chance;
import overhaul.fit.RatingFit;
import overhaul.input.Column;
import overhaul.input.EventWord;
import overhaul.input.Header;
import overhaul.input.InputException;
import overhaul.input.Reading;
import overhaul.input.RecordHeadings;
import overhaul.input.Table;
import overhaul.input.records.AssetNames;
import overhaul.input.records.Clock;
import overhaul.input.records.Moments;
import overhaul.input.records.Records;
import overhaul.input.records.Suspects;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Run;
import overhaul.run.Text;

/** Reads condition ratings: a row for each inspection, with its asset, its moment and its level. */
public final class RatingTable {
    public static final Header HEADER = new Header(
            List.of(List.of("asset"), List.of("time", "date"), List.of("level")),
            List.of("part", "time_unit"),
            RecordHeadings.OF_RATINGS);

    /** The further keys of such a table's long form in a model file. */
    public static final List<String> KEYS = List.of("levels", "part", "skip_incomplete");

    private static final List<String> USUAL_WORDS = Names.words(
            "new excellent verygood good satisfactory fair poor verypoor bad verybad serious severe critical failed");

    /** More of the ratings than this share at a moment that has another rating already means that assets are mixed up. */
    private static final double MOST_CLASHES = 0.2;

    private static final int FEWEST_DATED = 5;
    private static final double SHORTER = 0.8;

    public final Records records;
    private final Column level;
    private final Moments moments;
    private final boolean exact;
    private final List<String> levels;
    private final List<RatingFit.Rating> ratings = new ArrayList<>();

    private RatingTable(Records records) {
        this.records = records;
        Table table = records.table;
        List<String> order = records.options.all("levels");
        moments = Moments.of(records);
        Column asset = records.use(table.column("asset"), "the asset");
        level = records.use(table.column("level"), "the level");
        PartRows parts = new PartRows(records, List.of());
        Suspects.statuses(records);
        BitSet used = new BitSet();
        Map<String, Integer> firstRows = new LinkedHashMap<>();
        Map<String, Integer> cells = new LinkedHashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            if (parts.of(row).isEmpty()) {
                records.leaveOut(row, Records.OTHER_PARTS);
            } else if (records.complete(row, List.of(asset, moments.column, level))) {
                used.set(row);
                firstRows.putIfAbsent(asset.text(row), row);
                cells.putIfAbsent(level.text(row), row);
            }
        }
        if (cells.isEmpty()) {
            throw table.error("no rating is left. Fill in the column " + Text.quote(level.heading()) + ".");
        }
        levels = order.isEmpty() ? levels(cells) : order;
        Map<String, Integer> places = places(cells);
        Map<String, String> keys = AssetNames.keys(records, firstRows, name -> false);
        used.stream()
                .forEach(row -> ratings.add(new RatingFit.Rating(
                        keys.get(asset.text(row)) + parts.of(row),
                        records.scale() * moments.at(row),
                        places.getOrDefault(level.text(row), 0))));
        moments.requireReal(used::get);
        checkClashes(used.stream().toArray());
        Comparator<RatingFit.Rating> byTime = Comparator.comparingDouble(RatingFit.Rating::time);
        List<List<RatingFit.Rating>> steps = Lists.flat(
                Lists.groups(ratings.stream().distinct().sorted(byTime).toList(), RatingFit.Rating::asset)
                        .values(),
                own -> IntStream.range(1, own.size()).mapToObj(i -> own.subList(i - 1, i + 1)));
        checkDirection(steps, order.isEmpty());
        exact = records.options.has("read_as", "exact-failures") || datesFailures(steps);
        records.note("The levels run from " + Text.quote(levels.get(0)) + ", the best, to "
                + Text.quote(levels.get(levels.size() - 1)) + ", the worst."
                + (exact ? " A row with the worst gives the very moment of the failure." : ""));
        records.count("asset", Set.copyOf(keys.values()).size());
        records.count("rating", ratings.size());
        Supplier<List<Records.Gauge>> rates = () -> Lists.indexed(levels.size() - 1, from -> {
            List<List<RatingFit.Rating>> own = Lists.filter(
                    steps, step -> step.get(0).level() == from && step.get(1).level() >= from);
            int worsened = Lists.filter(own, step -> step.get(1).level() > from).size();
            return QuickFit.rate(worsened, Lists.sum(own, RatingTable::length));
        });
        records.close(Reading.Shape.RATINGS, List.of(), rates);
    }

    /** Reads a table, with its times in the unit of a clock. Its account and its warnings wait in its {@link #records}. */
    public static RatingTable read(Table table, Clock clock) {
        return Records.read(table, clock, RatingTable::new);
    }

    private static double length(List<RatingFit.Rating> step) {
        return step.get(1).time() - step.get(0).time();
    }

    // A failure that is found by inspection ends a time like any other, or a longer one. One that is dated cuts its
    // time short.
    private boolean datesFailures(List<List<RatingFit.Rating>> steps) {
        Map<Boolean, List<Double>> times = steps.stream()
                .filter(step -> step.get(0).level() <= step.get(1).level()
                        && step.get(0).level() < levels.size() - 1)
                .collect(Collectors.partitioningBy(
                        step -> step.get(1).level() == levels.size() - 1,
                        Collectors.mapping(RatingTable::length, Collectors.toList())));
        double[] failed = Lists.doubles(times.getOrDefault(true, List.of()), time -> time);
        double[] others = Lists.doubles(times.getOrDefault(false, List.of()), time -> time);
        double usual = StatUtils.min(others);
        DoublePredicate whole = time -> Math.abs(time / usual - Math.rint(time / usual)) < 1e-6;
        if (records.options.has("accept", "inspections")
                || failed.length < FEWEST_DATED
                || others.length < FEWEST_DATED) {
            return false;
        }
        if (Arrays.stream(others).allMatch(whole)
                && 2 * Arrays.stream(failed).filter(whole).count() < failed.length) {
            return true;
        }
        if (StatUtils.mean(failed) < SHORTER * StatUtils.mean(others)
                && TestUtils.tTest(failed, others) < Chance.LEVEL) {
            InputException question = records.table.error(
                    "the worst level comes far sooner after a rating than the others do. Does its row give the very moment of the failure? Answer with "
                            + records.options.spell("read_as") + " or " + records.options.spell("accept") + ".");
            throw question.or(records.options.answer("it does", "read_as", "exact-failures"))
                    .or(records.options.answer("an inspection found it", "accept", "inspections"));
        }
        return false;
    }

    private List<String> levels(Map<String, Integer> cells) {
        if (Lists.all(cells.values(), level::holdsNumber)) {
            double[] seen = cells.values().stream()
                    .mapToDouble(level::number)
                    .sorted()
                    .distinct()
                    .toArray();
            boolean counted = seen.length > 0
                    && seen[0] >= 0
                    && seen[seen.length - 1] < RatingFit.MOST_LEVELS
                    && Arrays.stream(seen).allMatch(value -> value == Math.rint(value));
            if (seen.length > RatingFit.MOST_LEVELS) {
                throw records.table.error(Text.quote(level.heading()) + " has "
                        + Text.count(seen.length, "different value") + ". Group them into at most "
                        + RatingFit.MOST_LEVELS + " levels, or fit wear with 'fit degradation'.");
            }
            return (counted
                            ? IntStream.rangeClosed((int) Math.min(1, seen[0]), (int) seen[seen.length - 1])
                                    .asDoubleStream()
                            : Arrays.stream(seen))
                    .mapToObj(Text::exact)
                    .toList();
        }
        List<String> words = Lists.mapGroups(cells.keySet(), EventWord::key, (key, same) -> same.get(0));
        boolean letters = Lists.all(words, word -> word.matches("[A-Fa-f]"));
        for (String word : letters ? List.<String>of() : words) {
            if (!USUAL_WORDS.contains(EventWord.key(word)) && !level.holdsNumber(cells.getOrDefault(word, 0))) {
                String problem = "has no known place among the levels. Correct it, or list them from best to worst in "
                        + records.options.spell("levels") + ".";
                throw level.error(cells.getOrDefault(word, 0), problem);
            }
        }
        Lists.first(cells.values(), level::holdsNumber).ifPresent(row -> {
            String option = records.options.spell("levels");
            throw level.error(row, "is a number among words. List the levels from best to worst in " + option + ".");
        });
        Comparator<String> bySeverity =
                Comparator.<String>comparingInt(word -> USUAL_WORDS.indexOf(EventWord.key(word)));
        return words.stream().sorted(bySeverity.thenComparing(EventWord::key)).toList();
    }

    // Levels that are listed with a plus between them are one.
    private Map<String, Integer> places(Map<String, Integer> cells) {
        Map<String, Integer> listed = new HashMap<>();
        for (int place = 0; place < levels.size(); place++) {
            for (String word : levels.get(place).split("(?<=.)\\+(?=.)", -1)) {
                if (listed.put(EventWord.key(word), place) != null) {
                    throw new InputException(
                            records.options.spell("levels"),
                            Text.quote(word) + " is listed twice. Keep one of the two.");
                }
            }
        }
        Map<String, Integer> places = new HashMap<>();
        cells.forEach((cell, row) -> {
            Integer place = listed.get(EventWord.key(level.holdsNumber(row) ? Text.exact(level.number(row)) : cell));
            if (place == null) {
                throw level.error(
                        row,
                        "is not among the levels. Correct it, or add it to " + records.options.spell("levels") + ".");
            }
            places.put(cell, place);
        });
        return places;
    }

    private void checkClashes(int[] rows) {
        Map<RatingFit.Rating, Integer> first = new HashMap<>();
        Set<RatingFit.Rating> seen = new HashSet<>();
        List<Integer> clashes = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            RatingFit.Rating own = ratings.get(i);
            if (!seen.add(own)) {
                records.leaveOut(rows[i], "with a rating that is already on record");
            } else if (first.put(new RatingFit.Rating(own.asset(), own.time(), 0), i) != null) {
                clashes.add(rows[i]);
            }
        }
        String words = "an earlier row gives this asset another level at the same moment; the table has "
                + Text.count(clashes.size(), "such row") + ". ";
        if (clashes.size() > Math.max(2, MOST_CLASHES * rows.length)) {
            String problem = words + "If they rate different parts, name that column as 'part' with "
                    + records.options.spell("columns") + ".";
            throw records.table.error(clashes.get(0), problem);
        }
        Function<Integer, String> lineOf = each -> "" + records.table.line(each);
        Consumer<Integer> ask = row -> records.doubt(
                row,
                "repeats",
                words + "Was each a repair at that moment?",
                "each was a repair",
                records.options.answer("those rows are wrong", "skip_lines", Lists.map(clashes, lineOf)));
        clashes.stream().findFirst().ifPresent(ask);
    }

    // Wear comes in small steps and a repair undoes several, so most changes are for the worse.
    private void checkDirection(List<List<RatingFit.Rating>> steps, boolean guessed) {
        ToIntFunction<Integer> changesOf = sign -> Lists.filter(
                        steps, step -> sign * (step.get(1).level() - step.get(0).level()) > 0)
                .size();
        int[] changes = Lists.ints(List.of(1, -1), changesOf);
        String words = "with " + Text.quote(levels.get(0)) + " as the best level, " + Text.count(changes[1]) + " of "
                + Text.count(changes[0] + (long) changes[1], "change") + " are improvements. ";
        if (guessed && changes[1] > 0.8 * changes[0]) {
            int best = ratings.stream().mapToInt(RatingFit.Rating::level).min().orElse(0);
            List<String> reversed = Lists.indexed(levels.size() - best, i -> levels.get(levels.size() - 1 - i));
            throw records.table
                    .error(words + "List the levels from best to worst in " + records.options.spell("levels") + ".")
                    .or(records.options.answer("the levels run the other way", "levels", reversed))
                    .or(records.options.answer("those are all repairs", "levels", levels));
        }
        if (levels.size() > 2 && changes[1] > 0.6 * changes[0] + 5) {
            records.warn(
                    words + "Each is left out as a repair. If inspectors only disagree, the fitted wear is too fast.");
        }
    }

    /** Fits the matrix for a period. */
    public RatingFit fit(double period, Run run) {
        try {
            RatingFit fit = RatingFit.of(ratings, levels, period, exact, run);
            records.note("Each pair of ratings that improved is left out as a repair, and there "
                    + (fit.repairs() == 1 ? "is " : "are ") + Text.count(fit.repairs()) + ".");
            return fit;
        } catch (InvalidValueException invalid) {
            throw records.table.error(invalid.field() + ": " + invalid.explanation());
        }
    }
}
