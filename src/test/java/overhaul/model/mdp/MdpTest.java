package overhaul.model.mdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.compare.Comparison;
import overhaul.compare.Evaluation;
import overhaul.compare.Solved;
import overhaul.io.Export;
import overhaul.io.ModelFile;
import overhaul.io.OutputFolder;
import overhaul.model.Labels;
import overhaul.model.ProcessAnswer;
import overhaul.model.Score;
import overhaul.process.Policy;
import overhaul.report.CompareReport;
import overhaul.run.InvalidValueException;
import overhaul.run.LimitException;
import overhaul.run.Run;
import overhaul.solver.Figure;
import overhaul.testing.Fixtures;

class MdpTest {
    private enum Act {
        RUN,
        REPLACE
    }

    private record Wear(int level) {}

    private record Pair(int first, int second) {}

    private static final Run SETTINGS = Fixtures.SETTINGS;

    private static MdpBuilder<Wear, Act> machine() {
        return Mdp.startingAt(new Wear(0))
                .actions(wear -> wear.level() < 5 ? List.of(Act.RUN, Act.REPLACE) : List.of(Act.REPLACE))
                .cost((wear, act) -> act == Act.RUN ? wear.level() : 10)
                .transitions((wear, act, next) -> {
                    int left = act == Act.RUN ? wear.level() : 0;
                    next.add(new Wear(left), 0.3);
                    next.add(new Wear(left + 1), 0.4);
                    next.add(new Wear(left), 0.3);
                    next.add(new Wear(-1), 0);
                });
    }

    private static TransitionTable machineTable() {
        TableBuilder table = new TableBuilder();
        for (int level = 0; level <= 5; level++) {
            if (level < 5) {
                table.add("" + level, "run", level, 1, "" + level, 0.6)
                        .add("" + level, "run", level, 1, "" + (level + 1), 0.4);
            }
            table.add("" + level, "replace", 10, 1, "0", 0.6).add("" + level, "replace", 10, 1, "1", 0.4);
        }
        return table.build();
    }

    static Stream<Mdp<Wear, Act>> machines() {
        return Stream.of(
                        machine().discount(0.9),
                        machine().average(),
                        machine().horizon(3),
                        machine().horizon(12).discount(0.9))
                .map(MdpBuilder::build);
    }

    @ParameterizedTest
    @MethodSource("machines")
    void itIsItsTableUnderEveryMethodAndTheSimulatorAgrees(Mdp<Wear, Act> model) {
        double value = new MdpModel(Labels.NONE, machineTable(), model.criterion(), 0)
                .solve("lp", SETTINGS)
                .result()
                .value();
        Comparison comparison =
                Comparison.of(model.withHeuristic("mine", wear -> wear.level() < 2 ? Act.RUN : Act.REPLACE), SETTINGS);
        assertThat(comparison.agree()).isTrue();
        assertThat(comparison.exact())
                .hasSizeGreaterThan(2)
                .allSatisfy(answer -> assertThat(answer.result().value()).isCloseTo(value, within(1e-5)));
        Figure run = comparison.simulation().orElseThrow();
        assertThat(run.value()).isCloseTo(value, within(2 * run.halfWidth()));
        assertThat(comparison.strategies()).extracting(Score::name).startsWith("mine");
        assertThat(CompareReport.of(comparison).text()).containsPattern("In state Wear\\[level=0][^.]*, choose RUN");
    }

    @Test
    void policiesGoInAndComeOutInTheCallersTypes() {
        Mdp<Wear, Act> model = machine().average().build();
        assertThat(model.states()).hasSize(6).startsWith(new Wear(0));
        // A cycle that replaces at level 2 lasts 5 periods, of which 2.5 cost 1.
        Evaluation mine =
                Evaluation.of(model, model.policy(wear -> wear.level() < 2 ? Act.RUN : Act.REPLACE), SETTINGS);
        assertThat(mine.value()).isCloseTo(12.5 / 5, within(1e-9));
        Policy best = mine.optimum().solution().policy();
        assertThat(model.states().stream().filter(wear -> model.action(best, wear) == Act.RUN))
                .containsExactly(new Wear(0), new Wear(1), new Wear(2));
        assertThatThrownBy(() -> model.action(best, new Wear(9)))
                .hasMessageContaining("Wear[level=9] cannot be reached");
        assertThatThrownBy(() -> model.policy(wear -> Act.RUN))
                .hasMessageContaining("in state Wear[level=5], RUN is not allowed");
    }

    @Test
    void aHorizonBoundsACounterAndNothingIsSaidOfStatesThatCannotOccur() {
        Mdp<Integer, String> model = Mdp.startingAt(0)
                .actions(age -> List.of("wait"))
                .cost((age, act) -> age)
                .transitions((age, act, next) -> next.add(age + 1, 1))
                .horizon(10)
                .build();
        ProcessAnswer answer = model.solve("backward-induction", SETTINGS);
        assertThat(answer.result().value()).isCloseTo(45, within(1e-9));
        assertThat(answer.solution().value(model.state(8, 3))).isCloseTo(7, within(1e-9));
        assertThat(answer.policyTable().orElseThrow().rows()).isEqualTo(55);
        assertThatThrownBy(() -> model.state(2, 9)).hasMessageContaining("by period 2");
        assertThat(Evaluation.of(model, model.policyByPeriod((period, age) -> "wait"), SETTINGS)
                        .gap())
                .isZero();
    }

