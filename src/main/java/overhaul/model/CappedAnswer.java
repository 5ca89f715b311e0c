package overhaul.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import overhaul.arena.Advisor;
import overhaul.arena.Notation;
import overhaul.document.Page;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.ActionValues;
import overhaul.solver.Figure;
import overhaul.solver.Method;
import overhaul.solver.OccupationProgram;
import overhaul.solver.Solution;
import overhaul.solver.caps.CapSolver;
import overhaul.solver.caps.CappedSolution;
import overhaul.solver.caps.Ceilings;
import overhaul.solver.caps.Lottery;

/** The cheapest policy under a model's caps, with the price of each; or, if none meets them, the nearest limits that can be met. */
public final class CappedAnswer implements Answer {
    /** The solver's own optimum must agree this closely with the bounds, or it has confirmed nothing. */
    private static final double SOLVER_ERROR = 1e-5;

    /**
     * One cap at the optimum.
     *
     * @param value the mean of its measure for a period
     * @param price how much the least cost falls for a unit more of the limit; 0 if the cap does not bind
     */
    public record Priced(Cap cap, double value, double price) {}

    public final CappedModel model;

    /** The costs and the measures as one process. */
    public final Gauges gauges;

    /** What the search found. */
    public final CappedSolution solution;

    final CapAdvice advice;
    private final boolean finished;
    private final Result result;

    CappedAnswer(CappedModel model, String method, Method pricing, Run run) {
        Run clock = run.start();
        this.model = model;
        gauges = new Gauges(model, run);
        boolean written = method.equals(Method.LP.label());
        Optional<OccupationProgram.Optimum> program =
                written ? gauges.program().solve(run.share(Share.ONE_METHOD)) : Optional.empty();
        CapSolver solver = new CapSolver(gauges.tariff, gauges.ceilings, pricing, run);
        Optional<CappedSolution> confirmed = program.flatMap(optimum -> solver.confirm(
                Lists.doubles(
                        gauges.tariff.figures(),
                        figure -> figure == 0 ? 1 : optimum.prices().get(figure - 1)),
                optimum.visits()));
        solution = confirmed.orElseGet(solver::byColumns);
        if (written && solution.policy().isPresent()) {
            requireConfirmed(program);
        }
        Status status = solution.status();
        double upper = solution.upperBound();
        double lower = Math.min(
                solution.lowerBound(),
                solution.policy().map(found -> found.cost().high()).orElse(upper));
        double value = status == Status.OPTIMAL
                ? Math.max(lower, solution.policy().orElseThrow().cost().value())
                : upper;
        finished = written && confirmed.isEmpty();
        advice = new CapAdvice(gauges, solution, value);
        Page page = advice.page(
                method, clock.elapsed() >= Share.EXACT_METHODS.of(clock.elapsed() + run.remaining()), finished);
        solution.policy()
                .ifPresent(found ->
                        model.base().recorded().ifPresent(own -> page.add(own.measures(found.lottery(), run))));
        DecisionProcess process = gauges.tariff.of(0);
        result = new Result(
                model,
                process.criterion().words(),
                method,
                status,
                Figure.proven(value, lower, upper),
                process.states(),
                clock.elapsed(),
                page);
    }

    private void requireConfirmed(Optional<OccupationProgram.Optimum> program) {
        double cost = program.orElseThrow(
                        () -> new NoAnswerException("The solver did not finish the program written out. Use the method "
                                + CappedModel.COLUMN_GENERATION + "."))
                .cost();
        double slack =
                SOLVER_ERROR * Math.max(Math.abs(cost), Math.abs(solution.free().value())) + Ceilings.SLACK;
        if (cost < solution.lowerBound() - slack || cost > solution.upperBound() + slack) {
            throw new NoAnswerException(
                    "The solver gave " + Text.number(cost) + " for the program written out, where bounds prove "
                            + Text.bounds(solution.lowerBound(), solution.upperBound(), 6) + ". Use the method "
                            + CappedModel.COLUMN_GENERATION + ".");
        }
    }

    @Override
    public Result result() {
        return result;
    }

    /** Returns whether any policy meets the caps. */
    public boolean feasible() {
        return solution.policy().isPresent();
    }

    /** Returns the caps in the model's order, or none if they cannot be met. */
    public List<Priced> caps() {
        return advice.priced();
    }

    public double costWithoutCap() {
        return solution.free().value();
    }

