package overhaul.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.internal.model.Driver.History;
import overhaul.internal.run.Lists;
import overhaul.model.PolicyView;
import overhaul.model.Simulation;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.run.Deadline;
import overhaul.run.NoAnswerException;
import overhaul.run.Settings;
import overhaul.run.Text;
import overhaul.solver.ActionValues;
import overhaul.solver.Loss;
import overhaul.solver.Solution;

/**
 * Simulates a policy and adds up its regret: what each of its actions costs beyond the best one. A policy's cost is the
 * optimum plus its expected regret, and the luck of a history, which is most of a raw cost's variance, cancels out.
 * Many histories run side by side, so that the policy is asked about many situations at once.
 */
public final class RegretRuns {
    private static final int LONG_HISTORIES = 256;
    private static final int SHORT_HISTORIES = 1024;
    private static final int FIRST_WINDOW = 250;
    private static final double PRECISION = 1e-3;
    private static final long FEWEST_DECISIONS = 100_000;
    private static final long ENOUGH_DECISIONS = 1_500_000;
    private static final long MOST_DECISIONS = 8_000_000;

    /** A discounted history is not shrunk below this worth, but goes on with the matching chance. */
    private static final double LEAST_WORTH = 0.02;

    /** The histories count as settled while raw costs and regrets agree within so many half-widths. */
    private static final double AGREEMENT = 2;

    /** A trajectory that is told each decision, and keeps its regret. */
    private final class Path implements Trajectory {
        private int[] situation;
        private int[] decision = {};
        private int action;
        private double duration;
        private double regret;

        Path(int[] start) {
            situation = start;
        }

        void decide(int[] decided, double worth) {
            decision = decided;
            action = view.action(situation, decision);
            Loss loss = Loss.of(values, view.state(situation), action, worth, 0);
            tally.add(new LossTally.Seen(loss, situation, decision), action);
            regret += worth * loss.extraCost();
        }

        @Override
        public double step() {
            int state = view.state(situation);
            duration = process.drift().duration(process.choices().post(state, action));
            situation = process.criterion().untilGoal() && isFinal(state)
                    ? new int[0]
                    : view.next(situation, decision, random);
            return process.choices().cost(state, action);
        }

        @Override
        public double duration() {
            return duration;
        }

        @Override
        public boolean over() {
            return situation.length == 0;
        }
    }

    private final PolicyView view;
    private final Solution optimum;
    private final DecisionProcess process;
    private final UnaryOperator<List<int[]>> policy;
    private final Settings settings;
    private final ActionValues values;
    private final Deadline deadline;
    private final RandomGenerator random;
    private LossTally tally;
    private double tallied;
    private long decisions;
    private boolean settled = true;

    /** Takes a policy that gives a decision for each of a list of situations. */
    public RegretRuns(PolicyView view, Solution optimum, UnaryOperator<List<int[]>> policy, Settings settings) {
        this.view = view;
        this.optimum = optimum;
        this.policy = policy;
        this.settings = settings;
        deadline = settings.start();
        process = optimum.process();
        values = new ActionValues(optimum, settings);
        random = new MersenneTwister(settings.seed());

        tally = new LossTally(view, values);
    }

    /**
     * Returns the policy's cost.
     *
     * @throws NoAnswerException if its histories do not end, or not in time
     */
    public Simulation run() {
        Simulation run = process.criterion().longRun() ? longRun() : total();
        return new Simulation(
                run.mean(),
                Math.max(Math.ulp(run.mean()), run.halfWidth() + optimum.upperBound() - optimum.lowerBound()),
                Text.count(decisions, "simulated decision") + (deadline.passed() ? ", stopped by the time limit" : ""));
    }

    /** Returns whether the histories had forgotten their start. If not, a long-run cost may be off by more than its interval. */
    public boolean settled() {
        return settled;
    }

    public List<LossTally.Seen> losses(int count) {
        return tally.largest(count, tallied, optimum);
    }

