package overhaul.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.run.Lists;
import overhaul.run.Workers;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

/** On data sets whose truth is known, each 95% interval must hold it in 90% to 98% of them. */
@Tag("slow")
class CoverageTest {
    private static final int SETS = 400;

    private static double weibull(Random random, double shape, double scale) {
        return scale * Math.pow(-Math.log(1 - random.nextDouble()), 1 / shape);
    }

    private static boolean holds(Maximum.Parameter interval, double truth) {
        return interval.low() <= truth && truth <= interval.high();
    }

    private static void assertCoverage(String name, Function<Random, List<Boolean>> trial) {
        List<List<Boolean>> held =
                Fixtures.SETTINGS.withThreads(2).workers().map(SETS, seed -> trial.apply(Fixtures.random(seed)));
        double[] shares = Lists.doubles(held.get(0).size(), i -> Lists.sum(held, own -> own.get(i) ? 1 : 0) / SETS);
        System.out.println("Coverage of " + name + ": " + Arrays.toString(shares));
        assertThat(Arrays.stream(shares)).allSatisfy(share -> assertThat(share).isBetween(0.90, 0.98));
    }

    // A third of the units are first watched late, and those that failed before then are never seen.
    @ParameterizedTest
    @CsvSource({"WEIBULL, SCALE", "WEIBULL, HAZARD", "LOGNORMAL, SCALE", "LOG_LOGISTIC, HAZARD"})
    void covariates(Family family, CovariateFit.Effect effect) {
        double shape = family == Family.LOGNORMAL ? 0.5 : 2.5;
        assertCoverage(family + " on the " + effect, random -> {
            Lifetimes lives = new Lifetimes();
            List<String> sites = new ArrayList<>();
            List<Double> loads = new ArrayList<>();
            while (lives.units() < 200) {
                boolean second = random.nextBoolean();
                double load = random.nextDouble() - 0.5;
                double factor = Math.exp((second ? 0.5 : 0) - 0.8 * load);
                double life = (effect == CovariateFit.Effect.SCALE
                                ? new Lifetime(family, shape, 100 * factor)
                                : new Lifetime(family, shape, 100, factor, List.of()))
                        .timeAtHazard(weibull(random, 1, 1));
                double entry = random.nextInt(3) == 0 ? 60 * random.nextDouble() : 0;
                double end = entry + 300 * random.nextDouble();
                if (life > entry) {
                    lives.add(entry, Math.min(life, end), life < end);
                    sites.add(second ? "b" : "a");
                    loads.add(load);
                }
            }
            CovariateFit fit = CovariateFit.of(
                    lives,
                    List.of(
                            Covariate.ofWords("site", sites),
                            Covariate.ofNumbers("load", Lists.doubles(loads, load -> load))),
                    family,
                    effect);
            BiFunction<String, Double, Boolean> term =
                    (name, truth) -> fit.coefficients().get(name).low() <= truth
                            && truth <= fit.coefficients().get(name).high();
            return List.of(
                    term.apply("site=b", 0.5),
                    term.apply("load", -0.8),
                    holds(fit.baseline().parameters().get("shape"), shape),
                    holds(fit.baseline().parameters().get("scale"), 100));
        });
    }

    @Test
    void causes() {
        assertCoverage("causes", random -> {
            Lifetimes lives = new Lifetimes();
            List<String> causes = new ArrayList<>();
            for (int unit = 0; unit < 120; unit++) {
                double shock = weibull(random, 0.6, 2500);
                double wear = weibull(random, 4, 1000);
                double end = 500 + 1500 * random.nextDouble();
                lives.add(0, Math.min(end, Math.min(shock, wear)), Math.min(shock, wear) < end);
                causes.add(shock < wear ? "shock" : "wear");
            }
            CauseFit fit = CauseFit.of(lives, causes, Optional.of(Family.WEIBULL), Workers.SINGLE);
            Map<String, Maximum.Parameter> shock =
                    fit.causes().get("shock").fit().maximum().parameters();
            Map<String, Maximum.Parameter> wear =
                    fit.causes().get("wear").fit().maximum().parameters();
            return List.of(
                    holds(shock.get("shape"), 0.6),
                    holds(shock.get("scale"), 2500),
                    holds(wear.get("shape"), 4),
                    holds(wear.get("scale"), 1000));
        });
    }

