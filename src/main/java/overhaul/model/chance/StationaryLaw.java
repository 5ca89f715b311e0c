package overhaul.model.chance;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import overhaul.run.Lists;

/**
 * The exact cost and risk of threshold rules at one interval. Under such a rule each unit is a Markov chain of its own,
 * so the stationary law that the paper's equation 5 asks for is the product of the units' laws.
 */
final class StationaryLaw {
    private final ChanceModel model;
    private final List<double[][]> moves;
    private final List<double[]> survivals;

    StationaryLaw(ChanceModel model, double interval) {
        this.model = model;
        moves = Lists.map(model.units(), unit -> unit.moves(interval));
        survivals = Lists.indexed(moves.size(), i -> model.units().get(i).survivals(moves.get(i), interval));
    }

    Performance performance(ThresholdRule rule) {
        double[] maintained = new double[moves.size()];
        double[] replaced = new double[moves.size()];
        double survival = 1;
        for (int i = 0; i < moves.size(); i++) {
            WearingUnit unit = model.units().get(i);
            double[] law = law(unit, moves.get(i), rule);
            double own = 0;
            for (int jumps = 0; jumps < law.length; jumps++) {
                UnitAction chosen = rule.actionOn(unit, jumps);
                maintained[i] += chosen == UnitAction.MAINTAIN ? law[jumps] : 0;
                replaced[i] += chosen == UnitAction.REPLACE ? law[jumps] : 0;
                own += law[jumps] * survivals.get(i)[unit.after(chosen, jumps)];
            }
            survival *= own;
        }
        return new Performance(model.prices().expected(maintained, replaced) / rule.interval(), 1 - survival);
    }

    // Solves (I - P + all ones)^T law = ones, which is balance and a total of 1 together.
    private static double[] law(WearingUnit unit, double[][] moves, ThresholdRule rule) {
        int size = moves.length;
        double[][] system = new double[size][size];
        for (int from = 0; from < size; from++) {
            double[] row = moves[unit.after(rule.actionOn(unit, from), from)];
            for (int to = 0; to < size; to++) {
                system[to][from] = (from == to ? 2 : 1) - row[to];
            }
        }
        DecompositionSolver solver = new LUDecomposition(MatrixUtils.createRealMatrix(system), 1e-300).getSolver();
        return solver.solve(new ArrayRealVector(size, 1)).toArray();
    }
}
