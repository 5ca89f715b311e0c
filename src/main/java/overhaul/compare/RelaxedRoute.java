package overhaul.compare;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import overhaul.input.Header;
import overhaul.input.InputException;
import overhaul.input.Table;
import overhaul.model.Answer;
import overhaul.model.Model;
import overhaul.model.OutsideScoring;
import overhaul.model.Result;
import overhaul.model.Skip;
import overhaul.model.Solvable;
import overhaul.plant.Plant;
import overhaul.plant.PlantNotation;
import overhaul.plant.relaxation.Relaxable;
import overhaul.plant.relaxation.RelaxedAnswer;
import overhaul.report.SolveReport;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Text;
import overhaul.solver.Figure;
import overhaul.study.RelaxationFindings;

/** The route of a plant with too many states to list: a tuned policy, and bounds from the relaxation. */
public final class RelaxedRoute extends ExactRoute {
    @Override
    public boolean fits(Model model) {
        return model instanceof Relaxable;
    }

    @Override
    public String method() {
        return Relaxable.RELAXATION;
    }

    @Override
    public boolean leads(Model model) {
        return !((Relaxable) model).fits();
    }

    @Override
    public boolean solvesUnasked(Model model) {
        return leads(model) && ((Relaxable) model).relaxesUnasked();
    }

    private static Plant plant(Model model) {
        return ((Relaxable) model).plant();
    }

    @Override
    public String offer(Model model) {
        try {
            return !leads(model) || plant(model).units().isEmpty()
                    ? ""
                    : "Or use "
                            + (((Relaxable) model).schedulable()
                                    ? "'solve --method mip', since every life is certain, or "
                                    : "")
                            + "'solve --method relaxation', which gives a policy with a proven gap at any size.";
        } catch (LimitException noBound) {
            return "";
        }
    }

    @Override
    public String referenceMethod(Solvable model) {
        return method();
    }

    @Override
    public Comparison compare(Estimation estimation, Consumer<Comparison> early, Run run) {
        Solvable model = estimation.model();
        Answer answer = Solved.by(model, Relaxable.RELAXATION, run.share(Share.EXACT_METHODS));
        Solved solved =
                Solved.of(estimation, answer, answer.result().explanation().warnings());
        List<Skip> skipped = Lists.map(model.methods(), method -> new Skip(method, "the model has too many states"));
        FollowUp further = new FollowUp(solved, run);
        further.score(true, early);
        further.review(true);
        return further.joined(solved, List.of(), List.of(), skipped);
    }

    @Override
    public void read(Model model, String state) {
        new PlantNotation(plant(model)).read(state);
    }

    @Override
    public Advice advise(Answer answer, String state, Run run) {
        Map.Entry<String, String> advised = ((RelaxedAnswer) answer).advise(state);
        return new Advice(
                advised.getKey(),
                Double.NaN,
                List.of(new Advice.Alternative(advised.getValue(), 0)),
                false,
                OptionalDouble.of(((RelaxedAnswer) answer).lowerBound(state)));
    }

    /** With no optimal values there is no regret, so the raw cost is set against the relaxation's lower bound. */
    @Override
    public Judgement score(Solvable model, OutsidePolicy policy, Run run) {
        Plant plant = plant(model);
        Figure sampled = new PlantNotation(plant)
                .score(
                        OutsideScoring.byPeriod(policy, plant.criterion()),
                        (state, illegal) -> OutsideScoring.refusal(policy, state, illegal),
                        PlantNotation.WORK,
                        run.share(Share.ONE_OF_TWO_POLICIES));
        Result bounds = Solved.by(model, Relaxable.RELAXATION, run).result();
        double most = sampled.value() + sampled.halfWidth();
        double gap = most <= bounds.lowerBound() ? 0 : most / bounds.lowerBound() - 1;
        return OutsideScoring.sampled(
                model.labels(), bounds, sampled.by("the mean of " + sampled.method()), gap, List.of());
    }

    @Override
    public Judgement scoreTable(Solvable model, Function<Header, Table> file, Run run) {
        throw new InputException(
                "--policy", "the model has too many states for a table. Give the policy as a program, with --command.");
    }

    @Override
    public int policyRows(Model model) {
        return 0;
    }

    @Override
    public boolean samples() {
        return true;
    }

    @Override
    public String sureness(Result result, String where) {
        return "The policy is not proven optimal. The least cost lies " + range(result)
                + ", so no policy saves more than "
                + SolveReport.mostSaved(result.lowerBound(), result.upperBound()) + " on this one. "
                + RelaxedAnswer.promise(result, "lower") + " " + RelaxedAnswer.promise(result, "upper");
    }

    @Override
    public String proof(Result result) {
        return "The relaxation puts the least cost in " + Text.bounds(result.lowerBound(), result.upperBound(), 5)
                + ".";
    }

    @Override
    public RouteStudy study() {
        return RelaxationFindings.STUDY;
    }
}
