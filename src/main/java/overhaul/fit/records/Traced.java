package overhaul.fit.records;

import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import overhaul.fit.Lifetimes;
import overhaul.input.Column;

/**
 * Lives, each with the cells that speak of it.
 *
 * @param condition gives a column's row for a life, by its place, or -1 if there is none. It is what was known when the life began
 * @param ending gives the row that records a life's failure, or -1
 */
record Traced(Lifetimes lives, Function<Column, IntUnaryOperator> condition, IntUnaryOperator ending) {}
