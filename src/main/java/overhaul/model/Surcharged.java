package overhaul.model;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import overhaul.process.Choices;
import overhaul.run.Workers;

/** Choices with a further charge on each state and on each post-decision state. Their quick minimum still serves. */
final class Surcharged extends Recosted {
    private final IntToDoubleFunction onState;
    private final double price;
    private final double[] onPost;
    private final AtomicReference<double[]> spare = new AtomicReference<>();

    /** Takes a figure for each post-decision state with its price, or none. */
    Surcharged(Choices own, IntToDoubleFunction onState, double price, double[] onPost) {
        super(own);
        this.onState = onState;
        this.price = price;
        this.onPost = onPost;
    }

    @Override
    public IntStream alternatives(int state, int best) {
        return own.alternatives(state, best);
    }

    @Override
    public double cost(int state, int action) {
        double later = onPost.length == 0 ? 0 : price * onPost[own.post(state, action)];
        return own.cost(state, action) + later + onState.applyAsDouble(state);
    }

    @Override
    public void minimise(double[] postValues, double[] values, int[] best, Workers workers) {
        charged(postValues, values, workers, posts -> {
            own.minimise(posts, values, best, workers);
            return true;
        });
    }

    @Override
    public boolean least(double[] postValues, double[] values, Workers workers) {
        return charged(postValues, values, workers, posts -> own.least(posts, values, workers));
    }

    private boolean charged(double[] postValues, double[] values, Workers workers, Predicate<double[]> minimum) {
        double[] posts = onPost.length == 0
                ? postValues
                : Objects.requireNonNullElseGet(spare.getAndSet(null), () -> new double[onPost.length]);
        workers.forRanges(onPost.length, (from, to) -> {
            for (int post = from; post < to; post++) {
                posts[post] = postValues[post] + price * onPost[post];
            }
        });
        boolean written = minimum.test(posts);
        spare.set(onPost.length == 0 ? null : posts);
        workers.forRanges(written ? values.length : 0, (from, to) -> {
            for (int state = from; state < to; state++) {
                values[state] += onState.applyAsDouble(state);
            }
        });
        return written;
    }
}
