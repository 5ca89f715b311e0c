package overhaul.model.chance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import overhaul.internal.run.Lists;
import overhaul.model.chance.RiskProcess.Plan;
import overhaul.process.Policy;
import overhaul.program.LinearProgram;
import overhaul.run.Deadline;
import overhaul.run.NoAnswerException;
import overhaul.run.Settings;
import overhaul.run.Text;
import overhaul.solver.Method;

/**
 * The cheapest policy under the cap, at one interval.
 *
 * <p>The occupation measures of all policies are the mixtures of those of deterministic ones. So the linear program
 * over them is solved by column generation: GLOP mixes the policies so far, its dual prices the risk, and policy
 * iteration finds the next. The Lagrangian method finds the price by bisection, with no program. Either way, any price p
 * proves a bound: the least of cost + p (risk - cap).
 */
final class CappedSearch {
    private static final int MOST_ROUNDS = 200;
    private static final double PRICE_GROWTH = 4;

    /** Each interval needs one priced policy, even after the time limit. */
    private static final double LEAST_SECONDS = 1;

    private final RiskProcess process;
    private final Settings settings;
    private final Deadline deadline;
    private final double cap;
    private final List<Plan> plans = new ArrayList<>();
    private double lowerBound = Double.NEGATIVE_INFINITY;
    private double bestPrice;
    private double highestRiskyPrice;
    private double leastSafePrice = Double.POSITIVE_INFINITY;

    CappedSearch(RiskProcess process, Settings settings, Deadline deadline) {
        this.process = process;
        this.settings = settings;
        this.deadline = deadline;
        cap = process.model.maxFailureProbability();
    }

    /** Returns the best mixture, which needs the safest policy to be within the cap. */
    CappedPolicy solve(Method method) {
        Method pricing = method == Method.LP ? Method.POLICY_ITERATION : method;
        Plan safest = process.safest();
        plans.add(safest);
        Plan free = price(0, pricing);
        for (int round = 0; round < MOST_ROUNDS && !closed() && !deadline.passed(); round++) {
            double price = method == Method.LP ? dual() : bisect(safest, free);
            if (safe(price(price, pricing))) {
                leastSafePrice = price;
            } else {
                highestRiskyPrice = price;
            }
            int done = round;
            settings.progress()
                    .update("pricing the risk", () -> "round " + done + ", bound " + Text.number(lowerBound));
        }
        return new CappedPolicy(
                process,
                adjacent(bestMixture()),
                lowerBound,
                bestPrice,
                free.cost().value(),
                Lists.filter(plans, this::safe));
    }

    // It starts from the slope between the two extreme policies, grows until a price is safe, and then halves.
    private double bisect(Plan safest, Plan free) {
        if (Double.isFinite(leastSafePrice)) {
            return (highestRiskyPrice + leastSafePrice) / 2;
        }
        return highestRiskyPrice > 0 ? PRICE_GROWTH * highestRiskyPrice : chord(safest, free);
    }

    private boolean safe(Plan plan) {
        return process.model.allows(plan.risk().value());
    }

    private static double chord(Plan safer, Plan riskier) {
        return (safer.cost().value() - riskier.cost().value())
                / (riskier.risk().value() - safer.risk().value());
    }

    private Plan price(double price, Method pricing) {
        RiskProcess.Priced priced = process.cheapest(price, pricing, Math.max(LEAST_SECONDS, deadline.remaining()));
        if (priced.lowerBound() - price * cap > lowerBound) {
            lowerBound = priced.lowerBound() - price * cap;
            bestPrice = price;
        }
        plans.add(priced.plan());
        return priced.plan();
    }

    // Far inside the tolerance, since moving to neighbouring policies afterwards may give a little back.
    private boolean closed() {
        double cost = bestMixture().cost();
        return cost - lowerBound <= 0.01 * Math.max(settings.epsilon(), settings.tolerance() * cost);
    }

    // Costs and risks are measured from the best mixture and from the cap, and scaled up, as they differ only slightly.
    private double dual() {
        Mixture best = bestMixture();
        double costUnit = best.cost() - lowerBound;
        double riskUnit = Math.max(
                1e-12, best.riskier().risk().value() - best.safer().risk().value());
        LinearProgram master = LinearProgram.minimise();
        LinearProgram.Row risk = master.row();
        LinearProgram.Row total = master.row();
        for (Plan plan : plans) {
            int weight =
                    master.variable(0, Double.POSITIVE_INFINITY, (plan.cost().value() - best.cost()) / costUnit);
            double excess = plan.risk().value() - cap;
            risk.plus((safe(plan) ? Math.min(0, excess) : excess) / riskUnit, weight);
            total.plus(1, weight);
        }
        int capRow = risk.atMost(0);
        total.equalTo(1);
        return master.solve(settings.withTimeLimit(Double.POSITIVE_INFINITY).start())
                .map(solution -> Math.max(0, -solution.dual(capRow)) * costUnit / riskUnit)
                .orElseThrow(() -> new NoAnswerException(
                        "The solver could not finish the master program. Use the method policy-iteration."));
    }

    private Mixture bestMixture() {
        return plans.stream()
                .filter(this::safe)
                .flatMap(safer -> plans.stream()
                        .filter(other -> other.equals(safer) || !safe(other))
                        .map(riskier -> Mixture.of(safer, riskier, cap)))
                .min(Comparator.comparingDouble(Mixture::cost))
                .orElseThrow();
    }

    // Policies between two optimal ones are optimal too, so halving finds two that straddle the cap and differ in one
    // state.
    private Mixture adjacent(Mixture mixture) {
        Policy from = mixture.safer().policy();
        Policy to = mixture.riskier().policy();
        Plan safer = mixture.safer();
        Plan riskier = mixture.riskier();
        int[] differing = IntStream.range(0, process.grid.size())
                .filter(state -> from.action(state) != to.action(state))
                .toArray();
        for (int low = 0, high = differing.length; high - low > 1; ) {
            int middle = (low + high) / 2;
            Plan between = process.plan(state -> (state < differing[middle] ? to : from).action(state));
            plans.add(between);
            if (safe(between)) {
                safer = between;
                low = middle;
            } else {
                riskier = between;
                high = middle;
            }
        }
        return Mixture.of(safer, riskier, cap);
    }
}
