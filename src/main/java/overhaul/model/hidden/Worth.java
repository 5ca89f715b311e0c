package overhaul.model.hidden;

import java.util.Optional;
import java.util.function.Function;
import overhaul.model.Result;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * Certain bounds on how much a source of information lowers the least cost.
 *
 * @param least 0 or more
 */
record Worth(double least, double most) {
    /** The model with no inspections gets this share of the usual work, and need not be solved more closely than this. */
    private static final double WORK = 0.1;

    private static final double TOLERANCE = 1e-5;

    /** Returns what the inspections are worth, if the model has any. */
    static Optional<Worth> ofInspections(HiddenModel model, Result with, Run run) {
        HiddenModel blind = model.with(each -> new HiddenSubsystem(
                each.members(),
                each.initial(),
                each.observations(),
                Lists.filter(each.actions(), action -> each.seen() || !action.onlyLooks())));
        if (blind.equals(model)) {
            return Optional.empty();
        }
        HiddenPlant plant = new HiddenPlant(blind);
        double halfGap = (with.upperBound() - with.lowerBound()) / (with.upperBound() + Double.MIN_NORMAL) / 2;
        Run loosely = run.withTolerance(Math.max(TOLERANCE, Math.max(run.tolerance(), halfGap)));
        HiddenSearch search = new HiddenSearch(plant, plant.initial(), WORK * HiddenSearch.USUAL_WORK, loosely);
        return Optional.of(
                between(search.grid.bound(), search.policy.cost.high(), with.lowerBound(), with.upperBound()));
    }

    /** Returns what it would be worth to see every level, free, after each move. */
    static Optional<Worth> ofPerfectSensor(HiddenModel model, Result without, Run run) {
        if (Lists.all(model.subsystems(), HiddenSubsystem::seen)) {
            return Optional.empty();
        }
        Function<HiddenAction, HiddenAction> unobserved =
                action -> new HiddenAction(action.name(), action.from(), action.to(), action.cost(), Optional.empty());
        HiddenPlant plant = new HiddenPlant(model.with(each -> new HiddenSubsystem(
                each.members(),
                each.initial(),
                Sensor.exact(each.members().levels()),
                Lists.map(each.actions(), unobserved))));
        // Every belief is then a corner or the start. With the start as a point, no split loses anything.
        BeliefGrid grid = new BeliefGrid(plant, plant.initial(), run.workers(), run);
        grid.grow(Lists.map(grid.sets, BeliefSet::splitStarts));
        grid.sets.forEach(BeliefSet::pinStarts);
        grid.solve(1e-8 * without.value(), 0, WORK * HiddenSearch.USUAL_WORK);

        double ceiling = Math.min(without.upperBound(), grid.ceiling());
        return Optional.of(between(without.lowerBound(), without.upperBound(), grid.bound(), ceiling));
    }

    private static Worth between(double poorLow, double poorHigh, double richLow, double richHigh) {
        return new Worth(Math.max(0, poorLow - richHigh), Math.max(0, poorHigh - richLow));
    }
}
