package overhaul.model.lifetimes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.Overhaul;
import overhaul.arena.Advisor;
import overhaul.arena.GridNotation;
import overhaul.document.PolicyTable;
import overhaul.fit.Family;
import overhaul.fit.Lifetime;
import overhaul.model.DecisionModel;
import overhaul.model.Labels;
import overhaul.model.ProcessAnswer;
import overhaul.model.Ranking;
import overhaul.model.opportunistic.Component;
import overhaul.model.opportunistic.Deterioration;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.solver.ActionValues;
import overhaul.solver.Solution;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

/** Advice on parts that are older than a policy from new ever lets them get. */
class OverdueTest {
    private static final Run SETTINGS = Fixtures.SETTINGS;
    private static final int UNCUT = 160;

    @TempDir
    Path folder;

    /** A small model, and the same with its ages followed until no part survives. */
    private record Pair(LifetimeModel lives, OpportunisticModel uncut, double slack) {
        static Pair random(int seed) {
            Random random = Fixtures.random(seed);
            Criterion criterion =
                    seed % 3 == 2 ? new Criterion.Horizon(2 + random.nextInt(8), 1) : Fixtures.criterion(seed, random);
            Map<String, Lifetime> lifetimes = new TreeMap<>();
            List<Component> parts = new ArrayList<>();
            for (String name : List.of("a", "b")) {
                Lifetime life = lifetime(random);
                double cost = 1 + random.nextInt(10);
                double[] hazards = Lists.doubles(UNCUT - 1, age -> life.failsWithin(age, 1));
                lifetimes.put(name, life);
                parts.add(new Component(
                        name,
                        cost,
                        cost + random.nextInt(4) * random.nextInt(12),
                        0,
                        List.of(),
                        Deterioration.byAge(UNCUT, hazards)));
            }
            OpportunisticModel uncut =
                    new OpportunisticModel(Labels.NONE, parts, criterion, random.nextInt(20), true, 2, 0);
            return new Pair(
                    new LifetimeModel(uncut, lifetimes, OptionalDouble.of(1)),
                    uncut,
                    3e-4 * (uncut.setupCost() + Lists.max(parts, Component::correctiveCost)));
        }

        private static Lifetime lifetime(Random random) {
            double scale = 3 + 5 * random.nextDouble();
            return switch (random.nextInt(5)) {
                case 0 -> new Lifetime(Family.LOGNORMAL, 0.25 + 0.25 * random.nextDouble(), scale);
                case 1 -> new Lifetime(Family.GAMMA, 2 + 2 * random.nextDouble(), scale / 3);
                case 2 -> new Lifetime(Family.WEIBULL, 0.85 + 0.5 * random.nextDouble(), scale / 2);
                default -> new Lifetime(Family.WEIBULL, 1.5 + 3 * random.nextDouble(), scale);
            };
        }

        List<String> state(Random random) {
            List<String> cells = new ArrayList<>();
            if (uncut.criterion().hasHorizon()) {
                cells.add("" + random.nextInt(uncut.criterion().periods()));
            }
            lives.lifetimes().keySet().stream()
                    .sorted()
                    .forEach(name -> cells.add(
                            random.nextInt(6) == 0
                                    ? "failed"
                                    : ""
                                            + random.nextInt(1
                                                    + (int) (3
                                                            * lives.lifetimes()
                                                                    .get(name)
                                                                    .mean()))));
            return cells;
        }
    }

    private static ProcessAnswer solve(DecisionModel model) {
        return model.solve(model.methods().get(0), SETTINGS);
    }

    @Seeds(18)
    void statesUpToThreeLivesOldGetTheAdviceOfASolveWithNoCuts(int seed) {
        Pair pair = Pair.random(seed);
        ProcessAnswer answer = solve(pair.lives.prepare(SETTINGS));
        ProcessAnswer truth = solve(pair.uncut);
        Random random = Fixtures.random(-seed);
        for (int asked = 0; asked < 6; asked++) {
            List<String> state = pair.state(random);
            Ranking got = answer.rank(state, SETTINGS);
            Ranking right = truth.rank(state, SETTINGS);
            Map<String, Double> extra = right.options().stream()
                    .collect(Collectors.toMap(Ranking.Option::action, Ranking.Option::extraCost));

            assertThat(got.state()).isEqualTo(right.state());
            assertThat(got.value()).as("%s", state).isCloseTo(right.value(), within(pair.slack));
            assertThat(got.options()).as("%s", state).hasSameSizeAs(right.options());
            assertThat(got.options())
                    .as("%s", state)
                    .allSatisfy(option ->
                            assertThat(option.extraCost()).isCloseTo(extra.get(option.action()), within(pair.slack)));
        }
    }

