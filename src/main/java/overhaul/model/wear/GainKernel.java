package overhaul.model.wear;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.process.Kernel;
import overhaul.run.Workers;

/**
 * The moves of two parts with random gains. Given the cell they are independent, so a product is one convolution for
 * each part: with w possible gains a state takes a few times w operations, and not w^2.
 */
final class GainKernel implements Kernel {
    private final Gains gains;
    private final int firstLimit;
    private final int secondLimit;

    /** The states in a row of the grid: the second part's levels and its limit. */
    private final int width;

    private final List<Kernel> factors;

    GainKernel(Gains gains) {
        this.gains = gains;
        firstLimit = gains.levels(0);
        secondLimit = gains.levels(1);
        width = secondLimit + 1;
        factors = List.of(new OneMove(0), new OneMove(1));
    }

    @Override
    public int rows() {
        return (firstLimit + 1) * width;
    }

    @Override
    public int columns() {
        return rows();
    }

    // No action leaves a part at its limit, so those rows are empty.
    private IntStream workingStates() {
        return IntStream.range(0, firstLimit * width).filter(this::working);
    }

    private boolean working(int state) {
        return state / width < firstLimit && state % width < secondLimit;
    }

    @Override
    public boolean ends(int row) {
        return !working(row);
    }

    private int outcomes(int part, int state) {
        GainLaw law = gains.law(part, state / width, state % width);
        int room = part == 0 ? firstLimit - state / width : secondLimit - state % width;
        return Math.min(room, law.most()) - Math.min(room, law.least()) + 1;
    }

    @Override
    public double entries() {
        return workingStates()
                .mapToDouble(state -> (double) outcomes(0, state) * outcomes(1, state))
                .sum();
    }

    @Override
    public int terms() {
        return firstLimit + secondLimit + 2;
    }

    @Override
    public void forEach(int row, Visitor visitor) {
        if (working(row)) {
            int first = row / width;
            int second = row % width;
            GainLaw secondLaw = gains.law(1, first, second);
            move(gains.law(0, first, second), first, firstLimit, (next, chance) -> {
                Kernel.Visitor visit = (to, further) -> visitor.visit(next * width + to, chance * further);
                move(secondLaw, second, secondLimit, visit);
            });
        }
    }

    @Override
    public int draw(int row, DoubleSupplier uniform) {
        int drawn = working(row) ? row : -1;
        for (Kernel factor : factors) {
            drawn = drawn < 0 ? drawn : factor.draw(drawn, uniform);
        }
        return drawn;
    }

    private static void move(GainLaw law, int level, int limit, Visitor visitor) {
        int room = limit - level;
        for (int gain = Math.min(room, law.least()); gain <= Math.min(room, law.most()); gain++) {
            if (law.chance(gain, room) > 0) {
                visitor.visit(level + gain, law.chance(gain, room));
            }
        }
    }

    @Override
    public void expect(double[] values, double[] out, Workers workers) {
        double[][] byFirst = new double[firstLimit + 1][];
        Arrays.setAll(byFirst, first -> Arrays.copyOfRange(values, first * width, (first + 1) * width));
        Arrays.fill(out, 0);
        double[] halfway = new double[width];
        forEachStretch((first, from, to, reachFrom, reachTo) -> {
            GainLaw firstLaw = gains.law(0, first, from);
            GainLaw secondLaw = gains.law(1, first, from);
            Arrays.fill(halfway, reachFrom, reachTo, 0);
            int room = firstLimit - first;
            for (int gain = Math.min(room, firstLaw.least()); gain <= Math.min(room, firstLaw.most()); gain++) {
                addScaled(halfway, firstLaw.chance(gain, room), byFirst[first + gain], reachFrom, reachTo);
            }
            for (int second = from; second < to; second++) {
                out[first * width + second] = secondLaw.expect(halfway, second);
            }
        });
    }

    @Override
    public void spread(double[] mass, double[] out, Workers workers) {
        double[][] byFirst = new double[firstLimit + 1][width];
        double[] halfway = new double[width];
        forEachStretch((first, from, to, reachFrom, reachTo) -> {
            GainLaw firstLaw = gains.law(0, first, from);
            Arrays.fill(halfway, reachFrom, reachTo, 0);
            for (int second = from; second < to; second++) {
                gains.law(1, first, from).spread(mass[first * width + second], second, halfway);
            }
            Kernel.Visitor accumulate = (next, chance) -> addScaled(byFirst[next], chance, halfway, reachFrom, reachTo);
            move(firstLaw, first, firstLimit, accumulate);
        });
        for (int first = 0; first <= firstLimit; first++) {
            System.arraycopy(byFirst[first], 0, out, first * width, width);
        }
    }

    private static void addScaled(double[] target, double factor, double[] source, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] += factor * source[i];
        }
    }

    /** The states of one cell with one level of the first part, and the second part's levels that they reach. */
    @FunctionalInterface
    private interface Stretch {
        void visit(int first, int from, int to, int reachFrom, int reachTo);
    }

    private void forEachStretch(Stretch stretch) {
        for (int first = 0; first < firstLimit; first++) {
            for (int from = 0; from < secondLimit; from = gains.modeEnd(1, from)) {
                int to = gains.modeEnd(1, from);
                GainLaw law = gains.law(1, first, from);
                stretch.visit(
                        first, from, to, Math.min(secondLimit, from + law.least()), Math.min(width, to + law.most()));
            }
        }
    }

    @Override
    public List<Kernel> factors() {
        return factors;
    }

    /** One part moves. Between the two moves a state is joined by the mode that the first part left. */
    private final class OneMove implements Kernel {
        private final int part;
        private final int states = GainKernel.this.rows();
        private final int[] modeStarts = IntStream.iterate(
                        0, level -> level < firstLimit, level -> gains.modeEnd(0, level))
                .toArray();

        OneMove(int part) {
            this.part = part;
        }

        @Override
        public int rows() {
            return part == 0 ? states : Math.multiplyExact(states, modeStarts.length);
        }

        @Override
        public int columns() {
            return part == 1 ? states : Math.multiplyExact(states, modeStarts.length);
        }

        // The second part also moves from the levels beyond its cell that the first part has just reached.
        @Override
        public double entries() {
            IntToDoubleFunction count = state -> (double) outcomes(part, state)
                    * (part == 1 && gains.modeEnd(0, state / width) == state / width + 1 ? outcomes(0, state) : 1);
            return workingStates().mapToDouble(count).sum();
        }

        @Override
        public int terms() {
            return gains.levels(part) + 1;
        }

        @Override
        public void forEach(int row, Visitor visitor) {
            int first = row % states / width;
            int second = row % width;
            if (part == 0 && working(row)) {
                int mode = Arrays.binarySearch(modeStarts, first);
                int layer = (mode < 0 ? -mode - 2 : mode) * states;
                Kernel.Visitor byFirstPart = (next, chance) -> visitor.visit(layer + next * width + second, chance);
                move(gains.law(0, first, second), first, firstLimit, byFirstPart);
            } else if (part == 1 && second < secondLimit) {
                Kernel.Visitor bySecondPart = (next, chance) -> visitor.visit(first * width + next, chance);
                move(gains.law(1, modeStarts[row / states], second), second, secondLimit, bySecondPart);
            }
        }
    }
}
