package overhaul.estimate;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.run.InvalidValueException;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * A log's estimation problem, as an estimator of your own sees it. Each candidate that it asks about is one evaluation. One that breaks the options, or comes after the budget or the time limit, has the error NaN. Any unknown starting wears are set to their best. It serves one thread at a time.
 */
public final class Fitting {
    private final FitProblem problem;
    private final Run run;
    private final Replay replay;
    private final Incumbent best;
    private final long budget;
    private final int[] candidate;
    private long spent;
    private long refused;

    Fitting(FitProblem problem, Run run) {
        this.problem = problem;
        this.run = run;
        replay = new Replay(problem);
        best = new Incumbent(problem.floor, run);
        budget = Annealing.budget(problem);
        candidate = new int[problem.variables];
    }

    /** Returns the rows of each table, which are as many as its columns. */
    public int modes() {
        return problem.rows;
    }

    /** Returns the highest rate allowed. The lowest is 1. */
    public int maxRate() {
        return problem.maxRate;
    }

    /** Returns whether no rate may fall along a row or a column. */
    public boolean monotone() {
        return problem.monotone;
    }

    /** Returns the budget. */
    public long evaluations() {
        return budget;
    }

    /** Returns whether there are evaluations and time left. */
    public boolean open() {
        return spent < budget && !run.passed();
    }

    /** Returns the error of two tables. In both, a row is a mode of the first part and a column one of the second. */
    public double error(int[][] first, int[][] second) {
        boolean shaped = Stream.of(first, second)
                .allMatch(table -> table.length == modes() && Stream.of(table).allMatch(row -> row.length == modes()));
        return errors(
                shaped
                        ? Stream.of(first, second)
                                .flatMap(Stream::of)
                                .flatMapToInt(IntStream::of)
                                .toArray()
                        : new int[problem.rates])[0];
    }

    /** Returns the errors of candidates that follow each other in one array. Each is the first table row by row, and then the second. */
    public double[] errors(int[] candidates) {
        if (candidates.length % problem.rates != 0) {
            String given = Text.count(candidates.length, "number");
            throw new InvalidValueException(
                    "rates", given, "make no whole candidates", "Give " + problem.rates + " for each.");
        }
        double[] errors = new double[candidates.length / problem.rates];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = open() ? evaluate(candidates, i * problem.rates) : Double.NaN;
        }
        return errors;
    }

    private double evaluate(int[] candidates, int from) {
        spent++;
        int size = modes();
        boolean allowed = true;
        for (int variable = 0; variable < problem.rates; variable++) {
            int cell = variable / 2;
            int at = from + problem.part(variable) * size * size + cell;
            int rate = candidates[at];
            allowed &= rate >= 1
                    && rate <= problem.maxRate
                    && !(problem.monotone
                            && ((cell % size > 0 && rate < candidates[at - 1])
                                    || (cell >= size && rate < candidates[at - size])));
            candidate[variable] = rate;
        }
        if (!allowed) {
            refused++;
            return Double.NaN;
        }
        replay.settleStarts(candidate);
        double error = replay.error(candidate);
        best.offer(candidate, error, spent);
        return error;
    }

    Search outcome(String name) {
        if (best.error() == Double.POSITIVE_INFINITY) {
            throw new NoAnswerException("The estimator " + Text.quote(name)
                    + (spent == 0
                            ? " asked about no tables."
                            : " asked about no tables that the options allow. Give two of " + modes() + " by " + modes()
                                    + " whole rates from 1 to " + maxRate()
                                    + (monotone() ? ", which never fall along a row or a column." : ".")));
        }
        String stop = spent == budget
                ? "its budget of " + Text.count(budget, "evaluation")
                : run.passed() ? Search.TIME_LIMIT : "its own end";
        List<String> remarks = refused == 0
                ? List.of()
                : List.of(Text.count(refused) + " of its " + Text.count(spent, "candidate")
                        + " broke the options, and had no error.");
        return Search.of(problem, best, spent, best.milestones(), stop).with(Map.of("refused", refused), remarks);
    }
}
