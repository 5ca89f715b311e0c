package overhaul.solver.caps;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import overhaul.process.Kernel;
import overhaul.run.Lists;
import overhaul.run.Workers;

/** A kernel with further rows after its own, each a blend of some of them. One thread may use it at a time. */
final class BlendedKernel implements Kernel {
    private final Kernel own;
    private final List<Map<Integer, Double>> blends;
    private final double[] expected;
    private final int terms;

    BlendedKernel(Kernel own, List<Map<Integer, Double>> blends) {
        this.own = own;
        this.blends = blends;
        expected = new double[own.rows()];
        terms = own.terms() + 2 * blends.stream().mapToInt(Map::size).max().orElse(0);
    }

    @Override
    public int rows() {
        return own.rows() + blends.size();
    }

    @Override
    public int columns() {
        return own.columns();
    }

    @Override
    public double entries() {
        return own.entries() / own.rows() * (own.rows() + Lists.sum(blends, Map::size));
    }

    @Override
    public int terms() {
        return terms;
    }

    @Override
    public boolean mayEnd() {
        return own.mayEnd();
    }

    @Override
    public void forEach(int row, Visitor visitor) {
        if (row < own.rows()) {
            own.forEach(row, visitor);
            return;
        }
        Map<Integer, Double> entries = new TreeMap<>();
        blends.get(row - own.rows())
                .forEach((part, share) ->
                        own.forEach(part, (column, chance) -> entries.merge(column, share * chance, Double::sum)));
        entries.forEach(visitor::visit);
    }

    @Override
    public void expect(double[] values, double[] out, Workers workers) {
        own.expect(values, expected, workers);
        System.arraycopy(expected, 0, out, 0, expected.length);
        for (int i = 0; i < blends.size(); i++) {
            double sum = 0;
            for (Map.Entry<Integer, Double> part : blends.get(i).entrySet()) {
                sum += part.getValue() * expected[part.getKey()];
            }
            out[expected.length + i] = sum;
        }
    }
}
