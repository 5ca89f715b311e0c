package overhaul.report;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Erf;
import overhaul.document.Chart;
import overhaul.document.Fact;
import overhaul.fit.DegradationFit;
import overhaul.fit.Maximum;
import overhaul.fit.Readings;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Reports a gamma process that was fitted to wear readings. */
public final class WearFitReport {

    private WearFitReport() {}

    public static Report of(String name, DegradationFit fit) {
        Maximum maximum = fit.maximum();
        List<Readings.Reading> readings = Lists.flat(fit.readings().units(), unit -> unit.readings().stream());
        FitPage page = new FitPage();
        String keys = "shape_rate: " + FitPage.pasteable(maximum.value("shape_rate")) + ", scale: "
                + FitPage.pasteable(maximum.value("scale"));
        page.summary.add(new Fact("Paste", keys));
        page.estimates(maximum);
        String data = "The fit uses " + Text.count(readings.size(), "reading") + " of "
                + Text.count(fit.readings().units().size(), "unit")
                + ". The mean rate is " + Text.brief(fit.meanRate()) + "."
                + (maximum.parameters().containsKey("noise")
                        ? " Each reading is taken as the true wear plus a normal error with deviation 'noise'."
                        : "");
        page.summary.add(new Fact("Data", data));
        double end = Lists.max(readings, Readings.Reading::time);
        IntToDoubleFunction time = i -> end * (i + 1) / 50;
        List<Readings.Reading> shown = Lists.thinned(readings, FitPage.MOST_POINTS);
        IntToDoubleFunction when = i -> shown.get(i).time();
        Chart chart = new Chart("time (the data's unit)", "wear (the data's unit)")
                .points("readings", shown.size(), when, i -> shown.get(i).wear())
                .line("mean", 50, time, i -> fit.meanRate() * time.applyAsDouble(i));
        for (double share : new double[] {0.05, 0.95}) {
            IntToDoubleFunction below = i -> quantile(maximum.value("shape_rate") * time.applyAsDouble(i), share);
            IntToDoubleFunction wear = i -> maximum.value("scale") * below.applyAsDouble(i);
            chart.line(Text.percent(share) + " of units below", 50, time, wear);
        }
        page.blocks.add(chart.titled("Readings against the fitted process"));
        page.fields.and(FitPage.fields("gamma-process", maximum));
        return page.report(name + ": gamma wear", fit.warnings());
    }

    // The exact inverse takes seconds at a large shape, where Wilson and Hilferty's form has six digits.
    private static double quantile(double shape, double share) {
        return shape < 1000
                ? new GammaDistribution(null, shape, 1).inverseCumulativeProbability(share)
                : shape
                        * Math.pow(
                                1 - 1 / (9 * shape) + Math.sqrt(2) * Erf.erfInv(2 * share - 1) / (3 * Math.sqrt(shape)),
                                3);
    }
}
