package overhaul.model.inspection;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import overhaul.run.Lists;

/** The expected time spent failed during a wait: the integral of 1 minus the product of survivals (equations 6 and 7). */
final class Downtime {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8, 0, 1);

    /** Once every component survives from new with less than this probability, the system counts as down. */
    private static final double NEGLIGIBLE = 1e-16;

    private Downtime() {}

    /** Returns it for each number of steps and each state, the state varying fastest. */
    static double[] expected(InspectionModel model) {
        int size = model.grid().size();
        double[] downtime = new double[size * model.maxSteps()];
        double[] uptime = new double[size];
        double[] survival = new double[size];
        double panels = Math.ceil(model.intervalStep() / timeScale(model));
        double width = model.intervalStep() / panels;
        for (int step = 0; step < model.maxSteps(); step++) {
            for (long panel = 0; panel < panels; panel++) {
                double start = step * model.intervalStep() + panel * width;
                if (start > 0
                        && Lists.any(model.components(), each -> each.gainsAtMost(each.limit(), start) < NEGLIGIBLE)) {
                    break;
                }
                for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
                    survive(model, start + width * RULE.getPoint(node), survival);
                    double weight = width * RULE.getWeight(node);
                    for (int state = 0; state < size; state++) {
                        uptime[state] += weight * survival[state];
                    }
                }
            }
            for (int state = 0; state < size; state++) {
                downtime[step * size + state] = Math.max(0, (step + 1) * model.intervalStep() - uptime[state]);
            }
        }
        return downtime;
    }

    // Survival changes fastest from the last bin. With z scales of wear to go, that takes a shape of about sqrt(z), or
    // 1 / |ln z| where z is small.
    private static double timeScale(InspectionModel model) {
        return 1
                / Lists.sum(model.components(), each -> {
                    double z = each.binWidth(model.levels()) / 2 / each.scale();
                    return each.shapeRate() * (z < 1 ? 1 - Math.log(z) : 1 / Math.sqrt(z));
                });
    }

    // The outer product of the components' survivals, built in place from the first component on.
    private static void survive(InspectionModel model, double time, double[] survival) {
        int levels = model.levels();
        survival[0] = 1;
        int filled = 1;
        for (GammaComponent component : model.components()) {
            double[] own = new double[levels];
            for (int level = 0; level < levels - 1; level++) {
                own[level] = component.gainsAtMost(component.limit() - component.wear(level, levels), time);
            }
            for (int prefix = filled - 1; prefix >= 0; prefix--) {
                double earlier = survival[prefix];
                for (int level = 0; level < levels; level++) {
                    survival[prefix * levels + level] = earlier * own[level];
                }
            }
            filled *= levels;
        }
    }
}
