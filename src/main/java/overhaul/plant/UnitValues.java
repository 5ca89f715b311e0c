package overhaul.plant;

import java.util.ArrayList;
import java.util.List;

/**
 * One unit's relative values when stops come at random. A stop comes for free with a chance that depends on the clock,
 * which counts the periods since the last one, or the unit may call one at a price. They guide the greedy policy and
 * the penalty of the information relaxation, and no bound depends on their being right.
 */
public final class UnitValues {
    private static final int MOST_SWEEPS = 3000;
    private static final double SETTLED = 1e-5;

    /**
     * What a unit sees of the others.
     *
     * @param chances of a free stop, by the clock
     * @param prices of calling a stop, by the clock
     * @param hazardPrices of each unit of hazard, by the next clock
     * @param failure the cost of a period that it begins failed
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Market(double[] chances, double[] prices, double[] hazardPrices, double failure) {
        double after(Unit.Move move, double[][] later, int clock) {
            return move.expect(later[clock]) + hazardPrices[clock] * move.hazard();
        }
    }

    /** By the periods left, then by the clock and the level. Without a horizon there is only the last. */
    private final List<double[][]> values = new ArrayList<>();

    public UnitValues(Plant plant, Unit unit, Market market) {
        double[][] later = new double[market.chances().length][unit.levels()];
        boolean horizon = plant.criterion().hasHorizon();
        values.add(later);
        double change = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < Math.min(MOST_SWEEPS, plant.criterion().periods()) && change > SETTLED; sweep++) {
            double[][] now = sweep(plant, unit, market, later);
            double origin = now[0][0];
            double size = Double.MIN_NORMAL;
            change = 0;
            for (int clock = 0; clock < now.length; clock++) {
                for (int level = 0; level < unit.levels(); level++) {
                    // Without a horizon, half steps keep a cycle of ages from ringing.
                    double value = horizon
                            ? now[clock][level] - origin
                            : (now[clock][level] - origin + later[clock][level]) / 2;
                    change = Math.max(change, Math.abs(value - later[clock][level]));
                    size = Math.max(size, Math.abs(value));
                    now[clock][level] = value;
                }
            }
            change /= size;
            if (!horizon) {
                values.clear();
            }
            values.add(now);
            later = now;
        }
    }

    private static double[][] sweep(Plant plant, Unit unit, Market market, double[][] later) {
        double[][] now = new double[later.length][unit.levels()];
        for (int level = 0; level < unit.levels(); level++) {
            boolean forced = plant.forced() && level == unit.failed();
            double stopped = Double.POSITIVE_INFINITY;
            for (int option = forced ? 1 : 0; option < unit.moves()[level].length; option++) {
                Unit.Move move = unit.moves()[level][option];
                stopped = Math.min(stopped, move.cost() + plant.discount() * market.after(move, later, 0));
            }
            for (int clock = 0; clock < now.length; clock++) {
                double going = forced
                        ? Double.POSITIVE_INFINITY
                        : plant.discount()
                                * market.after(unit.moves()[level][0], later, Math.min(clock + 1, now.length - 1));
                double chance = market.chances()[clock];
                now[clock][level] = unit.running()[level]
                        + (level == unit.failed() ? market.failure() : 0)
                        + chance * stopped
                        + (1 - chance) * Math.min(going, market.prices()[clock] + stopped);
            }
        }
        return now;
    }

    /** Returns how many different tables there are, for 0 periods left and up. */
    int stages() {
        return values.size();
    }

    /** Returns the values by the clock and the level, with so many periods left. */
    public double[][] with(int periodsLeft) {
        return values.get(Math.min(periodsLeft, values.size() - 1));
    }
}
