package overhaul.model.factored.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import overhaul.model.factored.script.Variable;
import overhaul.process.Tuples;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;

/** Finds axes for the state that hold all that a period can lead to, and returns the last {@link Pass} over them. */
record Closure(Period period, List<int[]> starts, Run run) {
    /** An axis that is still growing after so many periods doubles its span in each further one. */
    private static final int PATIENCE = 40;

    private static final double WORK_A_PASS = 200;

    private List<Axis> axes(List<int[]> sets) {
        List<Axis> axes = Lists.map(sets, cells -> new Axis(cells, new Tuples(cells.length)));
        starts.forEach(start -> axes.forEach(axis ->
                axis.settings().add(Arrays.stream(start).asDoubleStream().toArray(), axis.slots())));
        return axes;
    }

    /** Lists the states that can be reached one by one, on a single axis. That suits a model with few. */
    Pass listed(Allowance allowance) {
        int[] cells = IntStream.range(0, period.width).toArray();
        Flow flow = new Flow(period, List.of(cells));
        Axis all = axes(List.of(cells)).get(0);
        double[] frame = new double[cells.length];
        for (int done = 0; done < all.size(); ) {
            Axis frontier = new Axis(cells, new Tuples(cells.length));
            for (; done < all.size(); done++) {
                all.load(done, frame);
                frontier.settings().add(frame, cells);
            }
            allowance.spend(WORK_A_PASS + flow.ops.size(), flow.ops.get(0).line());
            all.settings()
                    .addAll(
                            Pass.of(flow, List.of(frontier), false, allowance)
                                    .next()
                                    .get(0)
                                    .settings(),
                            cells);
        }
        return Pass.of(
                flow,
                List.of(new Axis(cells, all.settings().sorted())),
                false,
                new Allowance(Double.POSITIVE_INFINITY));
    }

    /** Gives each number an axis of its own, and then joins those that turn out to constrain each other. */
    Pass factored(Allowance allowance) {
        Pass apart = grown(Lists.indexed(period.width, cell -> new int[] {cell}), allowance);
        List<int[]> sets = new ArrayList<>(apart.wishes());
        IntStream.range(0, period.width)
                .filter(cell -> Lists.all(apart.wishes(), set -> Arrays.binarySearch(set, cell) < 0))
                .forEach(cell -> sets.add(new int[] {cell}));
        try {
            return apart.wishes().isEmpty()
                    ? apart
                    : Lists.least(List.of(grown(sets, allowance), apart), pass -> pass.size(pass.widest()));
        } catch (Allowance.Spent slowToJoin) {
            return apart;
        }
    }

    private Pass grown(List<int[]> sets, Allowance allowance) {
        Flow flow = new Flow(period, sets).estimated();
        List<Axis> first = axes(sets).stream().sorted(Axis.order(cell -> cell)).toList();
        Pass pass = closed(flow, first, allowance);
        // Early periods were cut into other stages, and may have left settings behind to which nothing leads.
        List<Axis> led = Lists.indexed(
                sets.size(), axis -> union(first.get(axis), pass.next().get(axis), false, allowance));
        return Axis.size(led) < Axis.size(pass.state()) ? closed(flow, led, allowance) : pass;
    }

    private Pass closed(Flow flow, List<Axis> first, Allowance allowance) {
        List<Axis> state = first;
        for (int round = 0; ; round++) {
            int periods = round;
            run.requireWanted();
            run.progress().update("compiling", () -> Text.count(periods, "period") + " ahead");
            allowance.spend(WORK_A_PASS, flow.ops.get(0).line());
            Pass pass = Pass.of(flow, state, true, allowance);
            state = Lists.indexed(
                    first.size(),
                    axis -> union(pass.state().get(axis), pass.next().get(axis), periods > PATIENCE, allowance));
            if (state.equals(pass.state())) {
                return pass;
            }
        }
    }

    private Axis union(Axis known, Axis next, boolean widen, Allowance allowance) {
        int[] columns = IntStream.range(0, known.slots().length).toArray();
        Tuples all = known.settings().projected(columns);
        all.addAll(next.settings(), columns);
        if (widen && all.size() > known.size() && columns.length == 1) {
            Variable variable = period.script.cells().get(known.slots()[0]).variable();
            DoubleSummaryStatistics seen = IntStream.range(0, all.size())
                    .mapToDouble(row -> all.value(row, 0))
                    .summaryStatistics();
            double span = seen.getMax() - seen.getMin();
            double last = Math.min(variable.range().high(), seen.getMax() + span);
            allowance.spend(3 * span, variable.line());
            for (double value = Math.max(variable.range().low(), seen.getMin() - span); value <= last; value++) {
                all.add(new double[] {value}, columns);
            }
        }
        return all.size() == known.size() ? known : new Axis(known.slots(), all.sorted());
    }
}
