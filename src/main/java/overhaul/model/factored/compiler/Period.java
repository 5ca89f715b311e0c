package overhaul.model.factored.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import overhaul.model.factored.script.Script;
import overhaul.run.Lists;

/** A script's period as one list of ops. Slot i starts as number i of the state. */
public final class Period {
    /**
     * One number of the action.
     *
     * @param site by which the interpreter knows it
     * @param settled whether a strategy settles it
     */
    public record Choice(String name, long site, boolean settled) {}

    public final Script script;
    public final List<Choice> choices;

    /** The numbers of the state. */
    final int width;

    /** For each slot, the number of the state that it is a value of, or -1. */
    final int[] cells;

    /** The ops with which a turn of a loop begins, or a statement outside all loops. */
    final Set<Op> afterSeams = Collections.newSetFromMap(new IdentityHashMap<>());

    private final List<Op> ops = new ArrayList<>();
    private final List<Op.Let> endings;

    Period(Script script, Emitter written, List<Op.Let> endings, List<Choice> choices) {
        this.script = script;
        this.endings = endings;
        cells = Lists.ints(written.cells, Integer::intValue);
        List<Op> all = written.ops;
        this.choices = List.copyOf(choices);
        width = endings.size();
        BitSet read = new BitSet();
        endings.forEach(ending -> Arrays.stream(ending.reads()).forEach(read::set));
        for (int i = all.size() - 1; i >= 0; i--) {
            if (!(all.get(i) instanceof Op.Let let) || let.mayFail() || read.get(let.slot())) {
                ops.add(all.get(i));
                Arrays.stream(all.get(i).reads()).forEach(read::set);
            }
            if (written.seams.get(i) && !ops.isEmpty()) {
                afterSeams.add(ops.get(ops.size() - 1));
            }
        }
        // An axis that nothing reads must still be taken out.
        for (int slot = read.nextClearBit(0); slot < width; slot = read.nextClearBit(slot + 1)) {
            ops.add(new Op.Pay(
                    endings.get(slot).line(),
                    0,
                    new Term.If(new Term.Slot(slot, ""), Term.Constant.ZERO, Term.Constant.ZERO)));
        }
        Collections.reverse(ops);
    }

    /** Unrolls a script, and refuses one that is too long or is wrong whatever the state. */
    public static Period of(Script script) {
        return Unroller.unroll(script);
    }

    /** Returns the ops without those that end the period. */
    List<Op> body() {
        return ops;
    }

    int lastSlot(int cell) {
        return endings.get(cell).slot();
    }

    /** Returns all ops, given the sets of the state's numbers that share an axis. Each set ends as soon as nothing else needs it. */
    List<Op> ops(List<int[]> axes) {
        int[] lastUse = new int[cells.length];
        for (int i = 0; i < ops.size(); i++) {
            for (int[] slots : List.of(ops.get(i).reads(), ops.get(i).writes())) {
                for (int slot : slots) {
                    lastUse[slot] = i + 1;
                }
            }
        }
        List<List<Op>> places =
                Lists.indexed(ops.size() + 1, i -> new ArrayList<>(i == 0 ? List.of() : List.of(ops.get(i - 1))));
        for (int[] axis : axes) {
            Op finish = new Op.Finish(Arrays.stream(axis).mapToObj(endings::get).toList());
            places.get(Arrays.stream(finish.reads())
                            .map(slot -> lastUse[slot])
                            .max()
                            .orElse(ops.size()))
                    .add(finish);
        }
        return Lists.flat(places, List::stream);
    }
}
