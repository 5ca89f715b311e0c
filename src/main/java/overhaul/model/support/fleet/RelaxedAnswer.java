package overhaul.model.support.fleet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.MathArrays;
import overhaul.document.Section;
import overhaul.model.Answer;
import overhaul.model.Heuristic;
import overhaul.model.Result;
import overhaul.model.Simulation;
import overhaul.model.support.Scoreboard;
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

    final Fleet fleet;
    final Strategies strategies;
    final Strategies.Tuned best;
    final Simulation score;
    final double decompositionBound;

    /** The information relaxation's bound at the confidence, or minus infinity if it had too few paths. */
    final double informationBound;

    final int paths;

    private final Histories histories;
    private final Result result;

    RelaxedAnswer(Fleet fleet, Settings settings) {
        this.fleet = fleet;
        Deadline deadline = settings.start();
        histories = new Histories(fleet, Histories.FINE);
        Decomposition decomposition = new Decomposition(fleet, settings.within(deadline, Share.DECOMPOSITION));
        decompositionBound = decomposition.bound();
        Settings tuning = settings.within(deadline, Share.FLEET_TUNING);
        Deadline tuned = tuning.start();
        strategies = new Strategies(fleet, Optional.empty(), tuning);
        boolean cutShort = tuned.passed();
        best = choose(settings.within(deadline, Share.FLEET_CHOICE));
        double[] costs = costs(
                best.rule(),
                histories.within(WORK_TO_SCORE, FEWEST_HISTORIES),
                settings.within(deadline, Share.FLEET_SCORE));
        score = simulation(costs);
        double upper =
                score.mean() + margin(costs) + histories.tail() + fleet.model().allowance();
        double[] bounds = deadline.passed() ? new double[0] : pathBounds(decomposition, settings.within(deadline));
        paths = bounds.length;
        informationBound = paths < FEWEST_PATHS ? Double.NEGATIVE_INFINITY : StatUtils.mean(bounds) - margin(bounds);
        // Where the bounds are tight, chance can cross them. Moving each outwards keeps both valid.
        double lower =
                Math.max(decompositionBound, informationBound) - fleet.model().allowance();
        Result bare = new Result(
                fleet.model().kind(),
                fleet.criterion().label(),
                Relaxable.RELAXATION,
                Status.FEASIBLE,
                score.mean(),
                Math.min(lower, score.mean()),
                Math.max(upper, lower),
                0,
                deadline.elapsed(),
                FleetAdvice.NOTHING);
        result = FleetAdvice.explained(this, bare, cutShort || deadline.passed());
    }

    private double[] pathBounds(Decomposition decomposition, Settings settings) {
        Deadline deadline = settings.start();
        InformationBound information =
                new InformationBound(fleet, best.rule(), decomposition, InformationBound.work(fleet), settings);
        return information.fits()
                ? information.sample(
                        information.tune(
                                strategies.greedy.setting.failure(),
                                settings.within(deadline, Share.PENALTY).start()),
                        deadline)
                : new double[0];
    }

    private Strategies.Tuned choose(Settings settings) {
        int count = histories.within(WORK_TO_CHOOSE, FEWEST_HISTORIES);
        Settings each =
                settings.withTimeLimit(settings.timeLimit() / strategies.tuned().size());
        List<double[]> costs = strategies.tuned().stream()
                .map(tuned -> histories.costs(tuned.rule(), count, Luck.CHOOSING.seed(settings), each))
                .toList();
        return strategies
                .tuned()
                .get(IntStream.range(0, costs.size())
                        .boxed()
                        .min(Comparator.comparingDouble(i -> StatUtils.mean(costs.get(i))))
                        .orElseThrow());
    }

    private double[] costs(Fleet.Rule rule, int count, Settings settings) {
        return histories.costs(rule, count, Luck.SCORING.seed(settings), settings);
    }

    static Simulation simulation(double[] costs) {
        SummaryStatistics samples = new SummaryStatistics();
        Arrays.stream(costs).forEach(samples::addValue);
        return Simulation.of(samples, FleetAdvice.histories(costs.length));
    }

    // One side of Student's interval.
    private static double margin(double[] samples) {
        return new TDistribution(null, samples.length - 1.0).inverseCumulativeProbability(CONFIDENCE)
                * Math.sqrt(StatUtils.variance(samples) / samples.length);
    }

    /** Returns the share of the upper bound by which the lower one lies below it. */
    public double gap() {
        return FleetAdvice.gap(result);
    }

    /** Returns the policy. */
    public Fleet.Rule rule() {
        return best.rule();
    }

    /** Returns the state and what the policy does there, in words, from a state written on one line. */
    public Map.Entry<String, String> advise(String state) {
        FleetNotation notation = new FleetNotation(fleet);
        int[] situation = notation.read(state);
        int[] options = new int[fleet.size()];
        best.rule().decide(situation[fleet.size()], Arrays.copyOf(situation, fleet.size()), options);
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
                    : simulation(costs(tuned.rule(), count, settings.within(deadline, Share.FLEET_SCORE)));
            scored.add(Heuristic.simulated(tuned.name(), tuned.parameters(), tuned.search(), run, result.lowerBound())
                    .described(tuned.words()));
        }
        rollout(settings.within(deadline))
                .ifPresent(run ->
                        scored.add(Heuristic.simulated(Strategies.ROLLOUT, Map.of(), "", run, result.lowerBound())
                                .improving(best.name())));
        return scored.list();
    }

    // Its few histories only measure how it differs from its base on the same luck. It is left out if time cuts them.
    private Optional<Simulation> rollout(Settings settings) {
        Histories brief = new Histories(fleet, Histories.ROUGH);
        RolloutRule rule = new RolloutRule(brief, (StopRule) best.rule(), strategies.greedy);
        int count = brief.within(WORK_FOR_ROLLOUT / (2 * RolloutRule.RUNS * rule.depth), 0);
        if (count < Histories.CHUNKS || settings.timeLimit() < result.seconds() / 4) {
            return Optional.empty();
        }
        long seed = Luck.ROLLOUT.seed(settings);
        double[] own = brief.costs(rule, count, seed, settings);
        double[] base = brief.costs(best.rule(), count, seed, settings);
        if (own.length + base.length < 2 * count) {
            return Optional.empty();
        }
        Simulation difference = simulation(MathArrays.ebeSubtract(own, base));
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
        return FleetAdvice.sections(this);
    }
}
