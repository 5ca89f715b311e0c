package overhaul.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import overhaul.document.Fact;
import overhaul.document.Page;
import overhaul.io.ModelFile;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.wear.Part;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearSystem;
import overhaul.process.Criterion;
import overhaul.run.Run;

/** Files and models for tests. */
public final class Fixtures {
    public static final Run SETTINGS = Run.unlimited();

    private Fixtures() {}

    public static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Reads a file of the models folder. */
    public static <M extends Model> M example(Class<M> type, String name, String... overrides) {
        return type.cast(
                ModelFile.read(Path.of("models", name + ".yaml"), overrides).model());
    }

    /** Returns a wear model with random limits, costs and rates, whose tables need not be monotone. */
    public static WearModel randomWear(Random random, int largestLimit, Criterion criterion) {
        List<Part> parts = Stream.of("a", "b")
                .map(name -> new Part(name, 2 + random.nextInt(largestLimit - 1), 1 + random.nextInt(20)))
                .toList();
        int rows = 1 + random.nextInt(3);
        int columns = 1 + random.nextInt(3);
        Supplier<int[][]> table = () -> Stream.generate(
                        () -> random.ints(columns, 1, 2 + largestLimit / 3).toArray())
                .limit(rows)
                .toArray(int[][]::new);
        return new WearModel(
                new WearSystem(Labels.NONE, parts, 1 + random.nextInt(40), criterion),
                new RateTables(table.get(), table.get()));
    }

    /** Returns a wear model with random gains: fractional rates, failure costs, and a dispersion that is sometimes 0. */
    public static WearModel noisyWear(Random random, int largestLimit, Criterion criterion) {
        List<Part> parts = Stream.of("a", "b")
                .map(name -> new Part(
                        name,
                        2 + random.nextInt(largestLimit - 1),
                        1 + random.nextInt(20),
                        random.nextInt(2) * random.nextInt(30)))
                .toList();
        int rows = 1 + random.nextInt(3);
        int columns = 1 + random.nextInt(3);
        Supplier<double[][]> table = () -> Stream.generate(() ->
                        random.doubles(columns, 0.1, 1 + largestLimit / 4.0).toArray())
                .limit(rows)
                .toArray(double[][]::new);
        return new WearModel(
                new WearSystem(Labels.NONE, parts, 1 + random.nextInt(40), criterion),
                new RateTables(
                        table.get(), table.get(), random.nextInt(4) == 0 ? 0 : Math.exp(random.nextDouble(-3, 2))));
    }

    /** Returns a file of the trials: small inputs whose right results were computed independently. */
    public static Path trial(String name) {
        return Path.of("src/test/resources/trials", name);
    }

    /** Returns a square matrix whose rows each have up to so many positive probabilities. */
    public static double[][] randomTransitions(Random random, int levels, int successors) {
        double[][] matrix = new double[levels][levels];
        for (double[] row : matrix) {
            random.ints(successors, 0, levels).forEach(next -> row[next] += 1 + random.nextInt(4));
            double total = Arrays.stream(row).sum();
            Arrays.setAll(row, next -> row[next] / total);
        }
        return matrix;
    }

    /** Returns the average criterion for odd numbers, and a discount from 0.5 to 0.99 for even ones. */
    public static Criterion criterion(int number, Random random) {
        return number % 2 == 1 ? Criterion.average() : new Criterion.Discounted(0.5 + 0.49 * random.nextDouble());
    }

    /** Returns a generator whose first draws differ between neighbouring seeds. */
    public static Random random(int seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    /** Returns the JSON fields of a page. */
    public static Map<String, Object> fields(Page page) {
        return page.content("").fields();
    }

    /** Returns the lines of a page's summary. */
    public static List<Fact> facts(Page page) {
        return page.content("").document().summary();
    }
}
