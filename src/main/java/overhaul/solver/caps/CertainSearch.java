package overhaul.solver.caps;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import overhaul.process.Grid;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * Looks for the cheapest policy that meets the caps and never draws lots. That is an integer program, so nothing proves the
 * one that it finds. It tries the ways of rounding the optimum's lots, the plans that are best under lower caps, and changes in one state.
 */
record CertainSearch(Plans plans, Ceilings ceilings) {
    private static final int MOST_ROUNDINGS = 32;
    private static final int MOST_TIGHTENINGS = 5;
    private static final int ROUNDS_A_TIGHTENING = 12;
    private static final int MOST_CHECKED = 3;
    private static final int MOST_LENDERS = 4;
    private static final int MOST_CHANGES = 100;

    /** States times changes allowed. */
    private static final double WORK = 4e4;

    /** It only ranks below the optimum, so on a large process its cost need not be found as closely. */
    private static final double LOOSER = 10;

    Optional<CappedSolution.Priced> run(Lottery optimum, Optional<Blend> blend) {
        List<Plan> around = blend.map(Blend::plans).orElse(plans.all());
        if (plans.small() && !optimum.tosses()) {
            List<Plan> rounded = roundings(optimum.likeliest());
            around = rounded.isEmpty() ? around : rounded;
        }
        if (around.stream().noneMatch(this::allowed)
                && (plans.small() || candidates().isEmpty())) {
            tighten(around);
        }
        if (plans.small()) {
            improve();
        }
        Run checking = plans.inTime().withTolerance(Math.min(0.5, LOOSER * plans.run.tolerance()));
        return candidates().stream()
                .limit(MOST_CHECKED)
                .map(plan -> new CappedSolution.Priced(
                        Lottery.of(plan),
                        plans.small()
                                ? plan.figures()
                                : Lottery.of(plan)
                                        .figures(
                                                plans.tariff,
                                                ceilings,
                                                figure -> ceilings.total(figure) - plan.figure(figure),
                                                checking)))
                .filter(found -> ceilings.surelyAllow(found.figures()))
                .findFirst();
    }

    private boolean allowed(Plan plan) {
        return ceilings.allow(plan::figure);
    }

    private List<Plan> candidates() {
        Comparator<Plan> byCost = Comparator.comparingDouble(plan -> plan.figure(0));
        return plans.all().stream().filter(this::allowed).sorted(byCost).toList();
    }

    // Changes the best plan in one state at a time, to what another plan does there, for as long as that pays.
    private void improve() {
        List<Plan> breaking = Lists.sorted(
                Lists.filter(plans.all(), plan -> !allowed(plan)),
                plan -> plan.weighted(plans.bestCut(0, ceilings).orElseThrow().weights()));
        List<Plan> others = Lists.head(breaking, MOST_LENDERS);
        int left = (int) Math.min(MOST_CHANGES, WORK / plans.tariff.of(0).states());
        for (Plan other : candidates().isEmpty() ? List.<Plan>of() : others) {
            for (int changed : new Blend(List.of(candidates().get(0), other), List.of(0.5, 0.5)).differing()) {
                Plan best = candidates().get(0);
                if (left-- <= 0 || plans.run.passed()) {
                    return;
                }
                plans.add(state -> (state == changed ? other : best).action(state));
            }
        }
    }

    private List<Plan> roundings(RandomPolicy policy) {
        List<Integer> states = List.copyOf(policy.lots().keySet());
        if (policy.lots().values().stream().mapToDouble(Map::size).reduce(1, (a, b) -> a * b) > MOST_ROUNDINGS) {
            return List.of();
        }
        Grid ways = new Grid(Lists.ints(states, state -> policy.chances(state).size()));
        return IntStream.range(0, ways.size())
                .takeWhile(any -> !plans.run.passed())
                .mapToObj(way -> plans.add(state -> states.contains(state)
                        ? List.copyOf(policy.chances(state).keySet()).get(ways.level(way, states.indexOf(state)))
                        : policy.usual().action(state)))
                .toList();
    }

    // Each cap is lowered by as much as the plans about the optimum break it, and by more if that is not enough.
    private void tighten(List<Plan> around) {
        int before = candidates().size();
        BooleanSupplier found = () -> candidates().size() > before;
        for (int round = 0; round < MOST_TIGHTENINGS && !found.getAsBoolean(); round++) {
            double times = Math.scalb(1.0, round - 1);
            Ceilings lower = ceilings.lowered(figure ->
                    times * Math.max(0, Lists.max(around, plan -> plan.figure(figure)) - ceilings.total(figure)));
            if (plans.ruleOut(lower)) {
                return;
            }
            new ColumnGeneration(plans, 0, lower).run(1, ROUNDS_A_TIGHTENING, found);
        }
    }
}
