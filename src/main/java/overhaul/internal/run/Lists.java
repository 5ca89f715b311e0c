package overhaul.internal.run;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The few ways in which nearly every class makes a list or an array from another. The lists cannot be changed. */
public final class Lists {
    private Lists() {}

    public static <T, R> List<R> map(Collection<T> items, Function<? super T, R> mapping) {
        return items.stream().<R>map(mapping).toList();
    }

    public static <T> List<T> filter(Collection<T> items, Predicate<? super T> test) {
        return items.stream().filter(test).toList();
    }

    public static <T> List<T> concat(Collection<? extends T> first, Collection<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }

    /** Returns an item for each index below a count. */
    public static <R> List<R> indexed(int count, IntFunction<R> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }

    public static <T> double[] doubles(Collection<T> items, ToDoubleFunction<? super T> figure) {
        return items.stream().mapToDouble(figure).toArray();
    }

    public static double[] doubles(int count, IntToDoubleFunction figure) {
        return IntStream.range(0, count).mapToDouble(figure).toArray();
    }

    public static <T> int[] ints(Collection<T> items, ToIntFunction<? super T> figure) {
        return items.stream().mapToInt(figure).toArray();
    }

    public static int[] ints(int count, IntUnaryOperator figure) {
        return IntStream.range(0, count).map(figure).toArray();
    }
}
