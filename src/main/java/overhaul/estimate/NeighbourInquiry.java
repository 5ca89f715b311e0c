package overhaul.estimate;

import java.util.SplittableRandom;
import overhaul.program.Clauses;
import overhaul.program.Work;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * Looks for better tables near the best. It frees a few of the cells that the replay visits, with those that they would push, and
 * fixes the rest. It frees more after a "no", and fewer after a question that was left open. Of a long log it asks about a prefix.
 */
final class NeighbourInquiry implements Inquiry {
    private static final double WORK_A_QUESTION = 0.6;
    private static final double MOST_CLAUSES = 8e5;
    private static final double GROWTH = 1.3;

    private final FitProblem problem;
    private final SplittableRandom random;
    private final int patience;
    private FitProblem scope;
    private double periods;
    private double cells = 3;
    private int failures;

    /** The share of the avoidable error that the next question asks to remove. */
    private double ambition = 0.25;

    /** Takes how many questions in a row may bring nothing before it gives up. */
    NeighbourInquiry(FitProblem problem, long seed, int patience) {
        this.problem = problem;
        this.patience = patience;
        random = new SplittableRandom(seed);
        scope = problem;
        periods = problem.periods();
    }

    @Override
    public boolean pursue(FitBounds known, Work work, Run run) {
        while (Inquiry.goesOn(known, work, run) && failures < patience) {
            double error = new Replay(scope).error(known.candidate());
            Box box = around(known.candidate());
            if (PrefixInquiry.fewCells(scope)
                    && ReplayProgram.objection(scope, error).isEmpty()) {
                learn(
                        new ReplayProgram(scope, scope.below(error), box)
                                .solveByCpSat(true, work.upTo(WORK_A_QUESTION), run),
                        known);
                continue;
            }
            ReplayClauses clauses = new ReplayClauses(
                    scope, Math.min(scope.below(error), error - ambition * (error - scope.floor)), box);
            double needed = WORK_A_QUESTION + Clauses.workToLoad(clauses.size());
            if (clauses.size() > MOST_CLAUSES) {
                shrink();
            } else if (work.left() >= needed) {
                learn(clauses.solve(work.upTo(needed), run), known);
            } else {
                break;
            }
        }
        return failures < patience;
    }

    private void shrink() {
        if (cells > 2) {
            cells /= GROWTH;
            return;
        }
        periods /= GROWTH;
        scope = problem.firstPeriods(periods);
        failures = scope.records() == 0 ? patience : failures;
    }

    private void learn(Verdict verdict, FitBounds known) {
        double before = known.error();
        verdict.candidates().forEach(known::offer);
        if (known.error() < before) {
            ambition = Math.min(0.3, Math.max(0.05, 1.5 * ambition));
            failures = 0;
        } else {
            ambition /= 2;
            failures++;
            cells = verdict.refuted() ? Math.min(problem.rates, cells * GROWTH) : Math.max(1, cells / GROWTH);
        }
    }

    private Box around(int[] best) {
        Replay replay = new Replay(problem);
        replay.error(best);
        int[] visited = Lists.where(problem.rates, rate -> rate % 2 == 0 && replay.used(rate));
        Box box = new Box(best, best);
        for (int freed = 0; freed < Math.round(cells); freed++) {
            int cell = visited[random.nextInt(visited.length)];
            for (int rate = cell; rate < cell + 2; rate++) {
                int step = 1 + random.nextInt(Math.max(2, problem.maxRate / 7));
                problem.set(box.low, rate, Math.max(1, box.low[rate] - step));
                problem.set(box.high, rate, Math.min(problem.maxRate, box.high[rate] + step));
            }
        }
        for (int start = problem.rates; start < problem.variables; start++) {
            box.low[start] = Math.max(1, best[start] - problem.maxRate);
            box.high[start] = Math.min(problem.highest(start), best[start] + problem.maxRate);
        }
        return box;
    }
}
