package overhaul.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

class AwkwardFilesTest {
    @TempDir
    Path folder;

    private static Path file(String name) {
        return Fixtures.trial("files/" + name);
    }

    @ParameterizedTest
    @CsvSource({
        "elapsed-hours, point, 2237.56, hours",
        "true-numbers, comma, 2.3348, ''",
        "iso-date, point, 2237.56, ''",
        "strict, point, 2237.56, ''",
        "no-styles, point, 2237.56, ''"
    })
    void aWorkbookGivesWhatItShows(String name, String mark, double scale, String unit) {
        JsonNode fit = Command.json(
                "fit", "lifetimes", file(name + ".xlsx"), "--distribution", "weibull", "--decimal-mark", mark);
        assertThat(fit.get("scale").asDouble()).isCloseTo(scale, withinPercentage(0.01));
        assertThat(Command.of("fit", "lifetimes", file(name + ".xlsx"), "--decimal-mark", mark)
                        .out())
                .contains(unit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"merged-cells", "padded-format", "escaped-return"})
    void noRowOfALogIsLost(String name) {
        JsonNode solved = Command.json("solve", file(name + ".yaml"), "--set", "estimate.use=tables");
        assertThat(solved.get("value").asDouble()).isCloseTo(459.78992, withinPercentage(0.01));
        assertThat(solved.get("history_cost").asDouble()).isEqualTo(30);
    }

    @Test
    void whatCannotBeReadIsNamedByItsCause() {
        assertThat(Command.refusal("fit", "lifetimes", file("stray-quote.csv"))).contains("swallows");
        assertThat(Command.refusal("fit", "degradation", file("unsaved-formula.xlsx")))
                .contains("formula with no saved value");
        assertThat(Command.refusal("solve", file("gbk.yaml"))).contains("transitions.encoding");
        assertThat(Command.refusal(
                        "fit", "lifetimes", Fixtures.write(folder, "nul.csv", "time,event\n300,1\n400\0,1\n500,0\n")))
                .contains("nul.csv:3", "not text");
        assertThat(Command.refusal("fit", "lifetimes", file("hidden-rows.xlsx")))
                .contains("hidden");
    }

    @Test
    void aRemarkMayStillSpanLines() {
        Path file = Fixtures.write(folder, "t.csv", "time,event,remark\n300,1,\"noisy, hot\nsince week 2\"\n500,1,\n");
        assertThat(Command.json("fit", "lifetimes", file, "--distribution", "exponential")
                        .get("scale")
                        .asDouble())
                .isCloseTo(400, withinPercentage(0.01));
    }

    @Test
    void oneCurrencyIsReadAndTwoAreRefused() {
        Path model = Fixtures.write(folder, "m.yaml", "kind: mdp\ncriterion: average\ntransitions: t.csv\n");
        String header = "state,action,cost,next_state,probability\n";
        Fixtures.write(folder, "t.csv", header + "a,x,\"$1,200.50\",b,1\nb,x,-$0.50,a,1\n");
        assertThat(Command.json("solve", model).get("value").asDouble()).isCloseTo(600, within(1e-6));
        Fixtures.write(folder, "t.csv", header + "a,x,$12,b,1\nb,x,5 \u20AC,a,1\n");
        assertThat(Command.refusal("solve", model)).contains("another currency");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0_d                      | NUMBER
            0.0 d                    | NUMBER
            0.0" days";[Red]-0.0     | NUMBER
            General" h"              | NUMBER
            0.00E+00                 | NUMBER
            [$-411]ge.m.d            | DATE
            [$-F800]dddd, mmmm dd    | DATE
            mmm                      | DATE
            h:mm AM/PM               | CLOCK
            mm:ss.0                  | CLOCK
            [h]:mm                   | HOURS
            [Blue][mm]:ss            | MINUTES
            """)
    void aFormatIsKnownByItsTokens(String code, CellFormat format) {
        assertThat(CellFormat.of(code)).isEqualTo(format);
    }
}
