package overhaul.estimate;

import static overhaul.program.IntegerProgram.FALSE;

import java.util.Arrays;
import overhaul.program.IntegerProgram;

/** The rate tables as variables of an integer program, and the rows that look a gain up in them. */
final class RateVariables {
    /** The program's variable for each of the problem's. */
    final int[] unknowns;

    private final FitProblem problem;
    private final IntegerProgram program;

    RateVariables(FitProblem problem, IntegerProgram program, Box box) {
        this.problem = problem;
        this.program = program;
        unknowns = new int[problem.variables];
        Arrays.setAll(unknowns, i -> program.decision(name(i), box.low[i], box.high[i]));
        for (int i = 0; problem.monotone && i < problem.rates; i++) {
            if (i / 2 % problem.columns > 0) {
                program.when().plus(1, unknowns[i]).plus(-1, unknowns[i - 2]).atLeast(0);
            }
            if (i >= 2 * problem.columns) {
                program.when()
                        .plus(1, unknowns[i])
                        .plus(-1, unknowns[i - 2 * problem.columns])
                        .atLeast(0);
            }
        }
    }

    private String name(int variable) {
        return variable >= problem.rates
                ? "start_" + (variable - problem.rates + 1)
                : "rate_" + (problem.part(variable) + 1) + "_" + (problem.row(variable) + 1) + "_"
                        + (problem.column(variable) + 1);
    }

    /** Returns a part's wear at the start of a track. */
    int startWear(int track, int part) {
        return problem.tracks.get(track).wornPart == part ? unknowns[problem.rates + track] : IntegerProgram.TRUE;
    }

    /** Returns each part's gain in the cell where two wears stand; {@code at} ends the new variables' names. */
    int[] gains(int[] wears, String[] at) {
        int[][] modes = {modes(0, wears[0], problem.rows, at[0]), modes(1, wears[1], problem.columns, at[1])};
        return new int[] {gain(0, modes, at[0]), gain(1, modes, at[1])};
    }

    // Literal k says that the wear is in mode k or above.
    private int[] modes(int part, int wear, int count, String at) {
        int[] atLeast = new int[count + 1];
        atLeast[count] = FALSE;
        for (int mode = 1; mode < count; mode++) {
            long edge = ((long) mode * problem.limit(part) + count - 1) / count;
            atLeast[mode] = program.flag("mode" + at + "_" + (mode + 1));
            program.when(atLeast[mode]).plus(1, wear).atLeast((double) edge);
            program.when(~atLeast[mode]).plus(1, wear).atMost(edge - 1.0);
        }
        return atLeast;
    }

    // In a monotone table a rate also bounds the cells on either side of it, which prunes before the cell is known.
    private int gain(int part, int[][] modes, String at) {
        int gain = program.variable("gain" + at, 1, problem.maxRate, 0);
        for (int row = 0; row < problem.rows; row++) {
            for (int column = 0; column < problem.columns; column++) {
                int rate = unknowns[problem.index(part, row, column)];
                int[] from = {modes[0][row], modes[1][column]};
                int[] upTo = {~modes[0][row + 1], ~modes[1][column + 1]};
                if (problem.monotone) {
                    program.when(from).plus(1, gain).plus(-1, rate).atLeast(0);
                    program.when(upTo).plus(1, gain).plus(-1, rate).atMost(0);
                } else {
                    program.when(from[0], from[1], upTo[0], upTo[1])
                            .plus(1, gain)
                            .plus(-1, rate)
                            .equalTo(0);
                }
            }
        }
        return gain;
    }
}
