package overhaul.model.factored.compiler;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import overhaul.model.factored.script.Fault;
import overhaul.model.factored.script.Script;
import overhaul.process.Tuples;
import overhaul.run.Lists;

/** A period's ops, with how long each slot is needed and about how many values it takes. The estimates only steer the planning. */
final class Flow {
    private static final int SAMPLES = 120;

    final Period period;
    final List<Op> ops;
    final int[][] reads;
    final int[][] writes;

    /** For each slot, the last op that reads it; for a number of the next state, one past them all. */
    final int[] lastRead;

    /** For each slot that is a number of the next state, its axis; for others, -1. */
    final int[] endsIn;

    final double[] values;
    final double[] outcomes;

    /** Takes the sets of the state's numbers that share an axis. */
    Flow(Period period, List<int[]> axes) {
        this.period = period;
        ops = period.ops(axes);
        reads = ops.stream().map(Op::reads).toArray(int[][]::new);
        writes = ops.stream().map(Op::writes).toArray(int[][]::new);
        lastRead = new int[period.cells.length];
        endsIn = Lists.ints(lastRead.length, any -> -1);
        for (int op = 0; op < ops.size(); op++) {
            for (int slot : reads[op]) {
                lastRead[slot] = op;
            }
        }
        for (int axis = 0; axis < axes.size(); axis++) {
            for (int cell : axes.get(axis)) {
                lastRead[period.lastSlot(cell)] = ops.size();
                endsIn[period.lastSlot(cell)] = axis;
            }
        }
        values = new double[lastRead.length];
        outcomes = new double[ops.size()];
    }

    /** Runs the ops from random states, with any outcome as likely as another, and counts what each slot takes. */
    Flow estimated() {
        SplittableRandom random = new SplittableRandom(0);
        List<Script.Cell> cells = period.script.cells();
        double[][] frames = new double[SAMPLES][values.length];
        for (double[] frame : frames) {
            IntStream.range(0, cells.size())
                    .forEach(cell ->
                            frame[cell] = cells.get(cell).variable().range().low()
                                    + random.nextInt(
                                            cells.get(cell).variable().range().size()));
            for (int op = 0; op < ops.size(); op++) {
                sample(op, frame, random);
            }
        }
        for (int slot = 0; slot < values.length; slot++) {
            Tuples seen = new Tuples(1);
            for (double[] frame : frames) {
                seen.add(frame, new int[] {slot});
            }
            values[slot] = period.cells[slot] < 0
                    ? seen.size()
                    : cells.get(period.cells[slot]).variable().range().size();
        }
        return this;
    }

    // A random state may be one that cannot be reached, so a fault only leaves the slot as it is.
    private void sample(int op, double[] frame, SplittableRandom random) {
        try {
            if (ops.get(op) instanceof Op.Branch branch) {
                Op.Outcomes found = branch.outcomes(frame);
                outcomes[op] = Math.max(outcomes[op], found.count());
                frame[branch.slot()] = found.first() + random.nextInt(found.count());
            } else {
                ((Op.Plain) ops.get(op)).run(frame, new double[period.script.figures()]);
            }
        } catch (Fault unreachable) {
            outcomes[op] = Math.max(outcomes[op], 1);
        }
    }

    /** Returns the op before which choosing ends and drawing begins, at the latest. */
    int firstDraw() {
        return Lists.first(ops.size(), op -> ops.get(op) instanceof Op.Draw).orElse(ops.size());
    }
}
