package overhaul.study.families;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import overhaul.model.Labels;
import overhaul.model.wear.Part;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearSystem;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Random models of noisy wear, from which to draw logs whose truth is known. */
record NoisyTruths(SplittableRandom random) {
    private static final int LIMIT = 90;
    private static final int MODES = 10;

    /** How a rate depends on a wear, from 0 when new to about 1 at the limit. Only the first is the fitted form. */
    enum Shape {
        /** The logarithm of the rate is linear in each wear. */
        SMOOTH,
        /** The rate itself is a sum of a linear term for each wear. */
        ADDITIVE,
        /** The other part does no harm until it passes some wear, and then all of it. */
        STEP,
        /** Each rate is its higher neighbour's plus a random step, as in the paper's tables. */
        RAGGED,
        /** Each part wears by its own wear alone, and nothing rewards an early replacement. */
        INDEPENDENT
    }

    WearModel draw(Shape shape) {
        List<Part> parts = List.of(
                new Part("a", LIMIT, Math.rint(random.nextDouble(50, 150))),
                new Part("b", LIMIT, Math.rint(random.nextDouble(100, 400))));
        double shared = shape == Shape.INDEPENDENT
                ? 0
                : Math.rint(random.nextDouble(0.4) * parts.get(0).cost());
        double joint = parts.get(0).cost() + parts.get(1).cost() - shared;
        WearSystem system = new WearSystem(new Labels("noisy wear", "period"), parts, joint, Criterion.average());
        double dispersion = round(logUniform(0.1, shape == Shape.INDEPENDENT ? 50 : 2));
        return new WearModel(system, new RateTables(table(shape, 0), table(shape, 1), dispersion));
    }

    private double logUniform(double low, double high) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }

    private static double round(double value) {
        return Text.round(value, 3);
    }

    // Rates rise up to e-fold with the part's own wear and 1.3-fold to 7-fold with the other's; lives last 15 to 40
    // periods.
    private double[][] table(Shape shape, int part) {
        double own = random.nextDouble(1);
        double cross = shape == Shape.INDEPENDENT ? 0 : random.nextDouble(0.3, 2);
        int onset = random.nextInt(3, 8);
        double[][] rates = new double[MODES][MODES];
        for (int mine = 0; mine < MODES; mine++) {
            for (int other = 0; other < MODES; other++) {
                double x = (double) mine / MODES;
                double y = (double) other / MODES;
                rates[mine][other] = switch (shape) {
                    case SMOOTH, INDEPENDENT -> StrictMath.exp(own * x + cross * y);
                    case ADDITIVE -> 1 + StrictMath.expm1(own) * x + StrictMath.expm1(cross) * y;
                    case STEP -> StrictMath.exp(own * x + (other >= onset ? 0.7 * cross : 0));
                    case RAGGED ->
                        Math.max(
                                (mine == 0 ? 1 : rates[mine - 1][other]) + random.nextExponential() * own / MODES,
                                (other == 0 ? 1 : rates[mine][other - 1])
                                        + random.nextExponential() * StrictMath.expm1(cross) / MODES / 2);
                };
            }
        }
        double slowness = Arrays.stream(rates)
                .flatMapToDouble(Arrays::stream)
                .map(rate -> 1 / rate)
                .average()
                .orElseThrow();
        double scale = slowness * LIMIT / logUniform(15, 40);
        IntFunction<double[]> ratesOf = row ->
                Lists.doubles(MODES, column -> round(scale * (part == 0 ? rates[row][column] : rates[column][row])));
        return Lists.rows(MODES, ratesOf);
    }
}
