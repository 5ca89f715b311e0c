package overhaul.model.hidden;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import overhaul.model.system.Subsystem;
import overhaul.run.Lists;

/**
 * What becomes of one member under its own rule, period by period. If the crew is never short, the members are
 * independent, so their courses give the exact cost of the whole system.
 *
 * @param levels in each period, the chance of each level
 * @param costs its own expected cost in each
 * @param idle the chance that nothing is done to it in each
 * @param dropped the chance of the histories that were too rare to follow
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Course(double[][] levels, double[] costs, double[] idle, double dropped) {
    private static final double NEGLIGIBLE = 1e-15;
    private static final double MOST_BRANCHES = 3e5;

    /** Histories share a branch if they wait for the same action and, where the rule reads it, have the same belief. */
    private record Branch(int waiting, LongBuffer belief) {}

    /**
     * Follows a member, unless its histories branch too much.
     *
     * @param fineness beliefs are the same if the square roots of their chances agree to one part in so many
     */
    static Optional<Course> of(MemberLaw law, MemberRule rule, int periods, double fineness) {
        double[][] levels = new double[periods][law.levels];
        double[] costs = new double[periods];
        double[] idle = new double[periods];
        double dropped = 0;
        double branches = 0;
        boolean byBelief = rule instanceof MemberRule.Chance;
        Map<Branch, double[]> now = Map.of(new Branch(0, LongBuffer.allocate(0)), law.initial);
        for (int period = 0; period < periods; period++) {
            branches += now.size();
            if (byBelief && branches > MOST_BRANCHES) {
                return Optional.empty();
            }
            Map<Branch, double[]> next = new LinkedHashMap<>();
            for (Map.Entry<Branch, double[]> branch : now.entrySet()) {
                double[] mass = branch.getValue();
                double[] believed = MathArrays.normalizeArray(mass, 1);
                int action = rule.wants(period, believed, branch.getKey().waiting());
                costs[period] += MemberLaw.dot(mass, law.cost[action]);
                for (int level = 0; level < mass.length; level++) {
                    levels[period][level] += mass[level];
                    idle[period] += law.acts(action, level) ? 0 : mass[level];
                }
                double[] predicted = law.predict(mass, action);
                for (int reading = 0; reading < law.readings(action); reading++) {
                    MemberLaw.Outcome outcome = law.read(predicted, action, reading);
                    double[] belief = outcome.belief();
                    if (outcome.chance() < NEGLIGIBLE) {
                        dropped += outcome.chance();
                        continue;
                    }
                    long[] rounded = new long[byBelief ? belief.length : 0];
                    Arrays.setAll(rounded, level -> Math.round(fineness * Math.sqrt(belief[level])));
                    next.merge(
                            new Branch(rule.waiting(action, action, reading), LongBuffer.wrap(rounded)),
                            MathArrays.scale(outcome.chance(), belief),
                            MathArrays::ebeAdd);
                }
            }
            now = next;
        }
        return Optional.of(new Course(levels, costs, idle, dropped));
    }

    /** Returns the system's expected cost in each period, from a course for each subsystem. */
    static double[] costs(HiddenPlant plant, List<Course> courses) {
        return Lists.doubles(courses.get(0).costs.length, period -> {
            double cost = plant.standingCost(member -> courses.get(plant.group[member]).levels[period]);
            double allIdle = 1;
            for (int group = 0; group < courses.size(); group++) {
                Subsystem members = plant.laws.get(group).subsystem.members();
                double idle = Math.pow(Math.min(1, courses.get(group).idle[period]), members.count());
                cost += members.count() * courses.get(group).costs[period] + members.setupCost() * (1 - idle);
                allIdle *= idle;
            }
            return cost + plant.model.setupCost() * (1 - allIdle);
        });
    }
}
