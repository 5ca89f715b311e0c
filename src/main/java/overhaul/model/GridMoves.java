package overhaul.model;

import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToIntFunction;
import overhaul.arena.Dimension;
import overhaul.process.DecisionProcess;
import overhaul.process.Grid;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.simulation.Budget;
import overhaul.simulation.Dearest;
import overhaul.simulation.Dice;
import overhaul.simulation.Sampler;
import overhaul.simulation.Subject;
import overhaul.simulation.Trajectory;
import overhaul.solver.Figure;
import overhaul.solver.PolicyCost;

/** A rule on a process whose states are the parts' levels. Costs are taken for each unit of time. */
public class GridMoves implements RuleChain.Moves {
    private static final double PERIODS = 2e6;

    protected final Thresholds rule;
    private final DecisionProcess process;
    private final Grid grid;
    private final ToIntFunction<int[]> action;

    /** Takes the process's action for each choice of options. */
    public GridMoves(Thresholds rule, DecisionProcess process, ToIntFunction<int[]> action) {
        this.rule = rule;
        this.process = process;
        this.action = action;
        grid = new Grid(Lists.ints(rule.parts.each(), Dimension::levels));
    }

    /** Prices the rule exactly, if it is a policy of the process or its own chain is small enough. */
    public final Optional<Figure> exactly(Run run) {
        if (!rule.memoryless()) {
            return RuleChain.price(rule, this, process.criterion(), run);
        }
        double[] ages = new double[grid.components()];
        Policy policy = state -> {
            int[] levels = grid.levelsOf(state);
            int[] options = new int[levels.length];
            rule.decide(levels, ages, false, options);
            act(levels, ages, options);
            return action.applyAsInt(options);
        };
        return Optional.of(PolicyCost.whole(process, policy, run));
    }

    /** Prices the rule exactly, or else by drawing from the process. */
    public final Figure price(Run run) {
        return price(dearest(), run);
    }

    /** The same, given the most that a period can cost. */
    public final Figure price(Dearest dearest, Run run) {
        return exactly(run)
                .orElseGet(() -> Sampler.simulate(
                                Subject.renewing(process.criterion(), dearest, rule.cycle(), this::run),
                                Budget.of(PERIODS),
                                run)
                        .simulated());
    }

    private Dearest dearest() {
        int[] worn = grid.levelsOf(grid.size() - 1);
        double[] ages = new double[worn.length];
        int[] options = new int[worn.length];
        rule.decide(worn, ages, false, options);
        return new Dearest("every part failing", act(worn, ages, options));
    }

    private Trajectory run(Dice random) {
        Logbook logbook = new Logbook(rule);
        int[] state = {0};
        int[] options = new int[grid.components()];
        return () -> {
            int[] levels = grid.levelsOf(state[0]);
            logbook.decide(levels, options);
            double cost = act(levels, logbook.ages, options);
            logbook.record(part -> renews(options[part]));
            logbook.pass(1);
            state[0] = process.drift().kernel().draw(post(levels, options), random::nextDouble);
            return cost;
        };
    }

    private int post(int[] levels, int[] options) {
        return process.choices().post(grid.state(levels), action.applyAsInt(options));
    }

    @Override
    public double act(int[] levels, double[] ages, int[] options) {
        return process.choices().cost(grid.state(levels), action.applyAsInt(options))
                / process.drift().duration(post(levels, options));
    }

    @Override
    public boolean outcomes(int[] levels, int[] options, int most, ObjDoubleConsumer<int[]> visitor) {
        process.drift()
                .kernel()
                .forEach(post(levels, options), (next, chance) -> visitor.accept(grid.levelsOf(next), chance));
        return most > 0;
    }
}
