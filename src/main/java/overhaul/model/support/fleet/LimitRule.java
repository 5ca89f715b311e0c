package overhaul.model.support.fleet;

import java.util.stream.IntStream;

/**
 * The classic (n, N) rule. A unit that reaches its limit N calls a stop, and any stop is an opportunity for each unit
 * that has reached its lower limit n. Each gets the action that does most for it.
 */
final class LimitRule implements StopRule {
    private final Fleet fleet;
    private final int[] limits;
    private final int[][] strongest;

    /** Takes each unit's N, and then each unit's n. */
    LimitRule(Fleet fleet, int[] limits, int[][] strongest) {
        this.fleet = fleet;
        this.limits = limits;
        this.strongest = strongest;
    }

    static int[][] strongest(Fleet fleet) {
        return fleet.units().stream()
                .map(unit ->
                        IntStream.range(0, unit.levels()).map(unit::strongest).toArray())
                .toArray(int[][]::new);
    }

    @Override
    public boolean propose(int period, int[] levels, int[] options) {
        boolean stop = false;
        for (int unit = 0; unit < levels.length; unit++) {
            stop |= levels[unit] >= limits[unit] && strongest[unit][levels[unit]] > 0;
        }
        for (int unit = 0; unit < levels.length; unit++) {
            options[unit] = levels[unit] >= Math.min(limits[unit], limits[levels.length + unit])
                    ? strongest[unit][levels[unit]]
                    : 0;
        }
        StopRule.keepToCrew(fleet, levels, options);
        return stop;
    }
}
