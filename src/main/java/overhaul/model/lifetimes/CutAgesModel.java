package overhaul.model.lifetimes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import overhaul.arena.Arena;
import overhaul.arena.GridNotation;
import overhaul.document.Page;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.forecast.Foreseen;
import overhaul.forecast.Outlook;
import overhaul.input.Table;
import overhaul.model.Abridged;
import overhaul.model.Answer;
import overhaul.model.FirstScreen;
import overhaul.model.Labels;
import overhaul.model.ProcessAnswer;
import overhaul.model.Repricing;
import overhaul.model.Review;
import overhaul.model.RuleBook;
import overhaul.model.Score;
import overhaul.model.Scorer;
import overhaul.model.opportunistic.Component;
import overhaul.model.opportunistic.Deterioration;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.plant.Plant;
import overhaul.plant.Strategies;
import overhaul.plant.relaxation.Relaxable;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.solver.Figure;
import overhaul.solver.Method;
import overhaul.solver.Solution;

/**
 * A {@link LifetimeModel} in whole periods, with its ages cut off. Its lower bound is that of the cut model, less what the
 * cuts could have added. Its policy replaces each part at its cut, so that policy's cost is exact. {@link Coverage}
 * says in which states it is also the best.
 */
final class CutAgesModel implements Abridged, Relaxable, Foreseen {
    /** The share of a part's life past the cut, where other policies are simulated and where they are priced exactly. */
    private static final double SIMULATED = 1e-5;

    static final double PRICED = 1e-8;

    /** With more than this share past the longest cut, other policies cannot be priced. */
    private static final double TOO_MUCH = 1e-3;

    /** The method, the evaluation of its policy and the cuts each get this share of the tolerance. */
    private static final double PART = 0.3;

    private static final double MOST_STATES_KEPT = 1e7;

    final LifetimeModel source;
    final double period;
    final Map<String, AgeCut> cuts;
    final OpportunisticModel cut;
    private final boolean relaxed;
    final CutErrors errors;

    /** The values from the trial that settled its cuts, so that the same method need not find them again. */
    private double[] tried = {};

    private double secondsOfTrial;

    CutAgesModel(LifetimeModel source, double period, Map<String, AgeCut> cuts, boolean relaxed) {
        this.source = source;
        this.period = period;
        this.cuts = cuts;
        this.relaxed = relaxed;
        OpportunisticModel frame = source.frame();
        Labels labels = source.labels();
        Function<Component, Deterioration> wearOf = part -> cuts.containsKey(part.name())
                ? Deterioration.openEnded(cuts.get(part.name()).hazards(), period, labels.timeUnits())
                : part.deterioration();
        boolean rediscounted = source.period().isEmpty() && frame.criterion().discountsForEver();
        cut = frame.with(
                period == 1 ? labels : LifetimeAdvice.inPeriods(labels, period),
                Lists.map(frame.components(), wearOf),
                rediscounted ? new Criterion.Discounted(frame.criterion().discount(period)) : frame.criterion());
        errors = new CutErrors(source, cuts, cut);
    }

    /** Returns the model for the relaxation alone. */
    static CutAgesModel relaxed(LifetimeModel source, double period) {
        return lengthened(source, period, SIMULATED, true);
    }

    static CutAgesModel lengthened(LifetimeModel source, double period, double share, boolean relaxed) {
        Map<String, AgeCut> cuts = new TreeMap<>();
        source.lifetimes().forEach((name, lifetime) -> {
            AgeCut tail = AgeCut.beyondWhich(share, lifetime, period);
            int most =
                    source.history().isPresent() || relaxed ? AgeCut.OLDEST : Math.min(AgeCut.OLDEST, lastAge(source));
            cuts.put(name, tail.at(Math.min(most, tail.oldest())));
        });
        return new CutAgesModel(source, period, cuts, relaxed);
    }

    /** Returns the age from which a cut changes nothing, since only a horizon's last period sees it. */
    static int lastAge(LifetimeModel source) {
        return source.frame().criterion().periods() - 1;
    }

    private Solution solveCut(Method method, Run run) {
        Run closely = run.withTolerance(PART * run.tolerance()).withEpsilon(PART * run.epsilon());
        return method == methods().get(0)
                ? method.solve(process(), closely, tried).after(secondsOfTrial)
                : method.solve(process(), closely, new double[0]);
    }

    private Solution uncut(Solution solution, Run run) {
        IntUnaryOperator atCut = errors.atCut();
        Policy withCuts = state -> solution.policy().action(state) | atCut.applyAsInt(state);
        return solution.standingFor(withCuts, errors.price(AgeCut::addedFailures), run);
    }

    /** Solves the cut model as it stands, unless the time limit or rounding leaves it unproven. */
    Optional<Solution> trial(Run run) {
        try {
            Solution solution = solveCut(methods().get(0), run);
            if (cut.states() <= MOST_STATES_KEPT && !cut.criterion().hasHorizon()) {
                tried = solution.potential();
                secondsOfTrial = solution.seconds();
            }
            return Optional.of(solution).filter(own -> own.status() == Status.OPTIMAL);
        } catch (NoAnswerException outOfTime) {
            return Optional.empty();
        }
    }

