package overhaul.estimate;

import static overhaul.program.IntegerProgram.FALSE;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import overhaul.program.Clauses;
import overhaul.program.Ladder;
import overhaul.run.Lists;

/** Monotone rate tables as numbers of some clauses, and the clauses that follow the wear through them. */
final class TableLadders {
    final LegOrders orders;

    private final FitProblem problem;
    private final Ladder[] lastGains = {Ladder.constant(1), Ladder.constant(1)};
    private final Clauses clauses;
    private final List<Ladder> unknowns;

    /** The first wear of each part's modes, and then one that is never reached. */
    private final int[][] edges = new int[2][];

    TableLadders(FitProblem problem, Clauses clauses, Box box) {
        this.problem = problem;
        this.clauses = clauses;
        orders = new LegOrders(clauses);
        unknowns = Lists.indexed(problem.variables, i -> clauses.number(box.low[i], box.high[i]));
        for (int i = 0; i < problem.rates; i++) {
            for (int lower : new int[] {beside(i, -1, 0), beside(i, 0, -1)}) {
                if (lower >= 0) {
                    clauses.atMost(unknowns.get(lower), unknowns.get(i), FALSE, FALSE);
                }
            }
        }
        for (int part = 0; part < 2; part++) {
            int modes = part == 0 ? problem.rows : problem.columns;
            long limit = problem.limit(part);
            edges[part] = Lists.ints(
                    modes + 1, mode -> (int) (mode < modes ? (mode * limit + modes - 1) / modes : limit + 1));
        }
    }

    /** Returns the same part's rate some rows and columns further on, or -1 outside the table. */
    private int beside(int rate, int rows, int columns) {
        int row = problem.row(rate) + rows;
        int column = problem.column(rate) + columns;
        return row < 0 || column < 0 || row >= problem.rows || column >= problem.columns
                ? -1
                : problem.index(problem.part(rate), row, column);
    }

    int[] candidate(IntUnaryOperator solution) {
        return Lists.ints(unknowns, unknown -> unknown.in(solution));
    }

    /** Returns both wears at the start of a track. */
    Ladder[] start(int track) {
        int worn = problem.tracks.get(track).wornPart;
        return IntStream.range(0, 2)
                .mapToObj(part -> part == worn ? unknowns.get(problem.rates + track) : Ladder.constant(1))
                .toArray(Ladder[]::new);
    }

    /**
     * Returns a part's gain where two wears stand. At or past a cell it is at least that cell's rate, and at or before it at most,
     * so no flag needs to say "in this cell".
     */
    Ladder gain(int part, Ladder[] wears, int slowest, int fastest) {
        Ladder gain = clauses.number(slowest, fastest);
        int first = problem.cell(wears[0].low, wears[1].low);
        int last = problem.cell(wears[0].high, wears[1].high);
        for (int row = problem.row(first); row <= problem.row(last); row++) {
            for (int column = problem.column(first); column <= problem.column(last); column++) {
                int rate = problem.index(part, row, column);
                // A neighbour that is sure to have passed a value makes this cell's clause for it needless.
                int known = Math.max(
                        row > problem.row(first) ? unknowns.get(beside(rate, -1, 0)).low : 0,
                        column > problem.column(first) ? unknowns.get(beside(rate, 0, -1)).low : 0);
                int capped = Math.min(
                        row < problem.row(last) ? unknowns.get(beside(rate, 1, 0)).high : fastest,
                        column < problem.column(last) ? unknowns.get(beside(rate, 0, 1)).high : fastest);
                Ladder here = unknowns.get(rate);
                for (int value = Math.max(known, slowest) + 1; value <= Math.min(here.high, fastest + 1); value++) {
                    clauses.either(
                            ~wears[0].atLeast(edges[0][row]),
                            ~wears[1].atLeast(edges[1][column]),
                            ~here.atLeast(value),
                            gain.atLeast(value));
                }
                for (int value = Math.max(here.low, slowest - 1); value < Math.min(capped, fastest); value++) {
                    clauses.either(
                            wears[0].atLeast(edges[0][row + 1]),
                            wears[1].atLeast(edges[1][column + 1]),
                            ~here.atMost(value),
                            gain.atMost(value));
                }
            }
        }
        return gain;
    }

    /**
     * Returns both wears at the end of the next period, each at most its limit. It takes the literals that each part was replaced
     * just before, which hold at the start of a track. Where neither does, no gain falls.
     */
    Ladder[] advance(Ladder[] wears, int[] replaced, WearRanges ranges, int period) {
        Ladder[] totals = new Ladder[2];
        for (int part = 0; part < 2; part++) {
            Ladder gain = gain(part, wears, ranges.slowest[part][period], ranges.fastest[part][period]);
            clauses.atMost(lastGains[part], gain, replaced[0], replaced[1]);
            lastGains[part] = gain;
            totals[part] = clauses.number(ranges.least[part][period], ranges.most[part][period]);
            clauses.sum(wears[part], gain, problem.limit(part), totals[part]);
        }
        orders.follow(wears, totals, replaced[0] != FALSE || replaced[1] != FALSE);
        return totals;
    }
}
