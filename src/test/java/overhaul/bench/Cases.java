package overhaul.bench;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import overhaul.io.ModelFile;
import overhaul.model.DecisionModel;
import overhaul.model.Labels;
import overhaul.model.mdp.MdpModel;
import overhaul.model.mdp.TableBuilder;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.SparseKernel;

/** The processes that the benchmarks solve. */
final class Cases {
    static final String RANDOM = "random-mdp";

    private static final int STATES = 100_000;
    private static final int ACTIONS = 4;
    private static final int SUCCESSORS = 8;
    private static final double DISCOUNT = 0.99;

    private Cases() {}

    static Path file(String name) {
        return Path.of("bench/models", name + ".yaml");
    }

    static DecisionProcess process(String name) {
        return (name.equals(RANDOM)
                        ? random()
                        : (DecisionModel) ModelFile.read(file(name)).model())
                .process();
    }

    private static MdpModel random() {
        Random random = new Random(1);
        TableBuilder table = new TableBuilder();
        for (int pair = 0; pair < STATES * ACTIONS; pair++) {
            double cost = random.nextDouble();
            double[] weights = random.doubles(SUCCESSORS).toArray();
            int[] next =
                    random.ints(0, STATES).distinct().limit(SUCCESSORS).sorted().toArray();
            for (int i = 0; i < SUCCESSORS; i++) {
                table.add(
                        "s" + pair / ACTIONS,
                        "a" + pair % ACTIONS,
                        cost,
                        1,
                        "s" + next[i],
                        weights[i] / Arrays.stream(weights).sum());
            }
        }
        return new MdpModel(Labels.NONE, table.build(), new Criterion.Discounted(DISCOUNT), 0);
    }

    /** Returns a file that the peer's script reads: the model itself, or the random table as doubles. */
    static Path forPeer(String name) throws IOException {
        if (!name.equals(RANDOM)) {
            return file(name);
        }
        DecisionProcess process = process(name);
        SparseKernel kernel = (SparseKernel) process.drift().kernel();
        Path file = Path.of("target/random-mdp.bin");
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (double number : new double[] {STATES, ACTIONS, SUCCESSORS, DISCOUNT}) {
                out.writeDouble(number);
            }
            for (int pair = 0; pair < kernel.rows(); pair++) {
                out.writeDouble(process.choices().cost(pair / ACTIONS, pair % ACTIONS));
                for (int entry = kernel.start(pair); entry < kernel.start(pair + 1); entry++) {
                    out.writeDouble(kernel.column(entry));
                    out.writeDouble(kernel.probability(entry));
                }
            }
        }
        return file;
    }
}
