package overhaul.model.mdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

/** Tables as other tools write them: with rewards, goals, horizons and forbidden actions. */
class OtherToolsTablesTest {
    @TempDir
    Path folder;

    private Path model(String fields, String amount, String rows) {
        Fixtures.write(
                folder,
                "t.csv",
                "state,action," + amount + ",next_state,probability\n" + rows.replace(' ', '\n') + "\n");
        return Fixtures.write(folder, "m.yaml", "kind: mdp\ntransitions: t.csv\n" + fields + "\n");
    }

    private double value(Path model) {
        JsonNode result = Command.json("compare", model, "--out", folder.resolve("out"));
        assertThat(result.get("exact").findValuesAsText("status"))
                .hasSizeGreaterThanOrEqualTo(3)
                .containsOnly("optimal");
        double value = result.at("/exact/0/value").asDouble();
        assertThat(result.at("/simulation/mean").asDouble(Double.NaN))
                .isCloseTo(
                        value,
                        within(1e-6 + 2.5 * result.at("/simulation/half_width").asDouble()));
        assertThat(Command.json("evaluate", model, "--policy", folder.resolve("out/policy.csv"))
                        .get("value")
                        .asDouble())
                .isCloseTo(value, within(1e-6));
        Command.json("export", model, "--format", "csv", "--out", folder.resolve("copy"));
        assertThat(Command.json("solve", folder.resolve("copy/model.yaml"))
                        .get("value")
                        .asDouble())
                .isCloseTo(value, within(1e-5));
        return value;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        discount: 0.5 | reward | a,low,1,a,1 a,high,3,a,1 a,barred,-inf,a,1                    | -6
        discount: 0.5 | cost   | a,barred,inf,a,0 a,go,2,a,1 a,also,Infinity,b,1 b,x,0,b,1     | 4
        discount: 0.5 | cost   | a,go,2,a,1 a,go,inf,b,0 b,x,0,b,1                             | 4
        discount: 0.5 | cost   | a,toss,1,a,0.5 a,toss,3,a,0.5                                 | 4
        discount: 1   | cost   | a,trap,0,t,1 a,pay,5,g,1 t,x,1,t,1 g,x,0,g,1                  | 5
        discount: 1   | cost   | a,risk,0,t,0.001 a,risk,0,g,0.999 a,pay,5,g,1 t,x,1,t,1 g,x,0,g,1 | 5
        discount: 1   | reward | a,idle,0,b,1 b,idle,0,a,1 b,cash,7,g,1 g,x,0,g,1              | -7
        discount: 1   | cost   | a,up,1,b,1 b,down,-1,a,1 b,leave,2,g,1 g,x,0,g,1              | 3
        discount: 1   | cost   | a,pay,2,g,1 g,x,0,g,1 far,x,-1,far,1                          | 2
        horizon: 3    | cost   | a,run,1,b,1 a,keep,2,a,1 b,run,9,b,1                          | 5
        """)
    @Tag("slow")
    void theValueIsRightByEveryRoute(String fields, String amount, String rows, double expected) {
        assertThat(value(model(fields, amount, rows))).isCloseTo(expected, within(1e-5));
    }

    @Test
    void aRewardIsShownBesideItsCost() {
        assertThat(Command.json("solve", model("discount: 0.5", "reward", "a,x,3,a,1"))
                        .get("reward")
                        .asDouble())
                .isCloseTo(6, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a,x,1,a,1                                             | is infinite
        a,x,0,t,1e-12 a,x,0,g,1 t,x,1e-9,t,1 g,x,0,g,1        | is infinite
        a,loop,-1,b,1 b,back,0.5,a,1 a,leave,0,g,1 g,x,0,g,1  | no least value
        """)
    void aTotalThatIsNotFiniteIsNoAnswer(String rows, String message) {
        Command run = Command.of("solve", model("discount: 1", "cost", rows));
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aPolicyThatNeverReachesTheGoalCostsInfinity() {
        Path model = model("discount: 1", "cost", "a,stay,1,a,1 a,go,5,g,1 g,x,0,g,1");
        assertThat(Command.of(
                                "evaluate",
                                model,
                                "--policy",
                                Fixtures.write(folder, "p.csv", "state,action\na,stay\ng,x\n"))
                        .out())
                .contains("The cost is infinite");
    }

    @Test
    void aStateOfAHorizonNamesItsPeriod() {
        Path model = model("horizon: 3", "cost", "a,run,1,b,1 a,keep,2,a,1 b,run,9,b,1");
        assertThat(Command.json("solve", model, "--at", "2,a").at("/at/action").asText())
                .isEqualTo("run");
        assertThat(Command.json("solve", model, "--at", "0, a").at("/at/action").asText())
                .isEqualTo("keep");
        assertThat(Command.refusal("solve", model, "--at", "a")).contains("'0,a'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        cost   | a,x,inf,a,1  | t.csv:2: action 'x' in state 'a' is forbidden, and the state has no other
        cost   | a,x,-inf,a,1 | To forbid it, write inf.
        reward | a,x,inf,a,1  | To forbid it, write -inf.
        """)
    void aMisplacedInfinityIsRefused(String amount, String rows, String message) {
        assertThat(Command.refusal("solve", model("discount: 0.5", amount, rows)))
                .contains(message);
    }
}
