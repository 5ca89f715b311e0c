package overhaul.process;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import overhaul.run.Workers;

/**
 * A process run for a fixed number of periods. The period joins the state, varying slowest, and after the last one the
 * process ends. So every solver applies, and backward induction can also take it one period at a time.
 */
public final class FiniteHorizon implements Choices {
    private final Choices stage;
    private final Kernel kernel;
    private final int periods;

    private FiniteHorizon(Choices stage, Kernel kernel, int periods) {
        this.stage = stage;
        this.kernel = kernel;
        this.periods = periods;
    }

    /** Returns the process that repeats one period's choices and moves, from a state in period 0. */
    public static DecisionProcess of(Choices stage, Kernel kernel, Criterion horizon, int start) {
        Drift drift = new Drift(new Repeated(kernel, horizon.periods(), 1), 1);
        return new DecisionProcess(new FiniteHorizon(stage, kernel, horizon.periods()), drift, horizon, start);
    }

    public int periods() {
        return periods;
    }

    /** Returns one period's choices. */
    public Choices stage() {
        return stage;
    }

    /** Returns one period's moves. */
    public Kernel kernel() {
        return kernel;
    }

    @Override
    public int states() {
        return Math.multiplyExact(stage.states(), periods);
    }

    @Override
    public int actions(int state) {
        return stage.actions(state % stage.states());
    }

    @Override
    public boolean allows(int state, int action) {
        return stage.allows(state % stage.states(), action);
    }

    @Override
    public IntStream alternatives(int state, int best) {
        return stage.alternatives(state % stage.states(), best);
    }

    @Override
    public double cost(int state, int action) {
        return stage.cost(state % stage.states(), action);
    }

    @Override
    public int post(int state, int action) {
        return state / stage.states() * kernel.rows() + stage.post(state % stage.states(), action);
    }

    @Override
    public void minimise(double[] postValues, double[] values, int[] best, Workers workers) {
        double[] stagePosts = new double[kernel.rows()];
        double[] stageValues = new double[stage.states()];
        int[] stageBest = new int[stage.states()];
        for (int period = 0; period < periods; period++) {
            System.arraycopy(postValues, period * stagePosts.length, stagePosts, 0, stagePosts.length);
            stage.minimise(stagePosts, stageValues, stageBest, workers);
            System.arraycopy(stageValues, 0, values, period * stageValues.length, stageValues.length);
            System.arraycopy(stageBest, 0, best, period * stageBest.length, stageBest.length);
        }
    }

    /** A kernel in every period, leading {@code ahead} periods on; rows that would pass the last are empty. */
    private record Repeated(Kernel each, int periods, int ahead) implements Kernel {
        @Override
        public int rows() {
            return Math.multiplyExact(each.rows(), periods);
        }

        @Override
        public int columns() {
            return Math.multiplyExact(each.columns(), periods);
        }

        @Override
        public double entries() {
            return each.entries() * (periods - ahead);
        }

        @Override
        public int terms() {
            return each.terms();
        }

        @Override
        public void forEach(int row, Visitor visitor) {
            int period = row / each.rows() + ahead;
            if (period < periods) {
                each.forEach(
                        row % each.rows(),
                        (column, probability) -> visitor.visit(period * each.columns() + column, probability));
            }
        }

        @Override
        public int draw(int row, DoubleSupplier uniform) {
            int period = row / each.rows() + ahead;
            int column = period < periods ? each.draw(row % each.rows(), uniform) : -1;
            return column < 0 ? column : period * each.columns() + column;
        }

        @Override
        public void expect(double[] values, double[] out, Workers workers) {
            byPeriod(values, ahead, out, 0, (in, result) -> each.expect(in, result, workers));
        }

        @Override
        public void spread(double[] mass, double[] out, Workers workers) {
            byPeriod(mass, 0, out, ahead, (in, result) -> each.spread(in, result, workers));
        }

        private void byPeriod(
                double[] in, int inAhead, double[] out, int outAhead, BiConsumer<double[], double[]> product) {
            double[] stageIn = new double[in.length / periods];
            double[] stageOut = new double[out.length / periods];
            Arrays.fill(out, 0);
            for (int period = 0; period + ahead < periods; period++) {
                System.arraycopy(in, (period + inAhead) * stageIn.length, stageIn, 0, stageIn.length);
                product.accept(stageIn, stageOut);
                System.arraycopy(stageOut, 0, out, (period + outAhead) * stageOut.length, stageOut.length);
            }
        }

        @Override
        public List<Kernel> factors() {
            List<Kernel> factors = each.factors();
            return IntStream.range(0, factors.size())
                    .<Kernel>mapToObj(i -> new Repeated(factors.get(i), periods, i == 0 ? ahead : 0))
                    .toList();
        }
    }
}
