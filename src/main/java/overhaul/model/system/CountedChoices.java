package overhaul.model.system;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.Grid;
import overhaul.run.Workers;

/**
 * The decision of a plant. An action has a digit for each subsystem's own, the first varying fastest. The minimum takes
 * one subsystem at a time, and the plant's setup is one last comparison with doing nothing.
 */
final class CountedChoices implements Choices {
    private static final int[] NO_CHOICES = {};

    /** Beyond so many actions, only those near the best are worth listing. */
    private static final int MOST_LISTED = 5000;

    final CountedPlant counted;
    final Grid grid;
    final GroupChoices[] groups;

    private final Numbering numbering;
    private final int[] order;

    /** What each subsystem's action counts for while the minimum runs, when its state is not yet known. */
    private final int[] radices;

    CountedChoices(Numbering numbering) {
        this.numbering = numbering;
        counted = numbering.counted;
        grid = numbering.stateGrid;
        groups = IntStream.range(0, grid.components())
                .mapToObj(group -> new GroupChoices(numbering, group))
                .toArray(GroupChoices[]::new);
        order = IntStream.concat(Arrays.stream(numbering.marked()), IntStream.range(0, groups.length))
                .distinct()
                .toArray();
        radices = new int[groups.length];
        Arrays.setAll(radices, group -> group == 0 ? 1 : radices[group - 1] * numbering.mostActions[group - 1]);
    }

    @Override
    public int states() {
        return grid.size();
    }

    @Override
    public int actions(int state) {
        int actions = 1;
        for (int group = 0; group < groups.length; group++) {
            actions *= groups[group].actions[grid.level(state, group)];
        }
        return actions;
    }

    /** Returns each subsystem's own action. */
    int[] digits(int state, int action) {
        int[] digits = new int[groups.length];
        for (int group = 0, rest = action; rest > 0; group++) {
            int count = groups[group].actions[grid.level(state, group)];
            digits[group] = rest % count;
            rest /= count;
        }
        return digits;
    }

    @Override
    public boolean allows(int state, int action) {
        int[] digits = digits(state, action);
        int touched = 0;
        for (int group = 0; group < groups.length; group++) {
            Group.Effect effect = groups[group].effect(grid.level(state, group), digits[group]);
            touched += effect.touched();
            if (counted.failedMustBeActedOn && effect.leavesFailed()) {
                return false;
            }
        }
        return touched <= counted.crew();
    }

    @Override
    public double cost(int state, int action) {
        double cost = counted.model.periodCost() + (action == 0 ? 0 : counted.model.setupCost());
        int supply = 0;
        for (int index = 0, rest = action; index < groups.length; index++) {
            GroupChoices group = groups[index];
            int own = grid.level(state, index);
            int digit = rest % group.actions[own];
            rest /= group.actions[own];
            cost += group.running[own]
                    + (digit == 0 ? 0 : group.effect(own, digit).cost() + group.group.subsystem.setupCost());
            supply += group.supply[own];
        }
        return cost + (counted.down(supply) ? counted.model.downtimeCost() : 0);
    }

    @Override
    public int post(int state, int action) {
        int post = 0;
        for (int index = 0, rest = action; index < groups.length; index++) {
            GroupChoices group = groups[index];
            int own = grid.level(state, index);
            int digit = rest % group.actions[own];
            rest /= group.actions[own];
            post += (digit == 0 ? own : group.effect(own, digit).post()) * numbering.postGrid.stride(index);
        }
        return post;
    }

    /** Returns every action, or where there are too many, doing nothing and those that change one member's action. */
    @Override
    public IntStream alternatives(int state, int best) {
        if (actions(state) <= MOST_LISTED) {
            return IntStream.range(0, actions(state));
        }
        MemberNotation notation = new MemberNotation(numbering);
        int[] situation = notation.situation(state);
        int[] chosen = notation.options(situation, best);
        return IntStream.concat(
                        IntStream.of(0),
                        IntStream.range(0, chosen.length)
                                .flatMap(member -> IntStream.rangeClosed(
                                                0, counted.groupOf(member).options[situation[member]].length)
                                        .map(option -> {
                                            int[] changed = chosen.clone();
                                            changed[member] = option;
                                            return notation.action(situation, changed);
                                        })))
                .distinct();
    }

    @Override
    public boolean least(double[] postValues, double[] values, Workers workers) {
        minimise(postValues, values, NO_CHOICES, workers);
        return true;
    }

