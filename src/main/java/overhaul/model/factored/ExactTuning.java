package overhaul.model.factored;

import java.util.List;
import java.util.Optional;
import overhaul.model.Score;
import overhaul.model.Scorer;
import overhaul.model.Strategy;
import overhaul.process.Policy;
import overhaul.run.LimitException;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Text;
import overhaul.solver.Figure;
import overhaul.solver.Solution;
import overhaul.solver.caps.Lottery;

/** Scores a model's strategies exactly. Each setting is a smaller model, in which the choices that are left out are made optimally. */
record ExactTuning(FactoredModel model, Solution optimum) {
    /** Up to so many states, settings are solved side by side and not one after another. */
    private static final int SIDE_BY_SIDE = 200_000;

    List<Score> scores(Run run) {
        Scorer scorer = new Scorer(optimum);
        for (int i = 0; i < model.heuristics.size(); i++) {
            Heuristic strategy = model.heuristics.get(i);
            try {
                scorer.add(score(strategy, run.withTimeLimit(run.remaining() / (model.heuristics.size() - i))));
            } catch (LimitException | NoAnswerException beyond) {
                scorer.add(Score.of(Strategy.named(strategy.name()), Figure.exact(Double.NaN))
                        .faulted(Optional.of(strategy.name() + " could not be scored. " + beyond.getMessage())));
            }
        }
        return scorer.scores();
    }

    private static Solution solve(FactoredModel left, Run run) {
        return left.methods().get(0).solve(left.prepare(run).process(), run);
    }

    private Score score(Heuristic strategy, Run run) {
        Run searching = run.share(Share.RULES);
        boolean small = optimum.process().states() <= SIDE_BY_SIDE;
        SettingSearch search = new SettingSearch(
                strategy,
                settings -> (small ? run.workers() : run.workers().alone())
                        .mapUntil(
                                searching,
                                1,
                                settings.size(),
                                i -> solve(
                                                model.under(strategy, settings.get(i)),
                                                (small ? searching.withThreads(1) : searching).quietly())
                                        .value()));
        List<Integer> setting = search.best();
        FactoredModel left = model.under(strategy, setting);
        Solution solution = solve(left, run.atLeast(0.3));
        List<String> open = strategy.open(model.period.script);
        Strategy tuned = strategy.tuned(model.period.script, setting, search.words("solving"))
                .following(followed(left, solution.policy()));
        tuned = open.isEmpty()
                ? tuned
                : tuned.noting(
                        ", with ",
                        (tuned.search().isEmpty() ? "solving for " : "") + "the best choice of "
                                + Text.list(open, "and") + " in each state");
        Figure cost = solution.cost();
        Score score = Score.of(
                cost.closes(run)
                        ? tuned
                        : tuned.noting(
                                "; ", "its cost is only known to lie in " + Text.bounds(cost.low(), cost.high())),
                cost);
        List<Figure> means = left.means(Lottery.of(solution.policy()), run);
        for (int measure = 0; measure < means.size(); measure++) {
            score = score.with(new Score.Aside("mean_" + model.names().get(measure), means.get(measure), "", false));
        }
        return score;
    }

    /** Returns a smaller model's policy as one of the whole. In a state that it never comes to, the optimum's action stands in. */
    private Policy followed(FactoredModel left, Policy policy) {
        FactoredNotation whole = new FactoredNotation(model);
        FactoredNotation part = new FactoredNotation(left);
        return state -> {
            int[] numbers = whole.numbers(state);
            int own = part.find(numbers, whole.period(state));
            if (own < 0) {
                return optimum.policy().action(state);
            }
            int[] chosen = left.players.get().take(numbers, left.compiled().digits(policy.action(own)));
            return whole.action(state, (choice, allowed) -> chosen[choice]);
        };
    }
}
