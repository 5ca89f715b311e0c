package overhaul.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.fit.records.WearTable;
import overhaul.input.TableOptions;
import overhaul.io.FileSources;
import overhaul.io.TableFile;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

class FitTest {
    @TempDir
    Path folder;

    // Within twice the 95% margin: about four standard errors.
    private static void recovers(Maximum maximum, String name, double truth) {
        Maximum.Parameter estimate = maximum.parameters().get(name);
        assertThat(Math.log(estimate.high() / estimate.value())).as(name).isLessThan(0.25);
        assertThat(Math.abs(Math.log(estimate.value() / truth)))
                .as(name)
                .isLessThan(2 * Math.log(estimate.high() / estimate.value()));
    }

    private static Lifetimes censoredAndTruncated(Lifetime truth, int units) {
        Random random = Fixtures.random(truth.family().ordinal());
        Lifetimes lives = new Lifetimes();
        for (int unit = 0; unit < units; unit++) {
            double entry = random.nextDouble(truth.median());
            double life = truth.timeAtHazard(truth.cumulativeHazard(entry) + random.nextExponential());
            double end = entry + random.nextDouble(2 * truth.median());
            lives.add(entry, Math.min(life, end), life < end);
        }
        return lives;
    }

    @ParameterizedTest
    @CsvSource({"WEIBULL, 3", "GAMMA, 3", "LOGNORMAL, 0.8", "GOMPERTZ, 0.05", "LOG_LOGISTIC, 4", "EXPONENTIAL, 1"})
    void eachFamilyIsRecoveredAndFollowsKaplanMeier(Family family, double shape) {
        Lifetime truth = new Lifetime(family, shape, 5000);
        Lifetimes lives = censoredAndTruncated(truth, 3000);
        Maximum maximum = LifetimeFit.of(lives, family).maximum();
        truth.parameters().forEach((name, value) -> recovers(maximum, name, value));
        assertThat(lives.kaplanMeier()
                        .tailMap(truth.median())
                        .values()
                        .iterator()
                        .next())
                .isCloseTo(0.5, within(0.06));
    }

    @Test
    void theRankingPutsTheTrueFamilyFirst() {
        Lifetimes lives = censoredAndTruncated(new Lifetime(Family.GOMPERTZ, 0.02, 7), 2000);
        List<LifetimeFit> ranked = LifetimeFit.ranked(lives, Optional.empty(), Fixtures.SETTINGS.workers());
        assertThat(ranked.get(0).lifetime().family()).isEqualTo(Family.GOMPERTZ);
        assertThat(ranked.stream().map(fit -> fit.maximum().aic())).hasSize(6).isSorted();
    }

    @Test
    void anExponentialFitHasItsClosedFormUnderTheUsersColumnNames() {
        Path file = Fixtures.write(folder, "t.csv", "Miles,Replaced,entry\n10,yes,2\n7,no,0\n20,1,5\n");
        JsonNode fit = Command.json(
                "fit", "lifetimes", file, "--distribution", "exponential", "--columns", "time=miles,event=replaced");
        assertThat(fit.get("scale").asDouble()).isCloseTo(15, within(1e-6));
        assertThat(fit.get("log_likelihood").asDouble()).isCloseTo(-2 * Math.log(15) - 2, within(1e-9));
        assertThat(fit.at("/confidence_intervals/scale/1").asDouble())
                .isCloseTo(15 * Math.exp(1.959964 / Math.sqrt(2)), within(1e-3));
    }

    @Test
    void thePastedLineSolvesLikeTheDataItself() {
        String pasted = Command.of("fit", "lifetimes", "models/bearings.csv")
                .out()
                .lines()
                .filter(line -> line.startsWith("Paste"))
                .findFirst()
                .orElseThrow();
        JsonNode byHand = Command.json(
                "solve", "models/bearings.yaml", "--set", pasted.replaceFirst("Paste +lifetime: ", "lifetime="));
        assertThat(Command.json("solve", "models/bearings.yaml").get("age").asDouble())
                .isCloseTo(byHand.get("age").asDouble(), withinPercentage(1e-3));
    }

