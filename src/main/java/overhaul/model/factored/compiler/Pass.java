package overhaul.model.factored.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import overhaul.run.Lists;

/**
 * One period from a set of states, as stages between layers. A layer is an array over the slots that are still needed, and holds
 * every setting that can occur, among others that cannot.
 *
 * @param layers one more than the stages; the first is the state, and the last the next state
 * @param wishes sets of the state's numbers that constrain each other
 */
record Pass(Flow flow, List<Stage> stages, List<List<Axis>> layers, List<int[]> wishes) {
    /** Unless it is planned, deciding and drifting are one stage each, and every layer lists just what can occur. */
    static Pass of(Flow flow, List<Axis> state, boolean planned, Allowance allowance) {
        List<Stage> stages = new ArrayList<>();
        List<List<Axis>> layers = new ArrayList<>(List.of(state));
        Splitter splitter = new Splitter(flow);
        int firstDraw = flow.firstDraw();
        int lastChoice = IntStream.range(0, firstDraw)
                .filter(op -> flow.ops.get(op) instanceof Op.Choose)
                .max()
                .orElse(-1);
        Comparator<Axis> order = Axis.order(slot -> flow.period.cells[slot]);
        for (int from = 0; from < flow.ops.size(); ) {
            List<Axis> layer = layers.get(stages.size());
            int latest = from <= lastChoice ? firstDraw : flow.ops.size();
            int to = planned ? Planner.end(flow, layer, from, latest) : latest;
            Stage stage = Stage.of(flow, layer, from, to, allowance);
            List<Axis> made = planned ? splitter.split(stage.result()) : List.of(stage.result());
            List<Axis> kept = Lists.filter(layer, axis -> !stage.touched().contains(axis));
            allowance.spend(kept.size() + flow.lastRead.length / 8.0, stage.line());
            stages.add(stage);
            layers.add(Lists.concat(kept, Lists.filter(made, axis -> axis.slots().length > 0)).stream()
                    .sorted(order)
                    .toList());
            from = to;
        }
        return new Pass(flow, stages, layers, splitter.wishes);
    }

    List<Axis> state() {
        return layers.get(0);
    }

    List<Axis> next() {
        return layers.get(stages.size());
    }

    /** Returns how many of the stages decide. The layer after them is the post-decision state. */
    int deciding() {
        return IntStream.range(0, stages.size())
                        .filter(stage -> stages.get(stage).chooses())
                        .max()
                        .orElse(-1)
                + 1;
    }

    /** Returns how many settings a stage goes through at its widest. */
    double size(int stage) {
        double across = Axis.size(Lists.filter(
                layers.get(stage), axis -> !stages.get(stage).touched().contains(axis)));
        return Math.max(
                Axis.size(layers.get(stage + 1)), across * stages.get(stage).tallest());
    }

    int widest() {
        return Lists.least(Lists.indexed(stages.size(), stage -> stage), stage -> -size(stage));
    }

    /** Returns it with the layers that the arrays have. The next state's axes hold some of the state's settings, and get them all. */
    Pass closed() {
        Map<Axis, Axis> whole = new HashMap<>();
        IntStream.range(0, state().size())
                .forEach(axis -> whole.put(
                        next().get(axis),
                        new Axis(next().get(axis).slots(), state().get(axis).settings())));
        return new Pass(
                flow,
                stages,
                Lists.map(layers, layer -> Lists.map(layer, axis -> whole.getOrDefault(axis, axis))),
                wishes);
    }
}
