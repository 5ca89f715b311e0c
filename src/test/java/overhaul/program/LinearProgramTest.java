package overhaul.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import overhaul.testing.Fixtures;

class LinearProgramTest {
    /** Without its presolve, GLOP needs a pivot for each row here. With it, it needs none. */
    @Test
    void aSolveThatReachesItsLimitOnPivotsIsTriedAgain() {
        LinearProgram program = LinearProgram.minimise();
        for (int i = 0; i < 20; i++) {
            int variable = program.variable(0, Double.POSITIVE_INFINITY, -1);
            program.row().plus(1, variable).atMost(1);
            program.row().plus(1, variable).atMost(2);
        }
        String slow = "use_preprocessing:false initial_basis:NONE";
        assertThat(program.solve(List.of(slow), 2, Fixtures.SETTINGS.start())).isEmpty();
        assertThat(program.solve(List.of(slow, ""), 2, Fixtures.SETTINGS.start()))
                .get()
                .extracting(LinearSolution::objective)
                .isEqualTo(-20.0);
    }
}
