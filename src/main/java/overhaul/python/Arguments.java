package overhaul.python;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import overhaul.input.InputException;
import overhaul.run.Lists;
import overhaul.run.Text;

/** The values of a list from Python, which are taken one after the other. */
final class Arguments {
    private final Iterator<?> values;

    Arguments(List<?> values) {
        this.values = values.iterator();
    }

    <T> T next(Class<T> type) {
        return type.cast(values.next());
    }

    /** Takes a value that may be None. */
    <T> Optional<T> optional(Class<T> type) {
        Object value = values.next();
        return value instanceof Optional ? Optional.empty() : Optional.of(type.cast(value));
    }

    <T> List<T> list(Class<T> type) {
        List<?> items = next(List.class);
        return Lists.map(items, type::cast);
    }

    /** Takes a list whose values are of several types. */
    Arguments group() {
        return new Arguments(list(Object.class));
    }

    String text() {
        return next(String.class);
    }

    Path path() {
        return path(text());
    }

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new InputException(
                    Text.quote(name), "this is not a path here (" + invalid.getReason() + "). Rename the file.");
        }
    }

    boolean truth() {
        return next(Boolean.class);
    }

    double number() {
        return next(Double.class);
    }

    /** Takes a count. One that is too large stays too large. */
    int count() {
        return count(next(Long.class));
    }

    static int count(long whole) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, whole));
    }

    double[] doubles() {
        return next(double[].class);
    }

    /** Takes whole numbers, which may have come as a byte each. */
    int[] ints() {
        Object numbers = values.next();
        if (numbers instanceof byte[] small) {
            int[] widened = new int[small.length];
            for (int i = 0; i < small.length; i++) {
                widened[i] = small[i];
            }
            return widened;
        }
        return (int[]) numbers;
    }

    /** Takes a list of groups, and reads each. */
    <T> List<T> groups(Function<Arguments, T> reader) {
        return Lists.map(list(Object.class), each -> reader.apply(new Arguments((List<?>) each)));
    }
}
