package overhaul.model.factored;

import java.util.List;
import java.util.function.Function;
import overhaul.document.Page;
import overhaul.model.Answer;
import overhaul.model.Result;
import overhaul.model.Score;
import overhaul.model.Scorer;
import overhaul.model.Skip;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.simulation.Budget;
import overhaul.simulation.Dearest;
import overhaul.simulation.Dice;
import overhaul.simulation.Sampler;
import overhaul.simulation.Subject;
import overhaul.simulation.Trajectory;
import overhaul.solver.Figure;

/** The best of the strategies that settle every choice, by simulation. It needs no states, and says nothing of the optimum. */
final class SimulatedAnswer implements Answer {
    static final String METHOD = "simulation";

    private static final Budget TO_TUNE = Budget.of(2e4);
    private static final Budget TO_SCORE = new Budget(1e5, 5e5, 0.005);
    private static final int STORM = 2000;
    private static final ScriptRun.Agent SETTLED =
            (player, state, period) -> player.decide(state, (choice, only) -> only.low());

    private final FactoredModel model;
    private final List<Score> scores;
    private final Result result;

    SimulatedAnswer(FactoredModel model, Run run) {
        this.model = model;
        Run clock = run.start();
        List<Heuristic> complete = model.complete();
        Scorer scorer =
                new Scorer(Figure.of(Figure.Basis.SAMPLED, Double.NaN, Double.NaN, Double.NaN), Status.FEASIBLE);
        for (int i = 0; i < complete.size(); i++) {
            score(complete.get(i), scorer, run.withTimeLimit(run.remaining() / (complete.size() - i)));
        }
        scores = scorer.scores();
        Score best = Lists.least(scores, Score::value);
        String setting = best.strategy().setting().isEmpty()
                ? ""
                : ", with " + best.strategy().setting();
        Page page = new Page()
                .say(
                        "Rule",
                        "Follow the strategy " + best.name() + setting + ". Its simulated cost is "
                                + best.cost().interval() + best.cost().promise() + ".")
                .field("strategy", best.name())
                .field("parameters", best.strategy().parameters())
                .fields(best.cost().sureness());
        Figure cost = Figure.of(
                Figure.Basis.SAMPLED,
                best.value(),
                Double.NEGATIVE_INFINITY,
                best.cost().high());
        result = new Result(
                model,
                model.criterion.words(),
                METHOD,
                Status.FEASIBLE,
                cost,
                0,
                clock.elapsed(),
                page.warn(best.cost().warnings("Its cost")));
    }

    // All settings meet the same luck, and the best is then scored on other luck, so that its choice flatters nothing.
    private void score(Heuristic strategy, Scorer scorer, Run run) {
        Run searching = run.share(Share.SIMULATED_SEARCH).withSeed(~run.seed());
        SettingSearch search = new SettingSearch(
                strategy,
                settings -> run.workers()
                        .mapUntil(
                                searching,
                                1,
                                settings.size(),
                                i -> simulate(
                                                strategy,
                                                settings.get(i),
                                                TO_TUNE,
                                                searching.withThreads(1).quietly())
                                        .value()));
        List<Integer> setting = search.best();
        scorer.add(
                strategy.tuned(model.period.script, setting, search.words("simulating")),
                simulate(strategy, setting, TO_SCORE, run));
    }

    private Figure simulate(Heuristic strategy, List<Integer> setting, Budget budget, Run run) {
        FactoredModel left = model.under(strategy, setting);
        int[] start = left.period.script.start();
        Function<Dice, Trajectory> begin = dice -> new ScriptRun(left.players, start, SETTLED, 0, dice);
        return Sampler.simulate(
                Subject.chain(
                        model.criterion, Dearest.inStorms(begin, model.criterion, STORM), Integer.MAX_VALUE, begin),
                budget,
                run);
    }

    @Override
    public Result result() {
        return result;
    }

    @Override
    public List<Score> strategies(Run run) {
        return scores;
    }

    @Override
    public List<Skip> unscored(List<Score> scored) {
        List<Heuristic> open = Lists.filter(
                model.heuristics,
                strategy -> !strategy.open(model.period.script).isEmpty());
        return Lists.map(
                open,
                strategy -> new Skip(
                        strategy.name(),
                        "it leaves " + Text.list(strategy.open(model.period.script), "and")
                                + " to be chosen optimally, which no simulation can do"));
    }

    @Override
    public String sureness(String where) {
        return "The strategies were only simulated, so it is not known how far this one is from the optimum.";
    }

    @Override
    public String proof() {
        return "There are none. " + model.objection().orElse("The exact methods give them.");
    }
}
