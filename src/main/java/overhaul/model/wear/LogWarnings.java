package overhaul.model.wear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import overhaul.run.Text;

/** Finds what in a log would mislead an estimate. */
final class LogWarnings {
    /** How far, per multiple, an interval may be from a multiple of the usual one and still count as near it. */
    private static final double NEAR = 0.125;

    private static final int FEWEST_INTERVALS = 3;
    private static final int MOST_SHOWN = 20;

    private LogWarnings() {}

    static List<String> of(WearHistory history) {
        ReplacementLog log = history.log();
        WearSystem system = history.system();
        List<String> warnings = new ArrayList<>();

        int suspects = 0;
        for (int part = 0; part < 2; part++) {
            double usual = log.usualInterval(part);

            if (log.intervals(part, true).length < FEWEST_INTERVALS || scattered(log, part)) {
                continue;
            }
            for (int index = 0; index < log.assets().size(); index++) {
                ReplacementLog.Asset asset = log.assets().get(index);
                for (int n = 0; n < asset.times(part).size(); n++) {
                    double interval = asset.interval(part, n);
                    long multiple = Math.round(interval / usual);
                    if (multiple >= 2
                            && Math.abs(interval / usual - multiple) <= NEAR * multiple
                            && ++suspects <= MOST_SHOWN) {
                        warnings.add(history.lines().place(index, part, n) + ": "
                                + system.part(part).title() + " lasted "
                                + system.labels().duration(interval) + ", about " + multiple + " times its usual "
                                + Text.number(usual) + ". A record may be missing before this one.");
                    }
                }
            }
        }
        if (suspects > MOST_SHOWN) {
            warnings.add("Records may be missing in " + Text.count(suspects - MOST_SHOWN, "more place") + ".");
        }
        return warnings;
    }

    // Where lives vary widely anyway, one of twice the usual length is nothing special.
    private static boolean scattered(ReplacementLog log, int part) {
        double usual = log.usualInterval(part);
        double[] deviations = Arrays.stream(log.intervals(part, true))
                .map(life -> Math.abs(life / usual - 1))
                .toArray();
        return new Median().evaluate(deviations) > 2 * NEAR;
    }
}
