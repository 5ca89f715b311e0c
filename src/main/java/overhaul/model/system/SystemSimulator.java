package overhaul.model.system;

import org.apache.commons.math3.random.RandomGenerator;
import overhaul.model.support.Probabilities;
import overhaul.model.support.Trajectory;

/**
 * The simulator. It follows individual members by the model's rules, and counts nothing. It draws the same random
 * numbers whatever is decided, so two rules run from one seed meet the same luck.
 */
final class SystemSimulator implements Trajectory {
    private final Plant plant;
    private final MemberRule rule;
    private final RandomGenerator random;
    private int[] situation;

    SystemSimulator(Plant plant, MemberRule rule, RandomGenerator random) {
        this.plant = plant;
        this.rule = rule;
        this.random = random;
        situation = new int[plant.members.size() + 1];
    }

    @Override
    public double step() {
        int[] options = rule.options(situation);
        double cost = cost(plant, situation, options);
        situation = next(plant, situation, options, random);
        return cost;
    }

    static double cost(Plant plant, int[] situation, int[] options) {
        double cost = plant.model.periodCost();
        int supply = 0;
        boolean anyTouched = false;
        for (int index = 0; index < plant.groups.size(); index++) {
            Group group = plant.groups.get(index);
            int working = 0;
            boolean touched = false;
            for (int member : plant.membersOf[index]) {
                int level = situation[member];
                working += level < group.levels - 1 ? 1 : 0;
                touched |= options[member] > 0;
                cost += group.subsystem.runningCost().get(level)
                        + (options[member] == 0
                                ? 0
                                : group.options[level][options[member] - 1]
                                        .action()
                                        .cost());
            }
            supply += plant.supply(index, working);
            cost += touched ? group.subsystem.setupCost() : 0;
            anyTouched |= touched;
        }
        return cost
                + (anyTouched ? plant.model.setupCost() : 0)
                + (plant.down(supply) ? plant.model.downtimeCost() : 0);
    }

    static int[] next(Plant plant, int[] situation, int[] options, RandomGenerator random) {
        int[] next = situation.clone();
        for (int member = 0; member < options.length; member++) {
            double draw = random.nextDouble();
            if (options[member] > 0) {
                next[member] = Probabilities.pick(
                        plant.groupOf(member)
                                .options[next[member]][options[member] - 1]
                                .result(),
                        draw);
            }
        }
        double[] pushes = pushes(plant, next);
        for (int member = 0; member < options.length; member++) {
            next[member] =
                    move(plant.groupOf(member).moves[next[member]], next[member], pushes[member], random.nextDouble());
        }
        next[options.length] += plant.criterion().hasHorizon() ? 1 : 0;
        return next;
    }

    private static double[] pushes(Plant plant, int[] levels) {
        double[] pushes = new double[plant.members.size()];
        for (int interaction = 0; interaction < plant.among.length; interaction++) {
            double total = 0;
            for (int group : plant.among[interaction]) {
                for (int member : plant.membersOf[group]) {
                    total += plant.groups.get(group).wear(levels[member]);
                }
            }
            for (int group : plant.among[interaction]) {
                for (int member : plant.membersOf[group]) {
                    pushes[member] += plant.strength(interaction)
                            * (total - plant.groups.get(group).wear(levels[member]));
                }
            }
        }
        return pushes;
    }

    private static int move(double[] row, int level, double push, double draw) {
        double stay = row[level] * (1 - Math.min(1, push));
        int next = level;
        double left = (draw - stay) / (1 - stay) * (1 - row[level]);
        for (int to = 0; to < row.length && draw >= stay && left >= 0; to++) {
            if (to != level && row[to] > 0) {
                next = to;
                left -= row[to];
            }
        }
        return next;
    }
}
