package overhaul.internal.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import overhaul.fit.LifeOptions;
import overhaul.input.Column;
import overhaul.input.Table;

/** Tells a log of renewals from a table of ages. */
final class LogOrAges {
    private LogOrAges() {}
    // Beside a date, a time such as 14:30 is the time of day, and any other is an age.
    static boolean namesDates(Table table, LifeOptions options) {
        return table.find("date").isPresent()
                && (options.table().columns().containsKey("date")
                        || table.find("time")
                                .map(time -> time.text(0).matches("\\d\\d?:\\d\\d.*"))
                                .orElse(table.find("lower").isEmpty()));
    }
    /**
     * Returns whether a table is a log. Times beside assets and parts could be ages too. They are a log's only if they
     * rise or fall in step with the rows of each part and asset, or if the user gives an end.
     */
    static boolean isLog(Table table, LifeOptions options) {
        if (namesDates(table, options)
                || table.find("time").filter(Column::holdsDates).isPresent()) {
            return true;
        }
        Predicate<String> has = name -> table.find(name).isPresent();
        boolean timed = options.end().isPresent()
                || options.start().isPresent()
                || options.failures().isPresent();
        boolean named = has.test("asset") && has.test("part") && !has.test("entry") && !has.test("count");
        return has.test("time") && (timed || (named && runsInOrder(table, options)));
    }

    private static boolean runsInOrder(Table table, LifeOptions options) {
        Column asset = table.column("asset");
        Column part = table.column("part");
        Column time = table.column("time");
        Map<List<String>, Double> last = new HashMap<>();
        int[] steps = new int[2];
        for (int row = 0; row < table.rows(); row++) {
            double now = time.holdsNumber(row) ? time.number(row) : Double.NaN;
            Double before = last.put(List.of(asset.text(row), part.text(row)), now);
            if (before != null && (now > before || now < before)) {
                steps[now > before ? 0 : 1]++;
            }
        }
        if (steps[0] > 0 && steps[1] > 0 && Math.min(steps[0], steps[1]) < 0.1 * Math.max(steps[0], steps[1])) {
            throw table.error("its times could be moments in a log, or ages. For a log, set "
                    + options.table().spell("end") + "; for ages, remove or rename the asset column.");
        }
        return (steps[0] == 0) != (steps[1] == 0);
    }
}