    /** Returns the cheapest policy found that meets the caps and never draws lots. */
    public Optional<Policy> deterministic() {
        return solution.certain().map(found -> found.lottery().likeliest().usual());
    }

    /** Returns that policy's cost. */
    public OptionalDouble deterministicValue() {
        return solution.certain().stream()
                .mapToDouble(found -> found.cost().value())
                .findFirst();
    }

    /**
     * Returns the optimal policy for one history. It draws from the uniform numbers once here, and again whenever it is
     * asked about a state in which it draws lots.
     *
     * @throws NoAnswerException if no policy meets the caps
     */
    public Policy policy(DoubleSupplier uniform) {
        return lottery().drawing(uniform);
    }

    public Lottery lottery() {
        return solution.policy()
                .orElseThrow(() -> new NoAnswerException(String.join(" ", result.warnings())))
                .lottery();
    }

    @Override
    public List<Score> strategies(Run run) {
        return feasible() ? new CappedHeuristics(this, run).score() : List.of();
    }

    @Override
    public Optional<Figure> simulate(Run run) {
        return solution.policy().map(found -> Spread.simulate(gauges, 0, found.lottery(), run));
    }

    /** Returns the mean of a cap's measure for a period, from playing out the model's own rules under the optimal policy. */
    public Figure simulate(Cap cap, Run run) {
        return Spread.mean(gauges, model.caps().indexOf(cap) + 1, lottery(), run);
    }

    @Override
    public List<Section> illustrate(Run run) {
        return feasible() ? List.of(new LotAdvice(model.base(), lottery()).section()) : List.of();
    }

    @Override
    public Optional<PolicyTable> policyTable() {
        return solution.policy().map(found -> new LotAdvice(model.base(), found.lottery()).table(result.states()));
    }

    @Override
    public Advisor advisor(Run run) {
        return ProcessAdvisor.of(
                model.arena(), model.base().notation(), policy(new SplittableRandom(run.seed())::nextDouble));
    }

    @Override
    public boolean finishedByAnother() {
        return finished;
    }

    /** The actions are ranked by their cost with each measure at its price, by which all that the optimum draws among are tied. */
    @Override
    public Ranking rank(String text, Run run) {
        Lottery lottery = lottery();
        Notation notation = model.base().notation();
        int state = notation.parseState(text);
        model.base().requireFollowed(notation.cells(text));
        Notation written = notation.asWritten(notation.cells(text));
        Map<Integer, Double> chances = new TreeMap<>();
        for (int i = 0; i < lottery.policies().size(); i++) {
            double plan = lottery.chances().get(i);
            Map<Integer, Double> own = lottery.policies().get(i).chances(state);
            own.forEach((action, chance) -> chances.merge(action, plan * chance, Double::sum));
        }
        Function<Map.Entry<Integer, Double>, String> drawWords = each -> written.describeAction(state, each.getKey())
                + (chances.size() == 1 ? "" : " with probability " + Text.number(each.getValue(), 4));
        String drawn = Text.list(Lists.map(chances.entrySet(), drawWords), "or")
                + (chances.size() > 1 && lottery.tosses() ? ", by the plan drawn at the start" : "");
        Solution priced = solution.plans().continued(run).solve(solution.prices(), 0);
        Optional<ActionValues> values = Optional.of(new ActionValues(priced, run));
        List<Ranking.Option> options =
                Ranking.options(drawn, priced, state, written, action -> !chances.containsKey(action), values);
        return new Ranking(
                written.describeState(state),
                lottery.cost(gauges.tariff.of(0), state, run).value(),
                options,
                result.status() == Status.OPTIMAL && priced.proven(state),
                OptionalDouble.empty());
    }

    @Override
    public void brief(FirstScreen screen) {
        model.base().brief(screen);
        advice.prices().forEach(sentence -> screen.add(FirstScreen.Topic.CAP, sentence));
    }

    @Override
    public String sureness(String where) {
        return feasible()
                ? Answer.super.sureness(where + ", among all that meet the caps")
                : "Bounds prove that no policy keeps within the caps.";
    }

    @Override
    public String proof() {
        return feasible()
                ? result.provenBy(result.method()) + ": the least cost within the caps lies in "
                        + Text.bounds(result.lowerBound(), result.upperBound())
                        + ". The lower bound is the optimum with each measure at its price, less what the limits are worth at those prices. The upper bound is the policy's own cost, from a check of "
                        + Text.count(result.states(), "state") + "."
                : "At some weights, every policy has a weighted sum of the measures above that of their limits.";
    }
}
