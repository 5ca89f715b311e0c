package overhaul.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import overhaul.arena.Dimension;
import overhaul.run.Lists;
import overhaul.run.Text;

/**
 * What a rule may speak of in a model. The last level of each part is its failure.
 *
 * @param labels with the user's own unit of time
 * @param groups for each part, the name that it shares with its like, or its own
 * @param actions for each part, what a rule does to it, in words
 * @param intervals the times between inspections that the model allows; empty if it has none
 * @param maintained whether a part can be maintained as well as replaced
 * @param crew the most parts that can be worked on at a time
 */
public record Parts(
        Labels labels,
        List<Dimension> each,
        List<String> groups,
        List<String> actions,
        List<Double> intervals,
        boolean maintained,
        int crew,
        Workable workable) {
    /** Says whether anything can be done to a part at a level. Until it can, the part calls no stop. */
    @FunctionalInterface
    public interface Workable {
        boolean test(int part, int level);
    }

    public static final String REPLACE = "replace";

    /** Describes parts that are only replaced, and are seen in every period. */
    public static Parts of(Labels labels, List<Dimension> each) {
        List<String> replacing = Collections.nCopies(each.size(), REPLACE);
        return new Parts(
                labels,
                each,
                Lists.map(each, Dimension::name),
                replacing,
                List.of(),
                false,
                each.size(),
                (part, level) -> true);
    }

    /** Returns the same parts, seen only at inspections. */
    public Parts inspected(List<Double> allowed, boolean canMaintain) {
        return new Parts(labels, each, groups, actions, allowed, canMaintain, crew, workable);
    }

    public int size() {
        return each.size();
    }

    /** Returns the length of a period in the unit of time. */
    public double period() {
        return each.stream()
                .mapToDouble(Dimension::step)
                .filter(step -> step > 0)
                .findFirst()
                .orElse(1);
    }

    public int failed(int part) {
        return each.get(part).levels() - 1;
    }

    /** Returns what a part's state holds. */
    SimpleRule.Measure own(int part) {
        return switch (each.get(part).quantity()) {
            case "age" -> SimpleRule.Measure.AGE;
            case "level" -> SimpleRule.Measure.LEVEL;
            default -> SimpleRule.Measure.WEAR;
        };
    }

    /** Returns what can be measured on a part. */
    List<SimpleRule.Measure> measures(int part) {
        Predicate<SimpleRule.Measure> known = measure -> measure == SimpleRule.Measure.AGE
                || measure == own(part)
                || (measure == SimpleRule.Measure.WEAR && each.get(part).wear() > 0);
        return Lists.filter(List.of(SimpleRule.Measure.values()), known);
    }

    /** Returns what a working level measures. A bin of wear counts as its middle, as it does in the model. */
    double amount(int part, int level, SimpleRule.Measure measure) {
        Dimension own = each.get(part);
        if (measure == SimpleRule.Measure.AGE) {
            return Text.round(level * period(), 12);
        }
        return measure == SimpleRule.Measure.WEAR && own.wear() > 0
                ? Text.round(Math.max(0, level - own.first() / 2.0) * own.wear(), 12)
                : own.first() + level;
    }

    /** Returns limits in levels as a rule, unless they leave some failed part to wait. */
    public Optional<SimpleRule> rule(Limits limits) {
        if (Lists.any(size(), part -> limits.stop()[part] > failed(part))) {
            return Optional.empty();
        }
        List<SimpleRule.Measure> by =
                Lists.indexed(size(), part -> each.get(part).wear() > 0 ? SimpleRule.Measure.WEAR : own(part));
        Function<int[], double[]> amounts = levels -> Lists.doubles(
                size(),
                part -> levels[part] >= failed(part) ? SimpleRule.NEVER : least(part, levels[part], by.get(part)));
        SimpleRule rule = rule(amounts.apply(limits.stop()), amounts.apply(limits.also()));
        return Optional.of(Set.copyOf(by).size() == 1 ? rule.withBy(by.get(0)) : rule);
    }

    // A bin of wear is named by the shortest number near its lower edge.
    private double least(int part, int level, SimpleRule.Measure measure) {
        Dimension own = each.get(part);
        if (own.wear() == 0 || own.first() == 0 || level == 0) {
            return amount(part, level, measure);
        }
        double edge = Math.max(level - 1, 0.1) * own.wear();
        return IntStream.rangeClosed(1, 17)
                .mapToDouble(digits -> Text.round(edge, digits))
                .filter(rounded -> Math.abs(rounded - edge) <= 0.05 * own.wear())
                .findFirst()
                .orElse(edge);
    }

    /** Returns the rule with these numbers, without those that only repeat a default. */
    public SimpleRule rule(double[] stop, double[] also) {
        double[] sooner = Lists.doubles(size(), part -> also[part] < stop[part] ? also[part] : SimpleRule.NEVER);
        return SimpleRule.ON_FAILURE.withStop(named(stop)).withAlso(named(sooner));
    }

    private SimpleRule.PerPart named(double[] limits) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int part = 0; part < size(); part++) {
            if (limits[part] != SimpleRule.NEVER) {
                named.put(nameFor(part, other -> limits[other]), limits[part]);
            }
        }
        return SimpleRule.PerPart.of(named);
    }

    /** Returns the name of a part's group if all of the group have the same figure, and otherwise its own. */
    String nameFor(int part, IntFunction<Object> figure) {
        boolean alike = IntStream.range(0, size())
                .filter(other -> groups.get(other).equals(groups.get(part)))
                .allMatch(other -> figure.apply(other).equals(figure.apply(part)));
        return alike ? groups.get(part) : each.get(part).name();
    }
}
