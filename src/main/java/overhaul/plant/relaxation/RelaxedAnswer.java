package overhaul.plant.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import overhaul.arena.Advisor;
import overhaul.document.Page;
import overhaul.document.Section;
import overhaul.model.Answer;
import overhaul.model.FirstScreen;
import overhaul.model.Ranking;
import overhaul.model.Result;
import overhaul.model.Score;
import overhaul.model.Scorer;
import overhaul.model.Strategy;
import overhaul.plant.Control;
import overhaul.plant.Histories;
import overhaul.plant.Luck;
import overhaul.plant.Plant;
import overhaul.plant.PlantArena;
import overhaul.plant.PlantChain;
import overhaul.plant.PlantNotation;
import overhaul.plant.StopRule;
import overhaul.plant.Strategies;
import overhaul.plant.stops.StopBound;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.simulation.Sample;
import overhaul.simulation.Sampler;
import overhaul.solver.Figure;

/** A policy for a model too large to solve, with bounds on the optimum that are certain or hold at a stated confidence. */
public final class RelaxedAnswer implements Answer {
    public static final double CONFIDENCE = 0.99;

    /** Moves of a unit to choose the policy, and to score it. */
    private static final double WORK_TO_CHOOSE = 1e7;

    private static final double WORK_TO_SCORE = 4e8;

    /** About what a slow machine does, by which a time limit is set against histories that cannot be cut short. */
    private static final double WORK_A_SECOND = 4e7;
    /** A control variate is used if it leaves at most this share of the variance, and the score then takes this share of the work. */
    private static final double CONTROLLED = 0.5;

    private static final double WORK_WITH_A_CONTROL = 0.2;

    /** The paths first get this share of their work. They get the rest unless they lie so many times as far below the policy as a certain bound. */
    private static final double TRIAL = 0.015;

    private static final double FAR_BEHIND = 2;

    /** With so little work the paths say little of what they can do, so only a bound within this share of the policy puts them to that trial. */
    private static final double NEAR = 0.05;

    private static final int FEWEST_HISTORIES = 32;

    private static final double MOST_STATES_TO_TUNE = 1000;

    final Relaxable model;
    final Plant plant;
    final Strategies strategies;
    final Strategies.Tuned best;
    final Figure score;
    final double decompositionBound;
    final Optional<StopBound> stops;

    /** Minus infinity where the model allows none. */
    final double stopBound;

    final Paths paths;
    final Bracket bracket;

    private final Decomposition decomposition;
    private final Optional<Control> control;
    private final PlantChain chain;
    private final Effort effort;
    private final Result result;

    /**
     * How hard it works.
     *
     * @param share of the usual sampling
     * @param computes whether a policy whose chain is small is priced exactly; a test of the sampling turns that off
     */
    public record Effort(double share, boolean computes) {
        static final Effort USUAL = new Effort(1, true);
    }

    /** The information relaxation's paths, and its bound at the confidence, or minus infinity if they are too few. */
    record Paths(int count, double mean, double bound) {
        static final Paths NONE = new Paths(0, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }

    private record Scored(Figure cost, double upperBound) {}

    public RelaxedAnswer(Relaxable given, Effort effort, Run run) {
        model = given.forRelaxation();
        this.effort = effort;
        plant = model.plant();
        Run clock = run.start();
        Histories histories = new Histories(plant, Histories.FINE);
        chain = new PlantChain(plant);
        decomposition = new Decomposition(plant, run.share(Share.DECOMPOSITION));
        decompositionBound = decomposition.bound();
        Run bounding = run.share(Share.STOP_BOUND);
        Run bounded = bounding.start();
        stops = StopBound.of(plant, decompositionBound, effort.share(), bounding);
        boolean cutShort = bounded.passed();
        stopBound = stopBound(plant.start(), 0);
        control = stops.flatMap(found -> control(found, run.share(Share.FLEET_CHOICE)));
        Run tuning = run.share(Share.FLEET_TUNING);
        Run tuned = tuning.start();
        Strategies.RuleCost exact =
                (rule, cutoff) -> chain.price(rule, tuning).map(Figure::value).orElse(Double.MAX_VALUE);
        Optional<Strategies.Guide> guide =
                stops.map(StopBound::rule).map(rule -> new Strategies.Guide(rule, rule::lowerLimit, control));
        strategies = new Strategies(
                plant, Optional.of(exact).filter(any -> chain.states() <= MOST_STATES_TO_TUNE), guide, tuning);
        cutShort |= tuned.passed();
        best = choose(histories, run.share(Share.FLEET_CHOICE));
        Scored scored = score(best.rule(), WORK_TO_SCORE, run.share(Share.FLEET_SCORE));
        score = scored.cost();
        paths = run.passed() ? Paths.NONE : paths(run);
        double allowance = model.allowance();
        double ceiling = plant.dearest().cost() * plant.criterion().weight(1) + allowance;
        bracket = Bracket.of(
                floor() - allowance, paths.bound() - allowance, score, scored.upperBound() + allowance, ceiling);
        Page page = RelaxationAdvice.explain(this, cutShort || run.passed());
        result = new Result(
                given,
                plant.criterion().words(),
                Relaxable.RELAXATION,
                Status.FEASIBLE,
                Figure.of(
                        Figure.Basis.SAMPLED,
                        bracket.value(),
                        bracket.lower().value(),
                        bracket.upper().value()),
                0,
                clock.elapsed(),
                page);
    }

