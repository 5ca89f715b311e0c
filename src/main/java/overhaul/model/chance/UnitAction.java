package overhaul.model.chance;

import java.util.List;

/** What is done to a unit at an inspection. An action is one of these for each unit, as the digits of a number. */
enum UnitAction {
    LEAVE,
    MAINTAIN,
    REPLACE;

    private static final List<UnitAction> ALL = List.of(values());

    /** Returns what an action does to a unit; the first unit is the lowest digit. */
    static UnitAction of(int action, int unit) {
        int rest = action;
        for (int i = 0; i < unit; i++) {
            rest /= ALL.size();
        }
        return ALL.get(rest % ALL.size());
    }

    static int actions(int units) {
        return (int) Math.pow(ALL.size(), units);
    }
}
