package overhaul.model.lifetimes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.fit.LifeCurve;
import overhaul.fit.LifeData;
import overhaul.fit.Lifetime;
import overhaul.fit.records.WorkOrders;
import overhaul.forecast.Foreseen;
import overhaul.forecast.Outlook;
import overhaul.model.DecisionModel;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.Repricing;
import overhaul.model.Solver;
import overhaul.model.opportunistic.Component;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.model.opportunistic.OpportunisticSimulator;
import overhaul.plant.Plant;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Require;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * Components with lifetimes in the user's own unit of time. It settles into a model in whole periods, whose ages are cut
 * off as early as still lets the bounds meet.
 *
 * @param frame the components, their costs and the criterion; its discount and its horizon are per period
 * @param lifetimes by a component's name, what takes the place of its deterioration; a failure must cost no less than a planned replacement
 * @param period its length in the unit of time, above 0; if there is none, it is 1 or is chosen to fit
 * @param data by a component's name, what its lifetime was fitted to
 * @param history the log of the assets to plan for
 */
public record LifetimeModel(
        OpportunisticModel frame,
        Map<String, Lifetime> lifetimes,
        OptionalDouble period,
        Map<String, LifeData> data,
        Optional<History> history)
        implements Model, Foreseen {
    /**
     * A log of work orders.
     *
     * @param orders with parts that have the components' names
     *
     * @param source what the data of a lifetime that was fitted to it are called
     * @param stopWindow how long after a stop's first order another still belongs to it, in the model's unit of time
     * @param onCondition whether each planned replacement that follows no schedule was a failure foreseen
     */
    public record History(WorkOrders orders, String source, OptionalDouble stopWindow, boolean onCondition) {
        /** Checks the window. */
        public History {
            stopWindow.ifPresent(length -> Require.nonNegative("stop_window", length));
        }

        /** Returns the model's units of time in one of the log's. */
        double scale() {
            return orders.scale();
        }

        /** Returns a part's age at the end of an asset's records. With no record of its own, it counts from the asset's first. */
        double age(WorkOrders.Asset asset, String part) {
            double span = asset.end()
                    - (asset.of(part).isEmpty() ? asset.first() : asset.of(part).lastKey());
            return orders.scale() * span;
        }
    }

    /** Checks each value. */
    public LifetimeModel {
        lifetimes = Map.copyOf(lifetimes);
        data = Map.copyOf(data);
        period.ifPresent(length -> Require.positive("period", length));
        List<String> names = Lists.map(frame.components(), Component::name);
        for (String name : lifetimes.keySet()) {
            int place = names.indexOf(name);
            if (place < 0) {
                throw new InvalidValueException(
                        "lifetimes", Text.quote(name), "is not a component", Names.suggest(name, names));
            }
            Component part = frame.components().get(place);
            if (part.correctiveCost() < part.cost()) {
                throw new InvalidValueException(
                        "components." + place + ".corrective_cost",
                        part.correctiveCost(),
                        "is below its cost",
                        "Give the whole cost of replacing it after a failure.");
            }
        }
    }

    /** Describes components whose lifetimes are known. */
    public LifetimeModel(OpportunisticModel frame, Map<String, Lifetime> lifetimes, OptionalDouble period) {
        this(frame, lifetimes, period, Map.of(), Optional.empty());
    }

    @Override
    public String kind() {
        return frame.kind();
    }

    @Override
    public Labels labels() {
        return frame.labels();
    }

    @Override
    public DecisionModel draft() {
        return new AgeSearch(this).first();
    }

    @Override
    public DecisionModel prepare(Run run) {
        return new AgeSearch(this).settle(run);
    }

    @Override
    public Outlook outlook() {
        return new LifetimeOutlook(this, Optional.empty());
    }

    /** Returns the parts' ages on each asset that the log leaves in service. */
    List<double[]> agesToday() {
        return history.stream()
                .flatMap(log -> log.orders().assets().stream()
                        .filter(asset -> !asset.retired())
                        .map(asset -> Lists.doubles(frame.components(), part -> log.age(asset, part.name()))))
                .toList();
    }

    /** Returns whether every component has a lifetime. */
    boolean allAged() {
        return lifetimes.size() == frame.components().size();
    }

    /** Returns whether the costs keep their meaning in continuous time, or in periods of another length. */
    boolean timeless() {
        return allAged()
                && !frame.criterion().hasHorizon()
                && frame.mustReplaceFailed()
                && (frame.systemFailureCost() == 0 || frame.needed() == lifetimes.size());
    }

    /** Returns what a component costs in a stop of its own, at which the others work. */
    LifeCurve.Prices alone(int component) {
        Plant.Charge charge = OpportunisticSimulator.charge(frame);
        int[] levels = new int[frame.components().size()];
        int[] options = new int[levels.length];
        options[component] = 1;
        double planned = charge.of(levels, options);
        levels[component] = frame.components().get(component).deterioration().levels() - 1;
        return new LifeCurve.Prices(planned, charge.of(levels, options));
    }

    @Override
    public LifetimeModel repriced(Repricing prices) {
        return new LifetimeModel(frame.repriced(prices), lifetimes, period, data, history);
    }

    @Override
    public List<Solver> solvers() {
        return List.of();
    }
}
