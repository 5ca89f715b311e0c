package overhaul.model;

import java.util.List;
import java.util.stream.Stream;
import overhaul.arena.Notation;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.simulation.Dearest;
import overhaul.simulation.Dice;
import overhaul.simulation.Subject;
import overhaul.simulation.Trajectory;
import overhaul.solver.caps.Lottery;

/** A trajectory that draws the rows of a process, for a figure that only the process knows. */
public final class ProcessRun implements Trajectory {
    private final DecisionProcess process;
    private final Policy policy;
    private final Dice dice;
    private int state;
    private int post;

    private ProcessRun(DecisionProcess process, Policy policy, Dice dice) {
        this.process = process;
        this.policy = policy;
        this.dice = dice;
        state = process.start();
    }

    static Subject<?> subject(DecisionProcess process, Lottery lottery, Notation notation) {
        return Subject.chain(
                process.criterion(),
                dearest(process, lottery, notation),
                process.states(),
                dice -> new ProcessRun(process, lottery.drawing(dice), dice));
    }

    /** Returns the dearest decision that a policy may make. */
    public static Dearest dearest(DecisionProcess process, Lottery lottery, Notation notation) {
        List<Dearest> usual =
                Lists.map(lottery.policies(), each -> Dearest.of(process, each.usual(), notation::describeState));
        Stream<Dearest> drawn = lottery.policies().stream()
                .flatMap(each -> each.lots().entrySet().stream())
                .map(lot -> new Dearest(
                        "reaching the state " + notation.describeState(lot.getKey()),
                        Lists.max(
                                lot.getValue().keySet(),
                                action -> Math.abs(process.choices().cost(lot.getKey(), action)))));
        return Lists.least(Stream.concat(usual.stream(), drawn).toList(), each -> -each.cost());
    }

    @Override
    public double step() {
        int action = policy.action(state);
        double cost = process.choices().cost(state, action);
        post = process.choices().post(state, action);
        state = dice.next(process.drift().kernel(), post);
        return cost;
    }

    @Override
    public double duration() {
        return process.drift().duration(post);
    }

    @Override
    public boolean over() {
        return state < 0;
    }
}
