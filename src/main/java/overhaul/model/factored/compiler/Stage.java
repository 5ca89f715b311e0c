package overhaul.model.factored.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import overhaul.model.factored.script.Line;
import overhaul.process.Tuples;
import overhaul.run.Lists;

/**
 * Some steps that touch a few axes of a layer, and leave the others as they are.
 *
 * @param touched the axes whose settings, the last varying fastest, are the rows of the first step
 * @param result the settings in which the last step ends, with their slots in rising order
 */
record Stage(Line line, List<Axis> touched, List<Step> steps, Axis result) {
    /** Lists the ops from one up to another, starting from a layer. */
    static Stage of(Flow flow, List<Axis> layer, int from, int to, Allowance allowance) {
        BitSet read = new BitSet();
        IntStream.range(from, to).flatMap(op -> Arrays.stream(flow.reads[op])).forEach(read::set);
        List<Axis> touched =
                Lists.filter(layer, axis -> Arrays.stream(axis.slots()).anyMatch(read::get));
        int[] branches = IntStream.range(from, to)
                .filter(op -> flow.ops.get(op) instanceof Op.Branch)
                .toArray();
        Line line = flow.ops.get(branches.length > 0 ? branches[0] : to - 1).line();
        double[] frame = new double[flow.lastRead.length];
        int[] live = touched.stream()
                .flatMapToInt(axis -> Arrays.stream(axis.slots()))
                .toArray();
        allowance.require(Axis.size(touched) * (live.length + 4), line);
        List<Step> steps = new ArrayList<>();
        List<Axis> rows = touched;
        for (int step = 0, begin = from; begin < to; step++) {
            int end = step + 1 < branches.length ? branches[step + 1] : to;
            IntStream written = IntStream.range(begin, end).flatMap(op -> Arrays.stream(flow.writes[op]));
            live = IntStream.concat(Arrays.stream(live), written)
                    .filter(slot -> flow.lastRead[slot] >= end)
                    .sorted()
                    .toArray();
            StepBuilder builder =
                    new StepBuilder(flow.ops.subList(begin, end), live, flow.period.script.figures(), allowance);
            for (int row = 0, count = (int) Axis.size(rows); row < count; row++) {
                Axis.load(rows, row, frame);
                builder.add(frame);
            }
            steps.add(builder.build(frame));
            rows = List.of(builder.next);
            begin = end;
        }
        return new Stage(line, touched, steps, rows.get(0));
    }

    /** Returns the drift of a period in which nothing happens after the last choice. */
    static Stage idle(Line line, int figures) {
        Axis nothing = new Axis(new int[0], new Tuples(0));
        nothing.settings().add(new double[0], nothing.slots());
        return new Stage(
                line,
                List.of(),
                List.of(new Step(
                        new int[] {0, 1},
                        new int[] {0},
                        1,
                        new double[] {1},
                        new double[figures][0],
                        -1,
                        Map.of(),
                        new double[figures])),
                nothing);
    }

    boolean chooses() {
        return Lists.any(steps, step -> step.choice >= 0);
    }

    /** Returns the most rows or columns that any of its steps has. */
    int tallest() {
        return (int) Lists.max(steps, step -> Math.max(step.rows(), step.columns));
    }
}
