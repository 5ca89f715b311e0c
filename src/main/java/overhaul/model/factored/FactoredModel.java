package overhaul.model.factored;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import overhaul.arena.Arena;
import overhaul.arena.Notation;
import overhaul.document.Page;
import overhaul.document.Section;
import overhaul.model.Answer;
import overhaul.model.DecisionModel;
import overhaul.model.Labels;
import overhaul.model.ProcessAnswer;
import overhaul.model.ProcessRun;
import overhaul.model.Recorded;
import overhaul.model.Review;
import overhaul.model.Score;
import overhaul.model.Solver;
import overhaul.model.factored.compiler.Compiled;
import overhaul.model.factored.compiler.Period;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Lazy;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.simulation.Dearest;
import overhaul.simulation.Sampler;
import overhaul.simulation.Subject;
import overhaul.solver.Figure;
import overhaul.solver.Method;
import overhaul.solver.Solution;
import overhaul.solver.caps.Lottery;

/** A model that is the program of one period. It is compiled on first use, and holds the states that its start can lead to. */
public final class FactoredModel implements DecisionModel, Recorded {
    final Period period;
    final Criterion criterion;
    final List<Heuristic> heuristics;
    final Headings headings;

    @SuppressWarnings("ThreadLocalUsage") // Each model has players of its own, which are dropped with it.
    final ThreadLocal<Player> players;

    private final Labels labels;
    private final List<Compiled.Start> starts;
    private final Lazy<DecisionProcess> process = new Lazy<>(() -> compiled().process(0));
    private volatile @Nullable Compiled compiled;
    private @Nullable LimitException tooLarge;

    FactoredModel(Labels labels, Period period, Criterion criterion, List<Heuristic> heuristics) {
        this(
                labels,
                period,
                criterion,
                heuristics,
                List.of(new Compiled.Start(
                        Arrays.stream(period.script.start()).boxed().toList(), 0)));
    }

    private FactoredModel(
            Labels labels,
            Period period,
            Criterion criterion,
            List<Heuristic> heuristics,
            List<Compiled.Start> starts) {
        this.labels = labels;
        this.period = period;
        this.criterion = criterion;
        this.heuristics = heuristics;
        this.starts = starts;
        headings = new Headings(period, criterion);
        players = ThreadLocal.withInitial(() -> new Player(period));
    }

    /** Returns the model that is left once a strategy has settled its choices. */
    FactoredModel under(Heuristic strategy, List<Integer> setting) {
        return new FactoredModel(labels, strategy.on(period.script, setting), criterion, List.of());
    }

    /** Compiles it, and keeps any refusal for being too large, since its strategies and its environment need no compiling. */
    @Override
    public synchronized FactoredModel prepare(Run run) {
        try {
            compiled = compiled == null && tooLarge == null ? Compiled.of(period, criterion, starts, run) : compiled;
        } catch (LimitException refusal) {
            tooLarge = refusal;
        }
        return this;
    }

    Compiled compiled() {
        Compiled ready = compiled;
        if (ready != null) {
            return ready;
        }
        objection().ifPresent(reason -> {
            throw new LimitException(reason);
        });
        return Objects.requireNonNull(compiled);
    }

    synchronized Optional<String> objection() {
        return Optional.ofNullable(prepare(Run.unlimited()).tooLarge).map(Throwable::getMessage);
    }

    @Override
    public FactoredModel reaching(String state, Run run) {
        List<String> cells = notation().cells(state);
        return notation().occurs(cells)
                ? this
                : new FactoredModel(
                                labels,
                                period,
                                criterion,
                                heuristics,
                                Lists.concat(starts, List.of(new FactoredNotation(this).read(cells))))
                        .prepare(run);
    }

    @Override
    public String kind() {
        return "factored";
    }

    @Override
    public Labels labels() {
        return labels;
    }

    @Override
    public DecisionProcess process() {
        return process.get();
    }

    @Override
    public Notation notation() {
        return new FactoredNotation(this);
    }

    @Override
    public Arena arena() {
        return new FactoredArena(this).arena();
    }

    @Override
    public boolean covers(int state) {
        return compiled()
                .states
                .covers(
                        state % compiled().states.count(),
                        state / compiled().states.count());
    }

    @Override
    public List<Method> methods() {
        return Method.quickestFirst(criterion);
    }

    @Override
    public List<Solver> furtherSolvers() {
        Solver simulation = Solver.of(
                SimulatedAnswer.METHOD, Solver.Use.BY_NAME, run -> new SimulatedAnswer(this, run), Optional.empty());
        return complete().isEmpty() ? List.of() : List.of(simulation);
    }

    /** Returns the strategies that settle every choice, and so can be simulated without solving anything. */
    List<Heuristic> complete() {
        return Lists.filter(heuristics, strategy -> strategy.open(period.script).isEmpty());
    }

    @Override
    public Solver reference() {
        return objection().isEmpty() || complete().isEmpty()
                ? DecisionModel.super.reference()
                : furtherSolvers().get(0);
    }

    @Override
    public LimitException withOffer(LimitException refusal) {
        return complete().isEmpty()
                ? refusal
                : new LimitException(refusal.getMessage() + " Or use compare, which simulates its strategies.");
    }

    @Override
    public List<String> strategies() {
        return Lists.map(heuristics, Heuristic::name);
    }

    @Override
    public List<Score> strategies(Solution optimum, Run run) {
        return new ExactTuning(this, optimum).scores(run);
    }

    @Override
    public Optional<Recorded> recorded() {
        return Optional.of(this);
    }

    @Override
    public List<String> names() {
        return period.script.measures();
    }

    @Override
    public DecisionProcess weighted(double[] weights) {
        return compiled().weighted(weights);
    }

    @Override
    public Subject<?> subject(int figure, Lottery lottery) {
        FactoredNotation notation = new FactoredNotation(this);
        Dearest decided = ProcessRun.dearest(figure == 0 ? process() : figure(figure), lottery, notation);
        Dearest dearest = Dearest.of(
                List.of(decided, new Dearest("the dearest draws", compiled().dearestDrift(figure))));
        int[] start = period.script.start();
        return Subject.chain(criterion, dearest, compiled().states.count(), dice -> {
            Policy policy = lottery.drawing(dice);
            return new ScriptRun(
                    players,
                    start,
                    (player, state, now) ->
                            player.take(state, compiled().digits(policy.action(notation.find(state, now)))),
                    figure,
                    dice);
        });
    }

    @Override
    public Figure simulate(Policy policy, Run run) {
        return Sampler.simulate(subject(0, Lottery.of(policy)), run);
    }

    @Override
    public void outline(Policy policy, double cost, Page page) {
        int start = process().start();
        page.say(
                "Rule",
                period.choices.isEmpty()
                        ? "The model has nothing to choose."
                        : "At the start, with " + period.script.describe(period.script.start()) + ", choose "
                                + notation().describeAction(start, policy.action(start))
                                + ". What to choose in each other state is in policy.csv.");
    }

    @Override
    public void describe(Solution solution, Page page, Run run) {
        outline(solution.policy(), solution.value(), page);
        page.add(measures(Lottery.of(solution.policy()), run));
    }

    @Override
    public List<Section> illustrate(Solution solution, Run run) {
        return List.of(new PolicyPicture(this, solution, run).section());
    }

    @Override
    public Optional<Review> review(Answer answer) {
        return answer instanceof ProcessAnswer own && !heuristics.isEmpty()
                ? Optional.of(new Review(
                        "the review of the strategies",
                        false,
                        (scores, run) -> new StrategyReview(this, own.solution(), scores).page(run)))
                : Optional.empty();
    }
}
