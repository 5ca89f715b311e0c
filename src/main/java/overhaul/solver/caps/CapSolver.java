package overhaul.solver.caps;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.solver.Figure;
import overhaul.solver.Method;
import overhaul.solver.Solution;

/**
 * Finds the cheapest policy under caps. The search only proposes: its blend is made into one policy, and bounds on that
 * policy's own figures decide whether it meets the caps and what it costs.
 */
public final class CapSolver {
    /** The share of the tolerance that the search may leave: on a small process, so little that it ends on a vertex. */
    private static final double FINE = 1e-3;

    private static final double COARSE = 0.6;

    /** The share of the tolerance to which quick figures are estimated. The search then aims so far below each cap. */
    private static final double PRECISION = 0.01;

    private static final double MARGIN = 0.05;

    /** The share of the tolerance to which a cost is evaluated, and which making a blend one policy may lose. */
    private static final double EVALUATION = 0.1;

    /** A policy that breaks a cap by less than this share was only let down by its estimates. */
    private static final double NEAR_MISS = 1e-5;

    private static final int MOST_AIMS = 3;

    /** A state with less than this share of the decisions is not worth a draw. */
    private static final double NEVER = 1e-15;

    private final Tariff tariff;
    private final Ceilings ceilings;
    private final Run run;
    private final Plans plans;
    private final Solution free;
    private Optional<Blend> blend = Optional.empty();

    /** Solves without the caps, and starts the clock. */
    public CapSolver(Tariff tariff, Ceilings ceilings, Method pricing, Run run) {
        this.tariff = tariff;
        this.ceilings = ceilings;
        this.run = run;
        plans = new Plans(
                tariff, pricing, OptionalDouble.of(PRECISION * run.tolerance()), run.share(Share.EXACT_METHODS));
        free = plans.solve(tariff.unit(0), 0);
        plans.add(free.policy(), tariff.unit(0), ColumnGeneration.ROUGHEST);
    }

    /**
     * Solves by column generation.
     *
     * @throws NoAnswerException if it finds neither a policy that meets the caps nor a proof that there is none
     */
    public CappedSolution byColumns() {
        boolean quick = plans.quick();
        Optional<CappedSolution.Priced> found = search(quick ? MARGIN * run.tolerance() : 0);
        if (quick && !proven(found) && !plans.ruleOut(ceilings) && !plans.run.passed()) {
            plans.restartExactly(blend.map(Blend::plans).orElse(plans.all().subList(0, 1)));
            found = Stream.concat(search(0).stream(), found.stream())
                    .min(Comparator.comparingDouble(each -> each.cost().high()));
        }
        if (found.isEmpty() && !plans.ruleOut(ceilings)) {
            throw new NoAnswerException(
                    "No policy that meets the caps was found, and nothing proves that there is none. "
                            + (plans.run.passed()
                                    ? "The time limit stopped the search. Allow more time."
                                    : "They lie at the very edge of what can be met. Raise them a little."));
        }
        return solution(found);
    }

    /** Takes the answer of the program written out, if bounds prove it. */
    public Optional<CappedSolution> confirm(double[] weights, Map<Integer, Map<Integer, Double>> visits) {
        Plan priced = plans.cheapest(weights, EVALUATION * wanted(free.value()));
        Optional<CappedSolution.Priced> found = Optional.of(
                        bound(Lottery.of(RandomPolicy.of(priced.actions, visits)), figure -> 0))
                .filter(each -> ceilings.surelyAllow(each.figures()));
        return proven(found) ? Optional.of(solution(found)) : Optional.empty();
    }

    private double wanted(double cost) {
        return Math.max(run.epsilon(), run.tolerance() * Math.abs(cost));
    }

    private CappedSolution bare(Optional<CappedSolution.Priced> found) {
        return new CappedSolution(
                found, Optional.empty(), plans.lowerBound(0, ceilings), tariff.unit(0), free, List.of(), plans);
    }

    private boolean proven(Optional<CappedSolution.Priced> found) {
        return bare(found).status() == Status.OPTIMAL;
    }

    private CappedSolution solution(Optional<CappedSolution.Priced> found) {
        if (found.isEmpty()) {
            return new CappedSolution(
                    found, found, Double.NaN, tariff.unit(0), free, NearestCaps.of(plans, ceilings), plans);
        }
        Optional<CappedSolution.Priced> certain = found.filter(
                        each -> each.lottery().certain())
                .or(() -> new CertainSearch(plans, ceilings).run(found.get().lottery(), blend));
        double[] weights = plans.bestCut(0, ceilings).orElseThrow().weights();
        double least = plans.lowerBound(0, ceilings);
        // The price of a cap with room to spare is only what the search had left of it when it stopped.
        double[] prices = tariff.unit(0);
        for (int figure : ceilings.capped()) {
            double room =
                    ceilings.total(figure) - found.get().figures().get(figure).value();
            boolean spare =
                    room > NEAR_MISS * Math.abs(ceilings.total(figure)) && weights[figure] * room <= wanted(least);
            prices[figure] = spare || free.upperBound() >= found.get().cost().low() ? 0 : weights[figure];
        }
        // Lots are not worth drawing for less than the bounds can tell.
        Optional<CappedSolution.Priced> best = certain.filter(
                        each -> each.cost().high() <= found.get().cost().high() + FINE * wanted(least))
                .or(() -> found);
        return new CappedSolution(best, certain, least, prices, free, List.of(), plans);
    }

