package overhaul.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.commons.math3.fraction.BigFraction;
import overhaul.run.Run;

/** The system x = b + Q x in exact fractions, factored by sparse elimination. */
final class RationalSystem {
    private final List<Map<Integer, BigFraction>> lower = new ArrayList<>();
    private final List<Map<Integer, BigFraction>> upper = new ArrayList<>();
    private final List<BigFraction> pivots = new ArrayList<>();
    private final Budget budget;

    /** The system is singular, or the budget is spent. */
    static final class Unsolved extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Counts work, so that the machine's speed does not decide where it stops. Reducing b bits takes b^2 steps. */
    static final class Budget {
        private final Run deadline;
        private double left = 1e11;

        Budget(Run deadline) {
            this.deadline = deadline;
        }

        void spend(double bits) {
            left -= (bits + 200) * (bits + 200);
            if (left < 0 || deadline.passed()) {
                throw new Unsolved();
            }
        }

        BigFraction spend(BigFraction result) {
            spend(result.getNumerator().bitLength() + result.getDenominator().bitLength());
            return result;
        }

        BigFraction dot(Map<Integer, BigFraction> row, BigFraction[] values) {
            BigFraction sum = BigFraction.ZERO;
            for (Map.Entry<Integer, BigFraction> entry : row.entrySet()) {
                sum = spend(sum.add(entry.getValue().multiply(values[entry.getKey()])));
            }
            return sum;
        }
    }

    RationalSystem(List<? extends SortedMap<Integer, BigFraction>> rows, Budget budget) {
        this.budget = budget;
        for (int row = 0; row < rows.size(); row++) {
            NavigableMap<Integer, BigFraction> work = new TreeMap<>(rows.get(row));
            Map<Integer, BigFraction> shares = new TreeMap<>();
            while (!work.isEmpty() && work.firstKey() < row) {
                Map.Entry<Integer, BigFraction> first = work.pollFirstEntry();
                BigFraction share = first.getValue().divide(pivots.get(first.getKey()));
                shares.put(first.getKey(), share);
                upper.get(first.getKey())
                        .forEach((column, weight) ->
                                work.merge(column, budget.spend(share.multiply(weight)), BigFraction::add));
            }
            BigFraction pivot = BigFraction.ONE.subtract(work.getOrDefault(row, BigFraction.ZERO));
            if (pivot.equals(BigFraction.ZERO)) {
                throw new Unsolved();
            }
            work.remove(row);
            lower.add(shares);
            upper.add(work);
            pivots.add(pivot);
        }
    }

    BigFraction[] solve(IntFunction<BigFraction> rightSide) {
        BigFraction[] x = new BigFraction[pivots.size()];
        for (int row = 0; row < x.length; row++) {
            x[row] = rightSide.apply(row).add(budget.dot(lower.get(row), x));
        }
        for (int row = x.length - 1; row >= 0; row--) {
            x[row] = x[row].add(budget.dot(upper.get(row), x)).divide(pivots.get(row));
        }
        return x;
    }
}
