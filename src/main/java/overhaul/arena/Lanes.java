package overhaul.arena;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Require;
import overhaul.run.Run;
import overhaul.simulation.Dice;
import overhaul.simulation.Driver;
import overhaul.simulation.Trajectory;

/** Histories that an agent steps side by side, each with a random stream of its own. */
public final class Lanes {
    private static final int BYTES_A_LANE = 250;

    /** What follows the state and the action in a row, before the model's own figures. A truth is 1 or 0. */
    private static final List<String> USUAL = List.of("period", "cost", "duration", "discount", "over", "allowed");

    /** For each history its state, its action as it was taken, and then its {@link #columns}. */
    public final double[] rows;

    public final List<String> columns;

    /** For each history the flags of its {@link ActionMasks}. */
    public final byte[] masks;

    private final Arena arena;
    private final ActionMasks masking;
    private final Driver driver;
    private final List<Lane> lanes;
    private final List<String> figures;
    private final int slots;

    private final class Lane {
        final double[] state = new double[arena.width()];
        final int[] action = new int[slots];
        Dice dice = new Dice(0);
        Arena.Play play = arena.starter().start(action, dice);
        Driver.History<Trajectory> history = driver.begin(play.path());
        int firstPeriod;

        void restart(int period) {
            Arrays.fill(action, 0);
            play = arena.starter().start(action, dice);
            history = driver.begin(play.path());
            firstPeriod = period;
        }
    }

    /** Takes whether the masks are for whole actions. */
    public Lanes(Arena arena, int count, boolean joint) {
        Require.between("environments", count, 1, 1_000_000);
        this.arena = arena;
        masking = new ActionMasks(arena, joint);
        driver = new Driver(arena.criterion(), new Driver.Span(0, 0, worth -> worth, true), Run.unlimited());
        slots = arena.slots().size();
        figures = new Lane().play.figures().keySet().stream().sorted().toList();
        columns = Lists.concat(USUAL, figures);
        int width = arena.width() + slots + columns.size();
        Memory.requireArray(count * (8.0 * width + masking.size() + BYTES_A_LANE), "the number of environments");
        rows = new double[count * width];
        masks = new byte[count * masking.size()];
        lanes = Lists.indexed(count, any -> new Lane());
    }

    /** Gives each history a new stream, for its next start. */
    public void seed(long[] seeds) {
        IntStream.range(0, seeds.length).forEach(index -> lanes.get(index).dice = new Dice(seeds[index]));
    }

    /** Starts every history in a period, and in a state unless none are given. Nothing moves if a state is not known. */
    public void start(double[] states, int[] periods) {
        List<double[]> checked = Lists.indexed(states.length / arena.width(), row -> arena.state(states, row));
        for (int index = 0; index < lanes.size(); index++) {
            Lane lane = lanes.get(index);
            lane.restart(periods[index]);
            if (!checked.isEmpty()) {
                lane.play.placer().accept(checked.get(index));
            }
            record(index, lane, true);
        }
    }

    /** Starts afresh the histories that have a flag of 1, and takes a step in each of the others. Nothing moves if an action is not known. */
    public void advance(byte[] restart, int[] actions) {
        for (int index = 0; index < restart.length; index++) {
            if (restart[index] == 0) {
                System.arraycopy(actions, index * slots, lanes.get(index).action, 0, slots);
                arena.check(lanes.get(index).action);
            }
        }
        for (int index = 0; index < restart.length; index++) {
            Lane lane = lanes.get(index);
            boolean allowed = true;
            if (restart[index] == 0) {
                allowed = arena.mend(lane.state, lane.action);
                lane.history.forget();
                lane.history.step();
            } else {
                lane.restart(0);
            }
            record(index, lane, allowed);
        }
    }

    private void record(int index, Lane lane, boolean allowed) {
        lane.play.observer().accept(lane.state);
        int at = index * (rows.length / lanes.size());
        System.arraycopy(lane.state, 0, rows, at, lane.state.length);
        at += lane.state.length;
        for (int number : lane.action) {
            rows[at++] = number;
        }
        int period = lane.firstPeriod + lane.history.decisions();
        boolean over = period == arena.criterion().periods()
                || (lane.history.decisions() > 0 && lane.play.path().over());
        rows[at++] = period;
        rows[at++] = lane.history.cost();
        rows[at++] = lane.history.time();
        rows[at++] = lane.history.worth();
        rows[at++] = over ? 1 : 0;
        rows[at++] = allowed ? 1 : 0;
        for (String name : figures) {
            rows[at++] = Objects.requireNonNull(lane.play.figures().get(name)).getAsDouble();
        }
        masking.write(lane.state, masks, index);
    }
}
