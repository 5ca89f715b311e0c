package overhaul.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import overhaul.fit.Lifetime;
import overhaul.model.Fleet;
import overhaul.model.Labels;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.simulation.Sample;

/** Looks for reasons not to believe a forecast. */
public record ForecastChecks(Outlook outlook, Ledger ledger, Futures futures, Labels labels) {
    /** A mean of fewer events than this is rough. */
    private static final int FEW = 30;

    /** A share of the failures, or a change in them, matters from this size. */
    private static final double MATERIAL = 0.2;

    /** A fleet is too old for its lifetime if so unlikely an age turns up with less than this chance. */
    private static final double UNLIKELY = 1e-4;

    /** Returns a warning for each part of which some asset is older than its lifetime allows. */
    public List<String> ages(Fleet fleet) {
        List<String> warnings = new ArrayList<>();
        double least = UNLIKELY / fleet.size();
        for (int i = 0; i < outlook.parts().size(); i++) {
            int part = i;
            Law law = outlook.laws().get(part);
            List<Fleet.Asset> old = Lists.filter(
                    fleet.assets(), asset -> asset.count() > 0 && law.lifetime().survival(asset.age(part)) < least);
            Consumer<Fleet.Asset> warnOfAge = asset -> warnings.add(
                    "On " + Text.count((long) Lists.sum(old, Fleet.Asset::count), "asset") + ", " + law.title()
                            + " is older than its lifetime allows. The first is " + Text.quote(asset.name())
                            + ", at " + labels.duration(asset.age(part)) + ", where the median life is "
                            + Text.brief(law.lifetime().median()) + ". Check that the ages are in "
                            + labels.timeUnits() + " and count from the last replacement.");
            old.stream().findFirst().ifPresent(warnOfAge);
        }
        return warnings;
    }

    /** Returns warnings of failures that the simulation hardly saw, and of those at ages that the data never saw. */
    public List<String> failures() {
        List<String> warnings = new ArrayList<>();
        int count = futures.simulated().size();
        for (int i = 0; i < outlook.laws().size(); i++) {
            Law law = outlook.laws().get(i);
            double mean = futures.mean(ledger.of(i, Ledger.Count.FAILURES));
            double unseen = futures.mean(ledger.of(i, Ledger.Count.UNSEEN));
            if (law.lifetime().ends() && mean * count < FEW) {
                warnings.add(
                        "The " + Text.count(count, "simulated future") + " hold only "
                                + Text.count(Math.round(mean * count), "failure") + " of " + law.title()
                                + ". Its expected failures are therefore rough, and so is the expected cost if a failure is very dear.");
            } else if (unseen > MATERIAL * mean) {
                warnings.add("Of the failures of " + law.title() + ", " + Text.percent(unseen / mean)
                        + " come at ages beyond the oldest in its data, " + labels.duration(Text.round(law.oldest(), 3))
                        + ". They rest on the form of the fitted curve, which no band allows for.");
            }
        }
        return warnings;
    }

    /** Returns a warning for each law whose rival of another family changes its failures by much. */
    public List<String> rivals(FleetSimulation simulation, Run deadline) {
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < outlook.laws().size(); i++) {
            int place = ledger.of(i, Ledger.Count.FAILURES);
            Law law = outlook.laws().get(i);
            double mean = futures.mean(place);
            for (Lifetime rival : law.rivals()) {
                Optional<Sample> sample = simulation.with(i, rival, deadline).map(other -> other.sample(place));
                sample.filter(other -> Math.abs(other.mean() - mean) > other.halfWidth() + Math.max(1, MATERIAL * mean))
                        .ifPresent(other -> warnings.add("For " + law.title() + ", the " + rival.label()
                                + " lifetime fits the data about as well, and expects " + Text.brief(other.mean())
                                + " failures in place of " + Text.brief(mean) + ". No band allows for that."));
            }
        }
        return warnings;
    }
}
