package overhaul.process;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** A kernel that is known by its factors, none of which ever ends the process. */
public interface ComposedKernel extends Kernel {
    @Override
    List<Kernel> factors();

    /** Returns an estimate, which takes every path through the factors to reach a column of its own. */
    @Override
    default double entries() {
        ToDoubleFunction<Kernel> density = factor -> factor.entries() / factor.rows();
        return rows()
                * Math.min(columns(), factors().stream().mapToDouble(density).reduce(1, (a, b) -> a * b));
    }

    @Override
    default boolean ends(int row) {
        return false;
    }

    @Override
    default boolean mayEnd() {
        return false;
    }

    @Override
    default void forEach(int row, Visitor visitor) {
        Map<Integer, Double> mass = Map.of(row, 1.0);
        for (Kernel factor : factors()) {
            Map<Integer, Double> next = new TreeMap<>();
            mass.forEach((from, chance) ->
                    factor.forEach(from, (to, further) -> next.merge(to, chance * further, Double::sum)));
            mass = next;
        }
        // A move that is too rare for a double can still happen.
        mass.forEach((state, chance) -> visitor.visit(state, Math.max(Double.MIN_VALUE, chance)));
    }
}
