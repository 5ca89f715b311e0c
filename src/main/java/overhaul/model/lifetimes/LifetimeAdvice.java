package overhaul.model.lifetimes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import overhaul.arena.Dimension;
import overhaul.document.Fact;
import overhaul.fit.LifeCurve;
import overhaul.fit.LifeData;
import overhaul.model.Explanation;
import overhaul.model.Labels;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Says how lifetimes became a model in periods, and what that costs in accuracy. */
public final class LifetimeAdvice {
    private static final int MOST_NAMED = 6;

    private LifetimeAdvice() {}

    public static Labels inPeriods(Labels labels, double period) {
        return new Labels(labels.name(), Text.number(period) + "-" + labels.timeUnit() + " period");
    }

    static Explanation remarks(CutAgesModel model) {
        LifetimeModel source = model.source;
        Map<String, Object> lifetimes = new LinkedHashMap<>();
        List<String> fitted = new ArrayList<>();
        double continuous = 0;
        double periodic = 0;
        for (int i = 0; i < model.cut.components().size(); i++) {
            String name = model.cut.components().get(i).name();
            AgeCut cut = model.cuts.get(name);
            if (cut != null) {
                Optional<LifeData> data = Optional.ofNullable(source.data().get(name));
                lifetimes.put(name, fields(cut, data));
                data.ifPresent(known -> fitted.add(Dimension.title(name) + " (" + known.label() + ", "
                        + Text.count(known.lives().failures(), "failure") + ")"));
                LifeCurve curve = LifeCurve.of(cut.lifetime());
                continuous += curve.rate(curve.best(source.alone(i)), source.alone(i));
                periodic += curve.leastRate(model.period, source.alone(i));
            }
        }
        Fields fields = Fields.of("period", model.period).and("lifetimes", lifetimes);
        List<Fact> facts = new ArrayList<>();
        if (!fitted.isEmpty()) {
            String parts = fitted.size() > MOST_NAMED ? Text.count(fitted.size(), "part") : Text.list(fitted, "and");
            String files =
                    Text.list(List.copyOf(new TreeSet<>(Lists.map(source.data().values(), LifeData::source))), "and");
            facts.add(Fact.ifRoom(
                    "Data",
                    "The lifetimes of " + parts + " are fitted to " + files + ". The proof is only about those fits."));
        }
        source.history()
                .filter(history -> history.onCondition() && source.timeless())
                .ifPresent(history -> facts.add(new Fact(
                        "Crews",
                        "The policy acts on ages alone, and foresees no failure. The crews, who do, spent "
                                + Text.brief(model.period
                                        * new Lives(source).logged().orElse(0)) + " per "
                                + model.labels().timeUnit() + ". Keep to their way if that is less.")));
        List<String> warnings = new ArrayList<>();
        if (continuous > 0 && source.timeless()) {
            double error = periodic / continuous - 1;
            fields.put("period_error", error);
            String effect = "For the parts planned alone, that makes the cost " + Text.percent(Math.abs(error))
                    + (error < 0 ? " lower" : " higher") + " than it is in continuous time.";
            String length = source.labels().duration(model.period);
            String why =
                    source.period().isEmpty() && model.period != 1 ? ", which was chosen to suit their lives. " : ". ";
            facts.add(Fact.ifRoom(
                    "Period", "The parts are looked at " + source.labels().every(model.period) + why + effect));
            if (Math.abs(error) > AgeSearch.MOST_MISPRICING) {
                warnings.add("A period of " + length + " is coarse for these lifetimes. " + effect
                        + " Set a shorter period if failures are repaired at once.");
            }
        }
        return new Explanation(facts, fields, warnings);
    }

    private static Map<String, Object> fields(AgeCut cut, Optional<LifeData> data) {
        Fields fields = new Fields().and(cut.lifetime().fields()).and("oldest_age", cut.oldest() * cut.period());
        data.ifPresent(known -> {
            fields.put("units", known.lives().units());
            fields.put("failures", known.lives().failures());
        });
        return fields;
    }

    static String wholeAges(CutAgesModel model) {
        double beyond = Lists.max(model.cuts.values(), AgeCut::hiddenFailures);
        return "ages that are followed until at most " + Text.briefAbove(Math.max(CutAgesModel.PRICED, beyond))
                + " of a life is left";
    }
}
