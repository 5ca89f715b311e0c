package overhaul.model.wear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.run.Text;

/** Finds what in a log would mislead an estimate. */
final class LogWarnings {
    /** How far, per multiple, an interval may be from a multiple of the usual one and still count as near it. */
    private static final double NEAR = 0.125;

    private static final int FEWEST_INTERVALS = 3;
    private static final int MOST_SHOWN = 20;

    /** Says where an asset's nth record of a part stands. */
    @FunctionalInterface
    interface Places {
        String of(int asset, int part, int n);
    }

    private LogWarnings() {}

    static List<String> of(ReplacementLog log, WearSystem system, Places places) {
        List<String> warnings = new ArrayList<>();
        int suspects = 0;
        for (int part = 0; part < 2; part++) {
            double usual = log.usualInterval(part);
            outOfReach(system, part, usual).ifPresent(warnings::add);
            if (log.intervals(part, true).length < FEWEST_INTERVALS) {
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
                        warnings.add(places.of(index, part, n) + ": "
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

    // Rates are whole numbers, so a life lasts from 1 to limit - 1 periods.
    private static Optional<String> outOfReach(WearSystem system, int index, double usual) {
        Part part = system.part(index);
        String opening =
                "The usual life of " + part.title() + " is " + system.labels().duration(usual) + ", but ";
        if (usual > part.limit() - 1) {
            return Optional.of(opening + "even at rate 1 it reaches its limit in " + (part.limit() - 1)
                    + ", so no rates can fit. Raise the limit, or use a longer time_unit.");
        }
        return usual < 1
                ? Optional.of(opening + "the model replaces it at most once a period. Use a shorter time_unit.")
                : Optional.empty();
    }
}
