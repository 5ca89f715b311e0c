package overhaul.estimate.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.io.ModelFile;
import overhaul.model.Labels;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.Part;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.ReplacementLog;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearSystem;
import overhaul.process.Criterion;
import overhaul.process.Kernel;
import overhaul.run.Workers;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class FilterTest {
    /** Carries the chance of every pair of wears through every period, and keeps what agrees with the log. */
    private static double byDefinition(WearModel model, ReplacementLog.Asset asset) {
        Kernel kernel = model.process().drift().kernel();
        int width = model.system().part(1).limit();
        double[] chances = new double[kernel.rows()];
        chances[0] = 1;
        for (double time = 1; time <= asset.length(); time++) {
            double[] moved = new double[chances.length];
            kernel.spread(chances, moved, Workers.SINGLE);
            Arrays.fill(chances, 0);
            for (int state = 0; state < moved.length; state++) {
                int[] wears = {state / width + 1, state % width + 1};
                boolean agrees = true;
                for (int part = 0; part < 2; part++) {
                    int n = asset.times(part).indexOf(time);
                    agrees &= (wears[part] == model.system().part(part).limit()) == (n >= 0 && !asset.planned(part, n));
                    wears[part] = n >= 0 ? 1 : wears[part];
                }
                chances[model.state(wears[0], wears[1])] += agrees ? moved[state] : 0;
            }
        }
        return Math.log(Arrays.stream(chances).sum());
    }

    private static ReplacementLog.Asset withSomePlanned(ReplacementLog.Asset asset, Random random) {
        Function<List<Double>, Set<Double>> some =
                times -> times.stream().filter(time -> random.nextInt(6) == 0).collect(Collectors.toSet());
        return new ReplacementLog.Asset(
                "",
                asset.first(),
                asset.second(),
                OptionalInt.empty(),
                some.apply(asset.first()),
                some.apply(asset.second()));
    }

    @Seeds(40)
    void theLikelihoodIsTheProbabilityOfTheLog(int seed) {
        Random random = Fixtures.random(seed);
        WearModel model = Fixtures.noisyWear(random, 16, Criterion.average());
        List<ReplacementLog.Asset> assets = IntStream.range(0, 1 + seed % 3 * 6)
                .mapToObj(asset -> withSomePlanned(
                        model.randomLog(seed % 2 == 0 ? 2 : 12, random.nextLong())
                                .assets()
                                .get(0),
                        random))
                .toList();
        double expected =
                assets.stream().mapToDouble(asset -> byDefinition(model, asset)).sum();
        LikelihoodFit.LogLikelihood found = LikelihoodFit.logLikelihood(
                new WearHistory(model.system(), new ReplacementLog(assets), FitOptions.DEFAULTS),
                model.rates(),
                Fixtures.SETTINGS);
        assertThat(found.exact()).isTrue();
        assertThat(found.value()).isCloseTo(expected, within(1e-6));
    }

    @Test
    void certainRatesGiveTheirOwnLogForSureAndNoOther() {
        WearModel model = Fixtures.example(WearModel.class, "gears-rates");
        ToDoubleFunction<ReplacementLog> of = log -> LikelihoodFit.logLikelihood(
                        new WearHistory(model.system(), log, FitOptions.DEFAULTS), model.rates(), Fixtures.SETTINGS)
                .value();
        assertThat(of.applyAsDouble(model.randomLog(5, 1))).isZero();
        assertThat(of.applyAsDouble(Fixtures.example(WearHistory.class, "gears").log()))
                .isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void anUnknownStartIsWeightedByTheTimeSpentAtEachWear() {
        // The second part lasts exactly 5 periods, so one met at a random moment has 2 left with a chance of 1 in 5.
        WearSystem system =
                new WearSystem(Labels.NONE, List.of(new Part("a", 4, 1), new Part("b", 11, 1)), 2, Criterion.average());
        ReplacementLog log = new ReplacementLog(
                List.of(new ReplacementLog.Asset("", List.of(3.0, 6.0), List.of(2.0, 7.0), OptionalInt.of(1))));
        assertThat(LikelihoodFit.logLikelihood(
                                new WearHistory(system, log, FitOptions.DEFAULTS),
                                new RateTables(new int[][] {{1}}, new int[][] {{2}}),
                                Fixtures.SETTINGS)
                        .value())
                .isCloseTo(Math.log(0.2), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.5", "1, 8", "0.1, 0", "0.1, 3"})
    @Tag("slow")
    void aCoarseGridComesCloseToTheExactOne(double pace, double dispersion) {
        WearModel mesh = (WearModel)
                ModelFile.read(Fixtures.trial("wear/mesh-true.yaml")).model();
        IntFunction<double[][]> table = part -> mesh.rates().means(part).stream()
                .map(row -> row.stream().mapToDouble(rate -> pace * rate).toArray())
                .toArray(double[][]::new);
        WearModel truth = new WearModel(mesh.system(), new RateTables(table.apply(0), table.apply(1), dispersion));
        WearHistory history = new WearHistory(truth.system(), truth.randomLog(8, 1), FitOptions.DEFAULTS);
        List<PartWear> wear = Likelihood.wear(truth.rates());
        Resolution coarse = Resolution.suiting(truth.system(), wear);
        assertThat(coarse.firstLevels()).isLessThan(60);
        // The spread of one record's log-probability is about 0.7.
        assertThat(Likelihood.joint(history, coarse)
                        .value(wear, 1e12, Fixtures.SETTINGS.start())
                        .value())
                .isCloseTo(
                        LikelihoodFit.logLikelihood(history, truth.rates(), Fixtures.SETTINGS)
                                .value(),
                        within(0.1 * history.log().records()));
    }
}