    // Follows histories from some situations, adds them to a list, and returns whether all ended; a long run ends after
    // so many decisions.
    private boolean follow(Stream<int[]> starts, int window, List<History<Path>> histories) {
        DoubleUnaryOperator fading =
                worth -> worth >= LEAST_WORTH ? worth : random.nextDouble() * LEAST_WORTH < worth ? LEAST_WORTH : 0;
        Driver driver =
                new Driver(process.criterion(), new Driver.Span(0, window, fading, false), settings.within(deadline));
        starts.forEach(start -> histories.add(driver.begin(new Path(start))));
        return driver.together(histories, this::ask);
    }

    private boolean ask(List<History<Path>> going) {
        List<int[]> decided = policy.apply(Lists.map(going, history -> history.path.situation));
        for (int i = 0; i < decided.size(); i++) {
            going.get(i).path.decide(decided.get(i), going.get(i).worth());
        }
        decisions += decided.size();
        settings.progress().update("simulating the policy", () -> Text.count(decisions, "decision"));
        return process.criterion().longRun() || decisions < MOST_DECISIONS;
    }

    // Each window is as long as all before it, which serve as its warm-up.
    private Simulation longRun() {
        List<int[]> starts = Collections.nCopies(LONG_HISTORIES, view.start());
        Simulation before = new Simulation(Double.NaN, 0, "");
        for (int window = FIRST_WINDOW; ; window *= 2) {
            tally = new LossTally(view, values);
            List<History<Path>> histories = new ArrayList<>();
            long earlier = decisions;
            follow(starts.stream(), window, histories);
            starts = Lists.map(histories, history -> history.path.situation);
            tallied = Lists.sum(histories, History::time);
            if ((decisions - earlier) / LONG_HISTORIES < window / 2 && !Double.isNaN(before.mean())) {
                return before;
            }
            double time = tallied / histories.size();
            Simulation run = estimate(histories, time);
            settled = agree(run, raw(histories, time)) && agree(run, before);
            if ((settled && enough(run)) || decisions >= MOST_DECISIONS || deadline.passed()) {
                return run;
            }
            before = run;
        }
    }

    private static boolean agree(Simulation first, Simulation second) {
        return Math.abs(first.mean() - second.mean())
                <= AGREEMENT * (first.halfWidth() + second.halfWidth()) + PRECISION * Math.abs(first.mean());
    }

    private boolean enough(Simulation run) {
        return decisions >= ENOUGH_DECISIONS
                || (decisions >= FEWEST_DECISIONS && run.halfWidth() <= PRECISION * Math.abs(run.mean()));
    }

    private Simulation total() {
        List<History<Path>> ended = new ArrayList<>();
        do {
            List<History<Path>> round = new ArrayList<>();
            if (deadline.passed() || !follow(Stream.generate(view::start).limit(SHORT_HISTORIES), 1, round)) {
                break;
            }
            ended.addAll(round);
            tallied = ended.size();
        } while (!enough(estimate(ended, 1)));
        if (ended.isEmpty()) {
            throw new NoAnswerException(
                    "The policy's histories had not ended after " + Text.count(decisions, "decision")
                            + (deadline.passed()
                                    ? ", when the time limit came."
                                    : ". Its total cost may be infinite, or the discount too near 1 to simulate."));
        }
        return estimate(ended, 1);
    }

    // An action that raises the long-run cost for good has no finite regret, and then only the raw cost is left.
    private Simulation estimate(List<History<Path>> histories, double time) {
        return histories.stream().allMatch(history -> Double.isFinite(history.path.regret))
                ? Sample.of(histories, history -> optimum.value() + history.path.regret / time)
                        .simulation("")
                : raw(histories, time);
    }

    private static Simulation raw(List<History<Path>> histories, double time) {
        return Sample.of(histories, history -> history.cost() / time).simulation("");
    }

    private boolean isFinal(int state) {
        Choices choices = process.choices();
        boolean[] leaves = {false};
        IntStream.range(0, choices.actions(state))
                .filter(action -> choices.allows(state, action))
                .forEach(action -> {
                    leaves[0] |= choices.cost(state, action) != 0;
                    process.drift()
                            .kernel()
                            .forEach(choices.post(state, action), (next, probability) -> leaves[0] |= next != state);
                });
        return !leaves[0];
    }
}
