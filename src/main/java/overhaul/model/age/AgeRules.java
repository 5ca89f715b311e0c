package overhaul.model.age;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import overhaul.arena.Dimension;
import overhaul.model.Answer;
import overhaul.model.Parts;
import overhaul.model.RuleBook;
import overhaul.model.Score;
import overhaul.model.SimpleRule;
import overhaul.model.Thresholds;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.Figure;

/** Rules on one unit: an age, a calendar, or both. */
record AgeRules(AgeModel model) implements RuleBook {
    /** The renewal equation is solved with this many steps, with half and with a quarter as many. */
    private static final int STEPS = 8000;

    private static final double MOST_ERROR = 1e-4;
    /** A planned stop within this share of the calendar's interval counts as now. */
    private static final double SLACK = 1e-9;

    @Override
    public Parts parts() {
        Dimension.Last last = model.lifetime().ends() ? Dimension.Last.FAILED : Dimension.Last.PLAIN;
        Dimension unit = new Dimension("unit", "age", model.labels().timeUnits(), 0, 2, last);
        return Parts.of(model.labels(), List.of(unit));
    }

    static SimpleRule at(double age) {
        SimpleRule rule = SimpleRule.ON_FAILURE.withBy(SimpleRule.Measure.AGE);
        return Double.isInfinite(age) ? rule : rule.withStop(SimpleRule.PerPart.of(age));
    }

    @Override
    public Optional<SimpleRule> choose(Answer optimum, List<Score> strategies, Run run) {
        return Optional.of(((AgeAnswer) optimum).age()).filter(age -> age > 0).map(age -> at(Text.round(age, 4)));
    }

    @Override
    public Figure cost(Thresholds rule, Run run) {
        if (!rule.calendar() || rule.also(0) == rule.stop(0)) {
            CostCurve curve = new CostCurve(model);
            if (Double.isInfinite(curve.at(rule.stop(0)))) {
                throw new InvalidValueException(
                        "stop",
                        "never replacing",
                        "costs ever more, since the repairs grow more frequent",
                        "Give an age.");
            }
            return within(curve.at(rule.stop(0)), curve.errorAt(rule.stop(0)), "exact, by quadrature");
        }
        if (model.objective() == AgeModel.Objective.ONE_CYCLE) {
            throw new InvalidValueException(
                    "every",
                    rule.every(),
                    "makes the cycles unlike, so they have no one-cycle cost",
                    "Use 'criterion: average'.");
        }
        boolean block = rule.also(0) == 0
                && rule.stop(0) >= rule.every()
                && model.failure().duration() + model.preventive().duration() == 0;
        return (block ? block(rule.every()) : Optional.<Figure>empty())
                .orElseGet(() -> AgeSimulator.simulate(model, () -> calendar(rule), PRECISION, run)
                        .simulated());
    }

    private static Figure within(double value, double error, String method) {
        return Figure.of(Figure.Basis.NUMERICAL, value, value - error, value + error)
                .by(method);
    }

    // The calendar runs on during a replacement, and a stop that falls within one is passed over.
    private static DoubleUnaryOperator calendar(Thresholds rule) {
        double[] phase = {0};
        return last -> {
            phase[0] = (phase[0] + last) % rule.every();
            double stops = Math.ceil((phase[0] + rule.also(0)) / rule.every() + (rule.also(0) == 0 ? SLACK : -SLACK));
            return Math.min(rule.stop(0), stops * rule.every() - phase[0]);
        };
    }

    // The trapezoid rule's error falls with the square of the step, so two grids extrapolate, and a third checks that.
    private Optional<Figure> block(double every) {
        double[] costs = Lists.doubles(3, coarser -> block(every, STEPS >> coarser));
        double value = costs[0] + (costs[0] - costs[1]) / 3;
        double error = Math.abs(value - costs[1] - (costs[1] - costs[2]) / 3);
        boolean resolved = model.lifetime().failed(every / STEPS) < 0.01 && error <= MOST_ERROR * Math.abs(value);
        return Optional.of(within(value, error, "exact, from the renewal equation"))
                .filter(any -> resolved);
    }

    // The cost up to a time is V(t) = g(t) + the integral of V(t - x) dG(x), where G is the discounted law of a life,
    // and g is the first life's running cost and its failure.
    private double block(double every, int steps) {
        double rate = model.discounting();
        double step = every / steps;
        double[] law = new double[steps + 1];
        double[] until = new double[steps + 1];
        double first = 0;
        for (int i = 1; i <= steps; i++) {
            double middle = (i - 0.5) * step;
            double worth = Math.exp(-rate * middle);
            law[i] = worth
                    * (model.lifetime().failed(i * step) - model.lifetime().failed((i - 1) * step));
            double running = model.runningCost(i * step) - model.runningCost((i - 1) * step);
            first += model.failure().cost() * law[i] + worth * model.lifetime().survival(middle) * running;
            double later = law[1] * until[i - 1];
            for (int j = 2; j <= i; j++) {
                later += law[j] * (until[i - j] + until[i - j + 1]);
            }
            until[i] = (first + later / 2) / (1 - law[1] / 2);
        }
        double cycle = until[steps] + model.preventive().cost() * Math.exp(-rate * every);
        return cycle / (rate == 0 ? every : -Math.expm1(-rate * every));
    }
}
