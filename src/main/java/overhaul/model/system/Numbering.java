package overhaul.model.system;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.process.Grid;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Text;

/** The numbers of a plant's states and post-decision states in one period: a digit for each subsystem's counts. */
final class Numbering {
    final CountedPlant counted;
    final List<Counts> states;
    final List<Counts> posts;
    final Grid stateGrid;
    final Grid postGrid;

    /** The most actions that each subsystem has in any state. */
    final int[] mostActions;

    /** Refuses a plant that is too large. */
    Numbering(CountedPlant counted) {
        this.counted = counted;
        double longest = counted.posts() > Memory.LARGEST_ARRAY ? counted.posts() : counted.states();
        Memory.require(
                longest, counted.bytes(), "the subsystems, their members or levels, or the different random results");
        states = Lists.map(counted.groups, group -> new Counts(group.members, group.levels));
        posts = Lists.map(counted.groups, group -> new Counts(group.members, group.symbols()));
        stateGrid = new Grid(Lists.ints(states, Counts::size));
        postGrid = new Grid(Lists.ints(posts, Counts::size));
        double[] most = Lists.doubles(states.size(), group -> {
            Counts own = states.get(group);
            return StatUtils.max(
                    Lists.doubles(own.size(), i -> counted.groups.get(group).actions(own.counts(i), 0)));
        });
        double joint = Arrays.stream(most).reduce(1, (a, b) -> a * b);
        if (joint > Integer.MAX_VALUE) {
            throw new LimitException(
                    "One state of the model has " + Text.number(joint, 3) + " joint actions; the limit is "
                            + Text.count(Integer.MAX_VALUE) + ". Reduce the members or their actions.");
        }
        mostActions = Arrays.stream(most).mapToInt(count -> (int) count).toArray();
    }

    /** Returns the subsystems with marks, those whose marks multiply the states most first. */
    int[] marked() {
        return IntStream.range(0, states.size())
                .filter(group -> posts.get(group).size() > states.get(group).size())
                .boxed()
                .sorted(Comparator.comparingDouble(group ->
                        (double) states.get(group).size() / posts.get(group).size()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns a grid with one axis at another length. */
    static Grid resized(Grid grid, int axis, int length) {
        return new Grid(Lists.ints(grid.components(), each -> each == axis ? length : grid.levels(each)));
    }
}
