package overhaul.model.hidden;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * Closes the gap between the grid's lower bound and the controller's cost, by rounds of either. Which comes next, and how
 * large it is, depends only on the work that has been counted, so a run repeats at any speed and number of threads.
 */
final class HiddenSearch {
    /** What it does when there is no time limit: about a minute on two cores. */
    static final double USUAL_WORK = 4.5e10;

    private static final double GROWTH = 1.6;
    private static final double EXPLORING = 0.4;
    private static final double LEAST_EXPLORING = 2e6;
    private static final double MOST_FIRST_STATES = 500_000;

    /** Neither bound gets more than so many times the other's work. */
    private static final double IMBALANCE = 4;

    /** Simple rules are tried if, after so much work, the gap is still this share of the cost. */
    private static final double BEFORE_RULES = 1e8;

    private static final double WIDE_GAP = 0.05;

    /** Why it ended. */
    enum Stop {
        TOLERANCE,
        TIME_LIMIT,
        WORK,
        MEMORY,
        ROUNDING
    }

    /** The bounds after a round. */
    record Round(double lower, double upper) {}

    /** How one bound has been doing. */
    private static final class Side {
        double lastWork;
        double recentWork;
        double recentGain;
        boolean full;

        void note(double work, double gain) {
            lastWork = work;
            recentWork = recentWork / 2 + work;
            recentGain = recentGain / 4 + gain;
        }
    }

    final BeliefGrid grid;
    final ControllerSearch policy;
    final List<Round> rounds = new ArrayList<>();
    final Stop stop;

    private final Run run;
    private final Lookahead lookahead;
    private final SplittableRandom random;
    private final Side lower = new Side();
    private final Side upper = new Side();
    private double exploring = LEAST_EXPLORING;
    private double sweeping;
    private boolean outdated;
    private boolean triedRules;

    /** Searches from some beliefs. The work is only limited where the time is not. */
    HiddenSearch(HiddenPlant plant, double[][] start, double mostWork, Run run) {
        this.run = run;
        random = new SplittableRandom(run.seed());
        grid = new BeliefGrid(plant, start, run.workers(), run);
        addStarts();
        lookahead = new Lookahead(grid);
        policy = new ControllerSearch(plant, lookahead, start, run);
        grid.solve(1e-4 * policy.cost.value(), 1e-3, mostWork / 50);
        sweeping = grid.work;
        lower.note(grid.work, grid.bound());
        stop = run(run.limited() ? Double.POSITIVE_INFINITY : mostWork);
    }

    // A start that is split onto the corners would spend the first rounds on beliefs that follow only from corners.
    private void addStarts() {
        List<List<Arrival>> starts = Lists.map(grid.sets, BeliefSet::splitStarts);
        int[] points = Lists.ints(
                starts.size(), group -> grid.points()[group] + starts.get(group).size());
        if (Layout.size(grid.plant, points) * grid.values.length <= MOST_FIRST_STATES) {
            grid.grow(starts);
        }
    }

    double gap() {
        return policy.cost.high() - grid.bound();
    }

    private double allowed() {
        return Math.max(run.epsilon(), run.tolerance() * policy.cost.value());
    }

    private Stop run(double mostWork) {
        while (gap() > allowed()) {
            if (run.passed()) {
                return Stop.TIME_LIMIT;
            }
            if (gap() <= 2 * (policy.cost.high() - policy.cost.low()) + 1e-12 * policy.cost.value()) {
                return Stop.ROUNDING;
            }
            upper.full = !policy.hasRoom();
            if (lower.full && upper.full) {
                return Stop.MEMORY;
            }
            double left = mostWork - grid.work - policy.work;
            boolean canRaise = !lower.full && GROWTH * lower.lastWork < left;
            boolean canLower = !upper.full && (GROWTH * upper.lastWork < left || policy.work == 0);
            if (!canRaise && !canLower) {
                return Stop.WORK;
            }
            if (!triedRules && grid.work + policy.work > BEFORE_RULES && gap() > WIDE_GAP * policy.cost.value()) {
                triedRules = true;
                policy.tryRules();
            } else if (canRaise && (!canLower || boundIsNext())) {
                raiseBound();
            } else {
                improvePolicy();
            }
            Round round = new Round(grid.bound(), policy.cost.high());
            rounds.add(round);
            Supplier<String> progress = () -> "gap " + Text.percent(1 - round.lower() / round.upper())
                    + ", least cost in " + Text.bounds(round.lower(), round.upper(), 6);
            run.progress().update(HiddenModel.METHOD, progress);
        }
        return Stop.TOLERANCE;
    }

    private boolean boundIsNext() {
        if (policy.work > IMBALANCE * grid.work || grid.work > IMBALANCE * policy.work) {
            return policy.work > grid.work;
        }
        return lower.recentGain * upper.recentWork >= upper.recentGain * lower.recentWork;
    }

    private void raiseBound() {
        double work = grid.work;
        double bound = grid.bound();
        exploring = Math.max(1.2 * exploring, EXPLORING * sweeping);
        Refinement refinement = new Refinement(grid, new Exploration(grid, lookahead, random).run(exploring));
        double most = mostStates();
        List<List<Arrival>> added = refinement.choose(GROWTH * grid.layout.size(0), most);
        if (run.passed()) {
            return;
        }
        grid.grow(added);
        lower.full = GROWTH * grid.layout.size(0) > most && Lists.all(added, List::isEmpty);
        double before = grid.work;
        grid.solve(Math.max(allowed(), gap()) / 20, 0.1, Math.max(1e8, 4 * sweeping));
        sweeping = grid.work - before;
        lower.note(grid.work - work, grid.bound() - bound);
        outdated = true;
    }

    // Half of the memory is the grid's: its tables, three more while it sweeps or grows, and its ranks.
    private double mostStates() {
        double bytesAState = 8.0 * (grid.values.length + 3) + 4.0 * grid.plant.size;
        double states = Memory.LARGEST_ARRAY / (double) grid.plant.size;
        while (!Memory.fits(2 * states * bytesAState)) {
            states /= 2;
        }
        return states;
    }

    private void improvePolicy() {
        double work = policy.work;
        double cost = policy.cost.high();
        policy.round(outdated);
        outdated = false;
        upper.note(policy.work - work, cost - policy.cost.high());
    }
}
