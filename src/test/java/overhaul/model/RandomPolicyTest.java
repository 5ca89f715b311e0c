package overhaul.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.arena.PolicyView;
import overhaul.arena.RegretRuns;
import overhaul.compare.Judgement;
import overhaul.compare.OutsidePolicy;
import overhaul.io.ModelFile;
import overhaul.plant.PlantNotation;
import overhaul.plant.relaxation.Relaxable;
import overhaul.run.Run;
import overhaul.simulation.Budget;
import overhaul.solver.Figure;
import overhaul.solver.Solution;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

/** Random policies whose long run no short history shows. */
class RandomPolicyTest {
    private static final Run SETTINGS = Fixtures.SETTINGS;

    private static DecisionModel trial(String name) {
        return (DecisionModel)
                ModelFile.read(Fixtures.trial("sampling/" + name + ".yaml")).model();
    }

    private static OutsidePolicy policy(String name) {
        Random random = Fixtures.random(1);
        Function<List<?>, List<String>> fans = state -> state.stream()
                .map(level -> level.equals(2) && state.contains(1) && random.nextDouble() < 0.9 ? "replace" : "")
                .toList();
        Function<List<?>, List<String>> press =
                state -> List.of(!state.contains(2) ? "" : random.nextBoolean() ? "replace" : "scrap");
        return (states, periods) -> states.stream()
                .map(state -> (name.equals("dead-state") ? fans : press).apply((List<?>) state))
                .toList();
    }

    private static Figure byRegret(String name) {
        DecisionModel model = trial(name);
        Solution optimum = model.solve("policy-iteration", SETTINGS).solution();
        PolicyView view = model.view(optimum.process());
        OutsidePolicy policy = policy(name);
        UnaryOperator<List<int[]>> asked = situations -> situations.stream()
                .map(each -> view.read(
                        each, policy.decide(List.of(view.show(each)), List.of()).get(0)))
                .toList();
        return new RegretRuns(view, optimum, asked, SETTINGS).run(Budget.of(3e4));
    }

    @ParameterizedTest
    @CsvSource({"dead-state, 501", "two-classes, 10"})
    void aSmallChainHasItsLongRunComputed(String name, double truth) {
        Judgement judged = Judgement.of(trial(name), policy(name), SETTINGS);
        assertThat(judged.cost().value()).isCloseTo(truth, within(1e-6));
        assertThat(judged.warnings()).isEmpty();
    }

    @Test
    void regretsFollowAChangeOfClosedClass() {
        assertThat(byRegret("two-classes").value()).isCloseTo(10, within(1e-6));
    }

    @Test
    void aStormFindsTheStateThatIsNeverLeft() {
        assertThat(byRegret("dead-state").doubt()).get().asString().contains("never left");
    }

    @Test
    void onAPlantTooLargeToSolveAStormFindsItToo() {
        OutsidePolicy policy = policy("dead-state");
        Figure run = new PlantNotation(((Relaxable) trial("dead-state")).plant()).score(policy, 3e5, SETTINGS);
        assertThat(run.doubt()).get().asString().contains("settled");
        assertThat(run.value() + run.halfWidth()).isGreaterThan(501);
    }

    @Test
    void aFailureTooRareToSampleMakesARuleRough(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("unit.yaml"), """
                kind: age
                criterion: average
                lifetime: {distribution: weibull, shape: 4, scale: 1000}
                preventive_cost: 1
                failure_cost: 1e9
                """);
        JsonNode result = Command.json("evaluate", model, "--rule", "{every: 5, also: 2}");
        assertThat(result.get("confidence").isNull()).isTrue();
        assertThat(result.get("warnings").toString()).contains("rare event, a failure");
    }
}