    /** Returns the parts whose cuts keep the bounds of a trial apart. */
    Set<String> cutTooEarly(Solution trial, Run run) {
        return uncut(trial, run).status() == Status.OPTIMAL ? Set.of() : errors.costing(PART * run.tolerance(), trial);
    }

    CutAgesModel cutAt(Map<String, AgeCut> others) {
        return others.equals(cuts) ? this : new CutAgesModel(source, period, others, relaxed);
    }

    @Override
    public ProcessAnswer solve(Method method, Run run) {
        return new ProcessAnswer(this, uncut(solveCut(method, run.share(Share.EXACT_METHODS)), run), run);
    }

    @Override
    public double lowerBound(Run run) {
        return solveCut(exactReference(), run).lowerBound() - errors.price(AgeCut::addedFailures);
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
    public List<Method> methods() {
        return cut.methods();
    }

    @Override
    public DecisionProcess process() {
        return cut.process();
    }

    @Override
    public GridNotation notation() {
        return cut.notation();
    }

    @Override
    public void requireFollowed(List<String> state) {
        OlderAges.requireFollowed(this, state);
    }

    @Override
    public void describe(Solution solution, Page page, Run run) {
        new CoverageAdvice(new Coverage(this, solution)).describe(page);
        remark(page);
    }

    @Override
    public void remark(Page page) {
        LifetimeAdvice.remark(this, page);
    }

    @Override
    public void brief(FirstScreen screen) {
        LifetimeAdvice.data(this).ifPresent(sentence -> screen.add(FirstScreen.Topic.DATA, sentence));
    }

    @Override
    public List<Section> illustrate(Solution solution, Run run) {
        return new CoverageAdvice(new Coverage(this, solution)).sections(run);
    }

    @Override
    public PolicyTable tabulate(Solution solution) {
        return new CoverageAdvice(new Coverage(this, solution)).table();
    }

    @Override
    public Knowledge knowledge(ProcessAnswer answer) {
        return new OlderAges(answer);
    }

    @Override
    public Figure simulate(Policy policy, Run run) {
        CutAgesModel whole = outruns(policy) ? unabridged() : this;
        return whole.cut.simulate(extend(policy, whole), run);
    }

    @Override
    public List<String> strategies() {
        return List.of(Strategies.FAILED_ONLY, Strategies.TWO_LIMITS, Strategies.GREEDY);
    }

    /** Simulates them, since they keep parts far longer than the optimum does. */
    @Override
    public List<Score> strategies(Solution optimum, Run run) {
        CutAgesModel whole = relaxed(source, period);
        return whole.misprices()
                ? List.of()
                : new Strategies(whole.plant(), Optional.empty(), run.share(Share.SIMULATED_SEARCH))
                        .scored(new Scorer(optimum), run);
    }

    private boolean misprices() {
        return Lists.any(cuts.values(), this::misprices);
    }

    boolean misprices(AgeCut part) {
        return errors.matters(part) && part.hiddenFailures() > TOO_MUCH;
    }

    static LimitException tooLong() {
        return new LimitException("A policy may keep a part for more than " + AgeCut.OLDEST
                + " periods, which cannot be priced. Set a longer period.");
    }

    @Override
    public boolean outruns(Policy policy) {
        return errors.keptFromNew(policy) != 0;
    }

    @Override
    public CutAgesModel unabridged() {
        CutAgesModel whole = lengthened(source, period, PRICED, relaxed);
        if (whole.misprices()) {
            throw tooLong();
        }
        return whole;
    }

    @Override
    public Policy extend(Policy policy, Abridged other) {
        return StoredAges.extend(policy, this, (CutAgesModel) other);
    }

    @Override
    public Abridged listedIn(Table policy) {
        return StoredAges.listedIn(policy, this);
    }

    @Override
    public Abridged holding(Abridged other, Run run) {
        return StoredAges.holding((CutAgesModel) other, this, run);
    }

    @Override
    public Plant plant() {
        return forRelaxation().cut.plant();
    }

    @Override
    public CutAgesModel forRelaxation() {
        return relaxed ? this : relaxed(source, period);
    }

    @Override
    public double states() {
        return cut.states();
    }

    @Override
    public boolean fits() {
        return !relaxed && cut.fits();
    }

    @Override
    public boolean relaxesUnasked() {
        return true;
    }

    @Override
    public double allowance() {
        return errors.price(part -> Math.max(part.addedFailures(), part.hiddenFailures()));
    }

    @Override
    public Optional<Review> review(Answer answer) {
        return Optional.of(new Review(
                        "the savings of the full policy", false, (strategies, run) -> PlanAdvice.of(this, answer, run)))
                .filter(any -> source.allAged());
    }

    @Override
    public Optional<RuleBook> ruleBook() {
        return Optional.of(new LifetimeRules(this));
    }

    @Override
    public Arena arena() {
        return unabridged().cut.arena();
    }

    @Override
    public Outlook outlook() {
        return new LifetimeOutlook(source, Optional.of(this));
    }

    @Override
    public CutAgesModel repriced(Repricing prices) {
        return new CutAgesModel(source.repriced(prices), period, cuts, relaxed);
    }
}
