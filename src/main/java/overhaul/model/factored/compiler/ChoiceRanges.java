package overhaul.model.factored.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import overhaul.model.factored.script.Fault;
import overhaul.model.factored.script.Span;
import overhaul.model.factored.script.Variable;
import overhaul.process.Tuples;
import overhaul.run.LimitException;

/**
 * Finds what each choice can be, whatever is chosen before it. It follows only the ops that some choice's ends depend on, so it
 * works on a model of any size.
 */
public final class ChoiceRanges {
    private static final double MOST_WORK = 3e7;

    /** Hears that a choice, by its place in the action, can be any of some numbers. */
    @FunctionalInterface
    public interface Listener {
        void allows(int choice, Span numbers);
    }

    private final Period period;
    private final List<Op> ops = new ArrayList<>();

    /** For each of those ops, the slots that it reads, and those that later ones do. */
    private final List<int[]> reads = new ArrayList<>();

    private final List<BitSet> needed = new ArrayList<>();

    public ChoiceRanges(Period period) {
        this.period = period;
        BitSet read = new BitSet();
        for (int i = period.body().size() - 1; i >= 0; i--) {
            Op op = period.body().get(i);
            if (op instanceof Op.Choose || Arrays.stream(op.writes()).anyMatch(read::get)) {
                ops.add(0, op);
                needed.add(0, (BitSet) read.clone());
                reads.add(0, op.reads());
                Arrays.stream(op.reads()).forEach(read::set);
            }
        }
    }

    /** Goes through the choices of one state, or of every state within the ranges if that is empty. */
    public void explore(int[] state, Listener listener) {
        double[] frame = Arrays.copyOf(Arrays.stream(state).asDoubleStream().toArray(), period.cells.length);
        Allowance allowance = new Allowance(MOST_WORK);
        BitSet met = new BitSet();
        met.set(0, state.length);
        List<Axis> settings = List.of();
        try {
            for (int i = 0; i < ops.size(); i++) {
                List<Axis> before = new ArrayList<>(settings);
                for (int slot : reads.get(i)) {
                    if (slot < period.width && !met.get(slot)) {
                        before.add(range(slot, allowance));
                    }
                    met.set(slot);
                }
                int[] live = IntStream.concat(
                                before.stream().flatMapToInt(axis -> Arrays.stream(axis.slots())),
                                Arrays.stream(ops.get(i).writes()))
                        .filter(needed.get(i)::get)
                        .toArray();
                Axis after = new Axis(live, new Tuples(live.length));
                allowance.spend(
                        Axis.size(before) * (live.length + 4), ops.get(i).line());
                for (int row = 0, rows = (int) Axis.size(before); row < rows; row++) {
                    Axis.load(before, row, frame);
                    run(i, frame, after, listener, allowance);
                }
                settings = List.of(after);
            }
        } catch (Allowance.Spent spent) {
            throw new LimitException("What can be chosen depends on too many settings at " + spent.line.quoted() + " ("
                    + spent.line.place()
                    + "), so the actions cannot be listed. Let the ends of each choose depend on fewer names.");
        }
    }

    private Axis range(int cell, Allowance allowance) {
        Variable variable = period.script.cells().get(cell).variable();
        allowance.spend(4.0 * variable.range().size(), variable.line());
        Axis axis = new Axis(new int[] {cell}, new Tuples(1));
        IntStream.rangeClosed(variable.range().low(), variable.range().high())
                .forEach(value -> axis.settings().add(new double[] {value}, new int[1]));
        return axis;
    }

    private void run(int i, double[] frame, Axis after, Listener listener, Allowance allowance) {
        try {
            if (ops.get(i) instanceof Op.Choose choose) {
                Op.Outcomes options = choose.outcomes(frame);
                listener.allows(choose.choice(), new Span(options.first(), options.first() + options.count() - 1));
                int followed = needed.get(i).get(choose.slot()) ? options.count() : 1;
                allowance.spend((double) followed * after.slots().length, choose.line());
                for (int option = 0; option < followed; option++) {
                    frame[choose.slot()] = options.first() + option;
                    after.settings().add(frame, after.slots());
                }
            } else {
                ((Op.Plain) ops.get(i)).run(frame, new double[0]);
                after.settings().add(frame, after.slots());
            }
        } catch (Fault elsewhere) {
            // A setting that fails allows nothing, and the interpreter reports it if it is ever reached.
        }
    }
}
