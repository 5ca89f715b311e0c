package overhaul.study.families;

import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearSystem;

/**
 * Draws monotone tables whose replay passes through many states before it repeats. Most random tables repeat at once, and their
 * log is then no test of an estimator. So one rate is changed at a time, and a change is kept unless it loses states.
 */
record PlantedTables(int modes, SplittableRandom random) {
    static final int MAX_RATE = 14;
    static final int MOST_STATES = 80;
    private static final int DRAWS = 200;
    private static final int CHANGES_A_DRAW = 2000;

    /** The paper's limit, or enough for a few units of wear in each mode. */
    int limit() {
        return Math.max(90, 3 * modes);
    }

    /** Returns a model with at least so many states, if one is found. */
    Optional<WearModel> draw(int fewestStates) {
        RandomModels models = new RandomModels(random);
        WearSystem system = models.wearSystem(limit());
        for (int draw = 0; draw < DRAWS; draw++) {
            int[][][] rates = {models.risingRates(modes), models.risingRates(modes)};
            int states = states(rates, system);
            for (int change = 0; change < CHANGES_A_DRAW && states < fewestStates; change++) {
                int[][] table = rates[random.nextInt(2)];
                int row = random.nextInt(modes);
                int column = random.nextInt(modes);
                int before = table[row][column];
                int least = Math.max(row > 0 ? table[row - 1][column] : 1, column > 0 ? table[row][column - 1] : 1);
                int most = Math.min(
                        row < modes - 1 ? table[row + 1][column] : MAX_RATE,
                        column < modes - 1 ? table[row][column + 1] : MAX_RATE);
                table[row][column] = random.nextInt(least, most + 1);
                int after = states(rates, system);
                table[row][column] = after < states ? before : table[row][column];
                states = Math.max(states, after);
            }
            if (states >= fewestStates) {
                return Optional.of(new WearModel(system, new RateTables(rates[0], rates[1])));
            }
        }
        return Optional.empty();
    }

    /** Returns how many different pairs of wears follow a replacement. */
    private int states(int[][][] rates, WearSystem system) {
        BitSet seen = new BitSet();
        int first = 1;
        int second = 1;
        while (true) {
            int row = system.part(0).mode(first, modes);
            int column = system.part(1).mode(second, modes);
            first += rates[0][row][column];
            second += rates[1][row][column];
            if (first >= limit() || second >= limit()) {
                first = first >= limit() ? 1 : first;
                second = second >= limit() ? 1 : second;
                if (seen.get(first - second + limit())) {
                    return seen.cardinality();
                }
                seen.set(first - second + limit());
            }
        }
    }
}