    private static RepairFit machines(Random random, double shape) {
        return RepairFit.of(Lists.indexed(10, any -> {
            double from = random.nextBoolean() ? 0 : 800 * random.nextDouble();
            double to = from + 600 + 1500 * random.nextDouble();
            List<Double> failures = DoubleStream.iterate(
                            Math.pow(from / 400, shape), count -> count + weibull(random, 1, 1))
                    .skip(1)
                    .map(count -> 400 * Math.pow(count, 1 / shape))
                    .takeWhile(age -> age < to)
                    .boxed()
                    .toList();
            return new RepairFit.Machine(from, to, failures);
        }));
    }

    @Test
    void repairsAndTheTestOfATrend() {
        assertCoverage("repairs", random -> {
            Map<String, Maximum.Parameter> fit =
                    machines(random, 1.8).fit().maximum().parameters();
            return List.of(
                    holds(fit.get("shape"), 1.8),
                    holds(fit.get("scale"), 400),
                    !machines(random, 1).hasTrend());
        });
    }

    // Each level is left at a constant rate, so the chance of staying for a period is exp(-rate). In whole periods a
    // failure is seen
    // half a period late on average.
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void ratings(boolean whole) {
        double[] rates = {0.2, 0.15, 0.25};
        assertCoverage(whole ? "ratings at whole times" : "ratings at any time", random -> {
            List<RatingFit.Rating> ratings = new ArrayList<>();
            for (int asset = 0; asset < 80; asset++) {
                double[] leaves = Lists.doubles(3, level -> weibull(random, 1, 1 / rates[level]));
                Arrays.parallelPrefix(leaves, Double::sum);
                for (double time = 0;
                        time < 20;
                        time += whole ? 1 + random.nextInt(4) : 0.5 + 4 * random.nextDouble()) {
                    double now = time;
                    ratings.add(new RatingFit.Rating("A" + asset, time, (int)
                            Arrays.stream(leaves).filter(left -> left <= now).count()));
                }
            }
            RatingFit fit = RatingFit.of(ratings, List.of("1", "2", "3", "4"), 1, Fixtures.SETTINGS);
            double next = rates[0] / (rates[1] - rates[0]) * (Math.exp(-rates[0]) - Math.exp(-rates[1]));
            return Lists.concat(
                    Lists.indexed(3, level -> holds(fit.chance(level, level), Math.exp(-rates[level]))),
                    List.of(
                            holds(fit.chance(0, 1), next),
                            holds(fit.life(), Lists.sum(3, level -> 1 / rates[level]) + (whole ? 0.5 : 0))));
        });
    }

    @Test
    void aColumnThatMeansNothingSeldomDrawsAWarning(@TempDir Path folder) {
        long warned = IntStream.range(0, 200)
                .parallel()
                .filter(seed -> {
                    Random random = Fixtures.random(seed);
                    String rows = String.join(
                            "",
                            Lists.indexed(
                                    150,
                                    any -> weibull(random, 2, 100) + ",1,s" + random.nextInt(4) + ","
                                            + random.nextDouble() + ",c" + random.nextInt(2) + "\n"));
                    return Command.json(
                                    "fit",
                                    "lifetimes",
                                    Fixtures.write(folder, seed + ".csv", "time,event,site,load,crew\n" + rows),
                                    "--distribution",
                                    "weibull")
                            .get("warnings")
                            .toString()
                            .contains("splits");
                })
                .count();
        System.out.println("False alarms of a split in 200: " + warned);
        assertThat(warned).isLessThanOrEqualTo(6);
    }
}
