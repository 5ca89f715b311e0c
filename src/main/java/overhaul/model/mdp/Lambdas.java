package overhaul.model.mdp;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import overhaul.run.InvalidValueException;
import overhaul.run.LimitException;
import overhaul.run.Probabilities;
import overhaul.run.Require;
import overhaul.run.Text;

/** A caller's lambdas. Each call is checked, and a mistake is reported with its state and action. */
record Lambdas<S, A>(
        S start,
        Function<? super S, ? extends Collection<? extends A>> actions,
        ToDoubleBiFunction<? super S, ? super A> cost,
        ToDoubleBiFunction<? super S, ? super A> duration,
        Mdp.Transitions<S, A> transitions) {
    /** A probability such as 1 - p - q may fall this far below 0 by rounding, and then counts as 0. */
    private static final double ROUNDING = 1e-12;

    List<A> actionsIn(S state) {
        List<A> offered = guarded("actions", state, null, () -> List.copyOf(actions.apply(state)));
        if (offered.isEmpty()) {
            String fix = "A final state can have one that costs nothing and leads to itself.";
            throw mistake("actions", state, null, "there is no action", fix);
        }
        if (offered.size() > 1 && new HashSet<>(offered).size() < offered.size()) {
            String fault = Text.quote(offered.toString()) + " holds an action twice";
            throw mistake("actions", state, null, fault, "List each once.");
        }
        return offered;
    }

    /** Returns the cost, which is infinite where the action is forbidden. */
    double costOf(S state, A action) {
        return guarded("cost", state, action, () -> {
            double value = cost.applyAsDouble(state, action);
            Require.finite("cost", value == Double.POSITIVE_INFINITY ? 0 : value);
            return value;
        });
    }

    double durationOf(S state, A action) {
        return guarded("duration", state, action, () -> {
            double value = duration.applyAsDouble(state, action);
            Require.positive("duration", value);
            return value;
        });
    }

    /** Passes on each successor that can occur, and returns the sum of the probabilities, which is nearly 1. */
    double successors(S state, A action, Mdp.Successors<S> visitor) {
        double sum = guarded("transitions", state, action, () -> {
            double[] total = {0};
            transitions.list(state, action, (next, probability) -> {
                Objects.requireNonNull(next, "a next state is null");
                if (!(probability >= -ROUNDING)) {
                    Probabilities.require("transitions", probability);
                }
                if (probability > 0) {
                    total[0] += probability;
                    visitor.add(next, probability);
                }
            });
            return total[0];
        });
        if (!Probabilities.sumsToOne(sum)) {
            String problem = "the probabilities sum to " + Text.number(sum, 9) + ", not 1";
            throw mistake("transitions", state, action, problem, "Correct them, or add the missing state.");
        }
        return sum;
    }

    /** Makes a call that runs the caller's code. */
    static <T> T guarded(String lambda, Object state, @Nullable Object action, Supplier<T> call) {
        try {
            return call.get();
        } catch (LimitException runaway) {
            throw runaway;
        } catch (RuntimeException failure) {
            InvalidValueException mistake = failure instanceof InvalidValueException invalid
                            && invalid.field().equals(lambda)
                    ? mistake(lambda, state, action, "a value is wrong", invalid.explanation())
                    : mistake(lambda, state, action, "the lambda failed", "It raised " + failure);
            mistake.initCause(failure);
            throw mistake;
        }
    }

    static InvalidValueException mistake(
            String lambda, Object state, @Nullable Object action, String problem, String fix) {
        return new InvalidValueException(
                lambda, "in state " + state + (action == null ? "" : " under action " + action) + ",", problem, fix);
    }
}
