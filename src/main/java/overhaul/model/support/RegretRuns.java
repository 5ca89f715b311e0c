package overhaul.model.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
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

    private static final class History {
        int[] situation;
        double worth = 1;
        double cost;
        double regret;
        double time;

        History(int[] start) {
            situation = start;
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
    private final boolean average;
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
        average = process.criterion().longRun();
        tally = new LossTally(view, values);
    }

    /**
     * Returns the policy's cost.
     *
     * @throws NoAnswerException if its histories do not end, or not in time
     */
    public Simulation run() {
        Simulation run = average ? longRun() : total();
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

    private List<History> begin(int count) {
        return Stream.generate(() -> new History(view.start()))
                .limit(count)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    // Each window is as long as all before it, which serve as its warm-up.
    private Simulation longRun() {
        List<History> histories = begin(LONG_HISTORIES);
        Simulation before = new Simulation(Double.NaN, 0, "");
        for (int window = FIRST_WINDOW; ; window *= 2) {
            tally = new LossTally(view, values);
            histories.replaceAll(history -> new History(history.situation));
            int steps = 0;
            for (; steps < window && (steps == 0 || !deadline.passed()); steps++) {
                step(histories);
            }
            tallied = histories.stream().mapToDouble(history -> history.time).sum();
            if (steps < window / 2 && !Double.isNaN(before.mean())) {
                return before;
            }
            double time = tallied / histories.size();
            Simulation raw = mean(histories, history -> history.cost / time);
            Simulation run = estimate(histories, time);
            settled = agree(run, raw) && agree(run, before);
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
        List<History> ended = new ArrayList<>();
        do {
            List<History> round = begin(SHORT_HISTORIES);
            for (List<History> going = round;
                    !going.isEmpty();
                    going = going.stream()
                            .filter(history -> history.situation.length > 0)
                            .toList()) {
                if (decisions >= MOST_DECISIONS || deadline.passed()) {
                    if (ended.isEmpty()) {
                        throw new NoAnswerException(
                                "The policy's histories had not ended after " + Text.count(decisions, "decision")
                                        + (deadline.passed()
                                                ? ", when the time limit came."
                                                : ". Its total cost may be infinite, or the discount too near 1 to simulate."));
                    }
                    return estimate(ended, 1);
                }
                step(going);
            }
            ended.addAll(round);
            tallied = ended.size();
        } while (!enough(estimate(ended, 1)));
        return estimate(ended, 1);
    }

    // An action that raises the long-run cost for good has no finite regret, and then only the raw cost is left.
    private Simulation estimate(List<History> histories, double time) {
        return histories.stream().allMatch(history -> Double.isFinite(history.regret))
                ? mean(histories, history -> optimum.value() + history.regret / time)
                : mean(histories, history -> history.cost / time);
    }

    private static Simulation mean(List<History> histories, ToDoubleFunction<History> figure) {
        SummaryStatistics samples = new SummaryStatistics();
        histories.stream().mapToDouble(figure).forEach(samples::addValue);
        return Simulation.of(samples, "");
    }

    private void step(List<History> histories) {
        List<int[]> decided = policy.apply(
                histories.stream().map(history -> history.situation).toList());
        for (int i = 0; i < decided.size(); i++) {
            History history = histories.get(i);
            int state = view.state(history.situation);
            int action = view.action(history.situation, decided.get(i));
            Loss loss = Loss.of(values, state, action, history.worth, 0);
            double duration = process.drift().duration(process.choices().post(state, action));
            tally.add(new LossTally.Seen(loss, history.situation, decided.get(i)), action);
            history.cost += history.worth * process.choices().cost(state, action);
            history.regret += history.worth * loss.extraCost();
            history.time += duration;
            double worth = history.worth * process.criterion().discount(duration);
            history.worth = Math.max(LEAST_WORTH, worth);
            boolean over = (worth < LEAST_WORTH && random.nextDouble() * LEAST_WORTH >= worth)
                    || (process.criterion().untilGoal() && isFinal(state));
            history.situation = over ? new int[0] : view.next(history.situation, decided.get(i), random);
        }
        decisions += decided.size();
        settings.progress().update("simulating the policy", () -> Text.count(decisions, "decision"));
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
