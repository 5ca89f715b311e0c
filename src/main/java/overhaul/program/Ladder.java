package overhaul.program;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A whole number of some {@link Clauses}, written as a chain of flags "at least v". */
public final class Ladder {
    public final int low;
    public final int high;
    private final int firstFlag;

    Ladder(int low, int high, int firstFlag) {
        this.low = low;
        this.high = high;
        this.firstFlag = firstFlag;
    }

    public static Ladder constant(int value) {
        return new Ladder(value, value, 0);
    }

    public int atLeast(int value) {
        return value <= low ? IntegerProgram.TRUE : value > high ? IntegerProgram.FALSE : firstFlag + value - low - 1;
    }

    public int atMost(int value) {
        return ~atLeast(value + 1);
    }

    /** Returns its value, given that of each flag. */
    public int in(IntUnaryOperator solution) {
        return low
                + IntStream.range(firstFlag, firstFlag + high - low)
                        .map(solution)
                        .sum();
    }
}
