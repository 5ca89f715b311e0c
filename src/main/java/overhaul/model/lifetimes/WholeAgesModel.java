package overhaul.model.lifetimes;

import java.util.List;
import java.util.Optional;
import overhaul.arena.Arena;
import overhaul.arena.Notation;
import overhaul.document.Page;
import overhaul.document.Section;
import overhaul.model.DecisionModel;
import overhaul.model.FirstScreen;
import overhaul.model.Labels;
import overhaul.model.Meters;
import overhaul.model.Repricing;
import overhaul.model.RuleBook;
import overhaul.model.Score;
import overhaul.model.Solver;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.model.opportunistic.OpportunisticSimulator;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Run;
import overhaul.solver.Figure;
import overhaul.solver.Method;
import overhaul.solver.Solution;

/**
 * Parts with lifetimes, with their ages followed as far as any policy can keep them. Caps need that, since a budget may
 * keep a part long after the cheapest plan would have replaced it.
 */
final class WholeAgesModel implements DecisionModel {
    private final CutAgesModel ages;
    private final OpportunisticModel cut;

    private WholeAgesModel(CutAgesModel ages) {
        this.ages = ages;
        cut = ages.cut;
    }

    /**
     * Takes a model in its own period, or else in periods of 1.
     *
     * @throws overhaul.run.LimitException if a part can live for too many periods
     */
    static WholeAgesModel of(LifetimeModel source) {
        return new WholeAgesModel(
                CutAgesModel.lengthened(source, source.period().orElse(1), CutAgesModel.PRICED, false)
                        .unabridged());
    }

    @Override
    public String kind() {
        return cut.kind();
    }

    @Override
    public Labels labels() {
        return cut.labels();
    }

    @Override
    public Optional<String> standIn() {
        return Optional.of(LifetimeAdvice.wholeAges(ages));
    }

    @Override
    public List<Method> methods() {
        return cut.methods();
    }

    @Override
    public List<Solver> furtherSolvers() {
        return cut.furtherSolvers();
    }

    @Override
    public DecisionProcess process() {
        return cut.process();
    }

    @Override
    public Notation notation() {
        return cut.notation();
    }

    @Override
    public void requireFollowed(List<String> state) {
        ages.requireFollowed(state);
    }

    @Override
    public void outline(Policy policy, double cost, Page page) {
        cut.outline(policy, cost, page);
        ages.remark(page);
    }

    @Override
    public void brief(FirstScreen screen) {
        ages.brief(screen);
    }

    @Override
    public List<Section> illustrate(Solution solution, Run run) {
        return cut.illustrate(solution, run);
    }

    @Override
    public List<String> strategies() {
        return cut.strategies();
    }

    @Override
    public List<Score> strategies(Solution optimum, Run run) {
        return cut.strategies(optimum, run);
    }

    @Override
    public Figure simulate(Policy policy, Run run) {
        return cut.simulate(policy, run);
    }

    @Override
    public Optional<RuleBook> ruleBook() {
        return Optional.of(OpportunisticSimulator.rules(cut, ages.source.labels(), Double.POSITIVE_INFINITY));
    }

    @Override
    public Arena arena() {
        return cut.arena();
    }

    @Override
    public Optional<Meters> meters() {
        return Optional.of(cut.meters(ages.source.labels()));
    }

    @Override
    public WholeAgesModel repriced(Repricing prices) {
        return new WholeAgesModel(ages.repriced(prices));
    }
}
