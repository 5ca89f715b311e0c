package overhaul.plant.relaxation;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import overhaul.plant.Plant;
import overhaul.run.Lists;

/**
 * What all units must agree on in a period: the clock, whether to stop, whether the system is down, and the line by which
 * the penalty prices their hazards. Edges are numbered in that order, with the line varying fastest.
 */
final class Edges {
    final Plant plant;
    final Penalty penalty;
    final int length;
    final int clocks;
    final int lines;

    /** 2 where downtime costs anything, and otherwise 1. */
    final int conditions;

    final int count;
    final double[] spareCosts;
    final double[] premiums;

    /** What a unit of hazard costs, by the next clock and the line. */
    final double[][] slopes;

    /** What a cost in each period counts for. */
    final double[] worths;

    Edges(Plant plant, Penalty penalty, double[] spareCosts, int length) {
        this.plant = plant;
        this.penalty = penalty;
        this.spareCosts = spareCosts;
        this.length = length;
        clocks = penalty.clocks;
        lines = penalty.lines;
        premiums = penalty.weights.premiums().clone();
        slopes = Lists.rows(clocks, clock -> MathArrays.scale(premiums[clock], penalty.slopes[clock]));
        conditions = plant.downtimeCost() > 0 ? 2 : 1;
        count = clocks * 2 * conditions * lines;
        worths = IntStream.rangeClosed(0, length)
                .mapToDouble(period -> Math.pow(plant.discount(), period))
                .toArray();
    }

    /** Returns an edge's number; {@code stop} and {@code down} are 1 or 0. */
    int number(int clock, int stop, int down, int line) {
        return ((clock * 2 + stop) * conditions + down) * lines + line;
    }

    int after(int clock, int stop) {
        return stop == 1 ? 0 : tick(clock);
    }

    int tick(int clock) {
        return Math.min(clock + 1, clocks - 1);
    }

    /** Returns what a charge on the next period's hazard counts for. The last has no next, and so none. */
    double ahead(int period) {
        return period + 1 < length ? worths[period + 1] : 0;
    }

    /** Returns what all units together pay for each edge of a period. The first has no premium to get back. */
    double[] costs(int period) {
        double[] costs = new double[count];
        for (int clock = 0; clock < clocks; clock++) {
            for (int stop = 0; stop < 2; stop++) {
                for (int down = 0; down < conditions; down++) {
                    double now = Decomposition.sharedCost(plant, spareCosts, stop == 1, down == 1)
                            - (period > 0 ? stop * premiums[clock] : 0);
                    for (int line = 0; line < lines; line++) {
                        costs[number(clock, stop, down, line)] = worths[period] * now
                                + ahead(period)
                                        * premiums[after(clock, stop)]
                                        * penalty.intercepts[after(clock, stop)][line];
                    }
                }
            }
        }
        return costs;
    }
}
