package overhaul.estimate;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.ReplacementLog;
import overhaul.model.wear.WearHistory;

/** The error of replacing each part at one constant interval: the yardstick for a fit that no bound comes near. */
final class ConstantInterval {
    private ConstantInterval() {}

    /** Returns the least such error under a log's objective. The first life of a part that starts worn is free. */
    static double error(WearHistory history) {
        boolean times = history.options().objective() == FitOptions.Objective.TIMES;
        double error = 0;
        for (int part = 0; part < 2; part++) {
            // Each whole life gives a logged value y and its number of intervals n; the best interval is sum(n y) /
            // sum(n n).
            SimpleRegression line = new SimpleRegression(false);
            for (ReplacementLog.Asset asset : history.log().assets()) {
                List<Double> logged = asset.times(part);
                int first = asset.wholeLife(part, 0) ? 0 : 1;
                for (int n = first; n < logged.size(); n++) {
                    line.addData(
                            times ? n + 1 - first : 1,
                            times ? logged.get(n) - (first == 0 ? 0 : logged.get(0)) : asset.interval(part, n));
                }
            }
            error += line.getN() > 1 ? line.getSumSquaredErrors() : 0;
        }
        return error;
    }
}
