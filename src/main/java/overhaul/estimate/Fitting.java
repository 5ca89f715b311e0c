package overhaul.estimate;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.model.wear.WearHistory;
import overhaul.run.InvalidValueException;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Share;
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
    private final ProcessorMeter meter;
    private final int[] candidate;
    private long spent;
    private long refused;

    Fitting(FitProblem problem, long budget, ProcessorMeter meter, Run run) {
        this.meter = meter;
        this.problem = problem;
        this.run = run;
        replay = new Replay(problem);
        best = new Incumbent(problem.floor, run);
        this.budget = budget;
        candidate = new int[problem.variables];
    }

    /** Opens a log's problem for a search that keeps its own account of the best tables. */
    public static Fitting of(WearHistory history, Settings settings) {
        Run run = settings.start();
        FitProblem problem = new FitProblem(Validation.withModesChosen(history, run.share(Share.CHOICE_OF_MODES)));
        return new Fitting(problem, Annealing.budget(problem), new ProcessorMeter(Double.POSITIVE_INFINITY), run);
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
        return spent < budget && !meter.overdrawn() && !run.passed();
    }

    /** Returns the seconds that are left, which are infinite without a time limit. */
    public double seconds() {
        return run.remaining();
    }

    /** Tells it all the processor time that the search has used outside Java so far. */
    public void usedOutside(double processorSeconds) {
        meter.outside(processorSeconds);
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
        for (int part = 0, at = from; part < 2; part++) {
            for (int row = 0; row < size; row++) {
                for (int column = 0; column < size; column++, at++) {
                    int left = column > 0 && problem.monotone ? candidates[at - 1] : 1;
                    int above = row > 0 && problem.monotone ? candidates[at - size] : 1;
                    allowed &= candidates[at] >= Math.max(left, above) && candidates[at] <= problem.maxRate;
                    candidate[problem.index(part, row, column)] = candidates[at];
                }
            }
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
        String stop = spent == budget ? Search.spent(budget) : !open() ? Search.TIME_LIMIT : "its own end";
        List<String> remarks = refused == 0
                ? List.of()
                : List.of(Text.count(refused) + " of its " + Text.count(spent, "candidate")
                        + " broke the options, and had no error.");
        return Search.of(problem, best, spent, best.milestones(), stop).with(Map.of("refused", refused), remarks);
    }
}
