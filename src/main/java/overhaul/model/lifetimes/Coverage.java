package overhaul.model.lifetimes;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import overhaul.fit.LifeCurve;
import overhaul.model.opportunistic.Component;
import overhaul.process.Criterion;
import overhaul.process.Grid;
import overhaul.run.Lists;
import overhaul.solver.Solution;

/**
 * In which states the solution of a {@link CutAgesModel} holds for the lifetimes as they are.
 *
 * <p>The cut model's optimum is a lower bound from every state, and the policy that replaces each part at its cut is an
 * upper one. Where the two cost the same, that policy's action is the best. If the optimum itself replaces a part at its
 * cut in every state, the cut is closed, and all older ages have the same action and value. The other cuts are open.
 */
final class Coverage {
    /** A loss of less than this share of the dearest stop counts as none. */
    private static final double NEGLIGIBLE = 1e-4;

    private static final double GROWTH = 1.25;

    final CutAgesModel model;
    final Solution solution;

    /** The set of the parts whose cuts are open. */
    final int open;

    private final Criterion criterion;
    private final Grid grid;
    private final List<Cut> cuts;
    private final double slack;

    /** A part's cut, with the age up to which its last level is no worse than the real part. */
    private record Cut(int part, String name, AgeCut ages, double far) {}

    Coverage(CutAgesModel model, Solution solution) {
        this.model = model;
        this.solution = solution;
        criterion = model.cut.criterion();
        grid = model.cut.grid();
        open = model.errors.keptAtCut(solution.origin().policy());
        List<String> names = Lists.map(model.cut.components(), Component::name);
        cuts = Lists.map(
                Lists.filter(model.cuts.entrySet(), each -> !each.getValue().memoryless()),
                each -> new Cut(
                        names.indexOf(each.getKey()),
                        each.getKey(),
                        each.getValue(),
                        each.getValue().lifetime().wearsOut()
                                ? Double.POSITIVE_INFINITY
                                : each.getValue().farAge()));
        // Relative values are only as exact as the gain, summed over a life.
        double unsolved = criterion.longRun()
                ? (solution.origin().upperBound() - solution.origin().lowerBound())
                        * Lists.max(model.cuts.values(), AgeCut::oldest)
                : 0;
        slack = unsolved
                + NEGLIGIBLE * Lists.max(Lists.indexed(names.size(), model.source::alone), LifeCurve.Prices::failure);
    }

    private boolean isOpen(Cut cut) {
        return (open >> cut.part() & 1) != 0;
    }

    private boolean bounded(Cut cut, double age, int periods) {
        return Double.isInfinite(cut.far()) || cut.ages().outOfReach(age, cut.far(), periods, criterion);
    }

    /** Returns whether the action and the value hold in every state of the model. */
    boolean whole() {
        return (open == 0 && Lists.all(cuts, cut -> bounded(cut, cut.ages().oldest(), criterion.periods())))
                || Lists.all(solution.process().states(), known());
    }

    /** Returns the test of whether they hold in one. */
    IntPredicate known() {
        List<Cut> falling = Lists.filter(cuts, cut -> Double.isFinite(cut.far()));
        return state -> solution.excess(state) <= slack
                && (falling.isEmpty()
                        || Lists.all(
                                falling,
                                cut -> grid.level(state, cut.part())
                                                > cut.ages().oldest()
                                        || bounded(
                                                cut,
                                                grid.level(state, cut.part()),
                                                criterion.periods() - state / grid.size())));
    }

    /** The same, for parts of some ages in periods, which the state may only stand for. A failed part has the age 0. */
    boolean knows(int state, double[] ages) {
        return solution.excess(state) <= slack
                && Lists.all(cuts, cut -> bounded(cut, ages[cut.part()], criterion.periods() - state / grid.size()));
    }

    private boolean suffices(Cut cut, double[] ages) {
        return cut.ages().harmless(ages[cut.part()], criterion)
                || (!isOpen(cut) && bounded(cut, ages[cut.part()], criterion.periods()));
    }

    /** Returns whether they hold after any action too, for parts of some ages or younger. */
    boolean reaches(double[] ages) {
        return Lists.all(cuts, cut -> suffices(cut, ages));
    }

    /** Returns the cuts to try next, so as to reach those ages. */
    Map<String, AgeCut> later(double[] ages) {
        Map<String, AgeCut> later = new TreeMap<>(model.cuts);
        Lists.filter(cuts, cut -> !suffices(cut, ages)).forEach(cut -> later.put(cut.name(), later(cut, ages)));
        return later;
    }

    // Waiting a period saves about the cost of a period at most. So a cut should close once a failure risks more.
    private AgeCut later(Cut cut, double[] ages) {
        LifeCurve.Prices prices = model.source.alone(cut.part());
        double period = solution.value() / criterion.weight(1);
        Predicate<AgeCut> closes = each -> Double.isInfinite(cut.far())
                && each.hazard(each.oldest()) * (prices.failure() - prices.planned()) >= period;
        double least = closes.test(cut.ages()) ? GROWTH * cut.ages().oldest() : 0;
        AgeCut found = cut.ages()
                .firstThat(each ->
                        each.harmless(ages[cut.part()], criterion) || (each.oldest() > least && closes.test(each)));
        return found.at(Math.min(AgeCut.OLDEST, found.oldest()));
    }
}
