package overhaul.model.factored.script;

import java.util.List;
import overhaul.run.Text;

/** An operation on one or two numbers, with Python's meaning. True is 1. */
public enum Operator {
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    DIVIDE("/"),
    FLOOR_DIVIDE("//"),
    MODULO("%"),
    POWER("**"),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    EQUAL("=="),
    UNEQUAL("!="),
    MIN("min"),
    MAX("max"),
    ANY("any"),
    ALL("all"),
    ABS("abs"),
    EXP("exp"),
    LOG("log"),
    SQRT("sqrt"),
    SIN("sin"),
    COS("cos"),
    FLOOR("floor"),
    CEIL("ceil"),
    /** Turns an index, which may count from the end, into a place in a list of the second number's length. */
    PLACE("[]");

    static final List<Operator> COMPARISONS = List.of(LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL);

    /** These ignore their second number. */
    static final List<Operator> FUNCTIONS = List.of(ABS, EXP, LOG, SQRT, SIN, COS, FLOOR, CEIL);

    final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    /** Returns the result, or throws a {@code Fault} unless that is a finite number. */
    public double apply(double a, double b) {
        double result =
                switch (this) {
                    case PLUS -> a + b;
                    case MINUS -> a - b;
                    case TIMES -> a * b;
                    case DIVIDE -> a / b;
                    case FLOOR_DIVIDE -> Math.rint((a - modulo(a, b)) / b);
                    case MODULO -> modulo(a, b);
                    case POWER -> StrictMath.pow(a, b);
                    case LESS -> a < b ? 1 : 0;
                    case AT_MOST -> a <= b ? 1 : 0;
                    case GREATER -> a > b ? 1 : 0;
                    case AT_LEAST -> a >= b ? 1 : 0;
                    case EQUAL -> a == b ? 1 : 0;
                    case UNEQUAL -> a != b ? 1 : 0;
                    case MIN -> Math.min(a, b);
                    case MAX -> Math.max(a, b);
                    case ANY -> a != 0 || b != 0 ? 1 : 0;
                    case ALL -> a != 0 && b != 0 ? 1 : 0;
                    case ABS -> Math.abs(a);
                    case EXP -> StrictMath.exp(a);
                    case LOG -> StrictMath.log(a);
                    case SQRT -> Math.sqrt(a);
                    case SIN -> StrictMath.sin(a);
                    case COS -> StrictMath.cos(a);
                    case FLOOR -> Math.floor(a);
                    case CEIL -> Math.ceil(a);
                    case PLACE -> place(a, (int) b);
                };
        if (!Double.isFinite(result)) {
            throw undefined(a, b);
        }
        return result;
    }

    // The remainder has the sign of the divisor.
    private static double modulo(double a, double b) {
        double rest = a % b;
        return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
    }

    public static int place(double index, int length) {
        if (index != Math.rint(index) || index < -length || index >= length) {
            throw new Fault("a list of " + Text.count(length, "item") + " has no index " + Text.number(index)
                    + ". Indices are whole numbers that count from 0.");
        }
        return (int) (index < 0 ? index + length : index);
    }

    private Fault undefined(double a, double b) {
        if (b == 0 && (this == DIVIDE || this == FLOOR_DIVIDE || this == MODULO)) {
            return new Fault("there is a division by zero. Guard it, as in 'a / b if b else 0'.");
        }
        String sum = FUNCTIONS.contains(this)
                ? symbol + "(" + Text.number(a) + ")"
                : Text.number(a) + " " + symbol + " " + Text.number(b);
        return new Fault(sum + " is not a finite number. Keep its inputs within bounds, as with min or max.");
    }
}
