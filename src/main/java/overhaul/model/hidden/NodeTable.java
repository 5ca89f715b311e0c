package overhaul.model.hidden;

import java.util.Arrays;
import java.util.stream.IntStream;
import overhaul.process.Grid;

/**
 * Finds, for each joint reading after some beliefs and actions, the node that is cheapest there. It takes one member's
 * reading at a time, for a block of nodes at once. Any links give a valid policy, so floats are enough: each holds a
 * node's excess over the cheapest node in that state.
 */
final class NodeTable {
    private static final int BLOCK = 512;

    /** The nodes that follow each joint reading, and the work of finding them. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Links(int[] next, double work) {}

    private final HiddenPlant plant;
    private final Grid levels;
    private final int[] numbers;

    /** By block and state, an entry for each node. */
    private final float[][][] blocks;

    /** Takes the nodes that may be linked to, and the costs of all nodes. */
    NodeTable(JointStep.Store store, int[] numbers, double[] values) {
        plant = store.plant;
        levels = store.levels;
        this.numbers = numbers;
        int states = levels.size();
        double[] cheapest = new double[states];
        Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
        for (int node : numbers) {
            Arrays.setAll(cheapest, state -> Math.min(cheapest[state], values[node * states + state]));
        }
        double scale = 1 / Math.max(Double.MIN_NORMAL, plant.dearest().cost());
        blocks = new float[(numbers.length + BLOCK - 1) / BLOCK][][];
        Arrays.setAll(blocks, block -> new float[states][Math.min(BLOCK, numbers.length - block * BLOCK)]);
        for (int i = 0; i < numbers.length; i++) {
            for (int state = 0; state < states; state++) {
                blocks[i / BLOCK][state][i % BLOCK] =
                        (float) (scale * (values[numbers[i] * states + state] - cheapest[state]));
            }
        }
    }

    /** Room for one thread's searches. */
    final class Scan {
        private final float[][][] room = new float[plant.size][][];
        private final float[][][] rows = new float[plant.size][][];

        /** By member and reading, the levels that it may be at and their chances. */
        private final Split[][] beliefs = new Split[plant.size][];

        private int[] next = {};
        private float[] least = {};
        private int block;
        private int width;
        private double work;

        Scan() {
            Arrays.setAll(room, member -> new float[levels.stride(member)][Math.min(BLOCK, numbers.length)]);
            Arrays.setAll(rows, member -> new float[levels.stride(member)][]);
        }

        Links links(double[][] before, JointStep step) {
            for (int member = 0; member < plant.size; member++) {
                MemberLaw law = plant.law(member);
                int action = step.actions[member];
                double[] predicted = law.predict(before[member], action);
                // A node that other beliefs share may meet a reading that its own rule out, unless the level is seen.
                beliefs[member] = IntStream.range(0, law.readings(action))
                        .mapToObj(reading -> law.read(predicted, action, reading))
                        .map(outcome ->
                                Split.ontoCorners(law.seen && outcome.chance() == 0 ? new double[0] : outcome.belief()))
                        .toArray(Split[]::new);
            }
            next = new int[numbers.length == 0 ? 0 : step.likelihood.rows()];
            least = new float[next.length];
            Arrays.fill(least, Float.POSITIVE_INFINITY);
            work = 1000.0 * plant.size;
            for (block = 0; block < blocks.length; block++) {
                width = blocks[block][0].length;
                descend(0, blocks[block], 0);
            }
            return new Links(next, work);
        }

        private void descend(int member, float[][] in, int joint) {
            if (member == plant.size) {
                choose(in[0], joint);
                return;
            }
            int rest = levels.stride(member);
            for (int reading = 0; reading < beliefs[member].length; reading++) {
                Split belief = beliefs[member][reading];
                int possible = belief.points().length;
                if (possible == 1) {
                    System.arraycopy(in, belief.points()[0] * rest, rows[member], 0, rest);
                    descend(member + 1, rows[member], joint * beliefs[member].length + reading);
                } else if (possible > 1) {
                    for (int state = 0; state < rest; state++) {
                        mix(belief, in, rest, state, room[member][state]);
                    }
                    work += rest * (25 + 0.06 * possible * width);
                    descend(member + 1, room[member], joint * beliefs[member].length + reading);
                }
            }
        }

        private void mix(Split belief, float[][] in, int rest, int state, float[] out) {
            int[] at = belief.points();
            double[] chances = belief.weights();
            int third = Math.min(2, at.length - 1);
            set(
                    out,
                    (float) chances[0],
                    in[at[0] * rest + state],
                    (float) chances[1],
                    in[at[1] * rest + state],
                    third == 2 ? (float) chances[2] : 0,
                    in[at[third] * rest + state]);
            for (int i = 3; i < at.length; i++) {
                set(out, 1, out, (float) chances[i], in[at[i] * rest + state], 0, out);
            }
        }

        private void set(float[] out, float p, float[] a, float q, float[] b, float r, float[] c) {
            for (int i = 0, end = width; i < end; i++) {
                out[i] = p * a[i] + q * b[i] + r * c[i];
            }
        }

        private void choose(float[] costs, int joint) {
            float best = least[joint];
            for (int i = 0, end = width; i < end; i++) {
                if (costs[i] < best) {
                    best = costs[i];
                    next[joint] = numbers[block * BLOCK + i];
                }
            }
            least[joint] = best;
            work += 30 + 0.4 * width;
        }
    }
}
