package overhaul.model.opportunistic;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import overhaul.arena.Dimension;
import overhaul.model.Labels;
import overhaul.process.SparseKernel;
import overhaul.run.InvalidValueException;
import overhaul.run.Probabilities;
import overhaul.run.Require;

/** How a component moves from one period to the next. Its first level is new, and its last is failed. */
public final class Deterioration {
    public static final int MOST_LEVELS = 1000;

    private final double[][] transitions;
    private final BiFunction<String, Labels, Dimension> written;

    private Deterioration(double[][] transitions, BiFunction<String, Labels, Dimension> written) {
        this.transitions = transitions;
        this.written = written;
    }

    /**
     * Returns ageing, in which failure is certain at age {@code ageLimit} - 1.
     *
     * @param ageLimit in periods, from 1 to 999
     * @param hazards the probability of failing before the next look: one for all ages, or one for each earlier age
     */
    public static Deterioration byAge(int ageLimit, double... hazards) {
        Require.between("age_limit", ageLimit, 1, MOST_LEVELS - 1);
        if (hazards.length != 1 && hazards.length != ageLimit - 1) {
            String fix =
                    "Give one number, or " + (ageLimit - 1) + ": one for each age from 0 to " + (ageLimit - 2) + ".";
            throw new InvalidValueException("hazard", "a list of " + hazards.length, "does not fit the age limit", fix);
        }
        for (int age = 0; age < hazards.length; age++) {
            Probabilities.require(hazards.length == 1 ? "hazard" : "hazard." + age, hazards[age]);
        }
        double[][] transitions = new double[ageLimit + 1][ageLimit + 1];
        for (int age = 0; age <= ageLimit; age++) {
            transitions[age][ageLimit] = age >= ageLimit - 1 ? 1 : hazards[hazards.length == 1 ? 0 : age];
            if (age < ageLimit - 1) {
                transitions[age][age + 1] = 1 - transitions[age][ageLimit];
            }
        }
        BiFunction<String, Labels, Dimension> dimension = (name, labels) ->
                new Dimension(name, "age", labels.timeUnits(), 0, ageLimit + 1, Dimension.Last.FAILED);
        return new Deterioration(transitions, dimension);
    }

    /**
     * Returns movement between condition levels.
     *
     * @param transitions a square matrix of 2 to 1,000 levels, with the probabilities for one period from each in a row
     */
    public static Deterioration byCondition(double[][] transitions) {
        BiFunction<String, Labels, Dimension> dimension = (name, labels) ->
                new Dimension(name, "level", "1 is new", 1, transitions.length, Dimension.Last.FAILED);
        return new Deterioration(Probabilities.square("transitions", transitions, MOST_LEVELS), dimension);
    }

    /** Returns ageing in which the last age stands for all later ones too, written in periods of so many units. */
    public static Deterioration openEnded(double[] hazards, double period, String units) {
        int failed = hazards.length;
        double[][] transitions = new double[failed + 1][failed + 1];
        transitions[failed][failed] = 1;
        for (int age = 0; age < failed; age++) {
            transitions[age][failed] = hazards[age];
            transitions[age][Math.min(age + 1, failed - 1)] = 1 - hazards[age];
        }
        return new Deterioration(
                transitions,
                (name, labels) -> new Dimension(name, "age", units, 0, failed + 1, Dimension.Last.FAILED, period));
    }

    public int levels() {
        return transitions.length;
    }

    public double probability(int from, int to) {
        return transitions[from][to];
    }

    List<List<Double>> rows() {
        return Stream.of(transitions)
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList();
    }

    /** Returns whether no move ends at the first level, and there are others between it and failure. */
    boolean leavesNewForGood() {
        return levels() > 2 && Stream.of(transitions).allMatch(row -> row[0] == 0);
    }

    /** Returns the moves without so many of the last rows and of the first columns. */
    SparseKernel kernel(int shift) {
        return SparseKernel.of(Stream.of(transitions)
                .limit(levels() - (long) shift)
                .map(row -> Arrays.copyOfRange(row, shift, row.length))
                .toArray(double[][]::new));
    }

    SparseKernel kernel() {
        return SparseKernel.of(transitions);
    }

    public Dimension dimension(String name, Labels labels) {
        return written.apply(name, labels);
    }
}
