package overhaul.model.system;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/**
 * Large arrays that a sweep has finished with. Making them anew in each sweep would swell the heap to several times what is
 * in use. They are held weakly, so they never keep other work from the memory.
 */
final class Spares<T> {
    static final Spares<double[]> VALUES = new Spares<>(double[]::new, array -> array.length);
    static final Spares<int[]> CHOICES = new Spares<>(int[]::new, array -> array.length);

    private static final int SHORTEST = 1 << 16;

    private final List<WeakReference<T>> held = new ArrayList<>();
    private final IntFunction<T> maker;
    private final ToIntFunction<T> length;

    private Spares(IntFunction<T> maker, ToIntFunction<T> length) {
        this.maker = maker;
        this.length = length;
    }

    /** Returns an array that may hold anything. */
    T take(int size) {
        return size < SHORTEST ? maker.apply(size) : find(size).orElseGet(() -> maker.apply(size));
    }

    private synchronized Optional<T> find(int size) {
        for (Iterator<WeakReference<T>> each = held.iterator(); each.hasNext(); ) {
            T array = each.next().get();
            if (array == null) {
                each.remove();
            } else if (length.applyAsInt(array) == size) {
                each.remove();
                return Optional.of(array);
            }
        }
        return Optional.empty();
    }

    /** Takes back an array, unless it is one of some that are still in use. */
    void giveBack(T array, List<T> inUse) {
        if (length.applyAsInt(array) >= SHORTEST && !inUse.contains(array)) {
            synchronized (this) {
                held.add(new WeakReference<>(array));
            }
        }
    }
}
