package overhaul.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.input.Column;
import overhaul.input.Field;
import overhaul.input.Header;
import overhaul.input.Table;
import overhaul.input.TableOptions;

class TableFileTest {
    private static final TableOptions PLAIN = TableOptions.of(Field.scalar("", "table", "t.csv"));

    @TempDir
    Path folder;

    private Table read(String text, String encoding) throws IOException {
        Path file = Files.write(folder.resolve("t.csv"), text.getBytes(encoding));
        Header header = Header.of(List.of("name", "value"));
        return TableFile.table(file, header, PLAIN);
    }

    static Stream<Arguments> savedForms() {
        String clean = "name,value\nLüfter,1250.5\nb,3\n";
        return Stream.of(
                Arguments.of(clean, "UTF-8"),
                Arguments.of("\uFEFF" + clean, "UTF-16BE"),
                Arguments.of("\uFEFF" + clean, "UTF-32LE"),
                Arguments.of("\uFEFF" + clean, "UTF-8"),
                Arguments.of("\uFEFF" + clean.replace(',', '\t').replace("\n", "\r\n"), "UTF-16LE"),
                Arguments.of(clean.replace('\n', '\r'), "UTF-8"),
                Arguments.of("```csv\n" + clean.replace("3", "\uFF13") + "```\n", "UTF-8"),
                Arguments.of("sep=;\nname;value\nLüfter;1.250,5\nb;3", "UTF-8"),
                Arguments.of("Fans, hall 3\n\n NAME , Value ,note\n Lüfter , \"1,250.5\",x\n,,\nb,3\n", "UTF-8"),
                Arguments.of("value|name\n1 250,5|Lüfter\n# end of page\nvalue|name\n3|b\n", "UTF-8"));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void howeverItWasSavedTheTableIsTheSame(String text, String encoding) throws IOException {
        Table table = read(text, encoding);
        assertThat(table.rows()).isEqualTo(2);
        assertThat(table.column("name").text(0)).isEqualTo("Lüfter");
        assertThat(table.column("value").number(0)).isEqualTo(1250.5);
        assertThat(table.column("value").number(1)).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-25",
                "2024/3/25",
                "25/03/2024",
                "3/25/24",
                "25.03.2024",
                "25-Mar-24",
                "March 25th, 2024",
                "Mon, 25 March 2024",
                "20240325",
                "45376",
                "2024-03-25T00:00:00Z",
                "2024-03-25 01:30+01:30",
                "3/25/2024 12:00:00 AM",
                "2024-03-24T19:00:00.000-0500"
            })
    void theUsualSpellingsOfADateAreTheSameMoment(String date) throws IOException {
        assertThat(read("name;value\na;" + date, "UTF-8").column("value").instant(0))
                .isEqualTo((double) Instant.parse("2024-03-25T00:00:00Z").getEpochSecond());
    }

    @Test
    void oneCellSettlesTheOrderOfDayAndMonthForItsColumn() throws IOException {
        Column dates = read("name,value\na,02/01/2024\nb,02/13/2024", "UTF-8").column("value");
        assertThat(dates.instant(1) - dates.instant(0)).isEqualTo(12 * 86_400.0);
    }

    @Test
    void linesAreCountedThroughBlankRowsAndQuotedLineBreaks() throws IOException {
        assertThat(read("name,value\n\n\"a\nb\",1\nc,2\n", "UTF-8").line(1)).isEqualTo(5);
    }

    @Test
    void aStrayByteInUtf8IsRefusedAtItsLine() {
        String mixed =
                new String("name,value\nSüd,1\nSüd,2\n".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1)
                        + "Süd,3";
        assertThatThrownBy(() -> read(mixed, "ISO-8859-1"))
                .hasMessageContaining("t.csv:4: a byte here is not text in UTF-8");
    }

    @ParameterizedTest
    @CsvSource({"Płaszów, windows-1250", "Подшипник, windows-1251", "Lüfter, windows-1252", "Lüfter, UTF-16LE"})
    void anyOtherEncodingMustBeNamed(String name, String encoding) {
        assertThatThrownBy(() -> read("name;value\n" + name + ";1\n", encoding))
                .hasMessageContainingAll("CSV UTF-8", "table.encoding");
        Table named = TableFile.table(
                folder.resolve("t.csv"), Header.of(List.of("name")), PLAIN.given("encoding", List.of(encoding)));
        assertThat(named.column("name").text(0)).isEqualTo(name);
    }
}
