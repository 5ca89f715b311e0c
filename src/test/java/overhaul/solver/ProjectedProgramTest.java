package overhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import overhaul.io.ModelFile;
import overhaul.model.DecisionModel;
import overhaul.model.Labels;
import overhaul.model.wear.Part;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearSystem;
import overhaul.process.Choices;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Kernel;
import overhaul.process.PlainChoices;
import overhaul.process.SparseKernel;
import overhaul.run.Status;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class ProjectedProgramTest {
    // Slow rates let a state lead to itself, and little dispersion leaves the cycles nearly closed.
    private static WearModel wear(int seed) {
        Random random = Fixtures.random(seed);
        double pace = seed % 3 == 0 ? 0.1 : 3;
        Supplier<double[][]> table = () -> Stream.generate(
                        () -> random.doubles(3, 0.2 * pace, 2 * pace).toArray())
                .limit(3)
                .toArray(double[][]::new);
        List<Part> parts = Stream.of("a", "b")
                .map(name -> new Part(
                        name, 23 + random.nextInt(10), 1 + random.nextInt(20), random.nextInt(2) * random.nextInt(90)))
                .toList();
        return new WearModel(
                new WearSystem(
                        Labels.NONE,
                        parts,
                        1 + random.nextInt(40),
                        seed % 2 == 1 ? Criterion.average() : new Criterion.Discounted(1 - pace / 30)),
                new RateTables(
                        table.get(), table.get(), random.nextInt(3) == 0 ? 0 : Math.exp(random.nextDouble(-5, 1))));
    }

    @Seeds(12)
    void itsOwnValuesProveThePolicyThatPolicyIterationFinds(int seed) {
        DecisionProcess process = wear(seed).process();
        Bellman bellman = new Bellman(process, Fixtures.SETTINGS.workers());
        Candidate found = new ProjectedProgram(ProjectedProgram.pays(process).orElseThrow(), bellman, Fixtures.SETTINGS)
                .solve()
                .orElseThrow();
        Certificate own = Certificate.ofOptimum(bellman, found.values(), found.actions());
        Solution other = Method.POLICY_ITERATION.solve(process, Fixtures.SETTINGS);
        assertThat(own.closes(Fixtures.SETTINGS)).isTrue();
        assertThat(IntStream.range(0, process.states()))
                .allMatch(state ->
                        own.lower(state) <= other.upperBound(state) && other.lowerBound(state) <= own.upper(state));
    }

    @Test
    void aProcessThatCanGoBackIsNotProjected() {
        Kernel backwards = SparseKernel.of(new double[][] {{0, 1, 0}, {0.5, 0, 0.5}, {1, 0, 0}});
        Choices choices = new PlainChoices(
                3, state -> 2, (state, action) -> action + state, (state, action) -> action == 0 ? state : 0);
        assertThat(Excursions.of(DecisionProcess.of(choices, backwards, Criterion.average()), 10))
                .isEmpty();
    }

    @Test
    @Tag("slow")
    void theAverageCostOfTheMeshIsProven() {
        DecisionModel mesh = (DecisionModel)
                ModelFile.read(Fixtures.trial("wear/mesh-true.yaml")).model();
        Solution solution = Method.LP.solve(mesh.process(), Fixtures.SETTINGS);
        assertThat(mesh.methods()).startsWith(Method.LP);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.finish()).isEqualTo(Finish.NONE);
        assertThat(solution.value()).isCloseTo(14.84818732, within(1e-7));
    }
}
