package overhaul.model.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.run.Lists;

/**
 * One subsystem's part of the decision. Its minimum takes one option at a time: leave the rest, or give the option to
 * one more member and ask again. That is one step a state for each option, however many actions there are.
 */
final class GroupChoices {
    private static final int MOST_EFFECTS_STORED = 200_000;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Stage(RowSteps steps, double cost, int[] offsets) {}

    final Group group;
    final int states;
    final int posts;

    /** For each state: its actions, its running cost, its supply, and whether it forbids doing nothing. */
    final int[] actions;

    final double[] running;
    final int[] supply;
    final boolean[] urgent;

    private final Counts stateCounts;
    private final Counts postCounts;
    private final List<Stage> stages = new ArrayList<>();
    private final int[] forbiddenPosts;
    private final Group.Effect[][] effects;

    GroupChoices(Numbering numbering, int index) {
        CountedPlant counted = numbering.counted;
        group = counted.groups.get(index);
        stateCounts = numbering.states.get(index);
        postCounts = numbering.posts.get(index);
        states = stateCounts.size();
        posts = postCounts.size();
        actions = new int[states];
        running = new double[states];
        supply = new int[states];
        urgent = new boolean[states];
        for (int state = 0; state < states; state++) {
            int[] counts = stateCounts.counts(state);
            actions[state] = (int) group.actions(counts, 0);
            for (int level = 0; level < group.levels; level++) {
                running[state] += counts[level] * group.subsystem.runningCost().get(level);
            }
            supply[state] = counted.supply(index, group.members - counts[group.levels - 1]);
            urgent[state] = counted.failedMustBeActedOn && counts[group.levels - 1] > 0;
        }
        int[][] holders = postCounts.holders();
        forbiddenPosts = counted.failedMustBeActedOn ? holders[group.levels - 1] : new int[0];
        // The least worn are decided first, so that none is acted on twice. The minimum runs backwards.
        for (int level = group.levels - 1; level >= 0; level--) {
            for (int option = group.options[level].length - 1; option >= 0; option--) {
                stages.add(stage(holders[level], level, option));
            }
        }
        effects = new Group.Effect[Arrays.stream(actions).asLongStream().sum() <= MOST_EFFECTS_STORED ? states : 0][];
        Arrays.setAll(
                effects,
                state -> IntStream.range(0, actions[state])
                        .mapToObj(action -> group.effect(stateCounts.counts(state), action, postCounts))
                        .toArray(Group.Effect[]::new));
    }

    // A step reads a row that this stage has already finished. Rows with a mark that only later stages give never
    // count.
    private Stage stage(int[] holders, int level, int option) {
        Group.Option chosen = group.options[level][option];
        int latest = Stream.concat(
                        Stream.of(group.options).limit(level).flatMap(Stream::of),
                        Stream.of(group.options[level]).limit(option + 1L))
                .mapToInt(Group.Option::symbol)
                .max()
                .orElseThrow();
        double end = Counts.size(group.members, Math.max(group.levels, latest + 1));
        int[] rising = Arrays.stream(holders).filter(rank -> rank < end).toArray();
        int[] order = chosen.symbol() < level ? rising : Lists.ints(rising.length, i -> rising[rising.length - 1 - i]);
        IntUnaryOperator without = rank -> group.without(postCounts.counts(rank), level, option);
        int[] sources = Arrays.stream(order).map(without).toArray();
        return new Stage(
                postCounts.steps(order, level, chosen.symbol()), chosen.action().cost(), sources);
    }

    Group.Effect effect(int state, int action) {
        return effects.length > 0
                ? effects[state][action]
                : group.effect(stateCounts.counts(state), action, postCounts);
    }

    /** Rules out the posts that are not allowed, among so many rows from a top one. */
    void forbid(RowTile tile, int top, int rows) {
        for (int post : forbiddenPosts) {
            if (post < rows) {
                tile.fill(top + post, top + post + 1, Double.POSITIVE_INFINITY);
            }
        }
    }

    /**
     * Lowers each state's row to the least over its actions.
     *
     * @param layers 1, or under a crew limit one block of rows for each number of members that may still be acted on
     * @param radix what one of this subsystem's actions counts for in a choice, or 0 to keep no choices
     */
    void minimise(RowTile tile, int layers, int radix) {
        int spent = layers == 1 ? 0 : 1;
        for (Stage stage : stages) {
            int[] targets = stage.steps().targets();
            int[] sources = stage.steps().sources();
            for (int layer = spent; layer < layers; layer++) {
                int top = layer * posts;
                int below = (layer - spent) * posts;
                for (int step = 0; step < targets.length; step++) {
                    if (radix == 0) {
                        tile.lower(top + targets[step], below + sources[step], stage.cost());
                    } else {
                        int offset = radix * stage.offsets()[step];
                        tile.choose(top + targets[step], below + sources[step], stage.cost(), offset);
                    }
                }
            }
        }
    }
}
