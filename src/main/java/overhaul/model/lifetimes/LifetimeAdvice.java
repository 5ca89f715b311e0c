package overhaul.model.lifetimes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import overhaul.arena.Dimension;
import overhaul.document.Page;
import overhaul.fit.LifeCurve;
import overhaul.fit.LifeData;
import overhaul.model.Labels;
import overhaul.model.opportunistic.Component;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Says how lifetimes became a model in periods, and what that costs in accuracy. */
final class LifetimeAdvice {
    private static final int MOST_NAMED = 6;

    private LifetimeAdvice() {}

    static Labels inPeriods(Labels labels, double period) {
        return new Labels(labels.name(), Text.number(period) + "-" + labels.timeUnit() + " period");
    }

    /** Says what the lifetimes were fitted to, if any was. */
    static Optional<String> data(CutAgesModel model) {
        Map<String, LifeData> data = model.source.data();
        List<String> fitted = model.cut.components().stream()
                .map(Component::name)
                .flatMap(name -> Stream.ofNullable(data.get(name))
                        .map(known -> Dimension.title(name) + " (" + known.label() + ", "
                                + Text.count(known.lives().failures(), "failure") + ")"))
                .toList();
        String parts = fitted.size() > MOST_NAMED ? Text.count(fitted.size(), "part") : Text.list(fitted, "and");
        String files = Text.list(List.copyOf(new TreeSet<>(Lists.map(data.values(), LifeData::source))), "and");
        return Optional.of("The lifetimes of " + parts + " are fitted to " + files
                        + ". The proof is only about those fits.")
                .filter(any -> !fitted.isEmpty());
    }

    static void remark(CutAgesModel model, Page page) {
        LifetimeModel source = model.source;
        Map<String, Object> lifetimes = new LinkedHashMap<>();

        double continuous = 0;
        double periodic = 0;
        for (int i = 0; i < model.cut.components().size(); i++) {
            String name = model.cut.components().get(i).name();
            AgeCut cut = model.cuts.get(name);
            if (cut != null) {
                Optional<LifeData> data = Optional.ofNullable(source.data().get(name));
                lifetimes.put(name, fields(cut, data));

                LifeCurve curve = LifeCurve.of(cut.lifetime());
                continuous += curve.rate(curve.best(source.alone(i)), source.alone(i));
                periodic += curve.leastRate(model.period, source.alone(i));
            }
        }
        page.field("period", model.period).field("lifetimes", lifetimes);
        data(model).ifPresent(sentence -> page.ifRoom("Data", sentence));
        Optional<LifetimeModel.History> foreseeing =
                source.history().filter(history -> history.onCondition() && source.timeless());
        foreseeing.ifPresent(history -> page.say(
                "Crews",
                "The policy acts on ages alone, and foresees no failure. The crews, who do, spent "
                        + Text.brief(model.period * new Lives(source).logged().orElse(0)) + " per "
                        + model.labels().timeUnit() + ". Keep to their way if that is less."));

        if (continuous > 0 && source.timeless()) {
            double error = periodic / continuous - 1;
            page.field("period_error", error);
            String effect = "For the parts planned alone, that makes the cost " + Text.percent(Math.abs(error))
                    + (error < 0 ? " lower" : " higher") + " than it is in continuous time.";
            String length = source.labels().duration(model.period);
            String why =
                    source.period().isEmpty() && model.period != 1 ? ", which was chosen to suit their lives. " : ". ";
            page.ifRoom("Period", "The parts are looked at " + source.labels().every(model.period) + why + effect);
            if (Math.abs(error) > AgeSearch.MOST_MISPRICING) {
                page.warn("A period of " + length + " is coarse for these lifetimes. " + effect
                        + " Set a shorter period if failures are repaired at once.");
            }
        }
    }

    private static Map<String, Object> fields(AgeCut cut, Optional<LifeData> data) {
        Fields fields = new Fields().and(cut.lifetime().fields()).and("oldest_age", cut.oldest() * cut.period());
        data.map(LifeData::lives)
                .ifPresent(lives -> fields.and("units", lives.units()).and("failures", lives.failures()));
        return fields;
    }

    static String wholeAges(CutAgesModel model) {
        double beyond = Lists.max(model.cuts.values(), AgeCut::hiddenFailures);
        return "ages that are followed until at most " + Text.briefAbove(Math.max(CutAgesModel.PRICED, beyond))
                + " of a life is left";
    }
}
