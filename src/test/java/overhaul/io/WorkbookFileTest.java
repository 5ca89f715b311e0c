package overhaul.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class WorkbookFileTest {
    @TempDir
    Path folder;

    private Path workbook(String... tables) throws IOException {
        Path file = folder.resolve("orders.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Exported for the gearbox review");
            for (String table : tables) {
                Worksheet sheet = book.newWorksheet(table);
                sheet.value(0, 1, "Work orders");
                sheet.value(2, 1, "Component");
                sheet.value(2, 2, "Done on");
                List<String> lines = Fixtures.read(Path.of("models/gears-2.csv"))
                        .lines()
                        .skip(1)
                        .toList();
                for (int i = 0; i < lines.size(); i++) {
                    String[] cells = lines.get(i).replace("\"1,2\"", "3").split(",");
                    if (cells[0].equals("3")) {
                        sheet.value(3 + i, 1, "1 + 2");
                    } else {
                        sheet.value(3 + i, 1, Integer.valueOf(cells[0]));
                    }
                    sheet.value(3 + i, 2, LocalDate.of(2024, 1, 1).plusDays(Long.parseLong(cells[1])));
                    sheet.style(3 + i, 2).format("dd/mm/yyyy").set();
                }
                sheet.value(30, 1, "oil filter");
            }
        }
        return file;
    }

    private static Object[] solve(Path log, String... more) {
        return Stream.concat(
                        Stream.of(
                                "solve",
                                "models/gears-rates.yaml",
                                "--method=value-iteration",
                                "--history",
                                log,
                                "--set=start=2024-01-01",
                                "--set=history.columns={part: component, date: Done on}"),
                        Stream.of(more))
                .toArray();
    }

    @Test
    void aWorkOrderExportGivesTheCleanLogsResult() throws IOException {
        JsonNode result = Command.json(solve(workbook("2024")));
        assertThat(result.get("history_objective").asDouble()).isEqualTo(1);
        assertThat(result.get("history_cost").asDouble()).isEqualTo(2900 / 114.0);
        assertThat(Command.of(solve(workbook("2024"))).out().replaceAll("\\s+", " "))
                .contains("It leaves out 1 row about other parts.");
    }

    @Test
    void twoSheetsThatFitNeedTheOptionThatChooses() throws IOException {
        Path file = workbook("North", "South");
        assertThat(Command.refusal(solve(file))).contains("'North' and 'South'", "history.sheet");
        assertThat(Command.json(solve(file, "--set=history.sheet=South"))
                        .get("history_objective")
                        .asDouble())
                .isEqualTo(1);
    }

    @Seeds(30)
    void aDamagedWorkbookEndsInAResultOrARefusal(int seed) throws IOException {
        Path file = workbook("2024");
        byte[] bytes = Files.readAllBytes(file);
        Random random = Fixtures.random(seed);
        bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
        Files.write(file, seed % 5 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
        Command run = Command.of(solve(file, "--set=parts.0.limit=30", "--time-limit=0.1"));
        assertThat(run.exit()).as(run.err()).isIn(0, 2);
    }

    // Newer JDKs allow 100,000 entities unless told otherwise, and CI runs this on the newest.
    @Test
    void manyAmpersandsAreNoReasonToRefuse() throws IOException {
        Path file = folder.resolve("lives.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Lives");
            sheet.value(0, 0, "time");
            sheet.value(0, 1, "remark");
            for (int row = 1; row <= 1200; row++) {
                sheet.value(row, 0, row);
                sheet.inlineString(row, 1, "R&D ".repeat(100));
            }
        }
        assertThat(Command.json("fit", "lifetimes", file, "--distribution=exponential")
                        .get("units")
                        .asInt())
                .isEqualTo(1200);
    }
}
