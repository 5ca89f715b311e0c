package overhaul.arena;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import overhaul.process.Choices;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.simulation.Budget;
import overhaul.simulation.Dearest;
import overhaul.simulation.Dice;
import overhaul.simulation.Driver.History;
import overhaul.simulation.Sampler;
import overhaul.simulation.Subject;
import overhaul.simulation.Trajectory;
import overhaul.solver.ActionValues;
import overhaul.solver.Figure;
import overhaul.solver.Loss;
import overhaul.solver.Solution;

/**
 * Simulates a policy and adds up its regret: what each of its actions costs beyond the best one. A policy's cost is the
 * optimum plus its expected regret, and the luck of a history, which is most of a raw cost's variance, cancels out. In the
 * long run an action may also lead towards a dearer closed class, and what that adds to the rate is paid ever after. Many
 * histories run side by side, so that the policy is asked about many situations at once.
 */
public final class RegretRuns implements Subject<RegretRuns.Path> {
    public static final Budget BUDGET = new Budget(1e5, 1.5e6, 1e-3);

    /** A discounted history is not shrunk below this worth, but goes on with the matching chance. */
    private static final double LEAST_WORTH = 0.02;

    private static final int LONGEST_STORM = 100;
    private static final int STATES_SEARCHED = 500;
    private static final int BETWEEN_LOOKS = 20;

    /** A trajectory that is told each decision, and pays the optimum and its regret. */
    public final class Path implements Trajectory {
        private final Dice dice;
        private int[] situation = view.start();
        private int[] decision = {};
        private int action;
        private double duration;
        private double regret;

        /** Of the optimum, what is paid for each unit of time in the long run, and otherwise what is still to pay. */
        private double owed = optimum.value();

        private boolean counted;

        private Path(Dice dice) {
            this.dice = dice;
        }

        private void decide(int[] decided, double worth) {
            decision = decided;
            action = view.action(situation, decision);
            Loss loss = Loss.of(values, view.state(situation), action, worth, 1);
            boolean forGood = criterion().longRun() && Double.isInfinite(loss.extraCost());
            regret = forGood ? 0 : loss.extraCost();
            owed += forGood ? loss.loss() : 0;
            if (counted) {
                stillLosing |= forGood;
                if (criterion().longRun() && random.nextInt(BETWEEN_LOOKS) == 0) {
                    stuck.look(this, view.show(situation));
                }
                tally.add(
                        new LossTally.Seen(
                                Loss.of(values, view.state(situation), action, worth, 0), situation, decision),
                        action);
            }
        }

        @Override
        public double step() {
            int state = view.state(situation);
            duration = process.drift().duration(process.choices().post(state, action));
            situation = criterion().untilGoal() && isFinal(state) ? new int[0] : view.next(situation, decision, dice);
            if (criterion().longRun()) {
                tallied += counted ? duration : 0;
                return owed * duration + regret;
            }
            // What a storm cost is forgotten, so the optimum is paid once that is over.
            double paid = dice.loaded() ? 0 : owed;
            owed -= paid;
            return paid + regret;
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
    private final Run run;
    private final ActionValues values;
    private final SplittableRandom random;
    private final LossTally tally;
    private final WorstActions worst;
    private final StuckParts stuck = new StuckParts();
    private double tallied;
    private boolean stillLosing;

    /** Takes a policy that gives a decision for each of a list of situations. */
    public RegretRuns(PolicyView view, Solution optimum, UnaryOperator<List<int[]>> policy, Run run) {
        this.view = view;
        this.optimum = optimum;
        this.policy = policy;
        this.run = run;
        process = optimum.process();
        values = new ActionValues(optimum, run);
        random = new SplittableRandom(~run.seed());
        tally = new LossTally(view, values);
        worst = new WorstActions(optimum, values);
    }

    /**
     * Returns the policy's cost.
     *
     * @throws NoAnswerException if its histories do not end, or not in time
     */
    public Figure run(Budget budget) {
        Figure sampled = Sampler.simulate(this, budget, run);
        double width = sampled.halfWidth() + optimum.upperBound() - optimum.lowerBound();
        Figure widened = sampled.around(sampled.value(), Math.max(2 * Math.ulp(sampled.value()), width));
        if (stuck.any()) {
            return widened.doubted(
                    "The histories had not settled into one long run: in some, a part never left a level that the others were seldom at.");
        }
        if (criterion().longRun() && stillLosing) {
            return widened.doubted("The histories had not settled: the policy was still raising its cost for good.");
        }
        return criterion().longRun() && searched().anyMatch(worst::forGood)
                ? widened.doubted(WorstActions.FOR_GOOD)
                : widened;
    }

    private IntStream searched() {
        int count = Math.min(STATES_SEARCHED, process.states());
        return IntStream.range(0, count).map(i -> (int) (i * (process.states() - 1L) / Math.max(1, count - 1)));
    }

    public List<LossTally.Seen> losses(int count) {
        return tally.largest(count, tallied, optimum);
    }

    @Override
    public Criterion criterion() {
        return process.criterion();
    }

    @Override
    public Path start(Dice dice) {
        return new Path(dice);
    }

    @Override
    public Dearest dearest() {
        return new Dearest(
                WorstActions.EVENT, searched().mapToDouble(worst::loss).max().orElseThrow());
    }

    @Override
    public int longestStorm() {
        return Math.min(LONGEST_STORM, process.states());
    }

    @Override
    public double negligible() {
        return 0;
    }

    @Override
    public DoubleUnaryOperator fading() {
        return worth -> worth >= LEAST_WORTH ? worth : random.nextDouble() * LEAST_WORTH < worth ? LEAST_WORTH : 0;
    }

    @Override
    public Optional<Consumer<List<History<Path>>>> asking() {
        return Optional.of(going -> {
            List<int[]> decided = policy.apply(Lists.map(going, history -> history.path.situation));
            for (int i = 0; i < decided.size(); i++) {
                going.get(i).path.decide(decided.get(i), going.get(i).worth());
            }
        });
    }

    @Override
    public void count(List<Path> paths) {
        paths.forEach(path -> path.counted = true);
        tallied += criterion().longRun() ? 0 : paths.size();
    }

    private boolean isFinal(int state) {
        Choices choices = process.choices();
        boolean[] leaves = {false};
        IntPredicate allowed = action -> choices.allows(state, action);
        IntStream.range(0, choices.actions(state)).filter(allowed).forEach(action -> {
            leaves[0] |= choices.cost(state, action) != 0;
            process.drift()
                    .kernel()
                    .forEach(choices.post(state, action), (next, probability) -> leaves[0] |= next != state);
        });
        return !leaves[0];
    }
}
