package overhaul;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.compare.Evidence;
import overhaul.compare.Solved;
import overhaul.input.TableOptions;
import overhaul.io.ModelFile;
import overhaul.model.Answer;
import overhaul.model.Assessment;
import overhaul.model.Kind;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.Score;
import overhaul.model.Solver;
import overhaul.report.Report;
import overhaul.run.InvalidValueException;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.testing.Fixtures;

/** What every model owes, whatever its kind. A new kind is tested by being listed, since its starter is. */
class ContractTest {
    private static final Run RUN = Fixtures.SETTINGS;

    static Stream<Named<Overhaul>> starters() {
        return Kind.names().stream().map(kind -> Named.of(kind, Overhaul.parse(ModelFile.starter(kind))));
    }

    /** The forms that no starter takes: caps, lifetimes, a hidden condition, a horizon and a plant too large to list. */
    static Stream<Named<Overhaul>> otherForms() {
        return Stream.of("capped-pumps", "work-orders", "fans", "schedule", "plant", "station", "compressors")
                .map(name -> Named.of(name, Overhaul.load(Path.of("models", name + ".yaml"))));
    }

    @ParameterizedTest
    @MethodSource("starters")
    void everySolverBoundsTheSameOptimum(Overhaul door) {
        Model model = Evidence.known(door.model(), RUN);
        Answer reference = model.reference().solve(RUN);
        assertThat(model.solvers()).extracting(Solver::name).isNotEmpty().doesNotHaveDuplicates();
        for (Solver solver : Solver.usual(model.solvers())) {
            if (solver.objection().get().isEmpty() && model.reference().use() == Solver.Use.EXACT) {
                Answer answer = solver.solve(RUN);
                Result result = answer.result();
                assertThat(List.of(result.method(), result.model().kind()))
                        .containsExactly(solver.name(), model.kind());
                assertThat(result.status()).isIn(Status.OPTIMAL, Status.RUN_TO_FAILURE);
                assertThat(result.value()).isBetween(result.lowerBound(), result.upperBound());
                assertThat(answer.checkAgainst(reference).holds()).isTrue();
                assertThat(Fixtures.facts(result.page())).isNotEmpty();
            }
        }
    }

    @ParameterizedTest
    @MethodSource({"starters", "otherForms"})
    @Tag("slow")
    void nothingBeatsTheLowerBoundAndTheSimulatorAgrees(Overhaul door) {
        Model model = Evidence.known(door.model(), RUN);
        Answer answer = model.reference().solve(RUN);
        Result optimum = answer.result();
        double slack = 1e-6 * Math.abs(optimum.value());
        for (Solver other : Lists.filter(model.solvers(), solver -> solver.use() == Solver.Use.BY_NAME)) {
            try {
                Result further = other.solve(RUN).result();
                assertThat(further.lowerBound()).as(other.name()).isLessThanOrEqualTo(optimum.upperBound() + slack);
                assertThat(further.upperBound()).as(other.name()).isGreaterThanOrEqualTo(optimum.lowerBound() - slack);
            } catch (LimitException | InvalidValueException refusal) {
                assertThat(refusal).hasMessageEndingWith(".");
            }
        }
        List<Score> scores = answer.strategies(RUN);
        assertThat(scores).extracting(Score::name).doesNotHaveDuplicates();
        for (Score score : Lists.filter(scores, each -> each.fault().isEmpty())) {
            assertThat(score.value() + 2 * score.cost().halfWidth())
                    .as(score.name())
                    .isGreaterThanOrEqualTo(optimum.lowerBound() - slack);
            score.strategy()
                    .rule()
                    .map(rule -> Assessment.of(answer, rule, RUN).score().cost())
                    .ifPresent(again -> assertThat(again.value())
                            .as(score.name())
                            .isCloseTo(
                                    score.value(),
                                    within(100 * slack
                                            + 2
                                                    * (again.halfWidth()
                                                            + score.cost().halfWidth()))));
        }
        answer.simulate(RUN)
                .filter(any -> model.standIn().isEmpty())
                .ifPresent(simulated -> assertThat(simulated.value())
                        .isBetween(
                                optimum.lowerBound() - 2 * simulated.halfWidth() - slack,
                                optimum.upperBound() + 2 * simulated.halfWidth() + slack));
    }

    @ParameterizedTest
    @MethodSource("starters")
    void aStoredPolicyHasNoGap(Overhaul door, @TempDir Path folder) {
        Reply<Solved> solved = door.solve();
        Model model = solved.found().model();
        assertThat(solved.write(folder)).isSubsetOf(Lists.concat(Report.FILES, Evidence.files(door.model(), false)));
        if (model.reference().policies().isPresent()) {
            assertThat(door.evaluate(folder.resolve("policy.csv"), TableOptions.none())
                            .found()
                            .score()
                            .gap())
                    .isCloseTo(0, within(1e-5));
        }
    }
}
