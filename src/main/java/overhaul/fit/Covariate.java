package overhaul.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Require;
import overhaul.run.Text;

/** A condition under which units worked: a number or a word for each life, in the order of {@link Lifetimes#each}. */
public final class Covariate {
    /** Numbers with no more different values than this are grouped by value, and others in thirds. */
    private static final int FEW = 8;

    private final String name;

    /** The different words in alphabetical order, or none for numbers. */
    private final List<String> levels;

    /** Each life's number, or the place of its word. */
    final double[] values;

    private Covariate(String name, List<String> levels, double[] values) {
        this.name = name;
        this.levels = levels;
        this.values = values;
    }

    /** Returns one that is measured, such as a load. */
    public static Covariate ofNumbers(String name, double... values) {
        Arrays.stream(values).forEach(value -> Require.finite(name, value));
        return new Covariate(name, List.of(), values.clone());
    }

    /** Returns one that is named, such as a site. Capitals and spaces do not tell words apart. */
    public static Covariate ofWords(String name, List<String> values) {
        Map<String, String> keys = new HashMap<>();
        SortedMap<String, String> spellings = new TreeMap<>();
        values.forEach(word -> spellings.putIfAbsent(keys.computeIfAbsent(word, Names::key), word));
        Map<String, Integer> places = new HashMap<>();
        spellings.keySet().forEach(key -> places.put(key, places.size()));
        return new Covariate(
                name,
                List.copyOf(spellings.values()),
                Lists.doubles(values, word -> places.getOrDefault(keys.get(word), 0)));
    }

    public String name() {
        return name;
    }

    /** Returns its different words in alphabetical order, or none if it is a number. */
    public List<String> levels() {
        return levels;
    }

    /** Returns a life's word, or its number as text. */
    public String text(int life) {
        return written(values[life]);
    }

    String written(double value) {
        return levels.isEmpty() ? Text.number(value, 10) : levels.get((int) value);
    }

    /** Returns the values under which no unit failed, if that leaves an effect without bound. */
    public List<String> withoutFailures(Lifetimes lives) {
        IntPredicate counted = i -> lives.each().get(i).count() > 0;
        double[] failing = IntStream.range(0, values.length)
                .filter(counted.and(i -> lives.each().get(i).failed()))
                .mapToDouble(i -> values[i])
                .sorted()
                .toArray();
        double[] all = IntStream.range(0, values.length)
                .filter(counted)
                .mapToDouble(i -> values[i])
                .sorted()
                .toArray();
        boolean atOneEnd = failing.length > 0
                && failing[0] == failing[failing.length - 1]
                && (failing[0] == all[0] || failing[0] == all[all.length - 1]);
        return levels.isEmpty() && !atOneEnd
                ? List.of()
                : Arrays.stream(all)
                        .distinct()
                        .filter(value -> Arrays.binarySearch(failing, value) < 0)
                        .mapToObj(this::written)
                        .toList();
    }

    /** Returns the same as words: itself, its few values, or its thirds. */
    public Covariate grouped() {
        if (!levels.isEmpty()) {
            return this;
        }
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double[] few = Arrays.stream(sorted).distinct().limit(FEW + 1L).toArray();
        if (few.length <= FEW) {
            DoubleUnaryOperator rank = value -> Math.max(0, Arrays.binarySearch(few, value));
            double[] ranks = Arrays.stream(values).map(rank).toArray();
            return new Covariate(
                    name, Arrays.stream(few).mapToObj(this::written).toList(), ranks);
        }
        double low = sorted[sorted.length / 3];
        double high = sorted[2 * sorted.length / 3];
        String middle = Text.brief(low) + " to " + Text.brief(high);
        DoubleUnaryOperator third = value -> value <= low ? 0 : value <= high ? 1 : 2;
        double[] thirds = Arrays.stream(values).map(third).toArray();
        return new Covariate(name, List.of("up to " + Text.brief(low), middle, "over " + Text.brief(high)), thirds);
    }
}
