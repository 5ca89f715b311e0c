package overhaul.process;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** Choices from three functions, in which every action of a state is allowed. */
public record PlainChoices(int states, IntUnaryOperator count, Cost price, IntBinaryOperator leadsTo)
        implements Choices {
    /** The cost of an action in a state. */
    @FunctionalInterface
    public interface Cost {
        double of(int state, int action);
    }

    @Override
    public int actions(int state) {
        return count.applyAsInt(state);
    }

    @Override
    public double cost(int state, int action) {
        return price.of(state, action);
    }

    @Override
    public int post(int state, int action) {
        return leadsTo.applyAsInt(state, action);
    }
}