    @Test
    void durationsGoalsAndForbiddenActionsWork() {
        MdpBuilder<Integer, String> walk = Mdp.startingAt(3)
                .actions(left -> List.of("step", "fly"))
                .cost((left, act) -> act.equals("fly") ? Double.POSITIVE_INFINITY : Math.signum(left))
                .transitions((left, act, next) -> {
                    next.add(Math.max(0, left - 1), 0.5);
                    next.add(left, 0.5);
                });
        Comparison total = Comparison.of(walk.discount(1).build(), SETTINGS);
        assertThat(total.solved().result().value()).isCloseTo(6, within(1e-6));
        assertThat(total.simulation().orElseThrow().value()).isCloseTo(6, within(0.05));
        double perPeriod = Solved.of(machine().average().build(), "auto", SETTINGS)
                .result()
                .value();
        assertThat(Solved.of(machine().duration((wear, act) -> 4).average().build(), "auto", SETTINGS)
                        .result()
                        .value())
                .isCloseTo(perPeriod / 4, within(1e-6));
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(
                        machine().cost((wear, act) -> 1 / (3 - wear.level())),
                        "cost: in state Wear[level=3] under action RUN, the lambda failed"),
                Arguments.of(
                        machine().cost((wear, act) -> Double.NaN),
                        "cost: in state Wear[level=0] under action RUN, a value is wrong. NaN"),
                Arguments.of(machine().cost((wear, act) -> Double.POSITIVE_INFINITY), "every action is forbidden"),
                Arguments.of(
                        machine().duration((wear, act) -> act.ordinal()),
                        "under action RUN, a value is wrong. 0 is not positive"),
                Arguments.of(
                        machine().transitions((wear, act, next) -> next.add(wear, 0.9)),
                        "under action RUN, the probabilities sum to 0.9"),
                Arguments.of(
                        machine().transitions((wear, act, next) -> next.add(wear, -0.5)), "-0.5 is not a probability"),
                Arguments.of(machine().transitions((wear, act, next) -> next.add(null, 1)), "a next state is null"),
                Arguments.of(machine().discount(0.5), "contradicts the discount"),
                Arguments.of(Mdp.startingAt(0).actions(state -> List.of("a")), "cost: the rule is missing"),
                Arguments.of(staying(0, List.of()), "in state 0, there is no action"),
                Arguments.of(staying(0, List.of("a", "a")), "holds an action twice"),
                Arguments.of(staying(List.of(new int[1]), List.of("a")), "an array never equals a copy"),
                Arguments.of(
                        staying(new ArrayList<>(List.of(0)), List.of("a")).transitions((state, act, next) -> {
                            state.set(0, 1 - state.get(0));
                            next.add(new ArrayList<>(state), 1);
                        }),
                        "the state was changed"));
    }

    private static <S> MdpBuilder<S, String> staying(S start, List<String> actions) {
        return Mdp.startingAt(start)
                .actions(state -> actions)
                .cost((state, act) -> 1)
                .transitions((state, act, next) -> next.add(state, 1));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsReportedWhereItStands(MdpBuilder<?, ?> builder, String message) {
        assertThatThrownBy(() -> builder.average().build())
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRunawayIsRefusedWithAStateThatShowsIt() {
        assertThatThrownBy(() -> staying(0, List.of("a"))
                        .transitions((age, act, next) -> next.add(age + 1, 1))
                        .stateLimit(1000)
                        .average()
                        .build())
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("more than 1,000 states, such as 1000");
    }

    @Test
    void statesThatJavaHashesAlikeAreSpread() {
        assertThat(IntStream.range(0, 90_000)
                        .map(i -> ValueHash.of(new Pair(i / 300, i % 300)))
                        .distinct()
                        .count())
                .isGreaterThan(89_990);
        assertThat(ValueHash.of(List.of(1, 2))).isEqualTo(ValueHash.of(new ArrayList<>(List.of(1, 2))));
    }

    @Test
    void statesThatPrintAlikeStayApartInAnExport(@TempDir Path folder) {
        record Shy(int level) {
            @Override
            public String toString() {
                return "=state";
            }
        }
        Mdp<Shy, String> model = staying(new Shy(0), List.of("a"))
                .cost((state, act) -> state.level())
                .transitions((state, act, next) -> next.add(new Shy((state.level() + 1) % 3), 1))
                .average()
                .build();
        new OutputFolder(folder, List.of()).write(Export.CSV.files(model, SETTINGS));
        assertThat(Solved.of(ModelFile.read(folder.resolve("model.yaml")).model(), "auto", SETTINGS)
                        .result()
                        .value())
                .isCloseTo(1, within(1e-6));
    }
}
