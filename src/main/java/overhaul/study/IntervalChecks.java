package overhaul.study;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import overhaul.arena.MixedChain;
import overhaul.arena.PolicyView;
import overhaul.arena.ProcessView;
import overhaul.arena.RegretRuns;
import overhaul.model.Abridged;
import overhaul.model.DecisionModel;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.Solver;
import overhaul.model.opportunistic.ScheduleAnswer;
import overhaul.plant.PlantChain;
import overhaul.plant.relaxation.Relaxable;
import overhaul.plant.relaxation.RelaxedAnswer;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.simulation.Budget;
import overhaul.solver.Figure;
import overhaul.solver.Solution;

/**
 * Holds each kind of interval against the exact answer of a small model. The sampled ones are made as on a plant too large to
 * compute, but from fewer histories, so that a thousand models can be tried. None of them is shown the exact answer.
 */
final class IntervalChecks {
    static final String METHOD = "intervals";

    /** Ends the name of the figure that says how many half-widths a mean lay from the truth. */
    static final String DISTANCE = " distance";

    private static final double SHARE_OF_WORK = 0.01;
    private static final double MOST_STATES = 1e5;

    /** The exact answers' own tolerance. */
    private static final double SLACK = 1e-7;

    /** A kind of interval, and how often it says that it holds. */
    enum Interval {
        LOWER_BOUND("the relaxation's lower bound", RelaxedAnswer.CONFIDENCE),
        UPPER_BOUND("the relaxation's upper bound", RelaxedAnswer.CONFIDENCE),
        STRATEGY("a strategy's simulated cost", Figure.CONFIDENCE),
        CROSS_CHECK("the simulation of the optimal policy", Figure.CONFIDENCE),
        COMPUTED_POLICY("a random policy, from the chances of its actions", Figure.CONFIDENCE),
        REGRET("a random policy, from its regrets", Figure.CONFIDENCE),
        SCHEDULE("the integer program's bounds", 1);

        final String title;
        final double confidence;

        Interval(String title, double confidence) {
            this.title = title;
            this.confidence = confidence;
        }
    }

    /** What became of an interval. A run stores its code. */
    enum Verdict {
        HELD(0),
        MISSED(1),
        WITHDRAWN(2);

        final double code;

        Verdict(double code) {
            this.code = code;
        }
    }

    private final Map<String, Double> figures = new TreeMap<>();
    private final Run run;
    private final Solution optimum;

    private IntervalChecks(DecisionModel model, Run run) {
        this.run = run;
        optimum = model.methods().get(0).solve(model.process(), run.withTolerance(SLACK / 10));
    }

    static boolean applies(Model model) {
        return model instanceof Relaxable large && !(model instanceof Abridged) && large.states() <= MOST_STATES;
    }

    static Outcome run(Relaxable model, Run run) {
        Run clock = run.start();
        IntervalChecks checks = new IntervalChecks(
                model, run.withSeed(run.seed() + model.labels().name().hashCode()));
        double cost = checks.relaxation(model);
        checks.policies(model);
        if (model.schedulable()) {
            Result schedule = Solver.named(ScheduleAnswer.METHOD, model.solvers())
                    .solve(run)
                    .result();
            checks.note(Interval.SCHEDULE, false, schedule.lowerBound(), schedule.upperBound(), checks.least());
        }
        double least = checks.optimum.value();
        return Outcome.without(METHOD, Outcome.Role.HEURISTIC, Status.FEASIBLE.label(), "")
                .with(
                        cost,
                        Double.NaN,
                        cost <= least ? 0 : cost / least - 1,
                        Double.NaN,
                        checks.optimum.process().states(),
                        clock.elapsed(),
                        checks.figures);
    }

    private Figure least() {
        return Figure.proven(optimum.value(), optimum.lowerBound(), optimum.upperBound());
    }

    // The upper bound is held against its own policy's cost, which is harder to stay above than the optimum.
    private double relaxation(Relaxable model) {
        RelaxedAnswer answer = new RelaxedAnswer(model, new RelaxedAnswer.Effort(SHARE_OF_WORK, false), run);
        Result result = answer.result();
        note(Interval.LOWER_BOUND, false, result.lowerBound(), Double.POSITIVE_INFINITY, least());
        Figure score = answer.simulate(run).orElseThrow();
        Optional<Figure> truth = new PlantChain(model.plant()).price(answer.rule(), run);
        truth.ifPresent(cost -> {
            note(Interval.UPPER_BOUND, answer.inDoubt(), Double.NEGATIVE_INFINITY, result.upperBound(), cost);
            note(Interval.STRATEGY, score, cost);
        });
        return truth.map(Figure::value).orElse(Double.NaN);
    }

    private void policies(DecisionModel model) {
        note(Interval.CROSS_CHECK, model.simulateBriefly(optimum.policy(), run), least());
        CoinPolicy policy = new CoinPolicy(optimum, run.seed());
        Figure truth = policy.cost(run);
        PolicyView view = new ProcessView(optimum.process(), model.notation());
        MixedChain.score(view, optimum, policy, MixedChain.QUESTIONS / 4, run)
                .ifPresent(score -> note(Interval.COMPUTED_POLICY, score.cost(), truth));
        Figure regret = new RegretRuns(view, optimum, policy, run).run(Budget.of(RegretRuns.BUDGET.fewest()));
        note(Interval.REGRET, regret, truth);
    }

    private void note(Interval kind, Figure sampled, Figure truth) {
        double low = sampled.value() - sampled.halfWidth();
        note(kind, sampled.rough(), low, sampled.value() + sampled.halfWidth(), truth);
        if (!sampled.rough()) {
            double miss = Math.max(0, Math.abs(sampled.value() - truth.value()) - SLACK * Math.abs(truth.value()));
            figures.put(Text.label(kind) + DISTANCE, miss / Math.max(Double.MIN_NORMAL, sampled.halfWidth()));
        }
    }

    private void note(Interval kind, boolean withdrawn, double low, double high, Figure truth) {
        double slack = SLACK * Math.abs(truth.value());
        boolean held = low - slack <= truth.high() && truth.low() <= high + slack;
        figures.put(Text.label(kind), (withdrawn ? Verdict.WITHDRAWN : held ? Verdict.HELD : Verdict.MISSED).code);
    }
}
