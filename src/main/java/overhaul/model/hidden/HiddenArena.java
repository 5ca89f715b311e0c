package overhaul.model.hidden;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import overhaul.arena.Arena;
import overhaul.arena.Dimension;
import overhaul.arena.Slot;
import overhaul.arena.StateCoding;
import overhaul.run.Lists;
import overhaul.run.Probabilities;

/** A hidden model as an agent plays it. A state has a row for each member, with the chances of its levels and then zeros. */
final class HiddenArena implements StateCoding {
    private final HiddenPlant plant;
    private final int levels;

    HiddenArena(HiddenPlant plant) {
        this.plant = plant;
        levels = (int) Lists.max(plant.laws, law -> law.levels);
    }

    Arena arena() {
        List<Slot> slots = Lists.indexed(plant.size, member -> new Slot(names().get(member), plant.law(member).names));
        Arena.Rules allows = (state, member, action) ->
                !plant.law(member).seen || plant.law(member).allows(action, belief(state, member));
        return new Arena(plant.criterion, this, slots, plant.crew, allows, (action, dice) -> {
            HiddenSimulator path = new HiddenSimulator(plant, (period, beliefs) -> action, dice);
            return new Arena.Play(
                    path,
                    state -> write(member -> path.beliefs[member], state),
                    state -> path.place(member -> Probabilities.row(names().get(member), belief(state, member))));
        });
    }

    private void write(IntFunction<double[]> beliefs, double[] state) {
        for (int member = 0; member < plant.size; member++) {
            System.arraycopy(beliefs.apply(member), 0, state, member * levels, plant.law(member).levels);
        }
    }

    double[] belief(double[] state, int member) {
        return Arrays.copyOfRange(state, member * levels, member * levels + plant.law(member).levels);
    }

    @Override
    public int[] shape() {
        return new int[] {plant.size, levels};
    }

    @Override
    public double[] lowest() {
        return new double[plant.size * levels];
    }

    @Override
    public double[] highest() {
        return Lists.doubles(plant.size * levels, any -> 1);
    }

    @Override
    public boolean whole() {
        return false;
    }

    @Override
    public List<String> names() {
        return Lists.map(plant.written, Dimension::name);
    }

    @Override
    public double[] numbers(Object shown) {
        double[] state = new double[plant.size * levels];
        write(member -> Lists.doubles((List<?>) ((List<?>) shown).get(member), chance -> (Double) chance), state);
        return state;
    }

    @Override
    public List<String> cells(double[] state) {
        IntFunction<String> written = member -> Probabilities.row(
                        names().get(member),
                        Arrays.stream(belief(state, member)).boxed().toList())
                .toString();
        return Lists.indexed(plant.size, written);
    }
}
