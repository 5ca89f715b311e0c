package overhaul.model.wear;

import java.util.List;
import java.util.function.Function;
import overhaul.arena.Dimension;
import overhaul.arena.GridNotation;
import overhaul.model.Cost;
import overhaul.model.Labels;
import overhaul.model.Repricing;
import overhaul.process.Criterion;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Require;

/**
 * All that is known of two parts apart from how fast they wear.
 *
 * @param labels its name and its unit of time, which is one period
 * @param parts exactly two
 * @param jointCost of replacing both at once, in place of their own costs; 0 or more
 * @param criterion discounted per period, or average
 */
public record WearSystem(Labels labels, List<Part> parts, double jointCost, Criterion criterion) {
    /** Checks each value. */
    public WearSystem {
        parts = List.copyOf(parts);
        if (parts.size() != 2) {
            throw new InvalidValueException(
                    "parts", "a list of " + parts.size(), "is not a pair", "List exactly two parts.");
        }
        Require.distinctNames("parts", Lists.map(parts, Part::name));
        Require.nonNegative("joint_cost", jointCost);
        if (!(criterion.discountsForEver() || criterion.longRun())) {
            throw new InvalidValueException(
                    "criterion",
                    criterion.label(),
                    "is not one that wear models have",
                    "Give a discount or the average criterion.");
        }
    }

    /** Returns how its states and actions are written. */
    public GridNotation notation() {
        return new GridNotation(Lists.map(
                parts,
                part -> new Dimension(part.name(), "wear", "wear units", 1, part.limit(), Dimension.Last.OR_MORE)));
    }

    public Part part(int index) {
        return parts.get(index);
    }

    /** Returns the cost of replacing a set of parts: 1 is the first, 2 the second and 3 both. */
    public double cost(int replaced) {
        return replaced == 0
                ? 0
                : replaced == 3 ? jointCost : part(replaced - 1).cost();
    }

    WearSystem repriced(Repricing prices) {
        Function<Part, Part> reprice = part -> new Part(
                part.name(),
                part.limit(),
                prices.of(Repricing.name("cost", part.name()), Cost.Role.STOP, part.cost()),
                prices.of(Repricing.name("failure_cost", part.name()), Cost.Role.OTHER, part.failureCost()));
        List<Part> priced = Lists.map(parts, reprice);
        List<String> sumOf = jointCost == cost(1) + cost(2)
                ? Lists.map(parts, part -> Repricing.name("cost", part.name()))
                : List.of();
        return new WearSystem(
                labels, priced, prices.of(new Cost("joint_cost", Cost.Role.STOP, jointCost, 0, sumOf)), criterion);
    }
}
