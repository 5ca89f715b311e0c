package overhaul.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.util.MathArrays;
import overhaul.arena.LossTally;
import overhaul.arena.MixedChain;
import overhaul.arena.Notation;
import overhaul.arena.PolicyView;
import overhaul.arena.RegretRuns;
import overhaul.process.DecisionProcess;
import overhaul.process.FiniteHorizon;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Text;
import overhaul.solver.ActionValues;
import overhaul.solver.Figure;
import overhaul.solver.PolicyCost;
import overhaul.solver.Solution;
import overhaul.solver.Visits;

/** Questions an outside policy, and scores it. */
final class OutsideScoring {
    private static final double LARGEST_EXACT = 250_000;
    private static final int BATCH = 1000;

    /** A policy counts as certain if it repeats itself everywhere, and this often more where it spends its time. */
    private static final int REPEATS = 50_000;

    private static final double VISITS_PRECISION = 1e-10;

    private final DecisionModel model;
    private final Respondent policy;
    private final Run run;
    private final DecisionProcess process;
    private final PolicyView view;

    OutsideScoring(DecisionModel model, Respondent policy, Run run) {
        this.model = model;
        this.policy = policy;
        this.run = run;
        process = model.process();
        view = model.view(process);
    }

    Assessment assess() {
        // A policy that cannot answer at all should not cost a long solve.
        ask(List.of(view.start()));
        ProcessAnswer optimum = model.solve(model.exactReference(), run.share(Share.OPTIMUM));
        return (view.size() <= LARGEST_EXACT ? exactly(optimum) : Optional.<Assessment>empty())
                .orElseGet(() -> bySampling(optimum));
    }

    private List<int[]> ask(List<int[]> situations) {
        List<Integer> periods = process.choices() instanceof FiniteHorizon horizon
                ? Lists.map(
                        situations,
                        situation -> view.state(situation) / horizon.stage().states())
                : List.of();
        List<List<String>> replies = policy.ask(Lists.map(situations, view::show), periods);
        return Lists.indexed(replies.size(), i -> checked(situations.get(i), replies.get(i)));
    }

    private int[] checked(int[] situation, List<String> cells) {
        try {
            int[] decision = view.read(situation, cells);
            if (!process.choices().allows(view.state(situation), view.action(situation, decision))) {
                throw new InvalidValueException(
                        "action",
                        Text.quote(view.describe(situation, decision)),
                        "is not allowed there",
                        "Replace whatever has failed or reached its limit.");
            }
            return decision;
        } catch (InvalidValueException illegal) {
            throw policy.refusal(view.show(situation), illegal);
        }
    }

    // Returns fewer decisions than there are situations if the time runs out.
    private List<int[]> askAll(int[] numbers, Run stop) {
        List<int[]> decisions = new ArrayList<>();
        for (int from = 0; from < numbers.length && !stop.passed(); from += BATCH) {
            decisions.addAll(ask(Arrays.stream(numbers, from, Math.min(numbers.length, from + BATCH))
                    .mapToObj(view::situation)
                    .toList()));
            run.progress().update("asking the policy", () -> Text.count(decisions.size(), "state"));
        }
        return decisions;
    }

    private boolean repeats(int[] numbers, List<int[]> first, Run stop) {
        MathArrays.shuffle(numbers, new MersenneTwister(run.seed()));
        List<int[]> again = askAll(numbers, stop);
        return again.size() == numbers.length
                && Lists.all(numbers.length, i -> Arrays.equals(again.get(i), first.get(numbers[i])));
    }

    private Optional<Assessment> exactly(ProcessAnswer optimum) {
        Run stop = run.share(Share.ONE_METHOD);
        int count = view.situations();
        List<int[]> decisions = askAll(IntStream.range(0, count).toArray(), stop);
        if (decisions.size() < count || !repeats(IntStream.range(0, count).toArray(), decisions, stop)) {
            return Optional.empty();
        }
        PolicyView.Followed followed = view.follow(decisions);
        Visits visits = new Visits(followed.process(), followed.policy(), VISITS_PRECISION, stop);
        double total = Lists.sum(count, visits::rate);
        double passing = Lists.sum(count, visits::count);
        // On average a state that is left for good has no rate, though what is done there may decide everything.
        int[] again = IntStream.range(0, count)
                .flatMap(number -> {
                    double share = (visits.rate(number) / total + visits.count(number) / passing + 1.0 / count) / 3;
                    return IntStream.generate(() -> number).limit(Math.round(REPEATS * share));
                })
                .toArray();
        if (!repeats(again, decisions, stop)) {
            return Optional.empty();
        }
        Solution solution = optimum.solution();
        Figure cost = PolicyCost.of(followed.process(), followed.policy(), run);
        LossTally tally = new LossTally(view, new ActionValues(solution, run));
        IntStream.range(0, count)
                .forEach(number -> tally.add(
                        view.situation(number), decisions.get(number), visits.rate(number), visits.count(number)));
        String method = "exact, from its action in each of " + Text.count(count, "state")
                + "; it kept to them when asked " + Text.count(count + again.length) + " more times";
        List<Assessment.Row> rows = rows(tally.largest(Assessment.LOSSES_KEPT, 1, solution), solution);
        return Optional.of(Assessment.of(optimum, cost.by(method), rows));
    }

    private Assessment bySampling(ProcessAnswer optimum) {
        Solution solution = optimum.solution();
        Optional<MixedChain.Score> mixed =
                MixedChain.score(view, solution, this::ask, MixedChain.QUESTIONS, run.share(Share.ONE_METHOD));
        if (mixed.isPresent()) {
            List<LossTally.Seen> losses = mixed.get().losses().largest(Assessment.LOSSES_KEPT, 1, solution);
            return Assessment.sampled(optimum, mixed.get().cost(), rows(losses, solution));
        }
        RegretRuns runs = new RegretRuns(view, solution, this::ask, run);
        Figure cost = runs.run(RegretRuns.BUDGET);
        Figure stated = cost.by("the optimum plus its regret over " + cost.method());
        return Assessment.sampled(optimum, stated, rows(runs.losses(Assessment.LOSSES_KEPT), solution));
    }

    private List<Assessment.Row> rows(List<LossTally.Seen> losses, Solution optimum) {
        return Lists.map(losses, seen -> {
            Notation notation = view.notation(seen.situation());
            int state = seen.loss().state();
            return new Assessment.Row(
                    notation.describeState(state),
                    view.describe(seen.situation(), seen.decision()),
                    notation.describeAction(state, optimum.policy().action(state)),
                    seen.loss());
        });
    }
}
