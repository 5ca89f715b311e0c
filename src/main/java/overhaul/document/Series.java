package overhaul.document;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import overhaul.run.Lists;

/** Named points and how they are joined. */
public record Series(String name, Style style, List<Point> points) {
    /** How points are drawn. */
    public enum Style {
        LINE,
        /** Each value holds until the next point. */
        STEPS,
        POINTS
    }

    /** A point of a series. */
    public record Point(double x, double y) {}

    /** Returns a series of {@code size} points, each from its index. */
    public static Series of(String name, Style style, int size, IntToDoubleFunction x, IntToDoubleFunction y) {
        return new Series(name, style, Lists.indexed(size, i -> new Point(x.applyAsDouble(i), y.applyAsDouble(i))));
    }
}
