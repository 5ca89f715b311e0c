package overhaul.model.chance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.MathArrays;
import overhaul.run.InvalidValueException;
import overhaul.run.Probabilities;
import overhaul.run.Require;
import overhaul.run.Text;

/**
 * A unit whose wear is a whole number of jumps, which arrive as a Poisson process.
 *
 * @param name its own among the units
 * @param jump the wear of one jump, in any unit of wear; above 0
 * @param jumpRate the mean number of jumps per unit of time; above 0
 * @param maxWear the wear at which replacement is forced; a whole number of jumps, from 1 to 1,000
 * @param hazardSlope the failures per unit of time that each unit of wear adds; 0 or more
 * @param hazardBase the failures per unit of time with no wear; 0 or more
 * @param maintenanceKeeps the share of its jumps that maintenance leaves, rounded down; from 0 to 1
 */
public record WearingUnit(
        String name,
        double jump,
        double jumpRate,
        double maxWear,
        double hazardSlope,
        double hazardBase,
        double maintenanceKeeps) {
    private static final int MOST_JUMPS = 1000;

    /** Decimal wears are not exact in binary; this much slack makes 0.6 three jumps of 0.2. */
    private static final double SLACK = 1e-9;

    /** Checks each value. */
    public WearingUnit {
        Require.positive("jump", jump);
        Require.positive("jump_rate", jumpRate);
        Require.nonNegative("hazard_slope", hazardSlope);
        Require.nonNegative("hazard_base", hazardBase);
        Probabilities.require("maintenance_keeps", maintenanceKeeps);
        double jumps = maxWear / jump;
        if (!(jumps > 0.5 && jumps < MOST_JUMPS + 0.5 && Math.abs(jumps - Math.rint(jumps)) < 1e-4)) {
            String fix = "Make it a whole number of jumps, from 1 to " + MOST_JUMPS + ".";
            throw new InvalidValueException("max_wear", maxWear, "is " + Text.number(jumps) + " jumps", fix);
        }
    }

    /** Returns the number of jumps at which replacement is forced. */
    public int cap() {
        return (int) Math.rint(maxWear / jump);
    }

    boolean reaches(int jumps, double wear) {
        return jumps + SLACK >= wear / jump;
    }

    int after(UnitAction chosen, int jumps) {
        return switch (chosen) {
            case LEAVE -> jumps;
            case MAINTAIN -> (int) (maintenanceKeeps * jumps + SLACK);
            case REPLACE -> 0;
        };
    }

    /** Returns the chance of not failing in a period that ends with so many jumps. */
    double survival(int jumps, double interval) {
        return Math.exp(-interval * (hazardBase + hazardSlope * jump * jumps));
    }

    /** Returns the probabilities of going from each number of jumps to each in a period. */
    double[][] moves(double interval) {
        PoissonDistribution gain = new PoissonDistribution(null, jumpRate * interval, 1e-14, Integer.MAX_VALUE);
        double[][] moves = new double[cap() + 1][cap() + 1];
        for (int from = 0; from <= cap(); from++) {
            for (int to = from; to < cap(); to++) {
                moves[from][to] = from == 0 ? gain.probability(to) : moves[0][to - from];
            }
            moves[from][cap()] = from == cap() ? 1 : Gamma.regularizedGammaP(cap() - from, jumpRate * interval);
        }
        return moves;
    }

    /** Returns the chance of not failing in a period, from each number of jumps at its start. */
    double[] survivals(double[][] moves, double interval) {
        double[] atEnd = IntStream.rangeClosed(0, cap())
                .mapToDouble(jumps -> survival(jumps, interval))
                .toArray();
        return Arrays.stream(moves)
                .mapToDouble(row -> MathArrays.linearCombination(row, atEnd))
                .toArray();
    }
}
