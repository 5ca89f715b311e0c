package overhaul.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import overhaul.process.DecisionProcess;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * Reduces a problem of total cost to one in which every state has a finite optimum, and no cycle is free.
 *
 * <p>A goal is an end component of actions that cost nothing. A state that no policy is sure to lead to a goal has an
 * infinite cost. One that can reach a cycle of negative mean cost has no least cost. Both are left out, and each goal
 * becomes one state that may stop. Any method can solve what is left (Bertsekas and Tsitsiklis 1991).
 */
final class TotalCost {
    private final DecisionProcess process;
    private final PairTable table;
    private final Reachability routes;
    private final EndComponents goals;
    private final boolean[] unbounded;
    private final boolean[] finite;
    private final Quotient quotient;

    /** Returns the reduction of a process, if its criterion is the total cost. */
    static Optional<TotalCost> of(DecisionProcess process, Run run) {
        return process.criterion().untilGoal() ? Optional.of(new TotalCost(process, run)) : Optional.empty();
    }

    TotalCost(DecisionProcess process, Run run) {
        if (!PairTable.fits(PairTable.entries(process))) {
            throw new LimitException("The total cost needs the process multiplied out, and with about "
                    + Text.count((long) PairTable.entries(process))
                    + " transitions it is too large. Give it a discount or a horizon.");
        }
        this.process = process;
        table = PairTable.of(process);
        routes = new Reachability(table);
        goals = new EndComponents(table, routes, pair -> table.costs[pair] == 0);
        unbounded = routes.reaching(gainingStates(run), any -> true);
        finite = routes.surelyReaching(this::isGoal);
        quotient = new Quotient(
                table, goals, state -> finite[state] && !unbounded[state], pair -> table.costs[pair], goal -> 0);
    }

    private IntStream gainingStates(Run run) {
        if (Arrays.stream(table.costs).allMatch(cost -> cost >= 0)) {
            return IntStream.empty();
        }
        EndComponents cycles = new EndComponents(table, routes, any -> true);
        IntPredicate gains = component -> {
            PairTable inside = cycles.inside(component);
            return Arrays.stream(inside.costs).anyMatch(cost -> cost < 0)
                    && Method.POLICY_ITERATION
                                    .solve(inside.process(0), run.withEpsilon(0).within(run))
                                    .upperBound()
                            < 0;
        };
        IntUnaryOperator anchor = component -> cycles.members.get(component)[0];
        return IntStream.range(0, cycles.members.size()).filter(gains).map(anchor);
    }

    boolean isGoal(int state) {
        return goals.of(state) >= 0;
    }

    /** Returns a state's optimum, if that is infinite. */
    OptionalDouble infinite(int state) {
        return unbounded[state]
                ? OptionalDouble.of(Double.NEGATIVE_INFINITY)
                : finite[state] ? OptionalDouble.empty() : OptionalDouble.of(Double.POSITIVE_INFINITY);
    }

    /** Throws a {@link NoAnswerException} if the start's optimum is infinite. */
    void requireFinite() {
        infinite(process.start()).ifPresent(value -> {
            throw new NoAnswerException((value > 0
                            ? "The total cost is infinite: from the start, no policy is sure to reach a state that costs nothing for ever."
                            : "The total cost has no least value: the start can reach a cycle that earns more than it costs, for ever.")
                    + " Add a discount below 1 or a horizon, or use the average criterion.");
        });
    }

    /** Returns the process that is left, which needs the start's optimum to be finite. */
    DecisionProcess reduced() {
        requireFinite();
        return quotient.table.process(quotient.node(process.start()));
    }

    /** Returns a proof for the reduced process as one for the whole. */
    Proof lift(Proof proof) {
        int[] policy = Lists.ints(
                table.states(), state -> goals.of(state) < 0 ? table.first(state) : goals.staying(table.first(state)));
        int[] pairs = Lists.ints(quotient.table.states(), node -> quotient.table.post(node, proof.actions()[node]));
        quotient.lift(pairs, routes, policy);
        Bounds bounds = Bounds.of(lifted(proof.bounds()::lower), lifted(proof.bounds()::upper));
        return new Proof(table.actionsOf(policy), bounds, proof.finish(), () -> {
            double[] reduced = proof.values().get().potential;
            return new ValueFunction(Lists.doubles(policy.length, lifted(node -> reduced[node])), 0);
        });
    }

    private IntToDoubleFunction lifted(IntToDoubleFunction byNode) {
        return state -> infinite(state).orElseGet(() -> byNode.applyAsDouble(quotient.node(state)));
    }
}
