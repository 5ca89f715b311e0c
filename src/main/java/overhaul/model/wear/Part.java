package overhaul.model.wear;

import overhaul.arena.Dimension;
import overhaul.run.Require;

/**
 * One of the two parts.
 *
 * @param name as the log spells it
 * @param limit the wear at which it must be replaced, from 2 to a million; a new part has wear 1
 * @param cost of replacing it alone; 0 or more
 * @param failureCost paid on top when it is found at its limit; 0 or more
 */
public record Part(String name, int limit, double cost, double failureCost) {
    /** Describes a part that costs nothing further at its limit. */
    public Part(String name, int limit, double cost) {
        this(name, limit, cost, 0);
    }

    /** Checks each value. */
    public Part {
        Require.nonNegative("failure_cost", failureCost);
        Require.between("limit", limit, 2, 1_000_000);
        Require.nonNegative("cost", cost);
    }

    /** Returns its name as a sentence can use it. */
    public String title() {
        return Dimension.title(name);
    }

    /** Returns the mode, from 0, of a wear below the limit. */
    public int mode(int wear, int modes) {
        return (int) ((long) wear * modes / limit);
    }
}
