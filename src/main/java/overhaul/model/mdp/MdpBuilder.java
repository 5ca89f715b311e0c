package overhaul.model.mdp;

import java.util.Collection;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import overhaul.model.Labels;
import overhaul.process.Criterion;
import overhaul.run.InvalidValueException;
import overhaul.run.Require;

/**
 * Collects the rules of an {@link Mdp}. It needs the cost, the transitions and a criterion, in any order. The lambdas
 * are called on the caller's thread alone, and must give the same result each time.
 *
 * @param <S> the states
 * @param <A> the actions
 */
public final class MdpBuilder<S, A> {
    private static final int DEFAULT_STATE_LIMIT = 10_000_000;

    private final S start;
    private final Function<? super S, ? extends Collection<? extends A>> actions;
    private @Nullable ToDoubleBiFunction<? super S, ? super A> cost;
    private Mdp.@Nullable Transitions<S, A> transitions;
    private ToDoubleBiFunction<? super S, ? super A> duration = (state, action) -> 1;
    private Labels labels = Labels.NONE;
    private OptionalDouble discount = OptionalDouble.empty();
    private OptionalInt horizon = OptionalInt.empty();
    private boolean average;
    private int stateLimit = DEFAULT_STATE_LIMIT;

    MdpBuilder(S start, Function<? super S, ? extends Collection<? extends A>> actions) {
        this.start = start;
        this.actions = actions;
    }

    /** Sets what an action costs, paid at once. A reward is a negative cost, and infinity forbids the action. */
    public MdpBuilder<S, A> cost(ToDoubleBiFunction<? super S, ? super A> rule) {
        cost = rule;
        return this;
    }

    /** Sets where an action leads. The probabilities must sum to 1, and those of one state add up. */
    public MdpBuilder<S, A> transitions(Mdp.Transitions<S, A> rule) {
        transitions = rule;
        return this;
    }

    /** Sets the time until the next decision, which is above 0. Without it, every action takes 1. */
    public MdpBuilder<S, A> duration(ToDoubleBiFunction<? super S, ? super A> rule) {
        duration = rule;
        return this;
    }

    /**
     * Minimises the discounted cost from the start.
     *
     * @param factor for each unit of time, above 0 and at most 1; with no horizon, 1 asks for the total cost until a
     *     state that costs nothing for ever
     */
    public MdpBuilder<S, A> discount(double factor) {
        discount = OptionalDouble.of(factor);
        return this;
    }

    /** Minimises the long-run cost per unit of time. */
    public MdpBuilder<S, A> average() {
        average = true;
        return this;
    }

    /** Minimises the cost of so many decisions, from 1 to 100,000. It is discounted only if a discount is set too. */
    public MdpBuilder<S, A> horizon(int periods) {
        horizon = OptionalInt.of(periods);
        return this;
    }

    /** Sets what reports call the model and, in the singular, its unit of time. */
    public MdpBuilder<S, A> named(String name, String timeUnit) {
        labels = new Labels(name, timeUnit);
        return this;
    }

    /** Sets how many states may be found before the search is taken for a runaway; it is 10 million at first. */
    public MdpBuilder<S, A> stateLimit(int states) {
        Require.between("stateLimit", states, 1, 1 << 28);
        stateLimit = states;
        return this;
    }

    /**
     * Finds the reachable states, and returns the model over them.
     *
     * @throws InvalidValueException if a rule is missing or makes a mistake; the message names the state and action
     * @throws overhaul.run.LimitException if the states pass their limit, or would not fit the memory
     */
    public Mdp<S, A> build() {
        if (cost == null || transitions == null) {
            String missing = cost == null ? "cost" : "transitions";
            throw new InvalidValueException(
                    missing, "the rule", "is missing", "Call " + missing + "(...) before build().");
        }
        Lambdas<S, A> rules = new Lambdas<>(start, actions, cost, duration, transitions);
        Criterion criterion = criterion();
        Exploration<S, A> found = new Exploration<>(rules, criterion, stateLimit);
        MdpModel table = new MdpModel(labels, found.table(), criterion, 0);
        return new Mdp<>(rules, table, found.index, found.actions, found.covered(), Map.of());
    }

    private Criterion criterion() {
        if (average == (discount.isPresent() || horizon.isPresent())) {
            throw new InvalidValueException(
                    "criterion",
                    average ? "average()" : "the criterion",
                    average ? "contradicts the discount or the horizon" : "is missing",
                    "Call discount(factor), average() or horizon(periods).");
        }
        if (horizon.isPresent()) {
            return new Criterion.Horizon(horizon.getAsInt(), discount.orElse(1));
        }
        return average
                ? Criterion.average()
                : discount.getAsDouble() == 1
                        ? new Criterion.Total()
                        : new Criterion.Discounted(discount.getAsDouble());
    }
}
