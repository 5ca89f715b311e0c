package overhaul.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The few ways in which nearly every class makes a list or an array from another. The lists cannot be changed. The commonest are plain loops, since a stream takes longer to set up and to compile than a short list takes to walk. */
public final class Lists {
    private Lists() {}

    public static <T, R> List<R> map(Collection<T> items, Function<? super T, R> mapping) {
        List<R> mapped = new ArrayList<>(items.size());
        for (T item : items) {
            mapped.add(mapping.apply(item));
        }
        return Collections.unmodifiableList(mapped);
    }

    public static <T> List<T> filter(Collection<T> items, Predicate<? super T> test) {
        return items.stream().filter(test).toList();
    }

    public static <T> List<T> concat(Collection<? extends T> first, Collection<? extends T> second) {
        List<T> both = new ArrayList<>(first.size() + second.size());
        both.addAll(first);
        both.addAll(second);
        return Collections.unmodifiableList(both);
    }

    /** Returns an item for each index below a count. */
    public static <R> List<R> indexed(int count, IntFunction<R> item) {
        List<R> items = new ArrayList<>(Math.max(0, count));
        for (int i = 0; i < count; i++) {
            items.add(item.apply(i));
        }
        return Collections.unmodifiableList(items);
    }

    public static <T> double[] doubles(Collection<T> items, ToDoubleFunction<? super T> figure) {
        List<T> all = new ArrayList<>(items);
        return doubles(all.size(), i -> figure.applyAsDouble(all.get(i)));
    }

    public static double[] doubles(int count, IntToDoubleFunction figure) {
        double[] figures = new double[Math.max(0, count)];
        Arrays.setAll(figures, figure);
        return figures;
    }

    public static <T> int[] ints(Collection<T> items, ToIntFunction<? super T> figure) {
        List<T> all = new ArrayList<>(items);
        return ints(all.size(), i -> figure.applyAsInt(all.get(i)));
    }

    public static int[] ints(int count, IntUnaryOperator figure) {
        int[] figures = new int[Math.max(0, count)];
        Arrays.setAll(figures, figure);
        return figures;
    }

    /** Returns the first so many items, or all if there are fewer. */
    public static <T> List<T> head(Collection<T> items, int most) {
        return items.stream().limit(most).toList();
    }

    /** Returns at most so many items, evenly spaced from the first. */
    public static <T> List<T> thinned(List<T> items, int most) {
        int stride = (items.size() - 1) / most + 1;
        return indexed((items.size() + stride - 1) / stride, i -> items.get(i * stride));
    }

    /** Groups items, keeping the order in which the groups first appear. */
    public static <T, K> Map<K, List<T>> groups(Collection<T> items, Function<? super T, K> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    public static <T, K, R> List<R> mapGroups(
            Collection<T> items, Function<? super T, K> key, BiFunction<K, List<T>, R> mapping) {
        return map(groups(items, key).entrySet(), group -> mapping.apply(group.getKey(), group.getValue()));
    }

    public static <T> double sum(Collection<T> items, ToDoubleFunction<? super T> figure) {
        double[] figures = doubles(items, figure);
        return sum(figures.length, i -> figures[i]);
    }

    /** Returns a sum that carries each rounding error over to the next term (Kahan). */
    public static double sum(int count, IntToDoubleFunction figure) {
        double sum = 0;
        double excess = 0;
        for (int i = 0; i < count; i++) {
            double term = figure.applyAsDouble(i) - excess;
            double next = sum + term;
            excess = Double.isFinite(next) ? (next - sum) - term : 0;
            sum = next;
        }
        return sum - excess;
    }

    public static <T> double min(Collection<T> items, ToDoubleFunction<? super T> figure) {
        return items.stream().mapToDouble(figure).min().orElseThrow();
    }

    public static <T> double max(Collection<T> items, ToDoubleFunction<? super T> figure) {
        return items.stream().mapToDouble(figure).max().orElseThrow();
    }

    /** Returns the first of the items with the least figure, which is worked out once for each. */
    public static <T> T least(List<T> items, ToDoubleFunction<? super T> figure) {
        List<Double> figures = map(items, figure::applyAsDouble);
        return items.get(figures.indexOf(Collections.min(figures)));
    }

    /** Returns the items in an order that only a seed decides. */
    public static <T> List<T> shuffled(List<T> items, long seed) {
        List<T> shuffled = new ArrayList<>(items);
        Collections.shuffle(shuffled, new Random(new SplittableRandom(seed).nextLong()));
        return List.copyOf(shuffled);
    }

    /** Returns the first item that passes a test. */
    public static <T> Optional<T> first(Collection<T> items, Predicate<? super T> test) {
        return items.stream().filter(test).findFirst();
    }

    /** Returns the first index below a count that passes a test. */
    public static OptionalInt first(int count, IntPredicate test) {
        return IntStream.range(0, count).filter(test).findFirst();
    }

    /** Returns all those indices. */
    public static int[] where(int count, IntPredicate test) {
        return IntStream.range(0, count).filter(test).toArray();
    }

    public static <T> boolean any(Collection<T> items, Predicate<? super T> test) {
        return items.stream().anyMatch(test);
    }

    public static boolean any(int count, IntPredicate test) {
        return IntStream.range(0, count).anyMatch(test);
    }

    public static <T> boolean all(Collection<T> items, Predicate<? super T> test) {
        return items.stream().allMatch(test);
    }

    public static boolean all(int count, IntPredicate test) {
        return IntStream.range(0, count).allMatch(test);
    }

    public static <T> long count(Collection<T> items, Predicate<? super T> test) {
        return items.stream().filter(test).count();
    }

    /** Returns the parts of each item, one item after another. */
    public static <T, R> List<R> flat(Collection<T> items, Function<? super T, Stream<? extends R>> parts) {
        return items.stream().<R>flatMap(parts).toList();
    }

    /** Returns the items by a rising figure. */
    public static <T> List<T> sorted(Collection<T> items, ToDoubleFunction<? super T> figure) {
        return items.stream().sorted(Comparator.comparingDouble(figure)).toList();
    }

    /** Returns a row for each index below a count. */
    public static double[][] rows(int count, IntFunction<double[]> row) {
        return indexed(count, row).toArray(double[][]::new);
    }
}
