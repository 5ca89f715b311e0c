package overhaul.model.factored.compiler;

/** What a sweep works out for each row of a step, from the rows that it leads to. */
interface Rule {
    /** Some columns of one row, or of an array, with the actions that go with them if those are wanted. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Strip(double[] values, int[] actions) {}

    /** Fills so many columns of a row. Each loop uses one index on whole arrays, which is what the JIT vectorises. */
    void row(int row, Strip[] next, Strip out, int width);

    /** Fills some columns of a row in an array. */
    void row(int row, Lines lines);

    /** Fills some rows of a single column. */
    void column(int from, int to, Strip next, Strip out);
}
