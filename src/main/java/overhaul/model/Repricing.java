package overhaul.model;

import overhaul.arena.Dimension;

/** Gives each cost of a model its new amount. */
@FunctionalInterface
public interface Repricing {
    double of(Cost cost);

    default double of(String name, Cost.Role role, double amount) {
        return of(new Cost(name, role, amount, 0));
    }

    /** Names a part's own cost by its key in a model file. */
    static String name(String key, String part) {
        return key + " of " + Dimension.title(part);
    }
}
