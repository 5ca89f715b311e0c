package overhaul.solver.caps;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.FiniteHorizon;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Workers;

/**
 * The occupation measures of one policy after another: the weight that the criterion gives each state. One pass forwards
 * so gives all of a policy's figures. Each pass starts from the last policy's measure, which is near, and so on average
 * it can be misled by several closed classes. Its figures therefore only steer a search, and prove nothing.
 */
public final class Occupancy {
    /** On average a step goes this share of the way, so that a cycle dies down. */
    private static final double DAMPING = 0.9;

    /** It gives up once so many steps fail to cut the change tenfold. */
    private static final int PATIENCE = 150;

    private final DecisionProcess process;
    private final Workers workers;
    private final Run run;
    private final double[] shares;

    public Occupancy(DecisionProcess process, Run run) {
        this.process = process;
        this.run = run;
        workers = run.workers();
        shares = new double[process.states()];
        shares[process.start()] = 1;
    }

    static boolean suits(DecisionProcess process) {
        return process.drift().shortest() == process.drift().longest();
    }

    /**
     * Returns each state's share of the periods, with an error of about so much in all, unless the chain settles too
     * slowly. The next call overwrites them.
     */
    Optional<double[]> shares(int[] actions, double precision) {
        if (process.choices() instanceof FiniteHorizon horizon) {
            overHorizon(horizon, actions);
            return Optional.of(shares);
        }
        int[] posts = new int[actions.length];
        workers.forRanges(posts.length, (from, to) -> {
            for (int state = from; state < to; state++) {
                posts[state] = process.choices().post(state, actions[state]);
            }
        });
        double[] leaving = new double[process.posts()];
        double[] arrived = new double[shares.length];
        double last = Double.POSITIVE_INFINITY;
        double record = last;
        for (int idle = 0; idle < PATIENCE && !run.passed(); idle++) {
            move(shares, 0, posts, leaving);
            process.drift().kernel().spread(leaving, arrived, workers);
            double change = workers.sum(shares.length, (from, to) -> step(arrived, from, to));
            // The changes to come fall about as this one did.
            if (change <= precision * (1 - change / last)) {
                return Optional.of(shares);
            }
            last = change;
            idle = change < record / 10 ? 0 : idle;
            record = idle == 0 ? change : record;
        }
        return Optional.empty();
    }

    private static void move(double[] mass, int first, int[] posts, double[] leaving) {
        Arrays.fill(leaving, 0);
        for (int state = 0; state < posts.length; state++) {
            leaving[posts[state]] += mass[first + state];
        }
    }

    // x = (1 - d) start + d x P when discounting, and x = x P on average.
    private double step(double[] arrived, int from, int to) {
        double discount = process.criterion().discount(process.drift().shortest());
        double pace = process.criterion().longRun() ? DAMPING : 1;
        int start = process.start();
        double total = 0;
        for (int state = from; state < to; state++) {
            double change = discount * arrived[state] + (state == start ? 1 - discount : 0) - shares[state];
            shares[state] += pace * change;
            total += Math.abs(change);
        }
        return total;
    }

    private void overHorizon(FiniteHorizon horizon, int[] actions) {
        int size = horizon.stage().states();
        double discount = process.criterion().discount(1);
        double[] leaving = new double[horizon.kernel().rows()];
        double[] arrived = new double[size];
        Arrays.fill(shares, 0, size, 0);
        shares[process.start()] = 1 / process.criterion().weight(1);
        for (int period = 0; period + 1 < horizon.periods(); period++) {
            int first = period * size;
            int[] posts = Lists.ints(size, state -> horizon.stage().post(state, actions[first + state]));
            move(shares, first, posts, leaving);
            horizon.kernel().spread(leaving, arrived, workers);
            for (int state = 0; state < size; state++) {
                shares[first + size + state] = discount * arrived[state];
            }
        }
    }

    /** Returns a policy's figures from its shares. */
    public Optional<double[]> figures(Tariff tariff, int[] actions, double precision) {
        Function<double[], double[]> figuresOf = own -> Lists.doubles(
                tariff.figures(), figure -> cost(tariff.of(figure), actions, own, precision / 10 / own.length));
        return shares(actions, precision).map(figuresOf);
    }

    private double cost(DecisionProcess priced, int[] actions, double[] own, double negligible) {
        Choices choices = priced.choices();
        double mean = workers.sum(actions.length, (from, to) -> {
            double sum = 0;
            for (int state = from; state < to; state++) {
                sum += own[state] <= negligible ? 0 : own[state] * choices.cost(state, actions[state]);
            }
            return sum;
        });
        return mean * priced.criterion().weight(priced.drift().shortest());
    }
}
