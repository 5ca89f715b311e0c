package overhaul.model.chance;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.Method;
import overhaul.solver.caps.Ceilings;
import overhaul.solver.caps.ColumnGeneration;
import overhaul.solver.caps.Neighbours;
import overhaul.solver.caps.Plan;
import overhaul.solver.caps.Plans;

/**
 * The cheapest policy under the cap, at one interval. The linear program is solved by {@link ColumnGeneration}. The other
 * methods find the price of risk by bisection, with no program, and so check it.
 */
final class CappedSearch {
    private static final int MOST_ROUNDS = 200;
    private static final double PRICE_GROWTH = 4;

    /** Far inside the tolerance, since moving to neighbouring policies afterwards may give a little back. */
    private static final double SHARE_OF_TOLERANCE = 0.01;

    private final RiskProcess process;
    private final Method method;
    private final Run run;
    private final double cap;
    private final Ceilings ceilings;
    private final Plans plans;

    CappedSearch(RiskProcess process, Method method, Run run) {
        this.process = process;
        this.method = method;
        this.run = run;
        cap = process.model.maxFailureProbability();
        ceilings = Ceilings.of(process.tariff, cap);
        plans = process.plans(method == Method.LP ? Method.POLICY_ITERATION : method, run);
    }

    /** Returns the best mixture, which needs the safest policy to be within the cap. */
    CappedPolicy solve() {
        Plan safest = plans.add(process.safest());
        Plan free = price(0);
        if (method == Method.LP) {
            new ColumnGeneration(plans, 0, ceilings).run(SHARE_OF_TOLERANCE);
        } else {
            bisect((safest.figure(0) - free.figure(0)) / (free.figure(1) - safest.figure(1)));
        }
        Mixture wide = bestMixture();
        Neighbours pair = Neighbours.between(plans, wide.safer(), wide.riskier(), this::safe);
        return new CappedPolicy(
                process,
                Mixture.of(pair.within(), pair.beyond(), cap),
                plans.lowerBound(0, ceilings),
                plans.bestCut(0, ceilings).orElseThrow().weights()[1],
                free.figure(0),
                Lists.filter(plans.all(), this::safe));
    }

    // It starts from the slope between the two extreme policies, grows until a price is safe, and then halves.
    private void bisect(double first) {
        double highestRisky = 0;
        double leastSafe = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && !closed() && !run.passed(); round++) {
            double price = Double.isFinite(leastSafe)
                    ? (highestRisky + leastSafe) / 2
                    : highestRisky > 0 ? PRICE_GROWTH * highestRisky : first;
            if (safe(price(price))) {
                leastSafe = price;
            } else {
                highestRisky = price;
            }
            int done = round;
            Supplier<String> progress = () -> "round " + done + ", bound " + Text.number(plans.lowerBound(0, ceilings));
            run.progress().update("pricing the risk", progress);
        }
    }

    private boolean safe(Plan plan) {
        return process.model.allows(plan.figure(1));
    }

    private Plan price(double price) {
        return plans.cheapest(new double[] {1, price}, Double.MIN_NORMAL);
    }

    private boolean closed() {
        double cost = bestMixture().cost();
        return cost - plans.lowerBound(0, ceilings)
                <= SHARE_OF_TOLERANCE * Math.max(run.epsilon(), run.tolerance() * cost);
    }

    private Mixture bestMixture() {
        List<Plan> all = plans.all();
        return all.stream()
                .filter(this::safe)
                .flatMap(safer -> all.stream()
                        .filter(other -> other.equals(safer) || !safe(other))
                        .map(riskier -> Mixture.of(safer, riskier, cap)))
                .min(Comparator.comparingDouble(Mixture::cost))
                .orElseThrow();
    }
}
