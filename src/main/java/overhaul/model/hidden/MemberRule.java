package overhaul.model.hidden;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A simple rule for each member of a subsystem, which looks at that member alone. */
sealed interface MemberRule {
    MemberLaw law();

    /** Returns the repair for a member that is known to have failed, or 0. */
    int renewal();

    /** Returns the action that the member wants, given any that it is already waiting for. */
    int wants(int period, double[] belief, int waiting);

    /** Returns the action that it waits for after a reading. The crew may have left it with none in place of what it wanted. */
    default int waiting(int wanted, int taken, int reading) {
        return 0;
    }

    /**
     * Acts on the calendar and on the last reading.
     *
     * @param scheduled the action in each {@code interval}-th period, or 0
     * @param responses by action and reading, the repair that follows in the next period, or 0
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Calendar(MemberLaw law, int scheduled, int interval, int[][] responses, int renewal) implements MemberRule {
        @Override
        public int wants(int period, double[] belief, int waiting) {
            int wanted = period == 0 ? atStart() : waiting;
            return wanted == 0 && period % interval == interval - 1 ? scheduled : wanted;
        }

        // A start that is certain counts as a reading where the level is seen, or where the member has failed.
        private int atStart() {
            int level = law.subsystem.initial().indexOf(1.0);
            return law.seen ? responses[0][level] : level == law.levels - 1 ? renewal : 0;
        }

        @Override
        public int waiting(int wanted, int taken, int reading) {
            int response = responses[taken][reading];
            return wanted == taken || law.seen || (response > 0 && wanted != renewal) ? response : wanted;
        }
    }

    /** Acts on the chance that the member is failed in the next period if it is left alone. */
    record Chance(MemberLaw law, int inspection, double inspectFrom, int repair, double repairFrom, int renewal)
            implements MemberRule {
        /** A chance that equals a limit must reach it however it is rounded. */
        static final double ROUNDING = 1e-9;

        @Override
        public int wants(int period, double[] belief, int waiting) {
            int failed = law.levels - 1;
            double chance = ROUNDING;
            for (int level = 0; level <= failed; level++) {
                chance += belief[level] * law.move[0][level][failed];
            }
            int wanted = belief[failed] + ROUNDING >= 1
                    ? renewal
                    : chance >= repairFrom ? repair : chance >= inspectFrom ? inspection : 0;
            return law.allows(wanted, belief) ? wanted : 0;
        }
    }

    /** Returns what is done of what is wanted. A short crew takes repairs before inspections, and members in their order. */
    static int[] share(HiddenPlant plant, int[] wanted, IntPredicate allowed) {
        int[] taken = new int[plant.size];
        int free = plant.crew;
        for (int turn = 0; turn < 2 * plant.size && free > 0; turn++) {
            int member = turn % plant.size;
            if (wanted[member] > 0
                    && plant.law(member).onlyLooks(wanted[member]) == turn >= plant.size
                    && allowed.test(member)) {
                taken[member] = wanted[member];
                free--;
            }
        }
        return taken;
    }

    /** Returns a planner with a rule for each subsystem. */
    static Planner planner(HiddenPlant plant, List<MemberRule> rules) {
        int[] waiting = new int[plant.size];
        int[] wanted = new int[plant.size];
        int[] taken = new int[plant.size];
        return new Planner() {
            @Override
            public int[] decide(int period, double[][] beliefs) {
                Arrays.setAll(
                        wanted,
                        member -> rules.get(plant.group[member]).wants(period, beliefs[member], waiting[member]));
                IntPredicate allowed = member -> plant.law(member).allows(wanted[member], beliefs[member]);
                System.arraycopy(share(plant, wanted, allowed), 0, taken, 0, plant.size);
                return taken;
            }

            @Override
            public void hear(int[] readings) {
                Arrays.setAll(
                        waiting,
                        member -> rules.get(plant.group[member])
                                .waiting(wanted[member], taken[member], readings[member]));
            }
        };
    }
}
