package overhaul.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import overhaul.internal.Internal;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Names;
import overhaul.internal.run.Require;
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
        Set<Double> failing = new HashSet<>();
        Set<Double> all = new TreeSet<>();
        for (int i = 0; i < values.length; i++) {
            Life life = lives.each().get(i);
            if (life.count() > 0) {
                all.add(values[i]);
                failing.addAll(life.failed() ? Set.of(values[i]) : Set.of());
            }
        }
        boolean atOneEnd = failing.size() == 1
                && (failing.contains(Collections.min(all)) || failing.contains(Collections.max(all)));
        return levels.isEmpty() && !atOneEnd
                ? List.of()
                : all.stream()
                        .filter(value -> !failing.contains(value))
                        .map(this::written)
                        .toList();
    }

    /** Returns the same as words: itself, its few values, or its thirds. */
    @Internal
    public Covariate grouped() {
        if (!levels.isEmpty()) {
            return this;
        }
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double[] few = Arrays.stream(sorted).distinct().limit(FEW + 1L).toArray();
        if (few.length <= FEW) {
            return new Covariate(
                    name,
                    Arrays.stream(few).mapToObj(this::written).toList(),
                    Arrays.stream(values)
                            .map(value -> Math.max(0, Arrays.binarySearch(few, value)))
                            .toArray());
        }
        double low = sorted[sorted.length / 3];
        double high = sorted[2 * sorted.length / 3];
        return new Covariate(
                name,
                List.of(
                        "up to " + Text.brief(low),
                        Text.brief(low) + " to " + Text.brief(high),
                        "over " + Text.brief(high)),
                Arrays.stream(values)
                        .map(value -> value <= low ? 0 : value <= high ? 1 : 2)
                        .toArray());
    }
}
