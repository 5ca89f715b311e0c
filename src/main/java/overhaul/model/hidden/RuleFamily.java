package overhaul.model.hidden;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import overhaul.run.Lists;

/** A family of simple rules. Each subsystem has its own whole-number parameters, from 0 up. */
enum RuleFamily {
    FAILED_ONLY,
    PERIODIC_INSPECTION,
    PERIODIC_REPLACEMENT,
    FAILURE_CHANCE;

    private static final int[] INTERVALS = {
        1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 24, 30, 36, 48, 60, 90, 120, 180, 365
    };

    private static final double[] CHANCES = {
        0.0001,
        0.0003,
        0.001,
        0.002,
        0.005,
        0.01,
        0.02,
        0.03,
        0.04,
        0.05,
        0.06,
        0.08,
        0.1,
        0.12,
        0.15,
        0.2,
        0.25,
        0.3,
        0.4,
        0.5,
        0.6,
        0.7,
        0.8,
        0.9,
        Double.POSITIVE_INFINITY
    };

    /** The places of a subsystem's parameters. The last value of each limit means never. */
    static final int WHEN = 0;

    static final int LIMIT = 1;
    private static final int REPAIR = 2;
    private static final int INSPECTION = 3;
    private static final int FREE_LIMIT = 4;
    static final int PARAMETERS = 5;

    static List<Integer> inspections(MemberLaw law) {
        IntPredicate inspects = action -> !law.seen && law.onlyLooks(action);
        return IntStream.range(1, law.actions).filter(inspects).boxed().toList();
    }

    private static List<Integer> repairs(MemberLaw law) {
        IntPredicate works = action -> !law.onlyLooks(action);
        return IntStream.range(1, law.actions).filter(works).boxed().toList();
    }

    /** Returns the repair that does most for a failed member, or 0 if none mends it. */
    static int renewal(MemberLaw law) {
        int failed = law.levels - 1;
        double[] numbers = Lists.doubles(law.levels, level -> level);
        return Lists.concat(List.of(0), repairs(law)).stream()
                .min(Comparator.<Integer>comparingDouble(action -> MemberLaw.dot(law.move[action][failed], numbers))
                        .thenComparingDouble(action -> law.cost[action][failed]))
                .orElseThrow();
    }

    /** Returns the readings that can follow an action, from that of the least mean level to that of the most. */
    private static List<Integer> bySeverity(MemberLaw law, int action) {
        double[] even = Lists.doubles(law.levels, any -> 1);
        double[] numbers = Lists.doubles(law.levels, level -> level);
        return IntStream.range(0, law.readings(action))
                .boxed()
                .filter(reading -> law.read(even, action, reading).chance() > 0)
                .sorted(Comparator.comparingDouble(
                        reading -> MemberLaw.dot(law.read(even, action, reading).belief(), numbers)))
                .toList();
    }

    /** Returns the highest value of each parameter. */
    int[] highest(MemberLaw law) {
        int[] highest = new int[PARAMETERS];
        List<Integer> inspections = inspections(law);
        if (this == FAILED_ONLY || repairs(law).isEmpty()) {
            return highest;
        }
        highest[REPAIR] = repairs(law).size() - 1;
        highest[INSPECTION] = this == PERIODIC_REPLACEMENT ? 0 : Math.max(0, inspections.size() - 1);
        if (this == FAILURE_CHANCE) {
            highest[WHEN] = inspections.isEmpty() ? 0 : CHANCES.length - 1;
            highest[LIMIT] = CHANCES.length - 1;
        } else if (this == PERIODIC_REPLACEMENT) {
            highest[WHEN] = INTERVALS.length;
        } else {
            highest[WHEN] = inspections.isEmpty() ? 0 : INTERVALS.length;
            ToIntFunction<Integer> reach = action -> bySeverity(law, action).size() - 1;
            highest[LIMIT] = inspections.stream().mapToInt(reach).max().orElse(0);
            highest[FREE_LIMIT] = bySeverity(law, 0).size() - 1;
        }
        return highest;
    }

    MemberRule rule(MemberLaw law, int[] setting) {
        int renewal = renewal(law);
        int repair = repairs(law).isEmpty() ? 0 : repairs(law).get(setting[REPAIR]);
        int inspection =
                inspections(law).isEmpty() || repair == 0 ? 0 : inspections(law).get(setting[INSPECTION]);
        if (this == FAILURE_CHANCE) {
            boolean inspects = inspection > 0 && setting[WHEN] < setting[LIMIT];
            return new MemberRule.Chance(
                    law,
                    inspects ? inspection : 0,
                    inspects ? CHANCES[setting[WHEN]] : Double.POSITIVE_INFINITY,
                    Double.isFinite(CHANCES[setting[LIMIT]]) ? repair : 0,
                    CHANCES[setting[LIMIT]],
                    renewal);
        }
        int scheduled = this == FAILED_ONLY || setting[WHEN] == INTERVALS.length
                ? 0
                : this == PERIODIC_REPLACEMENT ? repair : inspection;
        int[][] responses = new int[law.actions][];
        for (int action = 0; action < law.actions; action++) {
            List<Integer> readings = bySeverity(law, action);
            boolean free = Arrays.deepEquals(law.sense[action], law.sense[0]);
            // The mildest reading never brings a repair.
            int from = this != PERIODIC_INSPECTION
                    ? readings.size()
                    : free ? setting[FREE_LIMIT] + 1 : action == scheduled ? setting[LIMIT] + 1 : readings.size();
            responses[action] = new int[law.readings(action)];
            for (int rank = 0; rank < readings.size(); rank++) {
                int reading = readings.get(rank);
                responses[action][reading] = law.provesFailure(action, reading)
                        ? renewal
                        : rank >= from && (!law.seen || law.acts(repair, reading)) ? repair : 0;
            }
        }
        return new MemberRule.Calendar(
                law, scheduled, scheduled == 0 ? 1 : INTERVALS[setting[WHEN]], responses, renewal);
    }
}