    @Seeds(18)
    void everyRowOfThePolicyIsRightOrSaysThatItIsUnknown(int seed) {
        Pair pair = Pair.random(seed);
        PolicyTable table = solve(pair.lives.prepare(SETTINGS)).policyTable().orElseThrow();
        Solution truth = solve(pair.uncut).solution();
        ActionValues values = new ActionValues(truth, SETTINGS);
        GridNotation notation = pair.uncut.notation();
        int columns = notation.stateColumns().size();
        List<List<String>> known = Lists.filter(
                Lists.indexed(table.rows(), table.row()),
                row -> !row.contains("unknown")
                        && row.subList(0, columns).stream().noneMatch(cell -> GridNotation.number(cell) > UNCUT / 2.0));

        assertThat(known).hasSizeGreaterThan(8).allSatisfy(row -> {
            int state = notation.parseState(row.subList(0, columns));
            assertThat(values.extraCost(state, notation.parseAction(state, row.subList(columns, columns + 2))))
                    .as("%s", row)
                    .isLessThan(pair.slack);
            assertThat(Double.parseDouble(row.get(columns + 2))).isCloseTo(truth.value(state), within(pair.slack));
        });
    }

    /** The figures are NumPy's, on ages with no cut. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "84,140,672; replace nothing; replace coupling; 236.94",
                "42,420,336; replace nothing; replace bearing; 140.96",
                "168,168,840; replace all; replace nothing; 46.26"
            })
    void anOverduePumpGetsItsOwnAdvice(String state, String best, String other, double extra) {
        JsonNode at = Command.json("solve", Fixtures.trial("advice/overdue.yaml"), "--at", state)
                .get("at");

        assertThat(at.get("action").asText()).isEqualTo(best);
        assertThat(at.get("actions"))
                .filteredOn(action -> action.get("action").asText().equals(other))
                .singleElement()
                .satisfies(action ->
                        assertThat(action.get("extra_cost").asDouble()).isCloseTo(extra, within(0.01)));
    }

    private Path neverWorthReplacing() {
        return Fixtures.write(folder, "idle.yaml", """
                kind: opportunistic
                criterion: average
                period: 1
                components:
                - {name: a, cost: 10, corrective_cost: 11, lifetime: {distribution: gamma, shape: 2, scale: 2}}
                """);
    }

    @Test
    void aCutIsNeitherAnAgeOfReplacementNorAdvice() {
        Command run = Command.of("solve", neverWorthReplacing(), "--out", folder.resolve("out"));

        assertThat(run.out()).contains("Replace a only when it fails").doesNotContain("at the latest");
        assertThat(Fixtures.read(folder.resolve("out/policy.csv")).lines())
                .filteredOn(row -> row.matches("\\d+,1,.*"))
                .singleElement()
                .asString()
                .endsWith("unknown");
        assertThat(Command.json("solve", neverWorthReplacing(), "--at", 200)
                        .at("/at/action")
                        .asText())
                .isEqualTo("replace nothing");
        assertThat(Command.refusal("solve", neverWorthReplacing(), "--at", 5000))
                .contains("(5000)", "not known");
    }

    @Test
    void aForecastPlansNothingForAPartThatIsOnlyPastItsCut() {
        Path ages = Fixtures.write(folder, "ages.csv", "age,count\n60,20\n");

        assertThat(Command.json("forecast", neverWorthReplacing(), "--ages", ages, "--ahead", 2)
                        .get("planned")
                        .asDouble())
                .isZero();
    }

    @Test
    void anAdvisorsArraysFollowTheAgesToo() {
        Advisor best =
                Overhaul.load(neverWorthReplacing()).solve().found().answer().advisor(SETTINGS);
        ToDoubleFunction<int[]> cost = best.costs(0, new double[] {200});
        JsonNode other =
                Command.json("solve", neverWorthReplacing(), "--at", 200).at("/at/actions/1/extra_cost");

        assertThat(DoubleStream.of(1, 200, -1).mapToInt(age -> best.action(0, new double[] {age})[0]))
                .containsExactly(0, 0, 1);
        assertThat(cost.applyAsDouble(new int[] {1}) - cost.applyAsDouble(new int[] {0}))
                .isPositive()
                .isCloseTo(other.asDouble(), within(1e-6));
    }

    @Test
    void aRuleIsForecastWithoutTheSolversAges() {
        JsonNode result = Command.json(
                "forecast",
                Fixtures.trial("advice/falling-hazard.yaml"),
                "--ages",
                Fixtures.trial("advice/new.csv"),
                "--ahead",
                29.4725832756016,
                "--rule",
                "{}");

        assertThat(result.get("failures").asDouble()).isCloseTo(0.922, withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource({
        "--set=caps.failures=0.5, 1.5",
        "--method=relaxation, 1.5",
        "--set=caps.failures=0.5, 1",
        "--method=relaxation, 1"
    })
    void capsAndTheRelaxationTakeNoOtherAgeForOneThatTheyDoNotFollow(String way, double shape) {
        Path model = Fixtures.write(folder, "m.yaml", """
                kind: opportunistic
                criterion: average
                period: 1
                setup_cost: 20
                components:
                - {name: a, cost: 5, corrective_cost: 40, lifetime: {distribution: weibull, shape: 3, scale: 6}}
                - {name: b, cost: 8, corrective_cost: 12, lifetime: {distribution: weibull, shape: %s, scale: 4}}
                """.formatted(shape));

        assertThat(Command.of("solve", model, way, "--at", "2,10").out()).contains("In state (2, ");
        Command old = Command.of("solve", model, way, "--at", "2,500");
        // With a constant hazard one age is as good as another.
        assertThat(old.exit() == 0).isEqualTo(shape == 1);
        assertThat(old.err().contains("not known with b at age 500")).isEqualTo(shape > 1);
    }
}
