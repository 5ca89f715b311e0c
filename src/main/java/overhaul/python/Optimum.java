package overhaul.python;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import overhaul.Reply;
import overhaul.arena.Advisor;
import overhaul.arena.Arena;
import overhaul.compare.Solved;
import overhaul.process.Grid;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Require;
import overhaul.run.Run;
import overhaul.run.Text;

/** A solved model's actions and costs, for rows of states. */
final class Optimum {
    private static final double MOST_ACTIONS = 1 << 24;

    private final OpenModel model;
    private final Reply<Solved> reply;
    private @Nullable Advisor advisor;

    Optimum(OpenModel model, Reply<Solved> reply) {
        this.model = model;
        this.reply = reply;
    }

    List<Object> describe() {
        return List.of(this, shown().views());
    }

    Shown shown() {
        return model.shown(reply.report());
    }

    /** Readies the answers, which may take long. */
    synchronized Advisor advisor(Run run) {
        if (advisor == null) {
            Arena arena = model.arena(run);
            if (!Arrays.equals(
                    arena.states().highest(),
                    reply.found().model().arena().states().highest())) {
                throw new LimitException(
                        "The time limit or the tolerance left this answer on another grid than the model's states have. Solve it without them, or state the grid in the model.");
            }
            advisor = reply.found().answer().advisor(run);
        }
        return advisor;
    }

    private <T> List<T> each(double[] states, int[] periods, Run run, BiFunction<Integer, double[], T> figure) {
        Arena arena = model.arena(run);
        Run clock = run.start();
        return IntStream.range(0, periods.length)
                .takeWhile(any -> !clock.passed())
                .mapToObj(row -> {
                    Require.between("period", periods[row], 0, arena.criterion().periods() - 1L);
                    return figure.apply(periods[row], arena.state(states, row));
                })
                .toList();
    }

    int[] actions(double[] states, int[] periods, Run run) {
        return each(states, periods, run, advisor(run)::action).stream()
                .flatMapToInt(Arrays::stream)
                .toArray();
    }

    double[] values(double[] states, int[] periods, Run run) {
        return Lists.doubles(each(states, periods, run, advisor(run)::value), Double::doubleValue);
    }

    /** Returns the cost of every action in each state, with the last slot's number fastest, and infinity for one that is not allowed. */
    double[] costs(double[] states, int[] periods, Run run) {
        Arena arena = model.arena(run);
        int[] choices = arena.choices();
        if (Arrays.stream(choices).asDoubleStream().reduce(periods.length, (a, b) -> a * b) > MOST_ACTIONS) {
            throw new LimitException("That is more than " + Text.count((long) MOST_ACTIONS, "Q-value")
                    + ". Ask about fewer states, or use a model with fewer members.");
        }
        Grid actions = new Grid(choices);
        Run clock = run.start();
        List<double[]> costs = each(states, periods, run, (period, state) -> {
            ToDoubleFunction<int[]> cost = advisor(run).costs(period, state);
            return Lists.doubles(
                    actions.size(),
                    number -> !clock.passed() && arena.mend(state, actions.levelsOf(number))
                            ? cost.applyAsDouble(actions.levelsOf(number))
                            : Double.POSITIVE_INFINITY);
        });
        return costs.stream().flatMapToDouble(Arrays::stream).toArray();
    }
}
