package overhaul.model.hidden;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.process.Grid;
import overhaul.process.Kernel;
import overhaul.process.ProductKernel;
import overhaul.process.SparseKernel;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Writes a discounted model in Cassandra's POMDP format, with the members multiplied out and the costs as negative rewards. */
public final class PomdpText {
    private static final double MOST_LINES = 2e7;

    private final HiddenPlant plant;
    private final JointStep.Store store;
    private final List<int[]> jointActions = new ArrayList<>();

    public PomdpText(HiddenPlant plant) {
        this.plant = plant;
        if (plant.criterion.hasHorizon()) {
            throw new LimitException(
                    "The pomdp format has no horizon. Remove it, and give the model a discount below 1.");
        }
        store = new JointStep.Store(plant);
        double lines = lines(law -> law.move) + lines(law -> law.sense);
        if (lines > MOST_LINES) {
            throw new LimitException(
                    "Multiplied out, the model takes about " + Text.count((long) lines) + " lines, and the limit is "
                            + Text.count((long) MOST_LINES) + ". Reduce the members, their actions or the crew.");
        }
        list(new int[plant.size], 0, plant.crew);
    }

    // Counts the entries of all joint actions, by the number of members that they act on.
    private double lines(Function<MemberLaw, double[][][]> matrices) {
        double[] byBusy = new double[plant.crew + 1];
        byBusy[0] = 1;
        for (int member = 0; member < plant.size; member++) {
            double[] entries = Lists.doubles(
                    List.of(matrices.apply(plant.law(member))),
                    matrix -> SparseKernel.of(matrix).entries());
            for (int busy = plant.crew; busy >= 0; busy--) {
                byBusy[busy] = byBusy[busy] * entries[0]
                        + (busy == 0 ? 0 : byBusy[busy - 1] * Supply.sum(entries, 1, entries.length));
            }
        }
        return StatUtils.sum(byBusy);
    }

    private void list(int[] actions, int member, int free) {
        if (member == plant.size) {
            jointActions.add(actions.clone());
            return;
        }
        for (int action = 0; action < (free > 0 ? plant.law(member).actions : 1); action++) {
            actions[member] = action;
            list(actions, member + 1, action > 0 ? free - 1 : free);
        }
    }

    public void write(Writer out) throws IOException {
        Grid levels = store.levels;
        out.write(
                "# States and observations count the members' levels and readings from 0, with the last member's fastest.\n");
        for (int action = 0; action < jointActions.size(); action++) {
            out.write("# Action " + action + ": "
                    + plant.describe(jointActions.get(action)).replaceAll("[^ -~]", "?") + "\n");
        }
        out.write("discount: " + plain(plant.discount) + "\nvalues: reward\nstates: " + levels.size() + "\nactions: "
                + jointActions.size() + "\nobservations: "
                + (int) Lists.max(
                        jointActions,
                        actions -> JointStep.readings(plant, actions).size()) + "\nstart:");
        for (int state = 0; state < levels.size(); state++) {
            int[] at = levels.levelsOf(state);
            IntToDoubleFunction initially = member -> plant.law(member).initial[at[member]];
            out.write(" "
                    + plain(IntStream.range(0, at.length).mapToDouble(initially).reduce(1, (a, b) -> a * b)));
        }
        out.write("\n");
        for (int action = 0; action < jointActions.size(); action++) {
            JointStep step = store.of(jointActions.get(action));
            Kernel moves = new ProductKernel(
                    levels,
                    List.of(Lists.indexed(
                            plant.size, member -> SparseKernel.of(plant.law(member).move[step.actions[member]]))));
            write(out, "T: " + action, moves);
            write(out, "O: " + action, step.likelihood.transpose());
            for (int state = 0; state < levels.size(); state++) {
                out.write("R: " + action + " : " + state + " : * : * " + plain(-step.costs[state]) + "\n");
            }
        }
    }

    private static void write(Writer out, String start, Kernel kernel) throws IOException {
        for (int row = 0; row < kernel.rows(); row++) {
            StringBuilder lines = new StringBuilder();
            String head = start + " : " + row + " : ";
            Kernel.Visitor writeLine = (column, chance) -> lines.append(head)
                    .append(column)
                    .append(' ')
                    .append(plain(Math.min(1, chance)))
                    .append('\n');
            kernel.forEach(row, writeLine);
            out.append(lines);
        }
    }

    // The format's grammar has no exponents, and readers take a number with no point for an integer of 32 bits.
    private static String plain(double number) {
        BigDecimal decimal = BigDecimal.valueOf(number);
        return decimal.setScale(Math.max(1, decimal.scale())).toPlainString();
    }
}
