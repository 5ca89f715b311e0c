package overhaul.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.run.Workers;
import overhaul.solver.Figure;

/**
 * Finds each {@link CostRange}. In the factor f of one cost, a rule's cost R is linear, and the optimum V is a least of
 * such lines and so concave. So the slack (1 + margin) V - R is concave: it lies above the chord between any two factors
 * at which it is bounded from below, and wherever that chord is not negative the rule is within the margin.
 */
public final class CostRanges {
    /** No factor beyond this, or below its inverse, is tried. */
    public static final double FURTHEST = 4;

    /** The powers of the chord's share of the way at which to probe. The slack is near a parabola at first, and then near a line. */
    private static final double[] PROBES = {0.5, 0.85};

    /** No probe is made where it could move an end by less than this share. */
    private static final double CLOSE = 0.05;

    /** Bounds need only be this close, beside a margin of about 1%. */
    private static final double TOLERANCE = 1e-4;

    /** Factors nearer and nearer to 1 are tried so often, where the model does not allow them. */
    private static final int MOST_RETREATS = 4;

    private final Model model;
    private final SimpleRule rule;
    private final Figure cost;
    private final double least;
    private final double allowed;
    private final Run run;

    private record End(double factor, boolean ends) {}

    /** Takes the rule's exact cost, and a lower bound on the optimum within whose margin that is. */
    public CostRanges(Model model, SimpleRule rule, Figure cost, double least, double margin, Run run) {
        this.model = model;
        this.rule = rule;
        this.cost = cost;
        this.least = least;
        allowed = 1 + Math.signum(least) * margin;
        this.run = run.quietly();
    }

    /** Returns the amounts of each cost that is not 0. */
    public static Map<String, List<Double>> costs(Model model) {
        Map<String, List<Double>> costs = new LinkedHashMap<>();
        model.repriced(cost -> {
            if (cost.amount() > 0) {
                costs.merge(cost.name(), List.of(cost.amount()), Lists::concat);
            }
            return cost.amount();
        });
        return costs;
    }

    /** Returns the range of each cost, apart from those that the time limit leaves no time for. */
    public List<CostRange> all(boolean sideBySide) {
        List<Map.Entry<String, List<Double>>> costs = List.copyOf(costs(model).entrySet());
        Run each = sideBySide ? run.withThreads(1) : run;
        IntFunction<Optional<CostRange>> rangeOf =
                i -> range(costs.get(i).getKey(), costs.get(i).getValue(), each);
        return Lists.flat((sideBySide ? run.workers() : Workers.SINGLE).map(costs.size(), rangeOf), Optional::stream);
    }

    private Optional<Model> scaled(String name, double factor) {
        double change =
                (factor - 1) * Objects.requireNonNull(costs(model).get(name)).get(0);
        try {
            return Optional.of(model.repriced(each -> each.name().equals(name)
                    ? factor * each.amount()
                    : each.amount() + (each.sumOf().contains(name) ? change : 0)));
        } catch (InvalidValueException notAllowed) {
            return Optional.empty();
        }
    }

    // A file may state a cost that equals its default, so the name says what changes with it.
    private String title(String name) {
        List<String> following = new ArrayList<>();
        model.repriced(each -> {
            if (each.sumOf().contains(name)) {
                following.add(each.name());
            }
            return each.amount();
        });
        return name + (following.isEmpty() ? "" : " (with the " + Text.list(following, "and") + " following it)");
    }

    private double furthest(String name, double factor) {
        return DoubleStream.iterate(factor, Math::sqrt)
                .limit(MOST_RETREATS)
                .filter(each -> scaled(name, each).isPresent())
                .findFirst()
                .orElse(1);
    }

    private Optional<CostRange> range(String name, List<Double> amounts, Run own) {
        double low = furthest(name, 1 / FURTHEST);
        double high = furthest(name, FURTHEST);
        double other = high > 1 ? high : low;
        if (run.passed() || other == 1) {
            return Optional.empty();
        }
        RuleBook book = scaled(name, other).orElseThrow().ruleBook().orElseThrow();
        Figure there = book.cost(new Thresholds(rule, book.parts()), own.within(run));
        DoubleUnaryOperator ruled = factor -> {
            double share = (factor - 1) / (other - 1);
            return (1 - share) * (share <= 1 ? cost.high() : cost.low())
                    + share * (share >= 0 ? there.high() : there.low());
        };
        DoubleUnaryOperator slack = factor -> {
            // A higher cost cannot lower the optimum.
            double unsolved = allowed * least - ruled.applyAsDouble(factor);
            return factor == 1 || (factor > 1 && unsolved >= 0)
                    ? unsolved
                    : allowed * optimum(name, factor, own) - ruled.applyAsDouble(factor);
        };
        End below = end(slack, low);
        End above = end(slack, high);
        return Optional.of(new CostRange(title(name), amounts, below.factor, above.factor, below.ends, above.ends))
                .filter(any -> there.halfWidth() == 0 && !run.passed());
    }

    private double optimum(String name, double factor, Run own) {
        try {
            Run roughly =
                    own.withTolerance(Math.max(TOLERANCE, own.tolerance())).within(run);
            return run.passed()
                    ? Double.NEGATIVE_INFINITY
                    : scaled(name, factor).orElseThrow().lowerBound(roughly);
        } catch (NoAnswerException stopped) {
            return Double.NEGATIVE_INFINITY;
        }
    }

    private static End end(DoubleUnaryOperator slack, double furthest) {
        double inside = 1;
        double outside = furthest;
        double within = slack.applyAsDouble(inside);
        double beyond = slack.applyAsDouble(outside);
        if (beyond >= 0) {
            return new End(furthest, false);
        }
        for (double power : PROBES) {
            double share = within / (within - beyond);
            if ((1 - share) * Math.abs(outside - inside) > CLOSE * Math.min(inside, outside)) {
                double probe = inside + Math.pow(share, power) * (outside - inside);
                double found = slack.applyAsDouble(probe);
                inside = found >= 0 ? probe : inside;
                within = found >= 0 ? found : within;
                outside = found >= 0 ? outside : probe;
                beyond = found >= 0 ? beyond : found;
            }
        }
        return new End(inside + within / (within - beyond) * (outside - inside), true);
    }
}
