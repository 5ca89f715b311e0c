package overhaul.model.hidden;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import overhaul.model.system.Subsystem;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.run.Probabilities;
import overhaul.run.Run;
import overhaul.simulation.Dearest;
import overhaul.simulation.Dice;
import overhaul.simulation.Driver;
import overhaul.simulation.Sampler;
import overhaul.simulation.Subject;
import overhaul.simulation.Trajectory;
import overhaul.solver.Figure;

/**
 * One history by the model's own rules: it draws the true levels, each repair, each move and each reading, and counts what
 * works. Only the beliefs, which the planner is shown, come from the solvers' matrices.
 */
final class HiddenSimulator implements Trajectory {
    private final HiddenPlant plant;
    private final Planner planner;
    private final Dice dice;

    final int[] levels;
    final double[][] beliefs;
    int period;

    /** What was done in the last period. */
    int[] actions = {};

    HiddenSimulator(HiddenPlant plant, Planner planner, Dice dice) {
        this.plant = plant;
        this.planner = planner;
        this.dice = dice;
        beliefs = plant.initial();
        levels = Lists.ints(
                plant.size, member -> draw(plant.law(member).subsystem.initial()));
    }

    /** Describes a policy to the sampler; {@code asking} readies the decisions of one that is asked about many histories. */
    static Subject<HiddenSimulator> subject(
            HiddenPlant plant,
            Supplier<Planner> planners,
            Optional<Consumer<List<Driver.History<HiddenSimulator>>>> asking) {
        return new Subject<>() {
            @Override
            public Criterion criterion() {
                return plant.criterion;
            }

            @Override
            public HiddenSimulator start(Dice dice) {
                return new HiddenSimulator(plant, planners.get(), dice);
            }

            @Override
            public Dearest dearest() {
                return plant.dearest();
            }

            @Override
            public int longestStorm() {
                return (int) Math.min(256, 4 * Lists.max(plant.laws, law -> law.levels));
            }

            @Override
            public Optional<Consumer<List<Driver.History<HiddenSimulator>>>> asking() {
                return asking;
            }
        };
    }

    static Figure simulate(HiddenPlant plant, Supplier<Planner> planners, Run run) {
        return Sampler.simulate(subject(plant, planners, Optional.empty()), run);
    }

    /** Takes each member's belief, and draws its level from that. */
    void place(IntFunction<double[]> belief) {
        Arrays.setAll(beliefs, belief);
        Arrays.setAll(levels, member -> Probabilities.pick(beliefs[member], dice.nextDouble()));
    }

    Planner planner() {
        return planner;
    }

    @Override
    public double step() {
        HiddenModel model = plant.model;
        actions = planner.decide(period++, beliefs);
        int[] readings = new int[plant.size];
        double cost = model.periodCost();
        int up = 0;
        boolean stopped = false;
        for (int group = 0, member = 0; group < plant.laws.size(); group++) {
            MemberLaw law = plant.laws.get(group);
            Subsystem members = law.subsystem.members();
            int working = 0;
            boolean touched = false;
            for (int end = member + members.count(); member < end; member++) {
                int level = levels[member];
                working += level < members.levels() - 1 ? 1 : 0;
                cost += members.runningCost().get(level);
                Optional<HiddenAction> action = law.stated(actions[member], level);
                if (action.isPresent()) {
                    touched = true;
                    cost += action.get().cost().get(level);
                    level = draw(action.get().to().get(level));
                }
                levels[member] = draw(members.transitions().get(level));
                Sensor sensor = action.flatMap(HiddenAction::observations).orElse(law.subsystem.observations());
                readings[member] =
                        law.seen ? levels[member] : draw(sensor.chances().get(levels[member]));
                beliefs[member] = law.read(
                                law.predict(beliefs[member], actions[member]), actions[member], readings[member])
                        .belief();
            }
            up += working >= members.needed() ? 1 : 0;
            cost += touched ? members.setupCost() : 0;
            stopped |= touched;
        }
        planner.hear(readings);
        return cost + (stopped ? model.setupCost() : 0) + (up < model.needed() ? model.downtimeCost() : 0);
    }

    private int draw(List<Double> row) {
        double[] chances = new double[row.size()];
        Arrays.setAll(chances, row::get);
        if (!dice.loaded()) {
            return Probabilities.pick(chances, dice.nextDouble());
        }
        int[] possible = Split.ontoCorners(chances).points();
        return possible[dice.pick(possible.length)];
    }
}
