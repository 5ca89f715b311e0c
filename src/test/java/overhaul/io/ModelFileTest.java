package overhaul.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.input.InputException;
import overhaul.model.Model;
import overhaul.testing.Fixtures;

class ModelFileTest {
    private static final String MODEL = """
            kind: wear
            discount: 0.9
            parts:
            - name: a
              limit: 10
              cost: 5
              rates:
              - [1, 2]
              - [2, 3]
            - {name: b, limit: 12, cost: 7, rates: [[1, 1], [1, 4]]}
            """;

    @TempDir
    Path folder;

    private Model read(String text, String... overrides) {
        return ModelFile.read(Fixtures.write(folder, "m.yaml", text), overrides).model();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            discount: 0.9 | discont: 0.9       | m.yaml:2: discont: unknown key 'discont'. Did you mean 'discount'?
            discount: 0.9 | discount: 95       | m.yaml:2: discount: 95 is outside (0, 1)
            discount: 0.9 | discount: .nan     | m.yaml:2: discount: '.nan' is not a number
            discount: 0.9 | name: x            | m.yaml:1: no criterion
            discount: 0.9 | kind: wear         | m.yaml:2: kind: the key 'kind' is also at
            discount: 0.9 | format: 2          | m.yaml:2: format: 2 is not a format
            kind: wear    | kind: waer         | m.yaml:1: kind: 'waer' is not known here. Did you mean 'wear'?
            cost: 5       | cost: -5           | m.yaml:6: parts.0.cost: -5 is negative
            cost: 5       | cost: 5 EUR        | m.yaml:6: parts.0.cost: '5 EUR' is not a number
            cost: 5       | cost:              | m.yaml:4: parts.0: 'cost' is missing
            limit: 10     | limit: 0.9         | m.yaml:5: parts.0.limit: '0.9' is not a whole number
            [2, 3]        | [2]                | m.yaml:9: parts.0.rates.1: 1 rate where 2 should be
            [2, 3]        | [2, 0]             | m.yaml:9: parts.0.rates.1.1: 0 is not positive
            [2, 3]        | [2, 3              | m.yaml:10: cannot read
            name: b       | name: A            | m.yaml:10: parts.1.name: 'A' is taken already
            """)
    void anErrorNamesTheFileLineFieldAndValue(String from, String to, String message) {
        assertThatThrownBy(() -> read(MODEL.replace(from, to)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void jsonWithTabsAndAnchorsGiveTheSameModel() {
        assertThat(read("""
                {
                \t"kind": "wear", "discount": 9e-1,
                \t"parts": [{"name":"a","limit":10,"cost":5,"rates":[[1,2],[2,3]]},
                \t\t{"name":"b","limit":12,"cost":7,"rates":[[1,1],[1,4]]}]
                }""")).isEqualTo(read(MODEL));
        assertThat(read(
                        "kind: wear\ndiscount: 0.9\nparts:\n- &a {name: a, limit: 10, cost: 5, rates: [[1, 2], [2, 3]]}\n"
                                + "- {<<: *a, name: b, limit: 12, cost: 7, rates: [[1, 1], [1, 4]]}"))
                .isEqualTo(read(MODEL));
    }

    @Test
    void setOverridesAnyFieldByItsPath() {
        assertThat(read(MODEL, "parts.0.cost=80", "parts.1.rates.1=[2, 4]"))
                .isEqualTo(read(MODEL.replace("cost: 5", "cost: 80").replace("[1, 4]", "[2, 4]")));
        assertThatThrownBy(() -> read(MODEL, "parts.2.cost=1"))
                .hasMessageContaining("--set 'parts.2.cost=1'", "no item '2'");
        assertThatThrownBy(() -> read(MODEL, "parts.0.cost=x"))
                .hasMessageContaining("--set 'parts.0.cost=x': parts.0.cost: 'x'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,2\n2,3\n", "Rates of a\nmode;low;high\nlow;1;2\nhigh;2,0;3\n", ",0,1\n0,1,2\n1,2,3\n"})
    void aRateTableMayBeAFileWithOrWithoutLabels(String table) {
        Fixtures.write(folder, "rates.csv", table);
        assertThat(read(MODEL, "parts.0.rates=rates.csv")).isEqualTo(read(MODEL));
    }

    @Test
    void labelsAndRemarksAroundAMatrixChangeNothing() {
        Fixtures.write(folder, "bare.csv", "1,2\n3,4\n");
        for (String text : List.of(
                "low,high,Notes\n1,2,checked\n3,4\n",
                ",1,2\n1,1,2\n2,3,4\n",
                ",a,b\n10,1,2\n20,3,4\n",
                "Rates\nfrom,a,b\na,1,2\nb,3,4\n")) {
            Fixtures.write(folder, "rates.csv", text);
            assertThat(read(MODEL, "parts.0.rates=rates.csv"))
                    .as(text)
                    .usingRecursiveComparison()
                    .isEqualTo(read(MODEL, "parts.0.rates=bare.csv"));
        }
    }

    @Test
    void aMatrixWithTwoReadingsIsRefused() {
        Fixtures.write(folder, "gap.csv", ",2,3\n2,3,4\n4,5,6\n");
        assertThatThrownBy(() -> read(MODEL, "parts.0.rates=gap.csv"))
                .hasMessageContaining("gap.csv:1: ")
                .hasMessageContaining("lacks its first number");
        Fixtures.write(folder, "order.csv", ",b,a\na,2,1\nb,4,3\n");
        assertThatThrownBy(() -> read(MODEL, "parts.0.rates=order.csv"))
                .hasMessageContaining("order.csv:1: the columns, 'b, a', are in another order");
    }

    @Test
    void anErrorInAMatrixFileNamesItsLine() {
        Fixtures.write(folder, "rates.csv", "1,2\n2,x\n");
        assertThatThrownBy(() -> read(MODEL, "parts.0.rates=rates.csv"))
                .hasMessageContaining("rates.csv:2: parts.0.rates.1.1: 'x' is not a number");
    }
}
