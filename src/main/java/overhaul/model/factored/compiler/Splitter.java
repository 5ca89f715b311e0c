package overhaul.model.factored.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.run.Lists;

/**
 * Cuts the settings that a stage ends with into axes. Slots that vary almost freely get an axis each. Those that constrain each
 * other, such as a stock and the orders that may top it up, stay joined while that saves more than it costs.
 */
final class Splitter {
    private static final double NEARLY_FREE = 1.2;
    private static final double LEAST_SAVING = 2.5;

    /** A joined axis goes whole into every stage that touches it, so a longer one must save more. */
    private static final double SHORT = 500;

    /** Sets of the next state's numbers that would have been worth joining. */
    final List<int[]> wishes = new ArrayList<>();

    private final Flow flow;

    Splitter(Flow flow) {
        this.flow = flow;
    }

    static boolean keepsJoined(double joined, double apart) {
        return apart >= joined * LEAST_SAVING * Math.max(1, joined / SHORT);
    }

    List<Axis> split(Axis whole) {
        List<int[]> units = Lists.mapGroups(
                Arrays.stream(whole.slots()).boxed().toList(),
                slot -> flow.endsIn[slot] < 0 ? ~slot : flow.endsIn[slot],
                (any, slots) -> Lists.ints(slots, Integer::intValue));
        List<Axis> axes = new ArrayList<>();
        List<Axis> bound = new ArrayList<>();
        Axis core = whole;
        for (int[] unit : units) {
            Axis own = part(core, unit);
            Axis rest = part(
                    core,
                    Arrays.stream(core.slots())
                            .filter(slot -> Arrays.binarySearch(unit, slot) < 0)
                            .toArray());
            boolean free = (double) own.size() * rest.size() <= NEARLY_FREE * core.size();
            (free ? axes : bound).add(own);
            core = free ? rest : core;
        }
        boolean worthIt = keepsJoined(core.size(), Axis.size(bound));
        boolean ended = Arrays.stream(core.slots()).allMatch(slot -> flow.endsIn[slot] >= 0);
        if (worthIt && ended) {
            wishes.add(Arrays.stream(core.slots())
                    .map(slot -> flow.period.cells[slot])
                    .toArray());
        }
        return Lists.concat(axes, worthIt && !ended ? List.of(core) : bound);
    }

    private static Axis part(Axis whole, int[] slots) {
        return new Axis(
                slots,
                whole.settings()
                        .projected(Arrays.stream(slots)
                                .map(slot -> Arrays.binarySearch(whole.slots(), slot))
                                .toArray()));
    }
}