    private Path readings(double noise) {
        MersenneTwister random = new MersenneTwister(5);
        StringBuilder text = new StringBuilder("unit,time,wear\n");
        for (int unit = 0; unit < 80; unit++) {
            double wear = 0;
            for (double time = 0, step = 0.5 + random.nextDouble();
                    time < 8;
                    time += step, step = 0.5 + random.nextDouble()) {
                wear += new GammaDistribution(random, 1.5 * step, 0.4).sample();
                text.append(unit + "," + (time + step) + "," + (wear + noise * random.nextGaussian()) + "\n");
            }
        }
        return Fixtures.write(folder, "wear.csv", text.toString());
    }

    private static Readings read(Path file) {
        return WearTable.read(TableFile.table(file, WearTable.HEADER, TableOptions.none()), new FileSources());
    }

    @Test
    void aGammaProcessIsRecoveredFromUnevenTimes() {
        Maximum maximum = DegradationFit.exact(read(readings(0)), "wear.csv").maximum();
        recovers(maximum, "shape_rate", 1.5);
        recovers(maximum, "scale", 0.4);
    }

    @Test
    @Tag("slow")
    void noisyReadingsAreRefusedWithTheirLinesOrFittedWithTheirError() {
        Path file = readings(0.25);
        assertThat(Command.refusal("fit", "degradation", file))
                .containsPattern("wear.csv:\\d+: wear goes backwards in \\d+ readings.*lines \\d+, .*--noise");
        Maximum maximum =
                DegradationFit.noisy(read(file), Fixtures.SETTINGS.workers()).maximum();
        recovers(maximum, "shape_rate", 1.5);
        recovers(maximum, "scale", 0.4);
        recovers(maximum, "noise", 0.25);
    }

    @Test
    void withLittleNoiseTheFilterGivesTheGammaDensity() {
        Readings.Unit unit =
                new Readings.Unit("a", List.of(new Readings.Reading(1, 0.7, 1), new Readings.Reading(3, 3.1, 2)));
        double exact = new GammaDistribution(1.5, 0.4).logDensity(0.7) + new GammaDistribution(3, 0.4).logDensity(2.4);
        assertThat(new NoisyGamma(1.5, 0.4, 1e-3).logLikelihood(unit)).isCloseTo(exact, within(1e-4));
    }

    @Test
    void remarksBesideTheWideFormAreLeftOut() {
        JsonNode plain =
                Command.json("fit", "degradation", Fixtures.write(folder, "p.csv", "time,a,b\n1,0.5,1.2\n4,3,2.9\n"));
        JsonNode noted = Command.json(
                "fit", "degradation", Fixtures.write(folder, "n.csv", "time,a,Notes,b\n1,0.5,gauge 2,1.2\n4,3,,2.9\n"));
        assertThat(noted.get("shape_rate")).isNotNull().isEqualTo(plain.get("shape_rate"));
        assertThat(noted.at("/reading/columns/2/use").asText()).isEqualTo("not used");
        assertThat(Command.refusal(
                        "fit",
                        "degradation",
                        Fixtures.write(folder, "u.csv", "time,belt,depth\n1,A,0.5\n2,B,1\n3,A,2\n")))
                .contains("belt: 'A' is not a number");
    }

    @Test
    void theWideFormWithGapsEqualsTheLongForm() {
        JsonNode wide = Command.json(
                "fit", "degradation", Fixtures.write(folder, "w.csv", "time,a,b\n0,,1\n1,0.5,1.2\n2,,2\n4,3,2.9\n"));
        Path longForm =
                Fixtures.write(folder, "l.csv", "unit,time,wear\nb,4,2.9\na,1,0.5\na,4,3\nb,0,1\nb,1,1.2\nb,2,2\n");
        assertThat(((ObjectNode) Command.json("fit", "degradation", longForm)).<JsonNode>without("reading"))
                .isEqualTo(((ObjectNode) wide).without("reading"));
        assertThat(wide.get("shape_rate").asDouble() * wide.get("scale").asDouble())
                .isCloseTo((3 + 1.9) / 8, within(1e-6));
    }
}
