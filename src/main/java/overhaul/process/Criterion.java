package overhaul.process;

import overhaul.run.Require;

/** What a policy's cost means. */
public sealed interface Criterion {
    /** Returns the long-run cost per unit of time. */
    static Criterion average() {
        return new Average();
    }

    /** Returns the name that results use. */
    String label();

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
        public String label() {
            return "finite-horizon";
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
        public String label() {
            return "discounted";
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
        public String label() {
            return "average";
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
        public String label() {
            return "total";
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
}
