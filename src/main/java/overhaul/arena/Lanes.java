package overhaul.arena;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Require;
import overhaul.run.Run;
import overhaul.simulation.Dice;
import overhaul.simulation.Driver;
import overhaul.simulation.Trajectory;

/** Histories that an agent steps side by side, each with a random stream of its own. The arrays have a row for each. */
public final class Lanes {
    public final double[] states;
    public final int[] periods;
    public final double[] costs;
    public final double[] durations;

    /** What the costs from the next decision on count for, as seen from the last one. */
    public final double[] discounts;

    public final boolean[] over;

    /** The actions as they were taken, and whether they were allowed as they were given. */
    public final int[] taken;

    public final boolean[] allowed;

    /** Whether each slot may have each of its numbers, slot after slot. */
    public final boolean[] masks;

    public final Map<String, double[]> figures = new TreeMap<>();

    private final Arena arena;
    private final Driver driver;
    private final List<Lane> lanes;
    private final int[] choices;

    private final class Lane {
        final double[] state = new double[arena.width()];
        final int[] action = new int[choices.length];
        Dice dice = new Dice(0);
        Arena.Play play = arena.starter().start(action, dice);
        Driver.History<Trajectory> history = driver.begin(play.path());
    }

    public Lanes(Arena arena, int count) {
        Require.between("environments", count, 1, 1_000_000);
        this.arena = arena;
        driver = new Driver(arena.criterion(), new Driver.Span(0, 0, worth -> worth, true), Run.unlimited());
        choices = Lists.ints(arena.slots(), slot -> slot.cells().size());
        int numbers = Arrays.stream(choices).sum();
        double cells = (double) count * Math.max(numbers, arena.width());
        Memory.require(cells, count * (32.0 * arena.width() + numbers + 1000), "the number of environments");
        states = new double[count * arena.width()];
        periods = new int[count];
        costs = new double[count];
        durations = new double[count];
        discounts = new double[count];
        over = new boolean[count];
        taken = new int[count * choices.length];
        allowed = new boolean[count];
        masks = new boolean[count * numbers];
        lanes = Lists.indexed(count, any -> new Lane());
        lanes.get(0).play.figures().keySet().forEach(name -> figures.put(name, new double[count]));
    }

    /** Gives each history a new stream, for its next start. */
    public void seed(long[] seeds) {
        IntStream.range(0, seeds.length).forEach(index -> lanes.get(index).dice = new Dice(seeds[index]));
    }

    /** Starts some histories afresh, and takes a step in each of the others. Nothing moves if an action is not known. */
    public void advance(boolean[] restart, int[] actions) {
        for (int index = 0; index < restart.length; index++) {
            if (!restart[index]) {
                System.arraycopy(actions, index * choices.length, lanes.get(index).action, 0, choices.length);
                arena.check(lanes.get(index).action);
            }
        }
        for (int index = 0; index < restart.length; index++) {
            Lane lane = lanes.get(index);
            if (restart[index]) {
                Arrays.fill(lane.action, 0);
                lane.play = arena.starter().start(lane.action, lane.dice);
                lane.history = driver.begin(lane.play.path());
                allowed[index] = true;
            } else {
                allowed[index] = arena.mend(lane.state, lane.action);
                lane.history.forget();
                lane.history.step();
            }
            record(index, lane);
        }
    }

    private void record(int index, Lane lane) {
        lane.play.observer().accept(lane.state);
        System.arraycopy(lane.state, 0, states, index * lane.state.length, lane.state.length);
        System.arraycopy(lane.action, 0, taken, index * choices.length, choices.length);
        periods[index] = lane.history.decisions();
        costs[index] = lane.history.cost();
        durations[index] = lane.history.time();
        discounts[index] = lane.history.worth();
        over[index] = periods[index] == arena.criterion().periods()
                || (periods[index] > 0 && lane.play.path().over());
        lane.play
                .figures()
                .forEach((name, figure) -> Objects.requireNonNull(figures.get(name))[index] = figure.getAsDouble());
        int at = index * (masks.length / periods.length);
        for (int slot = 0; slot < choices.length; slot++) {
            for (int number = 0; number < choices[slot]; number++) {
                masks[at++] = arena.rules().allows(lane.state, slot, number);
            }
        }
    }
}
