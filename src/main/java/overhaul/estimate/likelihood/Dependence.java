package overhaul.estimate.likelihood;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.MathArrays;
import overhaul.model.wear.WearHistory;
import overhaul.run.Lists;

/**
 * Whether a log shows that the parts wear each other, by likelihood-ratio tests. Other things link two parts' lives too,
 * so dependence must beat each {@link Rival}.
 *
 * @param p the chance of as much evidence under the rival that explains the log best
 * @param rival that rival
 * @param effects what the other part does to the first part, and then to the second
 */
public record Dependence(double p, Rival rival, List<Effect> effects) {
    /** A p-value below this counts as shown. */
    public static final double LEVEL = 0.01;

    /** No leg may count for more than this in the log-likelihood ratio, so that a wrong record proves nothing. */
    private static final double MOST_A_LEG = 5;

    private static final double Z_90 = 1.6448536269514722;
    private static final double FIRST_IDLE = 0.1;

    /** An explanation of a log in which neither part wears the other. */
    public enum Rival {
        /** Each part wears on its own, with its own slope and dispersion. */
        INDEPENDENCE,
        /** They also share a load, such as idle time. */
        SHARED_LOAD,
        /** One part was sometimes replaced only because the other was. */
        OPPORTUNISM
    }

    /**
     * What the other part's wear does to one part.
     *
     * @param speedUp how many times faster it wears with the other in its last mode than in its first
     * @param low the lower end of an approximate 90% interval of that
     * @param high its upper end
     * @param p the chance of as much evidence if it had no effect, whatever the effect in the other direction
     */
    public record Effect(double speedUp, double low, double high, double p) {}

    /** By how much dependence leads its nearest rival in log-likelihood. */
    record Test(Rival rival, double lead, boolean oneSided) {
        double p() {
            return twoSlopes(lead, oneSided);
        }
    }

    /** Takes the summit that gives the errors, and the surface whose slopes are reported. */
    static Dependence of(Test test, SurfaceSearch search, SurfaceClimb.Summit summit, Surface reported) {
        IntFunction<Dependence.Effect> effectOn = part -> effect(search, summit, reported, Parameter.cross(part), test);
        return new Dependence(test.p(), test.rival(), Lists.indexed(2, effectOn));
    }

    /** Takes the best independent surface on the working grid. */
    static Test test(WearHistory history, SurfaceSearch search, Surface independent) {
        Likelihood working = search.working;
        boolean oneSided = history.options().monotone();
        double[] gains = MathArrays.ebeSubtract(working.terms(search.dependent.surface()), working.terms(independent));
        Map<Rival, Double> leads = new EnumMap<>(Map.of(
                Rival.INDEPENDENCE,
                Arrays.stream(gains).map(gain -> Math.min(MOST_A_LEG, gain)).sum()));
        if (twoSlopes(Collections.min(leads.values()), oneSided) < LEVEL) {
            Surface idling = search.constant.surface().with(Parameter.IDLE, FIRST_IDLE);
            leads.put(Rival.SHARED_LOAD, search.leadOver(working, Parameter.SHARED_LOAD, idling));
            if (!history.lines().statesEvents()
                    && new Residuals(working, Likelihood.wear(independent)).chanceOfSoManyTogether() < LEVEL) {
                double lead = search.leadOver(
                        working.doubtingJointRecords(), Parameter.SHARED_LOAD, search.constant.surface());
                leads.put(Rival.OPPORTUNISM, lead);
            }
        }
        Map.Entry<Rival, Double> nearest = Collections.min(leads.entrySet(), Map.Entry.comparingByValue());
        return new Test(nearest.getKey(), nearest.getValue(), oneSided);
    }

    // With slopes held at 0 or more, twice the lead is a mixture of chi-squares; this mixture is the most cautious.
    private static double twoSlopes(double lead, boolean oneSided) {
        return oneSided ? (tail(1, lead) + tail(2, lead)) / 2 : tail(2, lead);
    }

    private static double tail(int degrees, double lead) {
        return lead <= 0 ? 1 : Gamma.regularizedGammaQ(degrees / 2.0, lead);
    }

    private static Effect effect(
            SurfaceSearch search, SurfaceClimb.Summit summit, Surface reported, Parameter cross, Test test) {
        double overall = test.lead();
        Set<Parameter> others = EnumSet.copyOf(Parameter.DEPENDENT);
        int index = List.copyOf(others).indexOf(cross);
        others.remove(cross);
        Surface best = search.dependent.surface();
        Surface start = best.with(cross, 0)
                .withDispersion((best.dispersion(0) + search.constant.surface().dispersion(0)) / 2);
        // One direction never has more evidence than both have, so a weak overall test needs no further fit.
        double lead = best.get(cross) == 0 || overall <= 0
                ? 0
                : Math.min(overall, search.leadOver(search.working, others, start));
        double slope = reported.get(cross);
        // The curvature at the top can flatter a short log, so the error is at least what the lead implies.
        RealMatrix covariance =
                new LUDecomposition(summit.information(), 0).getSolver().getInverse();
        double error = Math.max(
                Math.sqrt(covariance.getEntry(index, index)), lead > 0.5 ? Math.abs(slope) / Math.sqrt(2 * lead) : 0);
        DoubleUnaryOperator speedUp =
                shift -> Surface.speedUp(reported.with(cross, slope + shift).get(cross));
        return new Effect(
                speedUp.applyAsDouble(0),
                speedUp.applyAsDouble(-Z_90 * error),
                speedUp.applyAsDouble(Z_90 * error),
                tail(1, lead) / (lead > 0 && test.oneSided() ? 2 : 1));
    }

    /** Returns whether the log shows dependence. */
    public boolean shown() {
        return p < LEVEL;
    }
}
