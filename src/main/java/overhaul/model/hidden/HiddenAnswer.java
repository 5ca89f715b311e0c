package overhaul.model.hidden;

import java.util.List;
import java.util.Optional;
import overhaul.arena.Advisor;
import overhaul.document.Page;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.model.Answer;
import overhaul.model.LeadRule;
import overhaul.model.Ranking;
import overhaul.model.Result;
import overhaul.model.Score;
import overhaul.model.Skip;
import overhaul.process.Criterion;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Require;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Figure;

/** A controller with its exact cost, and a certain lower bound on the cost of any policy. */
public final class HiddenAnswer implements Answer {
    /** The work of the search that advises on one situation, as a share of the usual. */
    private static final double ADVISING = 0.4;

    /** Where rounding leaves the bounds further apart than this share, the policy is no better than a guess. */
    private static final double MOST_ROUNDING = 0.01;

    /** Further from 1, only a cost of next to nothing has such bounds. */
    private static final double NEAR_ONE = 0.9999;

    final HiddenPlant plant;
    final Controller controller;
    final List<HiddenSearch.Round> rounds;
    private final Result result;

    public HiddenAnswer(HiddenModel model, Run run) {
        Run clock = run.start();
        plant = new HiddenPlant(model);
        HiddenSearch search = new HiddenSearch(plant, plant.initial(), HiddenSearch.USUAL_WORK, searching(run));
        if (search.stop == HiddenSearch.Stop.ROUNDING
                && plant.discount > NEAR_ONE
                && search.gap() > MOST_ROUNDING * search.policy.cost.high()) {
            throw new LimitException(
                    "With a discount of " + Text.exact(plant.discount)
                            + ", rounding hides the differences between the plans for a hidden condition, so none can be advised. Give a discount further from 1, such as 0.9999.");
        }
        controller = search.policy.best;
        rounds = List.copyOf(search.rounds);
        Figure cost = search.policy.cost;
        result = new Result(
                model,
                model.criterion().words(),
                HiddenModel.METHOD,
                search.stop == HiddenSearch.Stop.TOLERANCE ? Status.OPTIMAL : Status.FEASIBLE,
                Figure.proven(cost.value(), search.grid.bound(), cost.high()),
                search.grid.layout.size(0) * model.criterion().stages(),
                clock.elapsed(),
                HiddenAdvice.explain(plant, search));
    }

    private static Run searching(Run run) {
        return run.share(Share.BELIEF_SEARCH);
    }

    @Override
    public Result result() {
        return result;
    }

    @Override
    public List<Score> strategies(Run run) {
        return HiddenHeuristics.score(plant, result, run);
    }

    @Override
    public Optional<Figure> simulate(Run run) {
        try {
            return Optional.of(HiddenSimulator.simulate(plant, () -> controller.planner(plant), run)
                    .against(result.value(), result.value()));
        } catch (NoAnswerException tooLong) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<LeadRule> lead(List<Score> strategies, Run run) {
        return HiddenLead.of(this, strategies, run);
    }

    @Override
    public List<Section> illustrate(Run run) {
        return LifeAdvice.sections(this, run);
    }

    @Override
    public Optional<PolicyTable> policyTable() {
        return Optional.of(new ControllerTable(plant).write(controller));
    }

    /** Returns what the inspections and a perfect sensor are worth. */
    Page review(Run run) {
        Optional<Worth> sensor = Worth.ofPerfectSensor(plant.model, result, run.share(Share.ONE_METHOD));
        return HiddenAdvice.review(this, Worth.ofInspections(plant.model, result, searching(run)), sensor);
    }

    /** Returns the exact cost of the policy's first so many periods, which must not pass the horizon. */
    public double costOfFirst(int periods, Run run) {
        Require.between("periods", periods, 1, Math.min(100_000, plant.criterion.periods()));
        return new ControllerCost(new JointStep.Store(plant), controller.nodes(), run.workers())
                .over(periods, plant.initial())
                .value();
    }

    /** Searches afresh from a situation written on one line, since the stored nodes were tuned only for those that they meet. */
    @Override
    public Ranking rank(String text, Run run) {
        SituationText notation = new SituationText(plant);
        SituationText.Situation situation = notation.read(text);
        Criterion left = plant.criterion.hasHorizon()
                ? new Criterion.Horizon(plant.criterion.periods() - situation.period(), plant.discount)
                : plant.criterion;
        HiddenPlant shorter = new HiddenPlant(plant.model, left);
        HiddenSearch search =
                new HiddenSearch(shorter, situation.beliefs(), ADVISING * HiddenSearch.USUAL_WORK, searching(run));
        int[] first = search.policy.best.nodes().get(0).actions();
        return Ranking.of(
                notation.describe(situation),
                search.policy.cost.value(),
                plant.describe(first, situation.beliefs()),
                search.stop == HiddenSearch.Stop.TOLERANCE,
                search.grid.bound());
    }

    @Override
    public Advisor advisor(Run run) {
        return new NodeAdvisor(plant, controller, run);
    }

    @Override
    public List<Skip> unscored(List<Score> scores) {
        List<String> missing = Lists.filter(
                plant.model.strategies(),
                name -> scores.stream().noneMatch(each -> each.name().equals(name)));
        return Lists.map(missing, name -> new Skip(name, "its histories are too long to simulate"));
    }

    @Override
    public boolean alwaysIllustrated() {
        return true;
    }

    @Override
    public String sureness(String where) {
        return result.status() == Status.OPTIMAL
                ? Answer.super.sureness(where)
                : "The policy is not proven optimal. It is certain that the least cost lies " + result.range() + ", "
                        + result.mostSaved();
    }
}
