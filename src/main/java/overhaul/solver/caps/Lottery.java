package overhaul.solver.caps;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.solver.Figure;

/**
 * Policies of which one is drawn at the start, and then followed for ever. There is usually only one. More are needed
 * where they settle in different closed classes, since no single stationary policy then spends its time as their blend does.
 */
public record Lottery(List<RandomPolicy> policies, List<Double> chances) {
    public static Lottery of(RandomPolicy only) {
        return new Lottery(List.of(only), List.of(1.0));
    }

    public static Lottery of(Policy certain) {
        return of(RandomPolicy.of(certain));
    }

    static Lottery of(Blend blend) {
        return new Lottery(Lists.map(blend.plans(), RandomPolicy::of), blend.shares());
    }

    public boolean tosses() {
        return policies.size() > 1;
    }

    public boolean certain() {
        return !tosses() && likeliest().lots().isEmpty();
    }

    public RandomPolicy likeliest() {
        return policies.get(chances.indexOf(Collections.max(chances)));
    }

    /** Returns the policy of one history. */
    public Policy drawing(DoubleSupplier uniform) {
        return policies.get(tosses() ? RandomPolicy.pick(chances, uniform.getAsDouble()) : 0)
                .drawing(uniform);
    }

    /** Bounds its cost in a process, from a state. */
    public Figure cost(DecisionProcess process, int start, Run run) {
        List<Figure> costs = Lists.map(policies, each -> RandomCost.of(process, each, start, run));
        ToDoubleFunction<ToDoubleFunction<Figure>> mean =
                figure -> Lists.sum(costs.size(), i -> chances.get(i) * figure.applyAsDouble(costs.get(i)));
        double rounding = tosses() ? 4 * costs.size() * Math.ulp(Lists.max(costs, each -> Math.abs(each.value()))) : 0;
        double high = mean.applyAsDouble(Figure::high) + rounding;
        return Figure.proven(mean.applyAsDouble(Figure::value), mean.applyAsDouble(Figure::low) - rounding, high);
    }

    /** Bounds its cost to the run's tolerance, and each measure, given about how far below its ceiling that lies. */
    List<Figure> figures(Tariff tariff, Ceilings ceilings, IntToDoubleFunction room, Run run) {
        return Lists.indexed(tariff.figures(), figure -> {
            Run share = run.withTimeLimit(run.remaining() / (tariff.figures() - figure));
            return figure == 0
                    ? cost(tariff.of(0), tariff.of(0).start(), share)
                    : measure(tariff, ceilings, figure, room.applyAsDouble(figure), share);
        });
    }

    /** Bounds a measure as closely as it takes to tell on which side of its ceiling it lies. */
    public Figure measure(Tariff tariff, Ceilings ceilings, int figure, double room, Run run) {
        DecisionProcess process = tariff.of(figure);
        DoubleFunction<Figure> within = width -> cost(
                process,
                process.start(),
                run.withTolerance(Math.ulp(1.0)).withEpsilon(width).within(run));
        double finest = ceilings.slack(figure) / 2;
        double width = Math.max(finest, Math.min(run.tolerance() * Math.abs(ceilings.total(figure)), room / 2));
        Figure found = within.apply(width);
        boolean undecided = ceilings.allows(figure, found.low()) && !ceilings.allows(figure, found.high());
        return undecided && width > finest && !run.passed() ? within.apply(finest) : found;
    }
}
