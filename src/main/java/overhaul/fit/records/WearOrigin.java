package overhaul.fit.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import overhaul.fit.Readings;
import overhaul.input.Column;
import overhaul.input.InputException;
import overhaul.input.RecordHeadings;
import overhaul.input.records.Records;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Decides from where wear readings count: whether they rise or fall with wear, and whether each unit was new at time 0. */
final class WearOrigin {
    /** The wear up to the first readings does not fit the rest if its rate differs by this factor. */
    private static final double UNLIKE = 5;

    private static final double MOST = 2.0 / 3;
    private static final double FIRST_YEAR = 1900;
    private static final double LAST_YEAR = 2200;
    private static final Pattern LEFT_OVER = Pattern.compile(".*(thick|remain|left|tread).*");

    private final Records records;
    private final List<Readings.Unit> units;
    private final boolean dated;

    /** What the units gained, and how long it took, from their first readings to their last. */
    private final double gained;

    private final double watched;

    WearOrigin(Records records, List<Readings.Unit> units, boolean dated) {
        this.records = records;
        this.units = units;
        this.dated = dated;

        gained = Lists.sum(units, unit -> last(unit).wear() - first(unit).wear());
        watched = Lists.sum(units, unit -> last(unit).time() - first(unit).time());
    }

    private static Readings.Reading first(Readings.Unit unit) {
        return unit.readings().get(0);
    }

    private static Readings.Reading last(Readings.Unit unit) {
        return unit.readings().get(unit.readings().size() - 1);
    }

    private static double[] steps(Readings.Unit unit) {
        return Lists.doubles(
                unit.readings().size() - 1,
                i -> unit.readings().get(i + 1).wear() - unit.readings().get(i).wear());
    }

    /** Returns the units with their wear as a gain, and their times from when that gain counts. */
    List<Readings.Unit> settle(Column wear) {
        double[] steps = units.stream()
                .map(WearOrigin::steps)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        boolean said = RecordHeadings.is(LEFT_OVER, wear);
        boolean falling =
                (double) Arrays.stream(steps).filter(step -> step <= 0).count() >= MOST * steps.length;
        boolean left = falling ? gained < 0 || new Median().evaluate(steps) < 0 : said && gained < 0;
        if (left) {
            records.note("The readings fall, so they are what is left, and the wear is what each unit has lost.");
        }

        boolean shifted = fromFirstReading(left);
        records.note(
                shifted
                        ? "Each unit counts from its first reading" + (dated ? ", in days." : ".")
                        : "A unit is new at time 0, or at a first reading of 0.");
        List<Readings.Unit> settled = Lists.map(
                units,
                unit -> new Readings.Unit(
                        unit.name(),
                        Lists.map(
                                unit.readings(),
                                reading -> new Readings.Reading(
                                        reading.time()
                                                - (shifted || first(unit).wear() == 0
                                                        ? first(unit).time()
                                                        : 0),
                                        left ? first(unit).wear() - reading.wear() : reading.wear(),
                                        reading.line()))));
        doubtResets(
                settled,
                new Median().evaluate(Arrays.stream(steps).map(Math::abs).toArray()));
        return settled;
    }

    private boolean fromFirstReading(boolean left) {
        boolean first = records.options.has("read_as", "from-first-reading");
        if (records.options.one("read_as").isPresent() && !records.options.has("read_as", "exact-names")) {
            if (!first && (!records.options.has("read_as", "new-at-zero") || dated || left)) {
                String problem = Text.quote(records.options.one("read_as").get())
                        + " does not fit these readings. Use 'from-first-reading', or 'new-at-zero' for wear gained over a running time.";
                throw new InputException(records.options.spell("read_as"), problem);
            }
            return first;
        }
        List<Readings.Reading> firsts =
                Lists.filter(Lists.map(units, WearOrigin::first), reading -> reading.time() > 0 && reading.wear() != 0);
        if (dated || left || firsts.isEmpty() || !(gained > 0)) {
            return dated || left;
        }
        double before = Lists.sum(firsts, Readings.Reading::time);
        double ratio = Lists.sum(firsts, Readings.Reading::wear) / before / (gained / watched);
        Predicate<Readings.Unit> inYears =
                unit -> first(unit).time() >= FIRST_YEAR && last(unit).time() <= LAST_YEAR;
        if (ratio < 1 / UNLIKE && Lists.all(units, inYears)) {
            records.note("The times look like calendar years.");
            return true;
        }
        // Wear that speeds up or slows down still does so smoothly.
        List<Readings.Unit> followed =
                Lists.filter(units, unit -> unit.readings().size() > 1);
        double firstGaps = Lists.sum(
                followed, unit -> unit.readings().get(1).time() - first(unit).time());
        double next = Lists.sum(followed, unit -> steps(unit)[0]) / firstGaps;
        if (DoubleStream.of(ratio, ratio * gained / watched / next)
                .noneMatch(each -> each >= 1 / UNLIKE && each <= UNLIKE)) {
            records.doubt(
                    -1,
                    "the wear up to the first readings came " + (ratio < 1 ? "far slower" : "far faster")
                            + " than it did later. Were the units new at time 0?",
                    records.options.answer("they were", "read_as", "new-at-zero"),
                    List.of(records.options.answer(
                            "the clock did not start with the units", "read_as", "from-first-reading")));
        }
        return false;
    }

    // A unit that loses most of its wear for good was replaced, which no error of measurement explains.
    private void doubtResets(List<Readings.Unit> settled, double usualStep) {
        List<Integer> lines = new ArrayList<>();
        for (Readings.Unit unit : settled) {
            List<Readings.Reading> own = unit.readings();
            for (int i = 2; i < own.size(); i++) {
                double was = Math.min(own.get(i - 2).wear(), own.get(i - 1).wear());
                double now = own.get(i).wear();
                if (now < was / 2
                        && was - now > UNLIKE / 2 * usualStep
                        && (i + 1 == own.size() || own.get(i + 1).wear() < was)) {
                    lines.add(own.get(i).line());
                }
            }
        }
        Consumer<Integer> ask = line -> records.doubt(
                -1,
                "order",
                "most of a unit's wear is gone on line " + line + ", as after a replacement; the table has "
                        + Text.count(lines.size(), "such reading")
                        + ". If so, give the new unit a name of its own. Or is that an error of measurement?",
                "it is an error of measurement");
        lines.stream().sorted().findFirst().ifPresent(ask);
    }
}
