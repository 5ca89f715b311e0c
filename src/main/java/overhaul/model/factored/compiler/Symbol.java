package overhaul.model.factored.compiler;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import overhaul.model.factored.script.Operator;
import overhaul.run.Lists;

/** What an expression stands for while the loops are unrolled: a number, or a list whose length is known. */
sealed interface Symbol permits Term, Symbol.Row, Symbol.Stored, Symbol.Fixed {
    /** A list of its own. */
    record Row(List<Symbol> items) implements Symbol {}

    /** The list that a name holds, or a row of it, by a path such as {@code x[2]}. */
    record Stored(String path) implements Symbol {}

    /** A list of a parameter, after any indices that only the state fixes. It has so many levels of lists left. */
    record Fixed(List<?> table, List<Term> indices, int depth) implements Symbol {
        static Symbol of(Object parameter) {
            return parameter instanceof List<?> table
                    ? new Fixed(table, List.of(), depth(table))
                    : new Term.Constant((Double) parameter);
        }

        private static int depth(List<?> table) {
            return table.isEmpty() || !(table.get(0) instanceof List<?>)
                    ? 1
                    : 1 + (int) Lists.max(table, row -> depth((List<?>) row));
        }

        /** Returns every length that it may have. */
        IntSummaryStatistics lengths() {
            Stream<List<?>> rows = Stream.of(table);
            for (int level = 0; level < indices.size(); level++) {
                rows = rows.flatMap(row -> row.stream().map(item -> (List<?>) item));
            }
            return rows.mapToInt(List::size).summaryStatistics();
        }

        /** Returns an item. If it is padded, a row that is too short gives 0. */
        Symbol at(Term index, boolean padded) {
            List<Term> all = Lists.concat(indices, List.of(index));
            return depth > 1
                    ? new Fixed(table, all, depth - 1)
                    : Term.call(all, places -> {
                        Object item = table;
                        for (int level = 0; level < places.length; level++) {
                            List<?> row = (List<?>) item;
                            item = padded && level == places.length - 1 && places[level] >= row.size()
                                    ? 0.0
                                    : row.get(Operator.place(places[level], row.size()));
                        }
                        return (Double) item;
                    });
        }
    }
}
