package overhaul.model.wear;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.input.TimeUnits;
import overhaul.run.Text;

/** Finds lives that no rates can give, and names a limit or a unit of time with which some can. */
public final class Reach {

    /** A life of fewer periods says little about the wear within it. */
    private static final int FEWEST_PERIODS_ADVISED = 5;

    private Reach() {}

    /** Says why no rates at all can fit a log, if none can: the model replaces a part at most once a period. */
    public static Optional<String> objectionToAnyRates(WearHistory history) {
        return IntStream.range(0, 2)
                .filter(part -> history.log().usualInterval(part) < 1)
                .mapToObj(part -> usualLife(history, part)
                        + "the model replaces it at most once a period, so no rates can fit. Use "
                        + unit(history, part, life -> life >= FEWEST_PERIODS_ADVISED, true) + ".")
                .findFirst();
    }

    /** Says why no whole rates can fit a log, if none can: with them a life lasts at most limit - 1 periods. */
    public static Optional<String> objectionToWholeRates(WearHistory history) {
        IntToDoubleFunction excess = part -> overreach(history, part);
        double factor = IntStream.range(0, 2).mapToDouble(excess).max().orElseThrow();
        int part = overreach(history, 0) == factor ? 0 : 1;
        int limit = history.system().part(part).limit();
        return objectionToAnyRates(history)
                .or(() -> factor <= 1
                        ? Optional.empty()
                        : Optional.of(usualLife(history, part) + "even at rate 1 it reaches its limit in " + (limit - 1)
                                + ", so no whole rates can fit. For the paper's tables, use "
                                + unit(history, part, life -> life <= (limit - 1) / 2.0, false)
                                + ", or a limit of at least "
                                + (long) Math.ceil(2 * history.log().usualInterval(part)) + "."));
    }

    private static double overreach(WearHistory history, int part) {
        return history.log().usualInterval(part) / (history.system().part(part).limit() - 1);
    }

    private static String usualLife(WearHistory history, int part) {
        return "The usual life of " + history.system().part(part).title() + " is "
                + history.labels().duration(history.log().usualInterval(part)) + ", but ";
    }

    // The known unit nearest to the present one in which the life passes a test, or else a factor that does.
    private static String unit(WearHistory history, int part, DoublePredicate suits, boolean shorter) {
        double life = history.log().usualInterval(part);
        double factor = DoubleStream.iterate(10, power -> 10 * power)
                .filter(power -> suits.test(shorter ? life * power : life / power) || power > 1e12)
                .findFirst()
                .orElseThrow();
        return TimeUnits.seconds(history.labels().timeUnit())
                .flatMap(present -> TimeUnits.ALL.stream()
                        .filter(unit -> suits.test(life * present / unit.getValue()))
                        .reduce((earlier, later) -> shorter ? later : earlier))
                .map(unit -> "'time_unit: " + unit.getKey() + "s' (times that are not dates must be converted too)")
                .orElse("a unit of time that is " + Text.count((long) factor) + " times "
                        + (shorter ? "shorter" : "longer"));
    }
}