    private Optional<CappedSolution.Priced> search(double margin) {
        Ceilings aim = ceilings.lowered(figure -> margin * Math.abs(ceilings.total(figure)));
        Optional<CappedSolution.Priced> found = Optional.empty();
        for (int attempt = 0; attempt < MOST_AIMS; attempt++) {
            Ceilings tried = aim;
            ColumnGeneration search = new ColumnGeneration(plans, 0, tried).run(plans.small() ? FINE : COARSE);
            Optional<Blend> best = search.best().map(each -> narrowed(each, tried));
            if (best.isEmpty()) {
                return found;
            }
            blend = best;
            IntToDoubleFunction room =
                    figure -> ceilings.total(figure) - best.get().figure(figure);
            CappedSolution.Priced single = bound(Lottery.of(stationary(best.get())), room);
            double cost = best.get().figure(0);
            boolean faithful = single.cost().low() <= cost + EVALUATION * wanted(cost)
                    && ceilings.lowered(figure -> -NEAR_MISS * Math.abs(ceilings.total(figure)))
                            .surelyAllow(single.figures());
            if (faithful && ceilings.surelyAllow(single.figures())) {
                return Optional.of(single);
            }
            CappedSolution.Priced tossed = bound(Lottery.of(best.get()), room);
            found = Stream.concat(found.stream(), Stream.of(tossed, single))
                    .filter(each -> ceilings.surelyAllow(each.figures()))
                    .min(Comparator.comparingDouble(each -> each.cost().high()));
            if (!faithful && ceilings.surelyAllow(tossed.figures())) {
                return found;
            }
            List<Figure> missed = (faithful ? single : tossed).figures();
            aim = aim.lowered(figure -> 2 * Math.max(0, missed.get(figure).high() - ceilings.total(figure)));
        }
        return found;
    }

    private CappedSolution.Priced bound(Lottery lottery, IntToDoubleFunction room) {
        Run closely = plans.inTime()
                .atLeast(run.remaining())
                .withTolerance(EVALUATION * run.tolerance())
                .withEpsilon(EVALUATION * run.epsilon());
        return new CappedSolution.Priced(lottery, lottery.figures(tariff, ceilings, room, closely));
    }

    // Where one cap binds, a blend of neighbours draws lots in one state only.
    private Blend narrowed(Blend wide, Ceilings aim) {
        Predicate<Plan> allowed = plan -> aim.allow(plan::figure);
        List<Plan> within = Lists.filter(wide.plans(), allowed);
        if (wide.plans().size() != 2 || within.size() != 1 || plans.run.passed()) {
            return wide;
        }
        Plan breaking = Lists.filter(wide.plans(), allowed.negate()).get(0);
        Neighbours pair = Neighbours.between(plans, within.get(0), breaking, allowed);
        double share = Arrays.stream(aim.capped())
                .filter(figure -> !aim.allows(figure, pair.beyond().figure(figure)))
                .mapToDouble(
                        figure -> Math.max(0, aim.total(figure) - pair.within().figure(figure))
                                / (pair.beyond().figure(figure) - pair.within().figure(figure)))
                .min()
                .orElseThrow();
        Blend narrow = share == 0
                ? Blend.of(pair.within())
                : new Blend(List.of(pair.within(), pair.beyond()), List.of(1 - share, share));
        return narrow.figure(0) <= wide.figure(0) + FINE * wanted(wide.figure(0)) ? narrow : wide;
    }

    // In each state an action gets its share of the blend's visits. That keeps the blend's occupation measure, unless
    // on
    // average the plans settle in different closed classes.
    private RandomPolicy stationary(Blend mixed) {
        int[] states = mixed.differing();
        Map<Integer, Map<Integer, Double>> weights = new TreeMap<>();
        for (int i = 0; states.length > 0 && i < mixed.plans().size(); i++) {
            Plan plan = mixed.plans().get(i);
            double[] visits = plans.visits(plan, states);
            for (int j = 0; j < states.length; j++) {
                double weight = mixed.shares().get(i) * visits[j];
                if (weight > NEVER * tariff.periods()) {
                    weights.computeIfAbsent(states[j], any -> new TreeMap<>())
                            .merge(plan.action(states[j]), weight, Double::sum);
                }
            }
        }
        return RandomPolicy.of(mixed.heaviest().actions, weights);
    }
}
