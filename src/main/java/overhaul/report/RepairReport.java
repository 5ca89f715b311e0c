package overhaul.report;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import overhaul.document.Chart;
import overhaul.document.Fact;
import overhaul.document.Series;
import overhaul.fit.Chance;
import overhaul.fit.Lifetime;
import overhaul.fit.RepairFit;
import overhaul.fit.records.RepairLog;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Reports the power-law process of machines that are patched. */
public final class RepairReport {
    private RepairReport() {}

    /** Reports it, with the failures that the machines of some ages can expect within a time. */
    public static Report of(String name, RepairFit fit, RepairLog log, OptionalDouble ahead) {
        Lifetime law = fit.fit().lifetime();
        FitPage page = new FitPage();
        String units = log.records.unit().isEmpty() ? "" : " " + log.records.unit() + "s";
        page.paste("minimal_repair", Fields.of("cost", "YOUR_COST").and(law.parameters()));
        page.summary.add(new Fact("Trend", trend(fit)));
        page.estimates(fit.fit().maximum());
        page.fields
                .and(FitPage.fields("power-law", fit.fit().maximum()))
                .and("trend", fit.trend())
                .and("trend_p", fit.trendP())
                .and("machines", log.machines())
                .and("failures", fit.gaps().failures());
        ahead.ifPresent(time -> {
            ToDoubleFunction<Lifetime> expected =
                    own -> Lists.sum(log.ages(), age -> own.cumulativeHazard(age + time) - own.cumulativeHazard(age));
            String count =
                    page.figure("expected_failures", law, fit.fit().plausible(fit.gaps(), FitPage.DRAWS), expected);
            String sentence = "Among the " + Text.count(log.ages().size(), "machine")
                    + " in service, the number of failures expected within " + Text.number(time)
                    + units + " is " + count + " if none is replaced.";
            page.summary.add(new Fact("Ahead", sentence));
        });
        String data = "The log has " + Text.count(fit.gaps().failures(), "failure") + " of "
                + Text.count(log.machines(), "machine") + ", up to the age of "
                + Text.brief(fit.gaps().oldest()) + units
                + ". By an age t, a machine can expect (t / scale)^shape of them.";
        page.summary.add(new Fact("Data", data));
        String across = "age (" + (units.isEmpty() ? "the data's unit" : units.strip()) + ")";
        Series fitted = FitPage.line("power law", fit.gaps().oldest(), law::cumulativeHazard);
        page.blocks.add(new Chart(across, "failures so far (for each machine)")
                .and(List.of(FitPage.steps("Nelson-Aalen", fit.gaps().nelsonAalen()), fitted))
                .titled("The mean count of failures against the fit"));
        return page.report(name + ": failures that are patched", fit.warnings());
    }

    private static String trend(RepairFit fit) {
        String test = " (Laplace's test, " + Chance.words(fit.trendP()) + ")";
        if (!fit.hasTrend()) {
            return "The log shows no trend in a machine's rate of failures" + test + ".";
        }
        return fit.trend() > 0
                ? "A machine fails more often as it ages" + test
                        + ". For the age at which to replace it, name this log under minimal_repair.data in a model of the kind age."
                : "A machine fails less often as it ages" + test + ", so replacing it does not pay.";
    }
}
