package overhaul.model.age;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import overhaul.document.Fact;
import overhaul.fit.LifeData;
import overhaul.fit.Lifetimes;
import overhaul.model.Explanation;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;
import overhaul.simulation.Sample.Range;

/** Says how far the data bear out the best age. */
record EvidenceAdvice(AgeModel model, double age, AgeEvidence known) {
    Explanation explain() {
        List<String> warnings = new ArrayList<>(Lists.map(
                known.rivals,
                rival -> "The " + rival.family() + " lifetime fits the data about as well, but advises replacement at "
                        + roughly(rival.age()) + ", which on it saves " + Text.percent(rival.waste())
                        + " against this rule. More failures, or knowing how the unit fails, would settle it."));
        List<String> data = new ArrayList<>();
        Fields fields = new Fields();
        model.data().ifPresent(own -> {
            Lifetimes lives = own.lives();
            data.add("The lifetime is " + own.label() + ", fitted to " + Text.count(lives.failures(), "failure")
                    + " among " + Text.count(lives.units(), "unit") + " in " + own.source() + ".");
            fields.and("units", lives.units()).and("failures", lives.failures());
        });
        model.repairData().ifPresent(log -> {
            Lifetimes gaps = log.fit().gaps();
            data.add("The repairs are fitted to " + Text.count(gaps.failures(), "failure") + " of "
                    + Text.count(log.fit().machines().size(), "machine") + " in " + log.source() + ".");
            fields.and("machines", log.fit().machines().size()).and("repairs", gaps.failures());
            if (Double.isFinite(age) && age > gaps.oldest()) {
                warnings.add("No machine in the log was watched beyond an age of " + roughly(gaps.oldest())
                        + ", so the best age rests on the power law going on past that.");
            }
        });
        fields.and("age_interval", known.ages.map(Range::ends))
                .and("saving", known.saving)
                .and("saving_interval", known.savings.map(Range::ends))
                .and("empirical_cost", known.empiricalCost)
                .and("cost_interval", known.costs.map(Range::ends));
        String where = known.ages
                .map(this::bestAge)
                .orElse(
                        "There is no interval on the age: the data do not determine one, or the time limit came first.");
        return new Explanation(
                List.of(
                        Fact.ifRoom(
                                "Data",
                                String.join(" ", data) + " The proof is only about "
                                        + (data.size() == 1 ? "that fit." : "those fits.")),
                        new Fact(
                                "Evidence",
                                where
                                        + (Double.isInfinite(age) ? "" : worth())
                                        + model.data().map(this::seen).orElse(""))),
                Map.of("evidence", fields),
                warnings);
    }

    private String roughly(double when) {
        return Double.isInfinite(when) ? "failure" : model.labels().duration(Text.round(when, 3));
    }

    private String bestAge(Range range) {
        String finite = Double.isInfinite(range.high())
                ? "the best age is at least " + roughly(range.low()) + ", and "
                        + (model.lifetime().ends() ? "running to failure" : "never replacing") + " may be best."
                : "the best age lies between " + roughly(range.low()) + " and " + roughly(range.high()) + ".";
        return "If that " + (model.data().isPresent() ? "family" : "power law") + " is right, then with 90% confidence "
                + (Double.isInfinite(range.low()) ? "no planned replacement pays." : finite);
    }

    private String worth() {
        if (!model.lifetime().ends()) {
            return known.costs
                    .map(ends -> " The rule then costs from " + Text.brief(ends.low()) + " to "
                            + Text.brief(ends.high()) + ".")
                    .orElse("");
        }
        return " The rule saves " + Text.percent(known.saving) + " against running to failure"
                + known.savings
                        .map(ends -> ", or from " + Text.percent(ends.low()) + " to " + Text.percent(ends.high()))
                        .orElse("")
                + ".";
    }

    private String seen(LifeData data) {
        String curve = data.lives().curveName() + " curve"
                + (data.conditions().isEmpty() ? "" : " of the lives brought to these conditions");
        return Double.isNaN(known.empiricalCost)
                ? " The " + curve + " ends before " + (Double.isInfinite(age) ? "all have failed" : "this age")
                        + ", so the cost rests on the fit alone."
                : " On the " + curve + " it costs " + Text.brief(known.empiricalCost) + ".";
    }
}
