package overhaul.model.factored.script;

import overhaul.run.Text;

/** The whole numbers from one to another, both included. */
public record Span(int low, int high) {
    public static final int LARGEST = 1_000_000_000;

    /** Returns what a {@code choose} allows. */
    public static Span toChoose(double low, double high) {
        if (Math.ceil(low) > Math.floor(high) || low < -LARGEST || high > LARGEST) {
            String choose = "choose(" + Text.number(low) + ", " + Text.number(high) + ")";
            throw new Fault(choose
                    + (low < -LARGEST || high > LARGEST
                            ? " passes the limit of " + Text.count(LARGEST) + ". Narrow it."
                            : " allows no number. Keep its upper end at its lower end or above."));
        }
        return new Span((int) Math.ceil(low), (int) Math.floor(high));
    }

    public int size() {
        return high - low + 1;
    }

    public boolean holds(double value) {
        return value >= low && value <= high && value == Math.rint(value);
    }

    /** Returns the allowed number for what a strategy wants. */
    public int clip(double wanted) {
        double clipped = Math.max(low, Math.min(high, wanted));
        if (!holds(clipped)) {
            throw new Fault("the strategy chooses " + Text.number(clipped)
                    + ", which is not a whole number. Round it with floor or ceil.");
        }
        return (int) clipped;
    }

    /** Returns the value with which a variable of this range ends a period. */
    public int ending(String name, double value) {
        if (!holds(value)) {
            throw new Fault(name + " ends the period at " + Text.number(value, 16)
                    + ", and must be a whole number from " + low + " to " + high + ". "
                    + (value < low || value > high
                            ? "Cap it with min or max, or widen its range."
                            : "Round it with floor or ceil."));
        }
        return (int) value;
    }

    /** Returns how many numbers Python's {@code range} has. */
    public static int steps(double from, double to, double step) {
        if (from != Math.rint(from) || to != Math.rint(to) || step != Math.rint(step) || step == 0) {
            throw new Fault("range needs whole numbers, and a step other than 0. Divide with // in place of /.");
        }
        return length(Math.ceil((to - from) / step));
    }

    /** Returns the length of a list that is about to be made. */
    public static int length(double items) {
        if (items > Script.LONGEST_LIST || items != Math.rint(items)) {
            throw new Fault("a list or a loop would have " + Text.number(items)
                    + " items, and the limit is a whole number up to " + Text.count(Script.LONGEST_LIST)
                    + ". Shorten it.");
        }
        return (int) Math.max(0, items);
    }
}
