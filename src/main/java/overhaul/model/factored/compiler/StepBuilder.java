package overhaul.model.factored.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import overhaul.model.factored.script.Fault;
import overhaul.model.factored.script.Line;
import overhaul.process.Tuples;
import overhaul.run.Lists;

/** Fills a {@link Step} row by row, from ops of which at most one branches. */
final class StepBuilder {
    private static final Op.Outcomes ONLY = new Op.Outcomes(0, 1, new double[0]);

    /** The slots that are still needed afterwards, with the settings that they take. */
    final Axis next;

    private final List<Op.Plain> before = new ArrayList<>();
    private final List<Op.Plain> after = new ArrayList<>();
    private final Op.@Nullable Branch branch;
    private final Allowance allowance;
    private final int[] figures;
    private final double[] paidBefore;
    private final double[] paidNow;
    private final double[] dearest;
    private final double[][] paid;
    private final IntStream.Builder starts = IntStream.builder().add(0);
    private final Map<Integer, Step.Mistake> mistakes = new HashMap<>();
    private int[] targets = new int[16];
    private double[] chances = new double[16];

    /** For each setting, the last entry that led to it. */
    private int[] lastEntry = new int[16];

    private int rows;
    private int size;
    private Op running;

    StepBuilder(List<Op> ops, int[] needed, int allFigures, Allowance allowance) {
        this.allowance = allowance;
        next = new Axis(needed, new Tuples(needed.length));
        Op.Branch found = null;
        for (Op op : ops) {
            if (op instanceof Op.Plain plain) {
                (found == null ? before : after).add(plain);
            } else {
                found = (Op.Branch) op;
            }
        }
        branch = found;
        running = ops.get(0);
        figures = Lists.where(
                allFigures, figure -> Lists.any(ops, op -> op instanceof Op.Pay pay && pay.figure() == figure));
        paidBefore = new double[allFigures];
        paidNow = new double[allFigures];
        dearest = new double[allFigures];
        paid = new double[allFigures][0];
        Arrays.stream(figures).forEach(figure -> paid[figure] = new double[16]);
    }

    /** Adds the row of the setting that a frame holds. */
    void add(double[] frame) {
        int first = size;
        try {
            Arrays.fill(paidBefore, 0);
            run(before, frame, paidBefore);
            running = branch == null ? running : branch;
            Op.Outcomes outcomes = branch == null ? ONLY : branch.outcomes(frame);
            allowance.spend(
                    before.size() + (double) outcomes.count() * (after.size() + next.slots().length + 4),
                    running.line());
            for (int outcome = 0; outcome < outcomes.count(); outcome++) {
                if (outcomes.chance(outcome) > 0) {
                    if (branch != null) {
                        frame[branch.slot()] = outcomes.first() + outcome;
                    }
                    System.arraycopy(paidBefore, 0, paidNow, 0, paidNow.length);
                    run(after, frame, paidNow);
                    enter(first, next.settings().add(frame, next.slots()), outcomes.chance(outcome));
                }
            }
        } catch (Fault fault) {
            mistakes.put(rows, new Step.Mistake(lineOf(frame), fault));
            size = first;
            Arrays.fill(paidNow, 0);
            enter(first, 0, 1);
        }
        rows++;
        starts.add(size);
    }

    private void run(List<Op.Plain> ops, double[] frame, double[] figuresPaid) {
        for (int i = 0; i < ops.size(); i++) {
            running = ops.get(i);
            ops.get(i).run(frame, figuresPaid);
        }
    }

    // The numbers that end together were last assigned on lines of their own.
    private Line lineOf(double[] frame) {
        for (Op.Let cell : running instanceof Op.Finish finish ? finish.cells() : List.<Op.Let>of()) {
            try {
                cell.run(frame, paidNow);
            } catch (Fault here) {
                return cell.line();
            }
        }
        return running.line();
    }

    // Draws that end alike share an entry.
    private void enter(int first, int target, double chance) {
        lastEntry = target < lastEntry.length ? lastEntry : Arrays.copyOf(lastEntry, 2 * target);
        int entry = lastEntry[target];
        if (branch instanceof Op.Choose || entry < first || entry >= size || targets[entry] != target) {
            entry = append(target);
        }
        lastEntry[target] = entry;
        chances[entry] += chance;
        for (int figure : figures) {
            paid[figure][entry] += chance * paidNow[figure];
            dearest[figure] = Math.max(dearest[figure], Math.abs(paidNow[figure]));
        }
    }

    private int append(int target) {
        if (size == targets.length) {
            resize(2 * size);
        }
        targets[size] = target;
        chances[size] = 0;
        for (int figure : figures) {
            paid[figure][size] = 0;
        }
        return size++;
    }

    private void resize(int length) {
        targets = Arrays.copyOf(targets, length);
        chances = Arrays.copyOf(chances, length);
        Arrays.stream(figures).forEach(figure -> paid[figure] = Arrays.copyOf(paid[figure], length));
    }

    /** Returns the table. If every row is a mistake, a frame stands in for their outcome, since the start is then sure to meet one. */
    Step build(double[] frame) {
        if (next.size() == 0) {
            next.settings().add(frame, next.slots());
        }
        resize(size);
        return new Step(
                starts.build().toArray(),
                targets,
                next.size(),
                chances,
                paid,
                branch instanceof Op.Choose choose ? choose.choice() : -1,
                mistakes,
                dearest);
    }
}
