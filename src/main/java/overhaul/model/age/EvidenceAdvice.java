package overhaul.model.age;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.document.Page;
import overhaul.fit.LifeData;
import overhaul.fit.Lifetimes;
import overhaul.model.FirstScreen;
import overhaul.run.Fields;
import overhaul.run.Text;
import overhaul.simulation.Sample.Range;

/** Says how far the data bear out the best age. */
record EvidenceAdvice(AgeModel model, double age, AgeEvidence known) {
    void describe(Page page) {
        known.rivals.forEach(rival ->
                page.warn("The " + rival.family() + " lifetime fits the data about as well, but advises replacement at "
                        + roughly(rival.age()) + ", which on it saves " + Text.percent(rival.waste())
                        + " against this rule. More failures, or knowing how the unit fails, would settle it."));

        Fields fields = new Fields();
        model.data()
                .map(LifeData::lives)
                .ifPresent(lives -> fields.and("units", lives.units()).and("failures", lives.failures()));
        model.repairData().ifPresent(log -> {
            Lifetimes gaps = log.fit().gaps();

            fields.and("machines", log.fit().machines().size()).and("repairs", gaps.failures());
            if (Double.isFinite(age) && age > gaps.oldest()) {
                page.warn("No machine in the log was watched beyond an age of " + roughly(gaps.oldest())
                        + ", so the best age rests on the power law going on past that.");
            }
        });
        fields.and("age_interval", known.ages.map(Range::ends))
                .and("saving", known.saving)
                .and("saving_interval", known.savings.map(Range::ends))
                .and("empirical_cost", known.empiricalCost)
                .and("cost_interval", known.costs.map(Range::ends));
        page.ifRoom("Data", data()).say("Evidence", evidence()).field("evidence", fields);
    }

    void brief(FirstScreen screen) {
        screen.add(FirstScreen.Topic.DATA, data());
        screen.add(FirstScreen.Topic.EVIDENCE, intervals());
        model.data()
                .ifPresent(
                        data -> screen.add(FirstScreen.Topic.CHECKS, seen(data).strip()));
    }

    private String data() {
        List<String> data = new ArrayList<>();
        model.data()
                .ifPresent(own -> data.add("The lifetime is " + own.label() + ", fitted to "
                        + Text.count(own.lives().failures(), "failure") + " among "
                        + Text.count(own.lives().units(), "unit") + " in " + own.source() + "."));
        model.repairData()
                .ifPresent(log -> data.add("The repairs are fitted to "
                        + Text.count(log.fit().gaps().failures(), "failure") + " of "
                        + Text.count(log.fit().machines().size(), "machine") + " in " + log.source() + "."));
        return String.join(" ", data) + " The proof is only about " + (data.size() == 1 ? "that fit." : "those fits.");
    }

    private String evidence() {
        return intervals() + model.data().map(this::seen).orElse("");
    }

    private String intervals() {
        Optional<String> where = known.ages.map(this::bestAge);
        return where.orElse(
                        "There is no interval on the age: the data do not determine one, or the time limit came first.")
                + (Double.isInfinite(age) ? "" : worth());
    }

    private String roughly(double when) {
        return Double.isInfinite(when) ? "failure" : model.labels().duration(Text.round(when, 3));
    }

    private String bestAge(Range range) {
        String finite = Double.isInfinite(range.high())
                ? "the best age is at least " + roughly(range.low()) + ", and "
                        + (model.lifetime().ends() ? "running to failure" : "never replacing") + " may be best."
                : "the best age lies between " + roughly(range.low()) + " and " + roughly(range.high()) + ".";
        return "If the fitted " + (model.data().isPresent() ? "family" : "power law")
                + " is right, then with 90% confidence "
                + (Double.isInfinite(range.low()) ? "no planned replacement pays." : finite);
    }

    private String worth() {
        if (!model.lifetime().ends()) {
            Optional<String> costs = known.costs.map(ends ->
                    " The rule then costs from " + Text.brief(ends.low()) + " to " + Text.brief(ends.high()) + ".");
            return costs.orElse("");
        }
        String range = known.savings
                .map(ends -> ", or from " + Text.percent(ends.low()) + " to " + Text.percent(ends.high()))
                .orElse("");
        return " The rule saves " + Text.percent(known.saving) + " against running to failure" + range + ".";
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
