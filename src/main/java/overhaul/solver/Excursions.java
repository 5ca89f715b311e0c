package overhaul.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.Kernel;
import overhaul.run.Lists;
import overhaul.run.Workers;

/**
 * A process seen only at its entries, the post-decision states that some action other than waiting leads to. Where
 * waiting never leads to a lower state, an excursion from an entry to the next is priced by one pass backwards over
 * the states, and followed by one pass forwards.
 */
final class Excursions {
    /** So many excursions are followed together. Neighbours cross the same states, and share the reading of rows. */
    private static final int LANES = 32;
    /** Less mass than this changes no sum of doubles. */
    private static final double NEGLIGIBLE = 1e-17;
    /** A state that waiting leaves more rarely than this would make an excursion too long to price. */
    private static final double LEAST_LEAVING = 1e-9;

    private final DecisionProcess process;
    private final Choices choices;
    private final Kernel kernel;
    private final int[] entries;
    private final int[] entryAt;

    /**
     * One way of going on from an entry: the value u of the entry is at most cost - time g + the sum of weight u over
     * the entries that follow.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Way(double cost, double time, int[] next, double[] weights) {
        /** Returns the right-hand side at these values and this gain. */
        double worth(double[] values, double gain) {
            double sum = cost - time * gain;
            for (int i = 0; i < next.length; i++) {
                sum += weights[i] * values[next[i]];
            }
            return sum;
        }
    }

    private Excursions(DecisionProcess process, int[] entries) {
        this.process = process;
        this.entries = entries;
        choices = process.choices();
        kernel = process.drift().kernel();
        entryAt = new int[process.posts()];
        for (int entry = 0; entry < entries.length; entry++) {
            entryAt[entries[entry]] = entry;
        }
    }

    /** Returns the excursions of a process that has at most so many entries and only goes forward between them. */
    static Optional<Excursions> of(DecisionProcess process, int mostEntries) {
        Choices choices = process.choices();
        BitSet entries = new BitSet();
        int count = 0;
        for (int state = 0; state < choices.states() && count <= mostEntries; state++) {
            for (int action = 1; action < choices.actions(state); action++) {
                if (choices.allows(state, action) && !entries.get(choices.post(state, action))) {
                    entries.set(choices.post(state, action));
                    count++;
                }
            }
        }
        return count > 0 && count <= mostEntries && Lists.all(choices.states(), state -> goesForward(process, state))
                ? Optional.of(new Excursions(process, entries.stream().toArray()))
                : Optional.empty();
    }

    private static boolean goesForward(DecisionProcess process, int state) {
        boolean[] forward = {true};
        if (process.choices().allows(state, 0)) {
            process.drift().kernel().forEach(process.choices().post(state, 0), (next, chance) -> {
                if (next < state || (next == state && chance > 1 - LEAST_LEAVING)) {
                    forward[0] = false;
                }
            });
        }
        return forward[0];
    }

    int entries() {
        return entries.length;
    }

    private double discount(int post) {
        return process.criterion().discount(process.drift().duration(post));
    }

    /**
     * Finds the best way on from every state, given the values of the entries and the gain.
     *
     * @param values receives the value of each state
     * @param actions receives its action
     * @return the value of the best way on from each entry
     */
    double[] price(double[] entryValues, double gain, double[] values, int[] actions) {
        Ahead ahead = new Ahead(values, gain);
        for (int state = values.length - 1; state >= 0; state--) {
            double least = choices.allows(state, 0)
                    ? ahead.of(choices.post(state, 0), state, choices.cost(state, 0))
                    : Double.POSITIVE_INFINITY;
            actions[state] = 0;
            for (int action = 1; action < choices.actions(state); action++) {
                if (choices.allows(state, action)) {
                    double value = choices.cost(state, action) + entryValues[entryAt[choices.post(state, action)]];
                    actions[state] = value < least ? action : actions[state];
                    least = Math.min(least, value);
                }
            }
            values[state] = least;
        }
        return Arrays.stream(entries).mapToDouble(post -> ahead.of(post, -1, 0)).toArray();
    }

    /** The value of drifting on from a post-decision state. */
    private final class Ahead implements Kernel.Visitor {
        private final double[] values;
        private final double gain;
        private int own;
        private double stay;
        private double sum;

        Ahead(double[] values, double gain) {
            this.values = values;
            this.gain = gain;
        }

        // A state that may lead to itself solves v = c - t g + d (stay v + sum).
        double of(int post, int state, double cost) {
            own = state;
            stay = 0;
            sum = 0;
            kernel.forEach(post, this);
            double discount = discount(post);
            return (cost - process.drift().duration(post) * gain + discount * sum) / (1 - discount * stay);
        }

        @Override
        public void visit(int column, double probability) {
            if (column == own) {
                stay += probability;
            } else {
                sum += probability * values[column];
            }
        }
    }

    /** Returns the ways on from some entries under these actions. */
    List<Way> follow(int[] starts, int[] actions, Workers workers) {
        Way[] ways = new Way[starts.length];
        workers.forEach((starts.length + LANES - 1) / LANES, block -> {
            int first = block * LANES;
            Flow flow = new Flow(actions);
            int lanes = Math.min(LANES, starts.length - first);
            for (int lane = 0; lane < lanes; lane++) {
                double[] unit = new double[LANES];
                unit[lane] = 1;
                flow.drift(entries[starts[first + lane]], -1, unit);
            }
            flow.run();
            for (int lane = 0; lane < lanes; lane++) {
                ways[first + lane] = flow.way(lane);
            }
        });
        return List.of(ways);
    }

    /** The discounted mass of several excursions, which passes through the states in their order. */
    private final class Flow {
        private final int[] actions;
        private final double[][] inState = new double[choices.states()][];
        private final double[][] inEntry = new double[entries.length][];
        private final double[] cost = new double[LANES];
        private final double[] time = new double[LANES];

        Flow(int[] actions) {
            this.actions = actions;
        }

        void run() {
            for (int state = 0; state < inState.length; state++) {
                double[] mass = inState[state];
                if (mass != null) {
                    int post = choices.post(state, actions[state]);
                    if (actions[state] == 0) {
                        drift(post, state, mass);
                    } else {
                        add(at(inEntry, entryAt[post]), 1, mass);
                    }
                    add(cost, choices.cost(state, actions[state]), mass);
                    inState[state] = null;
                }
            }
        }

        // The mass first grows by all its returns to the same state.
        void drift(int post, int state, double[] mass) {
            double discount = discount(post);
            double least = NEGLIGIBLE / Arrays.stream(mass).max().orElseThrow();
            double[] stay = {0};
            kernel.forEach(post, (next, chance) -> stay[0] += next == state ? chance : 0);
            Arrays.setAll(mass, lane -> mass[lane] / (1 - discount * stay[0]));
            add(time, process.drift().duration(post), mass);
            kernel.forEach(post, (next, chance) -> {
                if (next != state && chance > least * (1 - discount * stay[0])) {
                    add(at(inState, next), discount * chance, mass);
                }
            });
        }

        Way way(int lane) {
            int[] next = Lists.where(
                    inEntry.length, entry -> inEntry[entry] != null && at(inEntry, entry)[lane] > NEGLIGIBLE);
            double[] weights = Arrays.stream(next)
                    .mapToDouble(entry -> at(inEntry, entry)[lane])
                    .toArray();
            return new Way(cost[lane], time[lane], next, weights);
        }
    }

    private static double[] at(double[][] masses, int index) {
        double[] mass = masses[index];
        if (mass == null) {
            mass = new double[LANES];
            masses[index] = mass;
        }
        return mass;
    }

    private static void add(double[] target, double factor, double[] source) {
        for (int lane = 0; lane < LANES; lane++) {
            target[lane] += factor * source[lane];
        }
    }
}
