package overhaul.internal.model.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.document.Section;
import overhaul.internal.model.Sample;
import overhaul.internal.model.Scoreboard;
import overhaul.internal.model.assembly.Assembly;
import overhaul.internal.model.assembly.AssemblyNotation;
import overhaul.internal.model.assembly.Histories;
import overhaul.internal.model.assembly.Luck;
import overhaul.internal.model.assembly.RolloutRule;
import overhaul.internal.model.assembly.StopRule;
import overhaul.internal.model.assembly.Strategies;
import overhaul.internal.run.Lists;
import overhaul.model.Answer;
import overhaul.model.Explanation;
import overhaul.model.Heuristic;
import overhaul.model.Result;
import overhaul.model.Simulation;
import overhaul.run.Deadline;
import overhaul.run.Settings;
import overhaul.run.Share;
import overhaul.run.Status;

/** A policy for a model too large to solve, with bounds on the optimum that each hold at a stated confidence. */
public final class RelaxedAnswer implements Answer {
    public static final double CONFIDENCE = 0.99;

    /** Moves of a unit to choose the policy, to score it, and to score rollout. */
    private static final double WORK_TO_CHOOSE = 1e7;

    private static final double WORK_TO_SCORE = 2e8;
    private static final double WORK_FOR_ROLLOUT = 1e9;
    private static final int FEWEST_HISTORIES = 32;
    private static final int FEWEST_PATHS = 10;

    final Relaxable model;
    final Assembly assembly;
    final Strategies strategies;
    final Strategies.Tuned best;
    final Simulation score;
    final double decompositionBound;

    /** The information relaxation's bound at the confidence, or minus infinity if it had too few paths. */
    final double informationBound;

    final int paths;

    private final Histories histories;
    private final Result result;

    RelaxedAnswer(Relaxable model, Settings settings) {
        this.model = model;
        assembly = model.assembly();
        Deadline deadline = settings.start();
        histories = new Histories(assembly, Histories.FINE);
        Decomposition decomposition = new Decomposition(assembly, settings.within(deadline, Share.DECOMPOSITION));
        decompositionBound = decomposition.bound();
        Settings tuning = settings.within(deadline, Share.FLEET_TUNING);
        Deadline tuned = tuning.start();
        strategies = new Strategies(assembly, Optional.empty(), tuning);
        boolean cutShort = tuned.passed();
        best = choose(settings.within(deadline, Share.FLEET_CHOICE));
        Sample costs = costs(
                best.rule(),
                histories.within(WORK_TO_SCORE, FEWEST_HISTORIES),
                settings.within(deadline, Share.FLEET_SCORE));
        score = Histories.described(costs);
        double upper = score.mean() + costs.margin(CONFIDENCE) + histories.tail() + model.allowance();
        Sample bounds = Sample.of(Arrays.stream(
                deadline.passed() ? new double[0] : pathBounds(decomposition, settings.within(deadline))));
        paths = bounds.size();
        informationBound = paths < FEWEST_PATHS ? Double.NEGATIVE_INFINITY : bounds.mean() - bounds.margin(CONFIDENCE);
        // Where the bounds are tight, chance can cross them. Moving each outwards keeps both valid.
        double lower = Math.max(decompositionBound, informationBound) - model.allowance();
        double low = Math.min(lower, score.mean());
        double high = Math.max(upper, lower);
        Explanation words =
                RelaxationAdvice.explain(this, RelaxationAdvice.gap(low, high), cutShort || deadline.passed());
        String criterion = assembly.criterion().label();
        result = new Result(
                model.kind(),
                criterion,
                Relaxable.RELAXATION,
                Status.FEASIBLE,
                score.mean(),
                low,
                high,
                0,
                deadline.elapsed(),
                words);
    }

