package overhaul.model.factored.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import overhaul.process.ComposedKernel;
import overhaul.process.Kernel;
import overhaul.run.Lazy;
import overhaul.run.Lists;
import overhaul.run.Workers;

/** The drift of a period, from the array after its last choice to the states. It is never multiplied out. */
final class DriftKernel implements ComposedKernel {
    private final Relay relay;
    private final StateSpace states;
    private final List<List<Mean>> means;
    private final List<Kernel> factors = new ArrayList<>();
    private final int terms;
    private final Lazy<List<List<Step>>> turned;

    /** Takes the steps that decide too, whose sums round as these do. */
    DriftKernel(Relay relay, StateSpace states, int decidingSteps) {
        this.relay = relay;
        this.states = states;
        turned = new Lazy<>(() -> relay.turned(true));
        means = relay.rules(step -> new Mean(step, new double[0]));
        for (Passage passage : relay.passages) {
            IntStream.range(0, passage.steps.length).forEach(number -> factors.add(new Factor(passage, number)));
        }
        int longest = relay.steps().mapToInt(Step::longestRow).sum();
        terms = longest == factors.size() && decidingSteps <= 4 ? 1 : longest + decidingSteps;
    }

    @Override
    public int rows() {
        return relay.passages[0].before.size;
    }

    @Override
    public int columns() {
        return states.count();
    }

    @Override
    public int terms() {
        return terms;
    }

    @Override
    public List<Kernel> factors() {
        return factors;
    }

    @Override
    public int draw(int row, DoubleSupplier uniform) {
        int place = row;
        for (Kernel factor : factors) {
            place = factor.draw(place, uniform);
        }
        return place;
    }

    @Override
    public void expect(double[] values, double[] out, Workers workers) {
        Rule.Strip source = states.full() ? new Rule.Strip(values, Relay.NO_ACTIONS) : relay.borrow(false);
        if (!states.full()) {
            states.spreadOut(values, source.values(), workers);
        }
        relay.backwards(means, source, !states.full(), new Rule.Strip(out, Relay.NO_ACTIONS), workers);
    }

    /** Returns what the drift pays on average from each row, under weights for the figures; empty if it never pays. */
    double[] costs(double[] weights, Workers workers) {
        if (relay.steps()
                .allMatch(step ->
                        Lists.all(weights.length, figure -> weights[figure] == 0 || step.dearest[figure] == 0))) {
            return new double[0];
        }
        Rule.Strip nothing = relay.borrow(false);
        Arrays.fill(nothing.values(), 0);
        double[] costs = new double[rows()];
        relay.backwards(
                relay.rules(step -> new Mean(step, step.costs(weights))),
                nothing,
                true,
                new Rule.Strip(costs, Relay.NO_ACTIONS),
                workers);
        return costs;
    }

    @Override
    public void spread(double[] mass, double[] out, Workers workers) {
        Rule.Strip arrived = relay.forwards(turned.get(), mass, workers);
        Arrays.fill(out, 0);
        for (int place = 0, state = 0; place < states.room; place++) {
            boolean own = state < out.length && states.place(state) == place;
            out[own ? state++ : 0] += arrived.values()[place];
        }
        relay.giveBack(arrived);
    }

    /** One step across all columns. Within a stage, a place is a column and then a row. */
    private final class Factor implements Kernel {
        private final Passage passage;
        private final Step step;
        private final boolean first;
        private final boolean last;
        private final boolean ending;

        Factor(Passage passage, int number) {
            this.passage = passage;
            step = passage.steps[number];
            first = number == 0;
            last = number == passage.steps.length - 1;
            ending = last && passage.equals(relay.passages[relay.passages.length - 1]);
        }

        @Override
        public int rows() {
            return step.rows() * passage.columns;
        }

        @Override
        public int columns() {
            return ending ? states.count() : last ? passage.after.size : step.columns * passage.columns;
        }

        @Override
        public double entries() {
            return (double) step.targets.length * passage.columns;
        }

        @Override
        public int terms() {
            return step.longestRow();
        }

        @Override
        public void forEach(int place, Visitor visitor) {
            int row = first ? Passage.row(passage.locate(place)) : place % step.rows();
            int column = first ? Passage.column(passage.locate(place)) : place / step.rows();
            int offset = last ? passage.after.column(column) : column * step.columns;
            for (int entry = step.starts[row]; entry < step.starts[row + 1]; entry++) {
                int next = offset + (last ? passage.after.rows[step.targets[entry]] : step.targets[entry]);
                visitor.visit(ending ? states.standingAt(next) : next, step.chances[entry]);
            }
        }
    }
}
