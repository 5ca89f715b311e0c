package overhaul.model.lifetimes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import overhaul.fit.LifeCurve;
import overhaul.model.FirstScreen;
import overhaul.model.Parts;
import overhaul.model.RuleBook;
import overhaul.model.Score;
import overhaul.model.Thresholds;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.model.opportunistic.OpportunisticSimulator;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.simulation.Budget;
import overhaul.simulation.Dice;
import overhaul.simulation.Sampler;
import overhaul.simulation.Trajectory;
import overhaul.solver.Figure;

/** Rules on parts with lifetimes. Each is priced in the model's periods, and in continuous time where that has a meaning. */
record LifetimeRules(CutAgesModel model) implements RuleBook {

    private static final double MOST_STATES = 1e6;
    private static final double PRECISION_IN_TIME = 0.001;

    @Override
    public Parts parts() {
        return Parts.of(model.source.labels(), model.cut.dimensions());
    }

    @Override
    public Figure cost(Thresholds rule, Run run) {
        RuleBook inPeriods = OpportunisticSimulator.rules(cutFor(rule), model.source.labels(), MOST_STATES);
        return inPeriods.cost(new Thresholds(rule.rule, inPeriods.parts()), run);
    }

    @Override
    public Score score(Thresholds rule, Run run) {
        Score price = Score.of(cost(rule, run.share(Share.ONE_OF_TWO_POLICIES)));
        if (!model.source.timeless()) {
            return price;
        }
        Lives lives = new Lives(model.source);
        Figure rate = simulate(rule, lives, lives.curves, run);
        String sentence = "With failures repaired at once and the ages kept to exactly, it costs " + rate.interval()
                + " per " + model.source.labels().timeUnit() + " in the long run.";
        return price.with(new Score.Aside("cost_rate", rate, sentence, true));
    }

    // Each part's ages go as far as the rule can let it live.
    private OpportunisticModel cutFor(Thresholds rule) {
        Map<String, AgeCut> needed =
                new TreeMap<>(CutAgesModel.lengthened(model.source, model.period, CutAgesModel.PRICED, false).cuts);
        for (int part = 0; part < rule.parts.size(); part++) {
            double oldest = rule.periodsTo(Math.min(rule.stop(part), rule.also(part) + rule.every() + model.period));
            needed.computeIfPresent(rule.parts.each().get(part).name(), (name, tail) -> {
                if (oldest > tail.oldest() && model.misprices(tail)) {
                    throw CutAgesModel.tooLong();
                }
                return tail.at((int) Math.min(oldest, tail.oldest()));
            });
        }
        return new CutAgesModel(model.source, model.period, needed, false).cut;
    }

    static Figure simulate(Thresholds rule, Lives lives, List<LifeCurve> curves, Run run) {
        double calendar = rule.calendar() ? rule.every() : Double.POSITIVE_INFINITY;
        Function<Dice, Trajectory> simulator = dice -> new RuleSimulator(rule, lives, curves, dice);
        return Sampler.simulate(lives.subject(calendar, simulator), Budget.USUAL.to(PRECISION_IN_TIME), run);
    }

    @Override
    public void weigh(Thresholds rule, Optional<Thresholds> current, FirstScreen screen, Run run) {
        if (model.source.timeless()) {
            new LifetimeRuleAdvice(model.source, rule, screen).against(current, run);
        }
        Function<double[], List<Plan.Stop>> planner = ages -> RuleSimulator.stops(rule, ages);
        Consumer<LifetimeModel.History> listDue =
                history -> new DueAdvice(rule.parts.each(), model.source.labels(), history, planner, "the rule")
                        .lead(screen, rule.calendar() ? " The calendar starts then." : "");
        model.source.history().ifPresent(listDue);
    }
}
