package overhaul.solver.caps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Run;
import overhaul.solver.Figure;
import overhaul.solver.Method;
import overhaul.solver.Solution;
import overhaul.solver.Visits;

/**
 * The plans found so far, and what their pricing has proven. Each pricing gives a cut: at its weights, no policy at all has
 * a lower weighted sum of figures. Every lower bound under caps, and every proof that they cannot be met, comes from a cut.
 */
public final class Plans {
    /** Up to so many states, exact figures cost too little to be worth giving up. */
    private static final int SMALL = 8000;

    /** A bound is a difference of priced values, so on a small process those are found this much more closely. */
    private static final double FINER = 1e-4;

    /** A search needs a priced policy and its figures, even after the time limit. */
    private static final double LEAST_SECONDS = 0.5;

    /** Covers the rounding of weighted costs, and of the sums in a bound. */
    private static final double ROUNDING = 1e-14;

    private static final double VISITS_PRECISION = 1e-13;

    /** The plans of a blend are alike, so an error in sharing a state between them hardly moves its figures. */
    private static final double ROUGHER_VISITS = 100;

    /** No policy has a lower sum of its figures times these weights. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Cut(double[] weights, double least) {
        /** Returns how far the weighted ceilings lie below that, or minus infinity if it weighs a figure that has none. */
        double beyond(Ceilings ceilings, int exempt) {
            double[] terms = Lists.doubles(
                    weights.length,
                    figure -> figure == exempt || weights[figure] == 0 ? 0 : weights[figure] * ceilings.total(figure));
            double size = Arrays.stream(terms).map(Math::abs).sum();
            return Double.isInfinite(size)
                    ? Double.NEGATIVE_INFINITY
                    : least - Arrays.stream(terms).sum() - (size == 0 ? 0 : ROUNDING * (size + Math.abs(least)));
        }
    }

    public final Tariff tariff;
    final Run run;
    private final Method pricing;
    private final List<Plan> found = new ArrayList<>();
    private final List<Cut> cuts = new ArrayList<>();
    private Optional<Occupancy> occupancy;
    private final double precision;
    private double[] guess = {};

    /** Starts with none. Quick plans of a large process have their figures estimated, to so small a share of the periods. */
    public Plans(Tariff tariff, Method pricing, OptionalDouble quick, Run run) {
        this.tariff = tariff;
        this.pricing = pricing;
        this.run = run;
        precision = quick.orElse(0);
        occupancy = Optional.of(tariff.of(0))
                .filter(process -> quick.isPresent() && !small() && Occupancy.suits(process))
                .map(process -> new Occupancy(process, run));
    }

    /** Returns a search that goes on from here with a clock of its own, and leaves this one as it is. */
    public Plans continued(Run later) {
        Plans next = new Plans(
                tariff, pricing, quick() ? OptionalDouble.of(precision) : OptionalDouble.empty(), run.within(later));
        next.found.addAll(Lists.filter(found, plan -> within(plan, 0)));
        next.cuts.addAll(cuts);
        return next;
    }

    public double tolerance() {
        return run.tolerance();
    }

    boolean small() {
        return tariff.of(0).states() <= SMALL;
    }

    boolean quick() {
        return occupancy.isPresent();
    }

    public List<Plan> all() {
        return List.copyOf(found);
    }

    List<Cut> cuts() {
        return cuts;
    }

    /** Goes on with exact figures, and with only some of the plans. The cuts hold whatever the figures were. */
    void restartExactly(List<Plan> kept) {
        occupancy = Optional.empty();
        found.clear();
        kept.forEach(this::add);
    }

    /** Forgets the oldest plans that are not wanted, while all of them would crowd the solver out of the memory. */
    void makeRoom(Predicate<Plan> wanted) {
        double bytes = (double) Integer.BYTES * tariff.of(0).states();
        for (int i = 0; i + 1 < found.size() && !Memory.fits(6 * bytes * found.size()); i++) {
            if (!wanted.test(found.get(i))) {
                found.remove(i--);
            }
        }
    }

    Run inTime() {
        return run.quietly().atLeast(LEAST_SECONDS);
    }

    /** Solves at some weights, so that the bounds are at most so far apart. On a small process they are far closer. */
    public Solution solve(double[] weights, double width) {
        Run closely = small()
                ? inTime().withTolerance(FINER * run.tolerance()).withEpsilon(0)
                : width > 0 ? inTime().withTolerance(FINER * run.tolerance()).withEpsilon(width) : inTime();
        Solution solution = pricing.solve(tariff.weighted(weights), closely, guess);
        guess = small() || solution.process().criterion().hasHorizon() ? guess : solution.potential();
        cuts.add(new Cut(weights.clone(), solution.lowerBound()));
        return solution;
    }

    /** Adds the plan that is best at some weights. */
    public Plan cheapest(double[] weights, double width) {
        return add(solve(weights, width).policy(), weights, 0);
    }

    /** Adds a policy, unless it has one that is the same. */
    public Plan add(Policy policy) {
        return add(policy, new double[0], 0);
    }

    /** The same for one that is best at some weights, where estimates may misplace up to so large a share of the periods. */
    Plan add(Policy policy, double[] origin, double error) {
        int[] actions = Lists.ints(tariff.of(0).states(), policy::action);
        return Lists.first(found, plan -> Arrays.equals(plan.actions, actions)).orElseGet(() -> {
            found.add(measure(actions, origin.clone(), error));
            return found.get(found.size() - 1);
        });
    }

    /** Returns whether a plan's estimates are no rougher than some error, or than the finest that are made. */
    boolean within(Plan plan, double error) {
        return plan.error <= Math.max(precision, error);
    }

    /** Returns a plan with finer estimates, which takes its place. */
    Plan refine(Plan plan, double error) {
        Plan finer = measure(plan.actions, plan.origin, error);
        found.replaceAll(each -> each.equals(plan) ? finer : each);
        return finer;
    }

    // Once a chain has been too slow for estimates, they are not tried again.
    private Plan measure(int[] actions, double[] origin, double error) {
        double allowed = Math.max(precision, error);
        Optional<double[]> estimates = occupancy.flatMap(own -> own.figures(tariff, actions, allowed));
        if (estimates.isPresent()) {
            List<Figure> estimated = Arrays.stream(estimates.get())
                    .mapToObj(value -> Figure.exact(value))
                    .toList();
            return new Plan(actions, origin, estimated, tariff.of(0).criterion().hasHorizon() ? 0 : allowed);
        }
        occupancy = Optional.empty();
        Run closely = inTime().withTolerance(FINER * run.tolerance()).withEpsilon(0);
        Lottery certain = Lottery.of(state -> actions[state]);
        IntFunction<Figure> exactly =
                figure -> certain.cost(tariff.of(figure), tariff.of(0).start(), closely);
        return new Plan(actions, origin, Lists.indexed(tariff.figures(), exactly), 0);
    }

    /** Returns how often a plan comes to each of some states, as the criterion weighs its decisions. */
    double[] visits(Plan plan, int[] states) {
        DecisionProcess process = tariff.of(0);
        Optional<Occupancy> measure = occupancy.or(() -> Optional.of(process)
                .filter(any -> process.criterion().hasHorizon())
                .map(any -> new Occupancy(process, run)));
        Optional<double[]> shares = measure.flatMap(own -> own.shares(plan.actions, ROUGHER_VISITS * precision));
        double decisions = process.criterion().weight(process.drift().shortest());
        IntToDoubleFunction rate = shares.<IntToDoubleFunction>map(all -> state -> decisions * all[state])
                .orElseGet(() -> new Visits(process, plan, VISITS_PRECISION, inTime())::rate);
        return Arrays.stream(states).mapToDouble(rate).toArray();
    }

    /** Returns the cut that gives the highest bound on one figure under some ceilings. */
    public Optional<Cut> bestCut(int objective, Ceilings ceilings) {
        return cuts.stream()
                .filter(cut -> cut.weights[objective] == 1)
                .reduce((best, next) ->
                        next.beyond(ceilings, objective) > best.beyond(ceilings, objective) ? next : best);
    }

    /** Returns that bound: the Lagrangian one. */
    public double lowerBound(int objective, Ceilings ceilings) {
        return bestCut(objective, ceilings)
                .map(cut -> cut.beyond(ceilings, objective))
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** Returns whether a cut proves that no policy meets some ceilings. */
    boolean ruleOut(Ceilings ceilings) {
        return Lists.any(cuts, cut -> cut.beyond(ceilings.lowered(figure -> -ceilings.slack(figure)), -1) > 0);
    }
}
