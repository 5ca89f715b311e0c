package overhaul.model.system;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.FiniteHorizon;
import overhaul.process.PlainChoices;
import overhaul.process.Policy;
import overhaul.run.Run;
import overhaul.solver.Figure;
import overhaul.solver.PolicyCost;
import overhaul.solver.Solution;
import overhaul.solver.Visits;

/**
 * Where a policy's cost goes. Each figure is on the criterion's own scale: per period on average, and otherwise summed
 * over the periods with their discounts.
 */
public final class Breakdown {
    private static final double PRECISION = 1e-7;
    private static final double NEGLIGIBLE = 1e-14;

    /** The parts must add up to the cost within this share. */
    private static final double SETTLED = 1e-3;

    /** The availability is proven as closely as it is shown. */
    private static final double SHOWN = 5e-5;

    /** A kind of cost. */
    public enum Part {
        /** The members' actions. */
        ACTIONS,
        /** The setups of the subsystems and of the system. */
        SETUPS,
        /** The periods that begin with the system down. */
        DOWNTIME,
        /** The period cost and the members' running costs. */
        RUNNING
    }

    /** For each subsystem and each of its states, the weight of each of its own actions. */
    public final List<Map<Integer, Map<Integer, Double>>> habits = new ArrayList<>();

    private final Map<Part, Double> costs = new EnumMap<>(Part.class);
    private double periods;
    private double periodsDown;
    private boolean settled;

    Breakdown(Solution solution, Run run) {
        DecisionProcess process = solution.process();
        CountedChoices choices = (CountedChoices)
                (process.choices() instanceof FiniteHorizon horizon ? horizon.stage() : process.choices());
        Stream.of(choices.groups).forEach(group -> habits.add(new HashMap<>()));
        Visits visits = new Visits(process, solution.policy(), PRECISION, run);
        for (int state = 0; state < process.states(); state++) {
            if (visits.rate(state) > NEGLIGIBLE) {
                add(choices, state % choices.states(), solution.policy().action(state), visits.rate(state));
            }
        }
        settled = Math.abs(total() - solution.value()) <= SETTLED * Math.abs(solution.value());
        if (visits.mayLeak()) {
            confirm(solution, choices, run);
        }
    }

    // The share of periods down is a policy's cost like any other, so bounds can prove it.
    private void confirm(Solution solution, CountedChoices choices, Run run) {
        Policy policy = solution.policy();
        IntBinaryOperator postOf = (state, only) -> choices.post(state, policy.action(state));
        Choices downtime =
                new PlainChoices(choices.states(), state -> 1, (state, only) -> down(choices, state) ? 1 : 0, postOf);
        DecisionProcess process = solution.process();
        DecisionProcess paying = new DecisionProcess(downtime, process.drift(), process.criterion(), process.start());
        Figure share = PolicyCost.of(paying, state -> 0, run.withEpsilon(SHOWN));
        double seen = periodsDown / periods;
        boolean proven = share.high() - share.low() <= 2 * SHOWN;
        boolean agree = seen >= share.low() - SHOWN && seen <= share.high() + SHOWN;
        settled &= proven && agree;
        periodsDown = agree ? periodsDown : Math.max(0, Math.min(1, share.value())) * periods;
    }

    private static boolean down(CountedChoices choices, int state) {
        int supply = 0;
        for (int index = 0; index < choices.groups.length; index++) {
            supply += choices.groups[index].supply[choices.grid.level(state, index)];
        }
        return choices.counted.down(supply);
    }

    /** Returns whether the figures are those of the long run. If not, they are rough. */
    public boolean settled() {
        return settled;
    }

    private void add(CountedChoices choices, int state, int action, double weight) {
        SystemModel model = choices.counted.model;
        int[] digits = choices.digits(state, action);
        for (int index = 0; index < digits.length; index++) {
            GroupChoices group = choices.groups[index];
            int own = choices.grid.level(state, index);
            pay(Part.ACTIONS, weight * group.effect(own, digits[index]).cost());
            pay(Part.SETUPS, digits[index] == 0 ? 0 : weight * group.group.subsystem.setupCost());
            pay(Part.RUNNING, weight * group.running[own]);

            habits.get(index).computeIfAbsent(own, any -> new HashMap<>()).merge(digits[index], weight, Double::sum);
        }
        double down = down(choices, state) ? weight : 0;
        pay(Part.SETUPS, action == 0 ? 0 : weight * model.setupCost());
        pay(Part.RUNNING, weight * model.periodCost());
        pay(Part.DOWNTIME, down * model.downtimeCost());
        periods += weight;
        periodsDown += down;
    }

    private void pay(Part part, double cost) {
        costs.merge(part, cost, Double::sum);
    }

    public double cost(Part part) {
        return costs.getOrDefault(part, 0.0);
    }

    /** Returns the sum of the parts. It misses the policy's cost only if the system takes too long to settle. */
    public double total() {
        return Stream.of(Part.values()).mapToDouble(this::cost).sum();
    }

    /** Returns the share of periods that begin with the system working, weighted as their costs are. */
    public double availability() {
        return Math.max(0, 1 - periodsDown / periods);
    }

    public double periods() {
        return periods;
    }
}
