package overhaul.process;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import overhaul.run.Lists;

/** The chain of the states that can be reached from a start, where a state is a few whole numbers. */
public final class ReachedChain {
    private static final int MOST_STATES = 200_000;
    private static final int MOST_ENTRIES = 1_500_000;
    private static final double MOST_NUMBERS = 8e6;

    /** After so many states it foresees its size, and gives up if that is so many times the limit. */
    private static final int SAMPLE = 100;

    private static final double MARGIN = 2;

    /** One period from a state. */
    @FunctionalInterface
    public interface Step {
        /** Visits the states that can follow and returns the cost, unless they are more than so many. */
        OptionalDouble from(int[] state, int most, ObjDoubleConsumer<int[]> visitor);
    }

    private final Tuples states;
    private final int[] slots;
    private final double[] frame;
    private final SparseKernel.Builder kernel = new SparseKernel.Builder(1);
    private int entries;

    private ReachedChain(int width) {
        states = new Tuples(width);
        slots = Lists.ints(width, slot -> slot);
        frame = new double[width];
    }

    /** Returns it as a process with one action, unless it is too large. */
    public static Optional<DecisionProcess> of(int[] start, Step step, Criterion criterion) {
        ReachedChain chain = new ReachedChain(start.length);
        double most = Math.min(
                MOST_NUMBERS / start.length, (criterion.hasHorizon() ? 10.0 : 1) * MOST_STATES / criterion.stages());
        DoubleStream.Builder costs = DoubleStream.builder();
        chain.number(start);
        for (int state = 0; state < chain.states.size(); state++) {
            OptionalDouble cost = step.from(chain.state(state), MOST_ENTRIES - chain.entries, chain::add);
            // The states that are waiting will need about as many entries each as those so far.
            double foreseen = chain.entries / (state + 1.0) * chain.states.size();
            if (cost.isEmpty() || chain.states.size() > most || (state >= SAMPLE && foreseen > MARGIN * MOST_ENTRIES)) {
                return Optional.empty();
            }
            costs.add(cost.getAsDouble());
            chain.kernel.endRow();
        }
        double[] paid = costs.build().toArray();
        Choices followed =
                new PlainChoices(paid.length, state -> 1, (state, only) -> paid[state], (state, only) -> state);
        return Optional.of(DecisionProcess.of(followed, chain.kernel.build(), criterion));
    }

    private void add(int[] next, double chance) {
        int column = number(next);
        kernel.widen(states.size());
        kernel.add(column, chance);
        entries++;
    }

    private int number(int[] state) {
        for (int slot = 0; slot < state.length; slot++) {
            frame[slot] = state[slot];
        }
        return states.add(frame, slots);
    }

    private int[] state(int number) {
        return Lists.ints(slots.length, slot -> (int) states.value(number, slot));
    }
}
