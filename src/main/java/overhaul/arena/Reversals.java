package overhaul.arena;

import java.util.Comparator;
import java.util.PriorityQueue;
import overhaul.document.Block;
import overhaul.document.Columns;
import overhaul.document.Paragraph;
import overhaul.process.Grid;
import overhaul.run.Text;
import overhaul.solver.Solution;

/** Finds where a policy is not monotone: one more level of wear, and a component that was replaced is now kept. */
public final class Reversals {
    private static final int SHOWN = 20;

    /** Says what it costs to replace a set in a state, beyond the best action there. */
    @FunctionalInterface
    public interface ExtraCost {
        double of(int state, int set);
    }

    private record Reversal(int state, int moreWorn, double extraCost) {}

    private final GridNotation notation;
    private final Solution solution;
    private final PriorityQueue<Reversal> dearest =
            new PriorityQueue<>(Comparator.comparingDouble(Reversal::extraCost));
    private long count;

    public Reversals(GridNotation notation, Solution solution, ExtraCost extraCost) {
        this.notation = notation;
        this.solution = solution;
        Grid grid = notation.grid();
        double tie = solution.upperBound() - solution.lowerBound() + 1e-9 * Math.abs(solution.value());
        for (int state = 0; state < grid.size(); state++) {
            int set = replaced(state);
            for (int axis = notation.firstComponent(); set != 0 && axis < grid.components(); axis++) {
                int moreWorn = state + grid.stride(axis);
                if (moreWorn < grid.size() && (set & ~replaced(moreWorn)) != 0 && grid.level(moreWorn, axis) > 0) {
                    note(new Reversal(state, moreWorn, extraCost.of(moreWorn, set | replaced(moreWorn))), tie);
                }
            }
        }
    }

    private int replaced(int state) {
        return notation.replaced(solution.policy().action(state));
    }

    private void note(Reversal reversal, double tie) {
        if (reversal.extraCost() > tie) {
            count++;
            dearest.add(reversal);
            if (dearest.size() > SHOWN) {
                dearest.remove();
            }
        }
    }

    /** Returns the reversals that matter most, or a line saying that there are none. */
    public Block describe() {
        if (count == 0) {
            return new Paragraph(
                    "The policy is monotone: a component that is replaced in one state is replaced in every more worn one.");
        }
        Comparator<Reversals.Reversal> byCost = Comparator.comparingDouble(Reversal::extraCost);
        return Columns.of(dearest.stream().sorted(byCost.reversed()).toList())
                .and("state", each -> notation.describeState(each.state()))
                .and("action", each -> notation.describeSet(replaced(each.state())))
                .and("one level more worn", each -> notation.describeState(each.moreWorn()))
                .and("action", each -> notation.describeSet(replaced(each.moreWorn())))
                .and("extra cost of still replacing", 3, Reversal::extraCost)
                .titled("The policy is not monotone in " + Text.count(count, "place")
                        + (count > SHOWN ? "; these matter most" : ""));
    }
}
