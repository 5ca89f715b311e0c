package overhaul.model.age;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import overhaul.fit.LifeData;
import overhaul.fit.Lifetime;
import overhaul.forecast.Foreseen;
import overhaul.forecast.Outlook;
import overhaul.model.Cost;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.Repricing;
import overhaul.model.RuleBook;
import overhaul.model.Solver;
import overhaul.run.InvalidValueException;
import overhaul.run.Require;
import overhaul.run.Settings;

/**
 * A unit that is replaced when it fails or reaches a fixed age, whichever comes first.
 *
 * @param labels its name and its unit of time
 * @param objective what is minimised
 * @param discountRate continuous, per unit of time, and above 0; needed for the discounted objective
 * @param lifetime the time to failure, in the unit of time; or {@link Lifetime#ENDLESS} if every failure is patched
 * @param failure a replacement after a failure, whose cost must be above 0
 * @param preventive a planned replacement
 * @param repair small failures along the way, or {@link MinimalRepair#NONE}
 * @param output what the unit earns while it works, or {@link Output#NONE}
 * @param data what the lifetime was fitted to, if it was; the answer then says how far they bear it out
 * @param repairData the same for the minimal repairs
 */
public record AgeModel(
        Labels labels,
        Objective objective,
        OptionalDouble discountRate,
        Lifetime lifetime,
        Replacement failure,
        Replacement preventive,
        MinimalRepair repair,
        Output output,
        Optional<LifeData> data,
        Optional<RepairData> repairData)
        implements Model, Foreseen {
    static final String METHOD = "search";

    /** What is minimised. */
    public enum Objective {
        /** The expected ratio of one cycle's cost to its length. */
        ONE_CYCLE,
        /** The long-run cost per unit of time. */
        AVERAGE,
        /** The expected discounted cost of all cycles. */
        DISCOUNTED
    }

    /**
     * What a kind of replacement costs, and how long it takes.
     *
     * @param cost paid when it begins; 0 or more
     * @param duration in the model's unit of time; 0 or more
     */
    public record Replacement(double cost, double duration) {}

    /** Checks each value, and that the objective is finite. */
    public AgeModel {
        if (lifetime.ends()) {
            Require.positive("failure_cost", failure.cost());
        } else {
            Require.positive("minimal_repair.cost", repair.cost());
            Require.positive("preventive_cost", preventive.cost());
        }
        Require.nonNegative("preventive_cost", preventive.cost());
        Require.nonNegative("failure_duration", failure.duration());
        Require.nonNegative("preventive_duration", preventive.duration());
        discountRate.ifPresent(rate -> Require.positive("discount_rate", rate));
        if (objective == Objective.DISCOUNTED && discountRate.isEmpty()) {
            throw new InvalidValueException(
                    "criterion", "discounted", "needs a rate", "Add one, such as 'discount_rate: 0.04'.");
        }
        if (objective == Objective.ONE_CYCLE && oneCycleDiverges(lifetime, failure)) {
            throw new InvalidValueException(
                    "failure_duration",
                    0,
                    "makes the one-cycle objective infinite at every age: with this lifetime, cycles"
                            + " of nearly no length are too likely",
                    "Give failures a duration, or use 'criterion: average'.");
        }
    }

    /** Describes a unit whose lifetime and minimal repairs are taken as known. */
    public AgeModel(
            Labels labels,
            Objective objective,
            OptionalDouble discountRate,
            Lifetime lifetime,
            Replacement failure,
            Replacement preventive,
            MinimalRepair repair,
            Output output) {
        this(
                labels,
                objective,
                discountRate,
                lifetime,
                failure,
                preventive,
                repair,
                output,
                Optional.empty(),
                Optional.empty());
    }

    AgeModel withLifetime(Lifetime other) {
        return new AgeModel(labels, objective, discountRate, other, failure, preventive, repair, output);
    }

    AgeModel withRepairs(Lifetime law) {
        MinimalRepair repairs = new MinimalRepair(repair.cost(), law.shape(), law.scale());
        return new AgeModel(labels, objective, discountRate, lifetime, failure, preventive, repairs, output);
    }

    /** Returns the lifetime that sets the scale of its ages: its own, or else that of its repairs. */
    Lifetime yardstick() {
        return lifetime.ends() ? lifetime : repair.law();
    }

    // The integral of f(x) / x near 0 is finite only if the density vanishes there.
    private static boolean oneCycleDiverges(Lifetime lifetime, Replacement failure) {
        return failure.duration() == 0 && lifetime.onset() <= 1;
    }

    /** Returns the objectives that are defined and finite for this unit. */
    List<Objective> objectives() {
        return Stream.of(Objective.values())
                .filter(each -> each != Objective.DISCOUNTED || discountRate.isPresent())
                .filter(each -> each != Objective.ONE_CYCLE || !oneCycleDiverges(lifetime, failure))
                .toList();
    }

    AgeModel withObjective(Objective other) {
        return new AgeModel(labels, other, discountRate, lifetime, failure, preventive, repair, output);
    }

    /** Returns the objective's value at any age of replacement; infinity stands for running to failure. */
    public DoubleUnaryOperator cost() {
        return new CostCurve(this)::at;
    }

    /** Returns the cost of repairs less the output, up to an age. */
    double runningCost(double age) {
        return repair.total(age) - output.total(age);
    }

    double runningRate(double age) {
        return repair.rate(age) - output.rate(age);
    }

    /** Returns the rate that the objective discounts at, which may be 0. */
    double discounting() {
        return objective == Objective.DISCOUNTED ? discountRate.orElseThrow() : 0;
    }

    @Override
    public String kind() {
        return "age";
    }

    @Override
    public List<Solver> solvers() {
        return List.of(Solver.of(METHOD, this::optimum));
    }

    /** Finds the best age. */
    public AgeAnswer optimum(Settings settings) {
        return new AgeAnswer(this, settings.start());
    }

    @Override
    public List<String> strategies() {
        return lifetime.ends() ? List.of("run-to-failure", "median-life", "b10-life") : List.of();
    }

    @Override
    public Optional<RuleBook> ruleBook() {
        return Optional.of(new AgeRules(this));
    }

    @Override
    public Outlook outlook() {
        return new AgeOutlook(this);
    }

    @Override
    public AgeModel repriced(Repricing prices) {
        double failureCost = prices.of("failure_cost", Cost.Role.WORK, lifetime.ends() ? failure.cost() : 0);
        double repairCost = prices.of("minimal_repair.cost", Cost.Role.WORK, repair.cost());
        return new AgeModel(
                labels,
                objective,
                discountRate,
                lifetime,
                new Replacement(failureCost, failure.duration()),
                new Replacement(prices.of("preventive_cost", Cost.Role.WORK, preventive.cost()), preventive.duration()),
                new MinimalRepair(repairCost, repair.shape(), repair.scale()),
                output);
    }
}