    @Override
    public void minimise(double[] postValues, double[] values, int[] best, Workers workers) {
        int layers = counted.crew() < counted.members.size() ? Math.max(2, counted.crew() + 1) : 1;
        double[][] current = Collections.nCopies(layers, postValues).toArray(double[][]::new);
        int[][] chosen = Collections.nCopies(layers, NO_CHOICES).toArray(int[][]::new);
        Grid shape = numbering.postGrid;
        for (int group : order) {
            Grid after = Numbering.resized(shape, group, groups[group].states);
            double[][] target = new double[layers][];
            int[][] targetChoices = new int[layers][];
            for (int layer = 0; layer < layers; layer++) {
                boolean answer = after.size() == values.length && layer == Math.min(layers - 1, counted.crew());
                boolean inPlace = after.size() == shape.size() && group != order[0];
                target[layer] = answer ? values : inPlace ? current[layer] : Spares.VALUES.take(after.size());
                targetChoices[layer] =
                        answer || best.length == 0 ? best : inPlace ? chosen[layer] : Spares.CHOICES.take(after.size());
            }
            pass(group, after, new Layers(current, chosen), new Layers(target, targetChoices), workers);
            for (int layer = 0; layer < layers; layer++) {
                Spares.VALUES.giveBack(current[layer], List.of(postValues, values, target[layer]));
                Spares.CHOICES.giveBack(chosen[layer], List.of(best, targetChoices[layer]));
            }
            current = target;
            chosen = targetChoices;
            shape = after;
        }
        workers.forRanges(values.length, (from, to) -> finish(postValues, values, best, from, to));
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Layers(double[][] values, int[][] choices) {}

    // With a setup, a second copy of the states' rows stands for leaving the subsystem alone.
    private void pass(int index, Grid after, Layers in, Layers out, Workers workers) {
        GroupChoices group = groups[index];
        int layers = in.values().length;
        boolean choosing = out.choices()[0].length > 0;
        double setup = group.group.subsystem.setupCost();
        int height = layers * (group.posts + (setup > 0 ? group.states : 0));
        RowTile.cover(after.size() / group.states, after.stride(index), height, choosing, workers, tile -> {
            for (int layer = 0; layer < layers; layer++) {
                load(tile, group, in, layer, layer * group.posts, group.posts, choosing);
                if (setup > 0) {
                    load(tile, group, in, layer, layers * group.posts + layer * group.states, group.states, choosing);
                }
            }
            group.minimise(tile, layers, choosing ? radices[index] : 0);
            for (int layer = 0; layer < layers; layer++) {
                int top = setup > 0 ? layers * group.posts + layer * group.states : layer * group.posts;
                for (int state = 0; setup > 0 && state < group.states; state++) {
                    if (choosing) {
                        tile.choose(top + state, layer * group.posts + state, setup, 0);
                    } else {
                        tile.lower(top + state, layer * group.posts + state, setup);
                    }
                }
                tile.copy(out.values()[layer], group.states, group.states, top, false);
                if (choosing) {
                    tile.copyChoices(out.choices()[layer], group.states, group.states, top, false);
                }
            }
        });
    }

    private static void load(
            RowTile tile, GroupChoices group, Layers in, int layer, int top, int rows, boolean choosing) {
        tile.copy(in.values()[layer], group.posts, rows, top, true);
        group.forbid(tile, top, rows);
        if (choosing) {
            tile.copyChoices(in.choices()[layer], group.posts, rows, top, true);
        }
    }

    // Adds the plant's setup or does nothing, and adds what the state itself costs. The last subsystem varies fastest.
    private void finish(double[] postValues, double[] values, int[] best, int from, int to) {
        GroupChoices last = groups[groups.length - 1];
        double setup = counted.model.setupCost();
        double downtime = counted.model.downtimeCost();
        int[] owns = new int[groups.length];
        for (int state = from; state < to; ) {
            double running = counted.model.periodCost();
            int supply = 0;
            int post = 0;
            boolean urgent = false;
            for (int group = 0; group < groups.length - 1; group++) {
                owns[group] = grid.level(state, group);
                running += groups[group].running[owns[group]];
                supply += groups[group].supply[owns[group]];
                urgent |= groups[group].urgent[owns[group]];
                post += owns[group] * numbering.postGrid.stride(group);
            }
            for (int own = state % last.states; own < last.states && state < to; own++, state++) {
                double idle = urgent || last.urgent[own] ? Double.POSITIVE_INFINITY : postValues[post + own];
                double acting = setup + values[state];
                double down = counted.down(supply + last.supply[own]) ? downtime : 0;
                values[state] = Math.min(idle, acting) + running + last.running[own] + down;
                if (best.length > 0) {
                    owns[groups.length - 1] = own;
                    best[state] = Choices.beats(acting, idle) ? compact(owns, best[state]) : 0;
                }
            }
        }
    }

    private int compact(int[] owns, int choice) {
        int action = 0;
        for (int group = groups.length - 1, rest = choice; group >= 0; group--) {
            int digit = rest / radices[group];
            rest -= digit * radices[group];
            action = action * groups[group].actions[owns[group]] + digit;
        }
        return action;
    }

    /** Returns a plant's process, with its like members counted. */
    static DecisionProcess process(CountedPlant counted) {
        Numbering numbering = new Numbering(counted);
        return DecisionProcess.of(new CountedChoices(numbering), new CountedKernel(numbering), counted.criterion())
                .from(new MemberNotation(numbering).state(counted.start()));
    }
}
