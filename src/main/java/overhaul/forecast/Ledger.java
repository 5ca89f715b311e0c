package overhaul.forecast;

/** The places of a forecast's figures in one array: those of each span of time, then of the whole, then of each part. */
@SuppressWarnings("EnumOrdinal") // The places are never stored.
public final class Ledger {
    /** Decimal times are not exact in binary, so a moment within this share of a span's end belongs to that span. */
    private static final double SLACK = 1e-9;

    /** What is counted over time. */
    public enum Item {
        FAILURES,
        PLANNED,
        REPAIRS,
        COST
    }

    /** What is counted for each law. */
    public enum Count {
        FAILURES,
        PLANNED,
        /** Replacements of either sort. */
        SPARES,
        /** Failures at ages that its data never saw. */
        UNSEEN
    }

    private static final int ITEMS = Item.values().length;
    private static final int COUNTS = Count.values().length;

    public final double ahead;
    public final int spans;
    final int width;
    private final double step;

    public Ledger(double ahead, double step, int laws) {
        this.ahead = ahead;
        this.step = step;
        spans = spans(ahead, step);
        width = (spans + 1) * ITEMS + laws * COUNTS;
    }

    public static int spans(double ahead, double step) {
        return (int) Math.max(1, Math.ceil(ahead / step * (1 - SLACK)));
    }

    /** Returns when a span begins, or the end of the forecast for the one after the last. */
    public double from(int span) {
        return span == spans ? ahead : span * step;
    }

    boolean past(double time) {
        return time > ahead * (1 + SLACK);
    }

    int span(double time) {
        return Math.min(spans, spans(time, step)) - 1;
    }

    public int place(int span, Item item) {
        return span * ITEMS + item.ordinal();
    }

    public int total(Item item) {
        return place(spans, item);
    }

    public int of(int law, Count count) {
        return (spans + 1) * ITEMS + law * COUNTS + count.ordinal();
    }
}
