package overhaul.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import overhaul.run.Fields;
import overhaul.run.Text;

/**
 * The policy that is greedy on the sum of the units' own values. At a stop each unit takes its own best action. A stop
 * is made when it is forced, when too few spares are left, or when the units' gains outweigh a share of the setup.
 */
public final class GreedyRule implements StopRule {
    /** The highest step of each setting: the chance of a stop, its price, a failure's cost, the share, and the reserve. */
    private static final int STEPS = 10;

    /**
     * What it is tuned by.
     *
     * @param chance of a free stop in a period, as a unit reckons it
     * @param price of calling one, as a share of the setup
     * @param failure the share of the downtime cost that a failed unit reckons with
     * @param worth the share of the setup that the gains must pass
     * @param reserve a stop is made once fewer spares than this are left in a pool; below 0 for never
     */
    public record Setting(double chance, double price, double failure, double worth, int reserve) {
        public static Setting of(int[] steps) {
            return new Setting(
                    Math.pow(steps[0] / (double) STEPS, 2),
                    1.5 * Math.pow(steps[1] / (double) STEPS, 2),
                    Math.pow(0.5, STEPS - steps[2]),
                    Math.pow(1.3, steps[3] - 3),
                    steps[4] - 1);
        }
    }

    public final Setting setting;

    private final Plant plant;

    /** By the unit, the periods left and the level: its best action at a stop, and what that gains over none. */
    private final int[][][] best;

    private final double[][][] gains;
    private final List<UnitValues> unitValues = new ArrayList<>();

    public GreedyRule(Plant plant, Setting setting) {
        this.plant = plant;
        this.setting = setting;
        best = new int[plant.size()][][];
        gains = new double[plant.size()][][];
        UnitValues.Market market = new UnitValues.Market(
                new double[] {setting.chance()},
                new double[] {setting.price() * plant.setupCost()},
                new double[1],
                setting.failure() * plant.downtimeCost());
        for (int index = 0; index < plant.size(); index++) {
            Unit unit = plant.units().get(index);
            UnitValues values = new UnitValues(plant, unit, market);
            unitValues.add(values);
            best[index] = new int[values.stages()][unit.levels()];
            gains[index] = new double[values.stages()][unit.levels()];
            for (int left = 0; left < values.stages(); left++) {
                choose(unit, values.with(left)[0], best[index][left], gains[index][left]);
            }
        }
    }

    private void choose(Unit unit, double[] later, int[] options, double[] gain) {
        for (int level = 0; level < unit.levels(); level++) {
            Unit.Move[] moves = unit.moves()[level];
            double idle = plant.forced() && level == unit.failed()
                    ? Double.POSITIVE_INFINITY
                    : plant.discount() * moves[0].expect(later);
            double least = idle;
            for (int option = 1; option < moves.length; option++) {
                double value = moves[option].cost() + plant.discount() * moves[option].expect(later);
                options[level] = value < least ? option : options[level];
                least = Math.min(least, value);
            }
            gain[level] = idle - least;
        }
    }

    static int[] lowest(Plant plant) {
        return new int[] {0, 0, plant.downtimeCost() > 0 ? 0 : STEPS, 0, 0};
    }

    static int[] highest(Plant plant) {
        return new int[] {STEPS, STEPS, STEPS, STEPS, plant.downtimeCost() > 0 && !plant.forced() ? 3 : 0};
    }

    public static List<int[]> starts(Plant plant) {
        return List.of(
                new int[] {5, 7, STEPS, 4, 0},
                new int[] {4, 5, Math.max(6, lowest(plant)[2]), 3, Math.min(2, highest(plant)[4])});
    }

    /** Returns a unit's action at a stop in the first period. */
    int atStop(int unit, int level) {
        return best[unit][best[unit].length - 1][level];
    }

    /** Returns the sum of the units' values. */
    double value(int period, int[] levels) {
        double sum = 0;
        for (int unit = 0; unit < levels.length; unit++) {
            sum += unitValues.get(unit).with(plant.criterion().periods() - period)[0][levels[unit]];
        }
        return sum;
    }

    @Override
    public boolean propose(int period, int[] levels, int[] options) {
        double gain = 0;
        int left = plant.criterion().periods() - 1 - period;
        for (int unit = 0; unit < levels.length; unit++) {
            int stage = Math.min(left, best[unit].length - 1);
            options[unit] = best[unit][stage][levels[unit]];
            gain += gains[unit][stage][levels[unit]];
        }
        StopRule.keepToCrew(plant, levels, options);
        return gain > setting.worth() * plant.setupCost() || shortOfSpares(levels);
    }

    private boolean shortOfSpares(int[] levels) {
        if (setting.reserve() < 0) {
            return false;
        }
        int[] failed = new int[plant.spares().size()];
        for (int index = 0; index < levels.length; index++) {
            Unit unit = plant.units().get(index);
            if (levels[index] == unit.failed()
                    && plant.spares().get(unit.pool()) - ++failed[unit.pool()] < setting.reserve()) {
                return true;
            }
        }
        return false;
    }

    /** Returns its setting in the model's own costs. */
    Map<String, Object> parameters() {
        Fields parameters = Fields.of("stop_chance", Text.round(setting.chance(), 4))
                .and("stop_price", Text.round(setting.price() * plant.setupCost(), 4))
                .and("gain_to_stop", Text.round(setting.worth() * plant.setupCost(), 4));
        if (plant.downtimeCost() > 0) {
            parameters.put("failure_price", Text.round(setting.failure() * plant.downtimeCost(), 4));
        }
        if (setting.reserve() >= 0) {
            parameters.put("spares_to_keep", setting.reserve());
        }
        return parameters;
    }
}
