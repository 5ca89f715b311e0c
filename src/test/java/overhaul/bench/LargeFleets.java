package overhaul.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import overhaul.run.Lists;
import overhaul.run.Text;
import overhaul.testing.Fixtures;

/** Writes the tables of large fleets, which the benchmark fits and forecasts. */
final class LargeFleets {
    private static final Path FOLDER = Path.of("target/bench");

    private LargeFleets() {}

    private static Path write(String name, String header, int rows, Function<Random, String> row) throws IOException {
        Random random = new Random(1);
        return Fixtures.write(
                Files.createDirectories(FOLDER),
                name,
                header + "\n" + String.join("\n", Lists.indexed(rows, any -> row.apply(random))));
    }

    /** Returns 100,000 Weibull lives with five covariates, of which about a third are censored. */
    static Path lives() throws IOException {
        return write("100000-lives.csv", "time,event,a,b,c,d,e", 100_000, random -> {
            List<Double> values = Lists.indexed(5, any -> Text.round(random.nextGaussian(), 3));
            double life = 1000
                    * Math.exp(Lists.sum(5, i -> 0.1 * (i + 1) * values.get(i)))
                    * Math.pow(-Math.log(1 - random.nextDouble()), 0.4);
            double end = 200 + 2300 * random.nextDouble();
            return Text.number(Math.min(life, end), 6)
                    + (life < end ? ",1," : ",0,")
                    + String.join(",", Lists.map(values, Text::exact));
        });
    }

    /** Returns the ages of 10,000 assets under some headings, each up to an oldest. */
    static Path ages(String name, List<String> headings, int oldest) throws IOException {
        return write(
                name,
                String.join(",", headings),
                10_000,
                random -> String.join(",", Lists.map(headings, any -> Integer.toString(random.nextInt(oldest)))));
    }
}
