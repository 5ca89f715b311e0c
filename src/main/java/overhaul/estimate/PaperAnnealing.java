package overhaul.estimate;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import overhaul.model.wear.FitOptions.Schedule;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * The annealing of the paper's section 3.2: one chain from random tables, cooled geometrically, with a fixed number of
 * moves at each temperature. The paper does not state its move; this one changes any one rate by 1.
 */
final class PaperAnnealing {
    private static final int TEMPERATURE_SAMPLES = 1000;

    /** The paper's a0: the share of moves to accept at the start. */
    private static final double ACCEPTANCE = 0.5;

    private final FitProblem problem;
    private final OptionalLong budget;
    private final Run run;
    private final Replay replay;

    /** Given a budget of evaluations, it starts its schedule afresh until that is spent. */
    PaperAnnealing(FitProblem problem, OptionalLong budget, Run run) {
        this.budget = budget;
        this.problem = problem;
        this.run = run;
        replay = new Replay(problem);
    }

    Search run() {
        SplittableRandom random = new SplittableRandom(run.seed());
        SplittableRandom forTemperature = random.split();
        Schedule schedule = problem.history.options().effort().schedule();
        double start = schedule.startTemperature().orElseGet(() -> sampleTemperature(forTemperature));
        Incumbent best = new Incumbent(problem.floor, run);
        do {
            cool(schedule, start, random, best);
        } while (budget.isPresent() && goesOn(best));
        String limit = budget.isPresent()
                ? Search.spent(budget.getAsLong())
                : "its limit of " + Text.count(schedule.moves(), "move");
        return Search.of(problem, best, replay.replays(), best.milestones(), run.passed() ? Search.TIME_LIMIT : limit)
                .with(Map.of("start_temperature", start), List.of());
    }

    private boolean goesOn(Incumbent best) {
        return replay.replays() < budget.orElse(Long.MAX_VALUE) && !best.suffices() && !run.passed();
    }

    private void cool(Schedule schedule, double start, SplittableRandom random, Incumbent best) {
        int[] current = problem.random(random);
        double error = replay.error(current);
        best.offer(current, error, replay.replays());
        double temperature = start;
        for (int move = 0; move < schedule.moves() && goesOn(best); move++) {
            int[] trial = problem.neighbour(current, random);
            double trialError = replay.error(trial);
            if (trialError <= error || random.nextDouble() < StrictMath.exp((error - trialError) / temperature)) {
                current = trial;
                error = trialError;
                best.offer(current, error, replay.replays());
            }
            if ((move + 1) % schedule.movesPerTemperature() == 0) {
                temperature *= schedule.cooling();
                run.progress().update("the paper's annealing", () -> "error " + Text.number(best.error()));
            }
        }
    }

    private double sampleTemperature(SplittableRandom random) {
        int falls = 0;
        int rises = 0;
        double risen = 0;
        // A sample takes two evaluations, and all of them get a fifth of a budget at most.
        long samples = Math.min(TEMPERATURE_SAMPLES, budget.orElse(Long.MAX_VALUE) / 10);
        for (int sample = 0; sample < samples && !run.passed(); sample++) {
            int[] point = problem.random(random);
            double change = replay.error(problem.neighbour(point, random)) - replay.error(point);
            falls += change < 0 ? 1 : 0;
            rises += change > 0 ? 1 : 0;
            risen += Math.max(0, change);
        }
        return rises == 0 ? 1 : startTemperature(risen / rises, falls, rises);
    }

    /**
     * Equation 28, with the sign that makes it positive. Where falls alone fill the share to accept, its logarithm is
     * undefined; then the share applies to the rises.
     */
    static double startTemperature(double meanRise, int falls, int rises) {
        double risesAccepted = falls * (ACCEPTANCE - 1) / rises + ACCEPTANCE;
        return -meanRise / StrictMath.log(risesAccepted > 0 ? risesAccepted : ACCEPTANCE);
    }
}
