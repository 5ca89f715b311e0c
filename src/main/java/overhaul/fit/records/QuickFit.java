package overhaul.fit.records;

import java.util.List;
import java.util.Optional;
import overhaul.fit.Family;
import overhaul.fit.LifetimeFit;
import overhaul.fit.Lifetimes;
import overhaul.fit.Maximum;
import overhaul.input.records.Records;
import overhaul.input.records.Records.Gauge;
import overhaul.run.Lists;

/** The quick fit by which rival readings of life data are compared. */
public final class QuickFit {
    private static final int FEWEST_FOR_SHAPE = 3;

    private QuickFit() {}

    /** Returns the logarithms of a Weibull's parameters, or of the mean life where the lives do not give those. */
    public static List<Gauge> of(Lifetimes lives) {
        Optional<List<Records.Gauge>> shaped = Optional.of(lives)
                .filter(own -> own.failures() >= FEWEST_FOR_SHAPE && own.meanLife() > 0)
                .map(own -> LifetimeFit.of(own, Family.WEIBULL).maximum())
                .filter(Maximum::determined)
                .map(fit -> Lists.map(
                        fit.parameters().values(),
                        each -> new Gauge(Math.log(each.value()), Math.log(each.high() / each.low()) / 4)));
        return shaped.orElseGet(() -> List.of(rate(
                lives.failures(), Lists.sum(lives.each(), life -> life.count() * (life.lower() - life.entry())))));
    }

    /** Returns the logarithm of the rate of some events in a time. */
    static Gauge rate(double events, double time) {
        return new Gauge(Math.log((events + 0.5) / Math.max(time, Double.MIN_NORMAL)), 1 / Math.sqrt(events + 0.5));
    }

    /** Notes the counts of some lives in the account. */
    static void count(Records records, Lifetimes lives) {
        records.count("failure", lives.failures());
        records.count("survivor", lives.units() - lives.failures());
    }
}
