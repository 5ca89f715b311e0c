package overhaul.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.fit.SimulatedFleet.Flaw;
import overhaul.fit.SimulatedFleet.Shape;
import overhaul.run.Text;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class EveryShapeTest {
    /** A doubt that moves the fit by less than a fifth of its error may be passed over, and a file may have two. */
    private static final double CLOSE = 0.4;

    @TempDir
    Path folder;

    private static SimulatedFleet fleet(Random random) {
        double shape = random.nextDouble(2, 4);
        return new SimulatedFleet(
                random,
                random.nextInt(6, 20),
                random.nextDouble(12, 18),
                chance -> Math.pow(-Math.log1p(-chance), 1 / shape));
    }

    private Command fit(SimulatedFleet fleet, Shape shape, Set<Flaw> flaws) {
        List<Object> line = new ArrayList<>(List.of(
                "fit",
                "lifetimes",
                Fixtures.write(folder, "fleet.csv", fleet.write(shape, flaws)),
                "--distribution",
                "weibull",
                "--json"));
        if (shape == Shape.LOG_BY_DATE || shape == Shape.DATE_PAIRS) {
            line.addAll(List.of("--end", SimulatedFleet.date(fleet.end)));
        }
        return Command.of(line.toArray());
    }

    private static boolean isClean(Command run, Maximum truth, double errors) {
        return run.exit() == 0
                && truth.parameters().entrySet().stream()
                        .allMatch(each -> Math.abs(Command.parse(run.out())
                                                .get(each.getKey())
                                                .asDouble()
                                        - each.getValue().value())
                                <= errors
                                        * (each.getValue().high()
                                                - each.getValue().low())
                                        / 4);
    }

    private static boolean leadsToClean(Command run, Maximum truth) {
        assertThat(run.exit()).as(run.err()).isIn(0, 2);
        return run.exit() == 0
                ? isClean(run, truth, CLOSE)
                : run.offers().stream().anyMatch(offer -> leadsToClean(Command.of(offer.toArray()), truth));
    }

    private void holdsFor(int seed) {
        Random random = Fixtures.random(seed);
        SimulatedFleet fleet = fleet(random);
        Maximum truth = LifetimeFit.of(fleet.truth(), Family.WEIBULL).maximum();
        for (Shape shape : Shape.values()) {
            Command clean = fit(fleet, shape, Set.of());
            assertThat(isClean(clean, truth, 1e-4))
                    .as("%d %s: %s", seed, shape, clean.err())
                    .isTrue();
            assertThat(Command.parse(clean.out()).at("/reading/shape").asText()).isEqualTo(Text.label(shape));

            Set<Flaw> flaws = EnumSet.noneOf(Flaw.class);
            Stream.of(Flaw.values())
                    .filter(flaw ->
                            flaw.fits(shape) && random.nextInt(flaw.compareTo(Flaw.CANCELLED_STATUS) < 0 ? 2 : 7) == 0)
                    .forEach(flaws::add);
            Command run = fit(fleet, shape, flaws);
            boolean lost = flaws.stream().anyMatch(Flaw::losesRecords);
            assertThat((lost && run.exit() == 2) || leadsToClean(run, truth))
                    .as(() -> seed + " " + shape + " " + flaws + "\n"
                            + Fixtures.read(folder.resolve("fleet.csv")).substring(0, 200) + "\n" + run.err())
                    .isTrue();
        }
    }

    @Seeds(2)
    void eachFileGivesTheCleanFitOrIsRefusedWithACommandThatDoes(int seed) {
        holdsFor(seed);
    }

    @Seeds(60)
    @Tag("slow")
    void theSameHoldsForManyFleets(int seed) {
        holdsFor(seed + 2);
    }

    @Test
    @Tag("slow")
    void cleanExportsWithHarmlessColumnsAreSeldomRefused() {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        List<String> refused = new ArrayList<>();
        int files = 1000;
        for (int seed = 0; seed < files; seed++) {
            Random random = Fixtures.random(seed);
            double spread = random.nextDouble(0.25, 1.25);
            DoubleUnaryOperator life = seed % 4 == 0
                    ? chance -> Math.exp(spread * normal.inverseCumulativeProbability(chance))
                    : chance -> Math.pow(-Math.log1p(-chance), spread);
            SimulatedFleet fleet = new SimulatedFleet(random, random.nextInt(4, 80), random.nextDouble(3, 20), life);
            Command run = fit(fleet, Shape.values()[seed % Shape.values().length], Set.of(Flaw.HARMLESS_COLUMNS));
            if (run.exit() != 0) {
                refused.add(run.err().lines().findFirst().orElseThrow());
            } else {
                assertThat(isClean(
                                run,
                                LifetimeFit.of(fleet.truth(), Family.WEIBULL).maximum(),
                                1e-4))
                        .as("%d", seed)
                        .isTrue();
            }
        }
        System.out.println(refused.size() + " of " + files + " clean exports were refused.");
        assertThat(refused).hasSizeLessThanOrEqualTo(files / 20);
    }
}
