package overhaul.fit.records;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.fit.Lifetimes;
import overhaul.input.Column;
import overhaul.input.EventWord;
import overhaul.input.records.Moments;
import overhaul.input.records.Records;
import overhaul.run.Text;

/** Turns the moments at which a unit was installed and removed into a life. One that was never removed still works at the end. */
final class DatePairs {

    private final Records records;
    private final Moments installed;
    private final Moments removed;
    private final double start;
    private final double end;
    private boolean stillWorking;

    DatePairs(Records records, Column first, Column last) {
        this.records = records;
        boolean dated = first.holdsDates() || last.holdsDates();
        installed = new Moments(records, first, dated);
        removed = new Moments(records, last, dated);
        double[] moments = IntStream.range(0, records.table.rows())
                .boxed()
                .flatMapToDouble(row -> DoubleStream.of(moment(installed, row), moment(removed, row)))
                .filter(Double::isFinite)
                .toArray();
        double[] window = installed.window(StatUtils.max(moments));
        start = window[0];
        end = window[1];
    }

    private static double moment(Moments moments, int row) {
        boolean open = moments.column.missing(row) || EventWord.of(moments.column.text(row)) == EventWord.RUNNING;
        return open || moments.endless(moments.at(row)) ? Double.POSITIVE_INFINITY : moments.at(row);
    }

    void add(int row, Optional<EventWord> event, int units, Lifetimes lives) {
        double from = installed.at(row);
        double to = moment(removed, row);
        boolean failed = event.map(EventWord.FAILURE::equals).orElse(Double.isFinite(to));
        installed.requireReal(row);
        if (Double.isFinite(to)) {
            removed.requireReal(row);
        } else if (event.filter(word -> failed || word == EventWord.PLANNED || word == EventWord.RETIRED)
                .isPresent()) {
            records.lacks(row, removed.column);
            return;
        }
        if (to < from || (to == from && failed)) {
            String problem = "is not after the start of its life, " + Text.quote(installed.column.text(row))
                    + ". Correct one of the two.";
            throw removed.column.error(row, problem);
        }
        stillWorking |= Double.isInfinite(to);
        if (from > end || to < start) {
            records.leaveOut(row, from > end ? "after the end" : "before the start");
        } else if (!failed
                && to <= end
                && event.filter(EventWord.RUNNING::equals).isEmpty()
                && (to < end || event.filter(EventWord.CENSORED::equals).isEmpty())) {
            lives.addRemoved(Math.max(0, start - from), to - from, units);
        } else {
            lives.add(Math.max(0, start - from), Math.min(to, end) - from, failed && to <= end, units);
        }
    }

    /** Notes what was assumed, once every row is read. */
    void finish() {

        records.note("A life lasts from " + Text.quote(installed.column.heading()) + " to "
                + Text.quote(removed.column.heading()) + ".");
        if (stillWorking) {
            records.note("One with no end still works at " + Moments.write(end, installed.dated)
                    + (records.options.one("end").isPresent()
                            ? "."
                            : ", the latest moment in the table; " + records.options.spell("end") + " gives another."));
        }
    }
}
