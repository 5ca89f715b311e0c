package overhaul.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.fit.SimulatedFleet.Flaw;
import overhaul.fit.SimulatedFleet.Shape;
import overhaul.input.Field;
import overhaul.input.TableOptions;
import overhaul.internal.io.DataFile;
import overhaul.internal.run.Lists;
import overhaul.run.Text;
import overhaul.testing.Fixtures;
import overhaul.testing.Run;

class EveryShapeTest {
    private static final TableOptions PLAIN = TableOptions.of(Field.scalar("", "", "fleet.csv"));

    @TempDir
    Path folder;

    private static boolean dated(Shape shape) {
        return shape == Shape.LOG_BY_DATE || shape == Shape.DATE_PAIRS;
    }

    private static DoubleUnaryOperator weibull(double shape) {
        return chance -> Math.pow(-Math.log1p(-chance), 1 / shape);
    }

    private Run fit(SimulatedFleet fleet, Shape shape, Set<Flaw> flaws) {
        List<Object> line = new ArrayList<>(List.of(
                "fit",
                "lifetimes",
                Fixtures.write(folder, "fleet.csv", fleet.write(shape, flaws)),
                "--distribution",
                "weibull",
                "--json"));
        if (dated(shape)) {
            line.addAll(List.of("--end", SimulatedFleet.date(fleet.end)));
        }
        return Run.of(line.toArray());
    }

    private static boolean isClean(Run run, Lifetime truth) {
        return run.exit() == 0
                && Math.abs(Run.parse(run.out()).get("shape").asDouble() / truth.shape() - 1) < 1e-6
                && Math.abs(Run.parse(run.out()).get("scale").asDouble() / truth.scale() - 1) < 1e-6;
    }

    private void holdsFor(int seed) {
        Random random = Fixtures.random(seed);
        SimulatedFleet fleet = new SimulatedFleet(
                random, random.nextInt(6, 20), random.nextDouble(12, 18), weibull(random.nextDouble(2, 4)));
        Lifetime truth = LifetimeFit.of(fleet.truth(), Family.WEIBULL).lifetime();
        for (Shape shape : Shape.values()) {
            Run clean = fit(fleet, shape, Set.of());
            assertThat(isClean(clean, truth))
                    .as("%d %s: %s", seed, shape, clean.err())
                    .isTrue();
            assertThat(Run.parse(clean.out()).at("/reading/shape").asText()).isEqualTo(Text.label(shape));
            Set<Flaw> flaws = EnumSet.noneOf(Flaw.class);
            Stream.of(Flaw.values())
                    .filter(flaw -> flaw.fits(shape) && random.nextInt(flaw.named.isEmpty() ? 2 : 7) == 0)
                    .forEach(flaws::add);
            Run run = fit(fleet, shape, flaws);
            String about = seed + " " + shape + " " + flaws + ": " + run.err();
            List<String> names = Lists.filter(Lists.map(flaws, flaw -> flaw.named), name -> !name.isEmpty());
            // An answer must name every flaw that changed it, while a refusal stops at the first.
            boolean named = run.exit() == 0
                    ? names.stream()
                            .allMatch(name -> run.err().contains(name)
                                    || (name.equals("2091-") && run.err().contains("after the end")))
                    : run.exit() == 2 && names.stream().anyMatch(run.err()::contains);
            assertThat(isClean(run, truth) || (named && !names.isEmpty()))
                    .as(about)
                    .isTrue();
        }
    }

    @Test
    void eachFileGivesTheCleanFitOrNamesItsFlaws() {
        IntStream.range(0, 4).forEach(this::holdsFor);
    }

    @Test
    @Tag("slow")
    void theSameHoldsForManyFleets() {
        IntStream.range(4, 300).forEach(this::holdsFor);
    }

    @Test
    @Tag("slow")
    void cleanFleetsSeldomDrawAWarningAboutTheirRecords() {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        List<String> warned = new ArrayList<>();
        int fleets = 600;
        for (int seed = 0; seed < fleets; seed++) {
            Random random = Fixtures.random(seed);
            double spread = random.nextDouble(0.25, 1.25);
            DoubleUnaryOperator life = seed % 4 == 0
                    ? chance -> Math.exp(spread * normal.inverseCumulativeProbability(chance))
                    : weibull(1 / spread);
            SimulatedFleet fleet = new SimulatedFleet(random, random.nextInt(3, 80), random.nextDouble(2, 20), life);
            List<String> warnings = new ArrayList<>();
            for (Shape shape : Shape.values()) {
                Optional<String> end =
                        Optional.of(SimulatedFleet.date(fleet.end)).filter(any -> dated(shape));
                DataFile.lifetimesWith(
                        Fixtures.write(folder, "fleet.csv", fleet.write(shape, Set.of())),
                        new LifeOptions(
                                PLAIN, List.of(), Optional.empty(), Optional.empty(), end, false, Optional.empty()),
                        warnings::add);
            }
            warnings.stream().findFirst().ifPresent(warned::add);
        }
        System.out.println(warned.size() + " of " + fleets + " clean fleets drew a warning about their records.");
        assertThat(warned).hasSizeLessThanOrEqualTo(fleets / 20);
    }
}