    /** Returns the higher of the certain lower bounds. */
    double floor() {
        return Math.max(decompositionBound, stopBound);
    }

    private double stopBound(int[] levels, int period) {
        return stops.map(found -> found.from(levels, period, decomposition::from))
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** Returns a certain lower bound on the cost from a state that is written on one line. */
    public double lowerBound(String state) {
        int[] situation = new PlantNotation(plant).read(state);
        int[] levels = Arrays.copyOf(situation, plant.size());
        double[][] parts = decomposition.from(situation[levels.length]);
        double decomposed = Lists.sum(levels.length, unit -> parts[unit][levels[unit]]);
        return Math.max(stopBound(levels, situation[levels.length]), decomposed) - model.allowance();
    }

    private Optional<Control> control(StopBound found, Run run) {
        Histories brief = new Histories(plant, Histories.ROUGH);
        int count = brief.within(effort.share() * WORK_TO_CHOOSE / 20, FEWEST_HISTORIES);
        StopRule rule = found.rule();
        ToDoubleFunction<Optional<Control>> variance = tried -> Math.pow(
                brief.costs(rule, tried, count, Luck.HABITS.seed(run), run).deviation(), 2);
        Optional<Control> best = Lists.least(Lists.map(found.controls(), Optional::of), variance);
        return best.filter(any -> variance.applyAsDouble(best) < CONTROLLED * variance.applyAsDouble(Optional.empty()));
    }

    // The paths take most of the time, so where the bound at stops is near the policy they must first show that they
    // might beat it.
    private Paths paths(Run run) {
        if (stopBound < (1 - NEAR) * score.value()) {
            return paths(effort.share(), run);
        }
        Paths trial = paths(TRIAL * effort.share(), run.share(Share.ONE_METHOD));
        return score.value() - trial.mean() >= FAR_BEHIND * (score.value() - stopBound)
                ? trial
                : paths(effort.share(), run);
    }

    private Paths paths(double share, Run run) {
        InformationBound information =
                new InformationBound(plant, best.rule(), decomposition, share * InformationBound.work(plant), run);
        if (!information.fits()) {
            return Paths.NONE;
        }
        Penalty penalty = information.tune(strategies.greedy.setting.failure(), run.share(Share.PENALTY));
        Sample bounds = Sample.of(Arrays.stream(information.sample(penalty, run)));
        boolean tooFew = bounds.size() < InformationBound.VERY_FEW_PATHS;
        double bound = tooFew ? Double.NEGATIVE_INFINITY : information.bound(penalty, bounds, CONFIDENCE);
        return new Paths(bounds.size(), bounds.size() == 0 ? Double.NEGATIVE_INFINITY : bounds.mean(), bound);
    }

    private Strategies.Tuned choose(Histories histories, Run run) {
        int count = histories.within(effort.share() * WORK_TO_CHOOSE, FEWEST_HISTORIES);
        Run each = run.withTimeLimit(run.remaining() / strategies.tuned().size());
        long seed = Luck.CHOOSING.seed(run);
        ToDoubleFunction<Strategies.Tuned> price = tuned -> chain.price(tuned.rule(), each)
                .map(Figure::value)
                .orElseGet(() -> histories
                        .costs(tuned.rule(), control, count, seed, each)
                        .mean());
        return Lists.least(strategies.tuned(), price);
    }

    private Optional<Scored> computed(Plant.Rule rule, Run run) {
        return (effort.computes() ? chain.price(rule, run) : Optional.<Figure>empty())
                .map(price -> new Scored(price, price.high()));
    }

    private Scored score(Plant.Rule rule, double work, Run run) {
        return computed(rule, run.share(Share.ONE_METHOD)).orElseGet(() -> {
            if (Histories.tooLong(plant, Math.min(WORK_TO_SCORE, WORK_A_SECOND * run.remaining()))) {
                return byTheLongRun(rule, work, run);
            }
            Sampler.Estimate costs = Histories.score(
                    plant, rule, control, effort.share() * work * (control.isPresent() ? WORK_WITH_A_CONTROL : 1), run);
            return new Scored(
                    costs.simulation(), costs.sample().mean() + costs.sample().above(CONFIDENCE));
        });
    }

    // Only the certain bounds then hold, and the policy's cost is a guess between them.
    private Scored byTheLongRun(Plant.Rule rule, double work, Run run) {
        Histories brief = new Histories(plant, Histories.FINE);
        Sample costs =
                brief.costs(rule, control, brief.within(work / 20, FEWEST_HISTORIES), Luck.SCORING.seed(run), run);
        double periods = plant.criterion().weight(1);
        return new Scored(
                Figure.sampled(periods * costs.mean(), periods * costs.halfWidth(), "short histories of the long run")
                        .doubted(
                                "The discount is too near 1 to follow whole histories. With 'criterion: average' it has an interval."),
                Double.POSITIVE_INFINITY);
    }

    /** Returns whether its lower bound is the certain one at stops. */
    public boolean boundAtStops() {
        return bracket.lower().promise() == Bracket.Promise.CERTAIN && stopBound > decompositionBound;
    }

    @Override
    public void brief(FirstScreen screen) {
        model.brief(screen);
        screen.add(FirstScreen.Topic.BOUND, bracket.lower().words("lower"));
    }

    @Override
    public String sureness(String where) {
        return "The policy is not proven optimal. The least cost lies " + result.range() + ", " + result.mostSaved()
                + " " + bracket.lower().words("lower") + " " + bracket.upper().words("upper");
    }

    @Override
    public String proof() {
        return "The relaxation puts the least cost in " + Text.bounds(result.lowerBound(), result.upperBound(), 5)
                + ".";
    }

    /** Returns the share of the upper bound by which the lower one lies below it. */
    public double gap() {
        return bracket.gap();
    }

    /** Returns whether a sample was in doubt, or contradicted a bound. */
    public boolean inDoubt() {
        return !bracket.warnings().isEmpty();
    }

    /** Returns the policy. */
    public Plant.Rule rule() {
        return best.rule();
    }

    /** It knows only the action of its own policy. */
    @Override
    public Ranking rank(String state, Run run) {
        PlantNotation notation = new PlantNotation(plant);
        int[] situation = notation.read(state);
        model.requireFollowed(notation.cells(state));
        int[] options = new int[plant.size()];
        best.rule().decide(situation[plant.size()], Arrays.copyOf(situation, plant.size()), options);
        String action = notation.describeAction(situation, options);
        return Ranking.of(notation.describeState(situation), Double.NaN, action, false, lowerBound(state));
    }

    @Override
    public Result result() {
        return result;
    }

    /** Returns the simple strategies, each with the largest gap that it can have. */
    @Override
    public List<Score> strategies(Run run) {
        Scorer scorer = new Scorer(Figure.exact(result.lowerBound()), Status.FEASIBLE);
        for (Strategies.Tuned tuned : strategies.tuned()) {
            Figure sampled = tuned.equals(best)
                    ? score
                    : score(tuned.rule(), WORK_TO_SCORE / 8, run.share(Share.FLEET_SCORE))
                            .cost();
            scorer.add(tuned.strategy(), sampled.against(floor(), Double.POSITIVE_INFINITY));
        }
        RolloutScore.of(this, run)
                .ifPresent(
                        sampled -> scorer.add(Strategy.named(Strategies.ROLLOUT).improving(best.name()), sampled));
        return scorer.scores();
    }

    @Override
    public Optional<Figure> simulate(Run run) {
        return Optional.of(score).filter(cost -> cost.basis() != Figure.Basis.PROVEN);
    }

    @Override
    public List<Section> illustrate(Run run) {
        return RelaxationAdvice.sections(this);
    }

    @Override
    public Advisor advisor(Run run) {
        return PlantArena.advisor(plant, best.rule(), model.arena());
    }
}
