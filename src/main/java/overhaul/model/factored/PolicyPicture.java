package overhaul.model.factored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import overhaul.arena.Dimension;
import overhaul.arena.GridMap;
import overhaul.document.Block;
import overhaul.document.Columns;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.model.factored.script.Script;
import overhaul.model.factored.script.Span;
import overhaul.process.Grid;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.Solution;
import overhaul.solver.Visits;

/** Shows a policy: the states in which it spends its time, and a map over the first few variables. */
final class PolicyPicture {
    private static final int STATES_LISTED = 15;
    private static final int MOST_COLOURS = 10;
    private static final int MOST_CELLS = 40_000;
    private static final int MOST_STEPS = 150;
    private static final double PRECISION = 1e-5;

    private final FactoredModel model;
    private final FactoredNotation notation;
    private final Policy policy;
    private final Visits visits;
    private final double allVisits;
    private final List<Integer> busiest;
    private final List<String> colours = new ArrayList<>();

    PolicyPicture(FactoredModel model, Solution solution, Run run) {
        this.model = model;
        notation = new FactoredNotation(model);
        policy = solution.policy();
        visits = new Visits(solution.process(), policy, PRECISION, run);
        allVisits = Lists.sum(solution.process().states(), visits::rate);
        PriorityQueue<Integer> most = new PriorityQueue<>(Comparator.comparingDouble(visits::rate));
        for (int state = 0; state < solution.process().states(); state++) {
            if (visits.rate(state) > (most.size() < STATES_LISTED ? 0 : visits.rate(most.element()))) {
                most.add(state);
            }
            if (most.size() > STATES_LISTED) {
                most.remove();
            }
        }
        busiest =
                Lists.sorted(most.isEmpty() ? List.of(solution.process().start()) : most, state -> -visits.rate(state));
    }

    Section section() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Paragraph("A state is written (" + String.join(", ", notation.stateColumns())
                + "). The action in every state is in policy.csv."));
        blocks.add(Columns.of(busiest)
                .and("state", notation::describeState)
                .and("choose", this::action)
                .and("share of the periods (%)", 2, state -> 100 * visits.rate(state) / allVisits)
                .titled("Where the policy spends its time"));
        busiest.forEach(this::colour);
        return new Section("Policy", Lists.concat(blocks, map()));
    }

    private String action(int state) {
        return notation.describeAction(state, policy.action(state));
    }

    private int colour(int state) {
        String action = action(state);
        if (!colours.contains(action) && colours.size() < MOST_COLOURS) {
            colours.add(action);
        }
        return colours.contains(action) ? colours.indexOf(action) : MOST_COLOURS;
    }

    // The period comes first if there is a horizon, as in a state.
    private List<Block> map() {
        List<Script.Cell> cells = model.period.script.cells();
        List<Span> ranges = Lists.concat(
                model.criterion.hasHorizon() ? List.of(new Span(0, model.criterion.periods() - 1)) : List.of(),
                Lists.map(cells, cell -> cell.variable().range()));
        List<Dimension> axes = new ArrayList<>();
        for (double shown = 1, size = 1; axes.size() < ranges.size(); ) {
            Span range = ranges.get(axes.size());
            shown *= Math.min(MOST_STEPS, range.size());
            size *= range.size();
            if (shown > MOST_CELLS || size > Integer.MAX_VALUE) {
                break;
            }
            axes.add(new Dimension(
                    "",
                    notation.stateColumns().get(axes.size()),
                    "number",
                    range.low(),
                    range.size(),
                    Dimension.Last.PLAIN));
        }
        if (axes.size() < 2) {
            return List.of();
        }
        Grid grid = new Grid(Lists.ints(axes, Dimension::levels));
        int[] usual = Lists.ints(notation.stateCells(busiest.get(0)), Integer::parseInt);
        int first = ranges.size() - cells.size();
        List<Block> map = new GridMap(axes, first)
                .draw(
                        cell -> {
                            int[] all = Lists.ints(
                                    usual.length,
                                    axis -> axis < axes.size()
                                            ? axes.get(axis).first() + grid.level(cell, axis)
                                            : usual[axis]);
                            int state = notation.find(Arrays.copyOfRange(all, first, all.length), all[0]);
                            return state < 0 ? MOST_COLOURS + 1 : colour(state);
                        },
                        colour -> colour < MOST_COLOURS
                                ? colours.get(colour)
                                : colour == MOST_COLOURS ? "another action" : "cannot be reached",
                        any -> "",
                        List.of());
        List<String> fixed = IntStream.range(axes.size(), usual.length)
                .mapToObj(axis -> notation.stateColumns().get(axis) + " = " + usual[axis])
                .toList();
        return fixed.isEmpty()
                ? map
                : Lists.concat(
                        map,
                        List.of(new Paragraph(
                                "The map has " + Text.list(fixed, "and") + ", as in the most common state.")));
    }
}
