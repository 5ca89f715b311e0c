package overhaul.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Builds a plot on linear axes, series by series. Each point of a series comes from its index. */
public final class Chart {
    private final Scale across;
    private final Scale up;
    private final List<Series> series = new ArrayList<>();

    public Chart(String across, String up) {
        this.across = Scale.linear(across);
        this.up = Scale.linear(up);
    }

    public Chart and(List<Series> more) {
        series.addAll(more);
        return this;
    }

    public Chart line(String name, int size, IntToDoubleFunction x, IntToDoubleFunction y) {
        return and(List.of(Series.of(name, Series.Style.LINE, size, x, y)));
    }

    public Chart steps(String name, int size, IntToDoubleFunction x, IntToDoubleFunction y) {
        return and(List.of(Series.of(name, Series.Style.STEPS, size, x, y)));
    }

    public Chart points(String name, int size, IntToDoubleFunction x, IntToDoubleFunction y) {
        return and(List.of(Series.of(name, Series.Style.POINTS, size, x, y)));
    }

    public Plot titled(String title) {
        return new Plot(title, across, up, series);
    }
}
