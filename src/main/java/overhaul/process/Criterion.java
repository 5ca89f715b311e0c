package overhaul.process;

import overhaul.run.InvalidValueException;
import overhaul.run.Require;
import overhaul.run.Text;

/** What a policy's cost means. */
public sealed interface Criterion {
    /** Returns the long-run cost per unit of time. */
    static Criterion average() {
        return new Average();
    }

    /** Returns the name that results use. */
    default String label() {
        return Text.label(words());
    }

    /** Returns what a cost is worth now if it falls due after a duration. */
    double discount(double duration);

    /** Returns 1 less the {@link #discount}, with all its digits even where the discount is near 1. */
    default double leak(double duration) {
        return 1 - discount(duration);
    }

    /** Returns the criterion's value of paying 1 at every decision, when decisions are this far apart. */
    double weight(double duration);

    /** Returns the least that {@link #weight} can be in any state. */
    default double leastWeight(double duration) {
        return weight(duration);
    }

    /** Returns the words in which its costs are stated. */
    Words words();

    /** Returns whether it is a cost per unit of time in the long run, in which any first periods count for nothing. */
    default boolean longRun() {
        return words() == Words.AVERAGE;
    }

    /** Returns whether it discounts the costs of a process that never ends. */
    default boolean discountsForEver() {
        return words() == Words.DISCOUNTED;
    }

    /** Returns whether it adds up the costs, undiscounted, until a goal is reached. */
    default boolean untilGoal() {
        return words() == Words.TOTAL;
    }

    /** Returns whether it ends after a fixed number of periods, so that the period is part of a state. */
    default boolean hasHorizon() {
        return words() == Words.FINITE_HORIZON;
    }

    /** Returns the periods of a horizon, and otherwise the most that an int holds. */
    default int periods() {
        return Integer.MAX_VALUE;
    }

    /** Returns how many copies of each state a process needs: one for each period of a horizon, and otherwise one. */
    default int stages() {
        return hasHorizon() ? periods() : 1;
    }

    /** Returns the periods until the horizon, or until a cost is worth less than a share of itself. */
    default int periodsWorth(double least) {
        return discount(1) == 1
                ? periods()
                : (int) Math.min(periods(), Math.ceil(Math.log(least) / Math.log(discount(1))));
    }

    /** How a cost is stated. Each constant is named for the label that a result carries. */
    enum Words {
        DISCOUNTED("a discounted total", "a total of %1$s, with future costs discounted"),
        AVERAGE("per %2$s", "%1$s per %2$s in the long run"),
        FINITE_HORIZON("a total", "a total of %1$s over the horizon"),
        TOTAL("a total", "a total of %1$s"),
        /** The ratio of one cycle's cost to its length, which no process has as its criterion. */
        ONE_CYCLE("per %2$s", "%1$s per %2$s over one cycle");

        private final String noun;
        private final String cost;

        Words(String noun, String cost) {
            this.noun = noun;
            this.cost = cost;
        }

        /** Returns what a cost is, such as "per day". */
        public String noun(String timeUnit) {
            return noun.formatted("", timeUnit);
        }

        /** Returns an amount with what it measures, to follow the word "costs". */
        public String cost(String amount, String timeUnit) {
            return cost.formatted(amount, timeUnit);
        }
    }

    /**
     * The expected sum of costs over so many periods, each discounted by {@code factor}, which may be 1.
     *
     * @param periods the number of decisions, from 1 to 100,000
     * @param factor the discount for each period; above 0 and at most 1
     */
    record Horizon(int periods, double factor) implements Criterion {
        /** Checks each value. */
        public Horizon {
            Require.between("horizon", periods, 1, 100_000);
            if (factor != 1) {
                Require.fraction("discount", factor);
            }
        }

        @Override
        public Words words() {
            return Words.FINITE_HORIZON;
        }

        @Override
        public double discount(double duration) {
            return factor;
        }

        @Override
        public double weight(double duration) {
            return factor == 1 ? periods : -Math.expm1(periods * Math.log(factor)) / (1 - factor);
        }

        @Override
        public double leastWeight(double duration) {
            return 1;
        }
    }

    /**
     * The expected sum of costs, each discounted by {@code factor} per unit of time.
     *
     * @param factor what a cost one unit of time away is worth now; between 0 and 1
     */
    record Discounted(double factor) implements Criterion {
        /** Checks the factor. */
        public Discounted {
            Require.fraction("discount", factor);
        }

        @Override
        public Words words() {
            return Words.DISCOUNTED;
        }

        @Override
        public double discount(double duration) {
            return duration == 1 ? factor : Math.pow(factor, duration);
        }

        @Override
        public double leak(double duration) {
            return duration == 1 ? 1 - factor : -Math.expm1(duration * Math.log(factor));
        }

        @Override
        public double weight(double duration) {
            return 1 / leak(duration);
        }
    }

    /** The long-run cost per unit of time. */
    record Average() implements Criterion {
        @Override
        public Words words() {
            return Words.AVERAGE;
        }

        @Override
        public double discount(double duration) {
            return 1;
        }

        @Override
        public double weight(double duration) {
            return 1 / duration;
        }
    }

    /** The expected sum of all costs, until the process ends or comes to states that cost nothing for ever. */
    record Total() implements Criterion {
        @Override
        public Words words() {
            return Words.TOTAL;
        }

        @Override
        public double discount(double duration) {
            return 1;
        }

        @Override
        public double weight(double duration) {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double leastWeight(double duration) {
            return 1;
        }
    }

    /** Refuses the total cost, on behalf of a model that goes on for ever. */
    default void requireNoGoal() {
        if (untilGoal()) {
            throw new InvalidValueException(
                    "criterion",
                    "total",
                    "needs a goal, which wearing components never reach",
                    "Give a discount, a horizon or the average criterion.");
        }
    }
}