    private double[] pathBounds(Decomposition decomposition, Settings settings) {
        Deadline deadline = settings.start();
        InformationBound information =
                new InformationBound(assembly, best.rule(), decomposition, InformationBound.work(assembly), settings);
        if (!information.fits()) {
            return new double[0];
        }
        Deadline tuned = settings.within(deadline, Share.PENALTY).start();
        return information.sample(information.tune(strategies.greedy.setting.failure(), tuned), deadline);
    }

    private Strategies.Tuned choose(Settings settings) {
        int count = histories.within(WORK_TO_CHOOSE, FEWEST_HISTORIES);
        Settings each =
                settings.withTimeLimit(settings.timeLimit() / strategies.tuned().size());
        long seed = Luck.CHOOSING.seed(settings);
        return Lists.least(
                strategies.tuned(),
                tuned -> histories.costs(tuned.rule(), count, seed, each).mean());
    }

    private Sample costs(Assembly.Rule rule, int count, Settings settings) {
        return histories.costs(rule, count, Luck.SCORING.seed(settings), settings);
    }

    /** Returns the share of the upper bound by which the lower one lies below it. */
    public double gap() {
        return RelaxationAdvice.gap(result.lowerBound(), result.upperBound());
    }

    /** Returns the policy. */
    public Assembly.Rule rule() {
        return best.rule();
    }

    /** Returns the state and what the policy does there, in words, from a state written on one line. */
    public Map.Entry<String, String> advise(String state) {
        AssemblyNotation notation = new AssemblyNotation(assembly);
        int[] situation = notation.read(state);
        int[] options = new int[assembly.size()];
        best.rule().decide(situation[assembly.size()], Arrays.copyOf(situation, assembly.size()), options);
        return Map.entry(notation.describeState(situation), notation.describeAction(situation, options));
    }

    @Override
    public Result result() {
        return result;
    }

    /** Returns the simple strategies, each with the largest gap that it can have. */
    @Override
    public List<Heuristic> heuristics(Settings settings) {
        Deadline deadline = settings.start();
        Scoreboard scored = new Scoreboard();
        int count = histories.within(WORK_TO_SCORE / 4, FEWEST_HISTORIES);
        for (Strategies.Tuned tuned : strategies.tuned()) {
            Simulation run = tuned.equals(best)
                    ? score
                    : Histories.described(costs(tuned.rule(), count, settings.within(deadline, Share.FLEET_SCORE)));
            scored.add(tuned.describe(
                    Heuristic.simulated(tuned.name(), tuned.parameters(), tuned.search(), run, result.lowerBound())));
        }
        rollout(settings.within(deadline))
                .ifPresent(run ->
                        scored.add(Heuristic.simulated(Strategies.ROLLOUT, Map.of(), "", run, result.lowerBound())
                                .improving(best.name())));
        return scored.list();
    }

    // Its few histories only measure how it differs from its base on the same luck. It is left out if time cuts them.
    private Optional<Simulation> rollout(Settings settings) {
        Histories brief = new Histories(assembly, Histories.ROUGH);
        RolloutRule rule = new RolloutRule(assembly, (StopRule) best.rule(), strategies.greedy);
        int count = brief.within(WORK_FOR_ROLLOUT / (2 * RolloutRule.RUNS * rule.depth), 0);
        if (count < Histories.CHUNKS || settings.timeLimit() < result.seconds() / 4) {
            return Optional.empty();
        }
        long seed = Luck.ROLLOUT.seed(settings);
        Sample own = brief.costs(rule, count, seed, settings);
        Sample base = brief.costs(best.rule(), count, seed, settings);
        if (own.size() + base.size() < 2 * count) {
            return Optional.empty();
        }
        Simulation difference = Histories.described(own.minus(base));
        return Optional.of(new Simulation(
                score.mean() + difference.mean(),
                Math.hypot(score.halfWidth(), difference.halfWidth()),
                difference.method()));
    }

    @Override
    public Optional<Simulation> simulate(Settings settings) {
        return Optional.of(score);
    }

    @Override
    public List<Section> illustrate(Settings settings) {
        return RelaxationAdvice.sections(this);
    }
}
