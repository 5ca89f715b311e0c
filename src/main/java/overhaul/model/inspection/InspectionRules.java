package overhaul.model.inspection;

import java.util.Optional;
import java.util.function.ToIntFunction;
import overhaul.model.FirstScreen;
import overhaul.model.GridMoves;
import overhaul.model.Logbook;
import overhaul.model.Parts;
import overhaul.model.RuleBook;
import overhaul.model.Score;
import overhaul.model.SimpleRule;
import overhaul.model.Thresholds;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Text;
import overhaul.simulation.Sampler;
import overhaul.solver.Figure;

/** Rules on inspected components. Each is priced on the grid, like the optimum, and then on continuous wear. */
record InspectionRules(InspectionModel model) implements RuleBook {
    @Override
    public Parts parts() {
        return Parts.of(model.labels(), model.notation().dimensions())
                .inspected(Lists.indexed(model.maxSteps(), i -> Text.round((i + 1) * model.intervalStep(), 12)), false);
    }

    @Override
    public Figure cost(Thresholds rule, Run run) {
        int steps = (int) Math.rint(rule.period / model.intervalStep());
        return new GridMoves(rule, model.process(), options -> model.action(Thresholds.set(options), steps)).price(run);
    }

    @Override
    public Score score(Thresholds rule, Run run) {
        int steps = (int) Math.rint(rule.period / model.intervalStep());
        Figure grid = cost(rule, run.share(Share.ONE_OF_TWO_POLICIES));
        Figure real = Sampler.simulate(
                InspectionSimulator.subject(model, dice -> new InspectionSimulator(model, dice, crew(rule, steps))),
                run);
        String sentence = "That is on " + InspectionAdvice.grid(model) + ". On continuous wear it costs "
                + real.interval() + " per " + model.labels().timeUnit() + ", by simulation.";
        return Score.of(grid).with(new Score.Aside("continuous_cost", "continuous_half_width", real, sentence, true));
    }

    // A crew that measures the wear compares the measurement itself with the rule's number.
    private ToIntFunction<double[]> crew(Thresholds rule, int steps) {
        Logbook logbook = new Logbook(rule);
        int[] replace = new int[model.components().size()];
        return wear -> {
            int[] levels =
                    Lists.ints(wear.length, i -> model.components().get(i).level(wear[i], model.levels()));
            if (rule.by(0) == SimpleRule.Measure.WEAR) {
                Thresholds.Reached reached = (part, stops) -> levels[part] == model.levels() - 1
                        || Thresholds.reaches(wear[part], stops ? rule.stop(part) : rule.also(part));
                rule.decide(reached, logbook.planned(), replace);
            } else {
                logbook.decide(levels, replace);
            }
            logbook.record(part -> replace[part] > 0);
            logbook.pass(1);
            return model.action(Thresholds.set(replace), steps);
        };
    }

    @Override
    public void weigh(Thresholds rule, Optional<Thresholds> current, FirstScreen screen, Run run) {
        Figure real = screen.score.asides().get(0).figure();
        screen.add(
                FirstScreen.Topic.COST,
                "The rule costs " + real.interval() + " per " + model.labels().timeUnit()
                        + " in the long run, by simulating continuous wear."
                        + real.doubt().map(reason -> " " + reason).orElse(""));
    }
}
