package overhaul.compare;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import overhaul.document.Section;
import overhaul.input.Header;
import overhaul.input.Table;
import overhaul.io.OutputFolder;
import overhaul.model.Answer;
import overhaul.model.Heuristic;
import overhaul.model.Model;
import overhaul.model.OutsideScoring;
import overhaul.model.Result;
import overhaul.model.SimpleRule;
import overhaul.model.Skip;
import overhaul.model.Solvable;
import overhaul.model.Thresholds;
import overhaul.model.hidden.AskedPolicy;
import overhaul.model.hidden.ControllerTable;
import overhaul.model.hidden.HiddenAnswer;
import overhaul.model.hidden.HiddenModel;
import overhaul.model.hidden.HiddenPlant;
import overhaul.model.hidden.PomdpText;
import overhaul.model.hidden.SituationText;
import overhaul.report.SolveReport;
import overhaul.run.InvalidValueException;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.solver.Figure;

/** The route of a system whose condition is hidden: a controller, and a certain bound from a grid of beliefs. */
public final class HiddenRoute extends ExactRoute {
    @Override
    public boolean fits(Model model) {
        return model instanceof HiddenModel;
    }

    @Override
    public String method() {
        return HiddenModel.METHOD;
    }

    @Override
    public boolean leads(Model model) {
        return true;
    }

    private static HiddenPlant plant(Model model) {
        return new HiddenPlant((HiddenModel) model);
    }

    @Override
    public Answer solve(Solvable model, String method, Run run, List<String> warnings) {
        return model.solve(method(), run);
    }

    @Override
    public Comparison compare(Estimation prepared, Consumer<Comparison> early, Run run) {
        HiddenAnswer answer = new HiddenAnswer((HiddenModel) prepared.model(), run.share(Share.FIRST_BELIEF_SEARCH));
        List<Heuristic> heuristics = answer.heuristics(run.share(Share.HEURISTICS));
        Optional<Figure> simulation = answer.simulate(run.share(Share.SIMULATION));
        List<Skip> skipped = prepared.model().heuristicNames().stream()
                .filter(name ->
                        heuristics.stream().noneMatch(each -> each.name().equals(name)))
                .map(name -> new Skip(name, "its histories are too long to simulate"))
                .toList();
        return new Comparison(
                Solved.of(prepared, answer, answer.result().explanation().warnings()),
                List.of(answer.result()),
                List.of(),
                skipped,
                heuristics,
                simulation,
                answer.illustrate(run),
                Optional.of(answer.appraise(heuristics, run)));
    }

    @Override
    public boolean hasStates(Model model) {
        return true;
    }

    @Override
    public void read(Model model, String state) {
        new SituationText(plant(model)).check(state);
    }

    @Override
    public Share beforeAdvice() {
        return Share.FIRST_BELIEF_SEARCH;
    }

    @Override
    public Advice advise(Answer answer, String state, Run run) {
        HiddenAnswer.Counsel counsel = ((HiddenAnswer) answer).advise(state, run);
        return new Advice(
                counsel.situation(),
                counsel.cost(),
                List.of(new Advice.Alternative(counsel.action(), 0)),
                counsel.proven(),
                OptionalDouble.of(counsel.lowerBound()));
    }

    @Override
    public Judgement score(Solvable model, OutsidePolicy policy, Run run) {
        Figure sampled = AskedPolicy.score(
                plant(model),
                OutsideScoring.byPeriod(policy, ((HiddenModel) model).criterion()),
                (state, illegal) -> OutsideScoring.refusal(policy, state, illegal),
                run.share(Share.ONE_OF_TWO_POLICIES));
        Result best = model.solve(method(), run).result();
        return OutsideScoring.sampled(
                model.labels(),
                best,
                sampled.by("the mean of " + sampled.method()),
                gap(sampled.value(), best),
                List.of());
    }

    @Override
    public Judgement scoreTable(Solvable model, Function<Header, Table> file, Run run) {
        Figure cost = new ControllerTable(plant(model)).cost(file, run.share(Share.ONE_OF_TWO_POLICIES));
        Result best = model.solve(method(), run).result();
        Figure shown = cost.closes(run) ? cost : Figure.proven(cost.high(), cost.low(), cost.high());
        return new Judgement(model.labels(), best, shown, 0, gap(shown.value(), best), "", List.of(), List.of());
    }

    private static double gap(double cost, Result best) {
        return Math.abs(cost - best.value()) <= 2 * (best.upperBound() - best.value())
                ? 0
                : (cost - best.value()) / best.value();
    }

    @Override
    public Optional<OutputFolder.Content> pomdp(Model model) {
        return Optional.of(new PomdpText(plant(model))::write);
    }

    @Override
    public String sureness(Result result, String where) {
        return result.status() == Status.OPTIMAL
                ? super.sureness(result, where)
                : "The policy is not proven optimal. It is certain that the least cost lies " + range(result)
                        + ", so no policy saves more than "
                        + SolveReport.mostSaved(result.lowerBound(), result.upperBound()) + " on this one.";
    }

    @Override
    public List<Section> sections(Answer answer) {
        return answer.illustrate(Run.unlimited());
    }

    @Override
    public RouteRules rules() {
        return new ExactRules() {
            @Override
            public Thresholds check(Model model, SimpleRule rule) {
                throw new InvalidValueException(
                        "",
                        "a rule",
                        "replaces each part as it fails or reaches a limit, and the planner of this model does not always see that",
                        "Take the rule out: the simple strategies of this model include calendars. To score your own, write it as a policy for 'evaluate --policy' or '--command'.");
            }
        };
    }

    @Override
    public OptionalDouble costOfFirst(Answer answer, int periods, Run run) {
        return OptionalDouble.of(((HiddenAnswer) answer).costOfFirst(periods, run));
    }
}
