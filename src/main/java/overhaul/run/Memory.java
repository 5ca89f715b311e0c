package overhaul.run;

import java.util.function.DoubleSupplier;

/** Refuses work that would not fit the heap, before anything is allocated. */
public final class Memory {
    /** The most entries that one array may hold. */
    public static final int LARGEST_ARRAY = 2_000_000_000;

    // The collector needs room of its own to move and place large arrays.
    private static final double USABLE_SHARE = 0.85;
    private static final double MARGIN = 0.2;
    private static final int MANY_STATES = 4_000_000;

    private Memory() {}

    public static boolean fits(double bytes) {
        return bytes <= USABLE_SHARE * Runtime.getRuntime().maxMemory();
    }

    /** Returns whether so many bytes fit beside all that is in use. If they seem not to, garbage is collected first. */
    public static boolean hasFree(double bytes) {
        Runtime runtime = Runtime.getRuntime();
        DoubleSupplier used = () -> (double) (runtime.totalMemory() - runtime.freeMemory());
        if (fits(bytes + used.getAsDouble())) {
            return true;
        }
        runtime.gc();
        // With the margin, the next calls need no collection of their own.
        return fits(bytes + used.getAsDouble() + MARGIN * (double) runtime.maxMemory());
    }

    /**
     * Throws a {@link LimitException} unless the states and their bytes fit.
     *
     * @param reduce the model's fields that make it large
     */
    public static void require(double states, double bytes, String reduce) {
        String size = "The model has " + (states < 1e15 ? Text.count((long) states) : Text.number(states, 3))
                + " states and needs about " + describe(bytes);
        if (states > LARGEST_ARRAY) {
            throw new LimitException(
                    size + "; the limit is " + Text.count(LARGEST_ARRAY) + " states. Reduce " + reduce + ".");
        }
        if (!fits(bytes)) {
            throw new LimitException(size + ", but Java may use "
                    + describe((double) Runtime.getRuntime().maxMemory())
                    + ". Reduce " + reduce + ", or allow more memory with JAVA_OPTS=-Xmx"
                    + (long) Math.ceil(bytes / USABLE_SHARE / 1e9) + "g.");
        }
    }

    /** Refuses an array of so many bytes, unless a few copies of it fit. */
    public static void requireArray(double bytes, String reduce) {
        if (bytes > LARGEST_ARRAY || !fits(4 * bytes)) {
            throw new LimitException(
                    "That needs " + describe(bytes) + " at once, which is too much. Reduce " + reduce + ".");
        }
    }

    /** Returns a size in MB or GB. */
    public static String describe(double bytes) {
        return bytes < 1e9 ? Text.number(bytes / 1e6, 3) + " MB" : Text.number(bytes / 1e9, 3) + " GB";
    }

    /** Collects garbage now if it held so many states that the heap would otherwise grow around it. */
    public static void release(int states) {
        if (states > MANY_STATES) {
            Runtime.getRuntime().gc();
        }
    }
}
