package overhaul.model.age;

import java.util.Collections;
import java.util.List;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Require;

/** What a working unit earns per unit of time, by its age: the paper's Q. */
public sealed interface Output {
    /** It earns nothing. */
    Output NONE = new Exponential(0, 0);

    double rate(double age);

    /** Returns all that it earns up to an age. */
    double total(double age);

    /** Returns the ages at which the rate has a corner. */
    List<Double> corners();

    /** Returns whether all that it can ever earn is finite. */
    boolean runsOut();

    /** Returns whether the rate is concave and never rises. */
    boolean concaveAndFalling();

    /**
     * A rate of {@code initial} exp(-{@code decay} age); with no decay, a constant.
     *
     * @param initial what a new unit earns per unit of time, in the unit of the costs; 0 or more
     * @param decay per unit of time; 0 or more
     */
    record Exponential(double initial, double decay) implements Output {
        /** Checks each value. */
        public Exponential {
            Require.nonNegative("initial", initial);
            Require.nonNegative("decay", decay);
        }

        @Override
        public double rate(double age) {
            return initial * Math.exp(-decay * age);
        }

        @Override
        public double total(double age) {
            return initial * (decay == 0 ? age : -Math.expm1(-decay * age) / decay);
        }

        @Override
        public List<Double> corners() {
            return List.of();
        }

        @Override
        public boolean runsOut() {
            return initial == 0 || decay > 0;
        }

        @Override
        public boolean concaveAndFalling() {
            return initial == 0 || decay == 0;
        }
    }

    /**
     * Rates at rising ages from 0, joined by straight lines; the last rate holds from then on.
     *
     * @param times from 1 to 1,000 rising ages in the model's unit of time, the first of them 0
     * @param rates what the unit earns per unit of time at each of those ages; each 0 or more
     */
    record Table(List<Double> times, List<Double> rates) implements Output {
        /** Checks each value. */
        public Table {
            times = List.copyOf(times);
            rates = List.copyOf(rates);
            if (times.isEmpty() || times.size() != rates.size() || times.size() > 1000) {
                String given = "a list of " + rates.size();
                throw new InvalidValueException(
                        "rates", given, "does not fit", "Give one rate for each time, from 1 to 1,000 of them.");
            }
            for (int i = 0; i < times.size(); i++) {
                Require.nonNegative("rates." + i, rates.get(i));
                if (i == 0 ? times.get(0) != 0 : times.get(i) <= times.get(i - 1)) {
                    throw new InvalidValueException(
                            "times." + i, times.get(i), "is out of order", "Start at 0, and rise from there.");
                }
            }
        }

        @Override
        public double rate(double age) {
            int found = Collections.binarySearch(times, age);
            int piece = found >= 0 ? found : -found - 2;
            return rates.get(piece) + slope(piece) * (age - times.get(piece));
        }

        private double slope(int piece) {
            return piece + 1 == times.size()
                    ? 0
                    : (rates.get(piece + 1) - rates.get(piece)) / (times.get(piece + 1) - times.get(piece));
        }

        @Override
        public double total(double age) {
            double total = 0;
            for (int piece = 0; piece < times.size() && times.get(piece) < age; piece++) {
                double width =
                        (piece + 1 == times.size() ? age : Math.min(age, times.get(piece + 1))) - times.get(piece);
                total += width * (rates.get(piece) + slope(piece) * width / 2);
            }
            return total;
        }

        @Override
        public List<Double> corners() {
            return times;
        }

        @Override
        public boolean runsOut() {
            return rates.get(rates.size() - 1) == 0;
        }

        @Override
        public boolean concaveAndFalling() {
            return Lists.all(times.size(), piece -> slope(piece) <= (piece == 0 ? 0 : slope(piece - 1)));
        }
    }
}
