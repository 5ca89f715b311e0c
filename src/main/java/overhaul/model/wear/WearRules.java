package overhaul.model.wear;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import overhaul.model.Answer;
import overhaul.model.GridMoves;
import overhaul.model.Parts;
import overhaul.model.RuleBook;
import overhaul.model.Score;
import overhaul.model.SimpleRule;
import overhaul.model.Thresholds;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.simulation.Budget;
import overhaul.simulation.Dearest;
import overhaul.simulation.Dice;
import overhaul.simulation.Sampler;
import overhaul.simulation.Subject;
import overhaul.simulation.Trajectory;
import overhaul.solver.Figure;

/** Rules on two wearing parts. Each has its long-run cost beside its cost under the model's criterion. */
public record WearRules(WearModel model) implements RuleBook {
    public static final String AVERAGE_COST = "average_cost";

    private static final double TAIL = 1e-12;
    private static final int TUNING_STOPS = 4000;

    public static Parts parts(WearSystem system) {
        return Parts.of(system.labels(), system.notation().dimensions());
    }

    @Override
    public Parts parts() {
        return parts(model.system());
    }

    @Override
    public Figure cost(Thresholds rule, Run run) {
        return under(model, rule, run);
    }

    @Override
    public Score score(Thresholds rule, Run run) {
        boolean longRun = model.system().criterion().longRun();
        Figure own = cost(rule, run.share(longRun ? Share.REST : Share.ONE_OF_TWO_POLICIES));
        Figure average = longRun ? own : under(model.under(Criterion.average()), rule, run);
        String sentence =
                "In the long run it costs " + (average.halfWidth() > 0 || average.closes(run) ? "" : "at most ")
                        + average.interval() + " per " + model.labels().timeUnit() + ".";
        return Score.of(own).with(new Score.Aside(AVERAGE_COST, average, longRun ? "" : sentence, !longRun));
    }

    /** Limits on wear cannot keep the parts in step as ages can, so where they fall short the ages are tried too. */
    @Override
    public Optional<SimpleRule> choose(Answer optimum, List<Score> strategies, Run run) {
        Optional<Score> known = RuleBook.cheapest(strategies);
        if (known.isEmpty() || known.get().gap() <= NEAR || run.passed()) {
            return known.flatMap(each -> each.strategy().rule());
        }
        SimpleRule ages =
                new AgeRuleSearch(model, List.of(model), TUNING_STOPS, run.share(Share.ONE_RULE)).run(List.of());
        Figure price = under(model, new Thresholds(ages, parts()), run.share(Share.ONE_RULE));
        return price.high() < known.get().value()
                ? Optional.of(ages)
                : known.get().strategy().rule();
    }

    /** Returns the cost of both parts failing at once. */
    public static Dearest dearest(WearModel model) {
        return new Dearest(
                "a failure", Lists.max(List.of(1, 2, 3), set -> model.cost(set, model.limit(0), model.limit(1))));
    }

    private static Figure under(WearModel model, Thresholds rule, Run run) {
        DecisionProcess process = model.process();
        return new GridMoves(rule, process, Thresholds::set).exactly(run).orElseGet(() -> {
            Gains gains = Gains.of(model, TAIL);
            Function<Dice, Trajectory> simulator = dice -> new WearRuleRun(model, gains, rule, dice.nextLong());
            return Sampler.simulate(
                            Subject.renewing(process.criterion(), dearest(model), 1, simulator),
                            Budget.USUAL.to(PRECISION),
                            run)
                    .simulated();
        });
    }
}
