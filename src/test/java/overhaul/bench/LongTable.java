package overhaul.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import overhaul.io.ModelFile;

/** Tables of any length, to time reading them into a model. */
enum LongTable {
    LOG("a dated CSV log", "log.csv"),
    WORKBOOK("the same log as xlsx", "log.xlsx"),
    MDP("an `mdp` table", "mdp.csv");

    private static final String WEAR = """
            kind: wear
            discount: 0.95
            joint_cost: 3
            parts: [{name: a, limit: 90, cost: 1}, {name: b, limit: 90, cost: 2}]
            history:\s""";

    final String description;
    private final String file;

    LongTable(String description, String file) {
        this.description = description;
        this.file = file;
    }

    /** Returns the least of three times, so that the first reading warms the code up. */
    double secondsToRead(int rows) throws IOException {
        Path folder = Files.createDirectories(Path.of("target/long-tables"));
        write(folder.resolve(file), rows);
        Path model = Files.writeString(
                folder.resolve("model.yaml"), (this == MDP ? "kind: mdp\ndiscount: 0.9\ntransitions: " : WEAR) + file);
        double least = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 3; round++) {
            long started = System.nanoTime();
            ModelFile.read(model);
            least = Math.min(least, (System.nanoTime() - started) / 1e9);
        }
        return least;
    }

    private void write(Path path, int rows) throws IOException {
        IntFunction<String> line = row -> this == MDP ? transition(row, rows / 4) : record(row);
        if (this != WORKBOOK) {
            Files.write(path, IntStream.rangeClosed(0, rows).mapToObj(line).toList());
            return;
        }
        try (OutputStream out = Files.newOutputStream(path);
                Workbook workbook = new Workbook(out, "bench", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("log");
            for (int row = 0; row <= rows; row++) {
                String[] cells = line.apply(row).split(",");
                for (int column = 0; column < cells.length; column++) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
    }

    // Each asset has 100 records, ten days apart, of each part in turn.
    private static String record(int row) {
        return row == 0
                ? "asset,part,date"
                : "m" + (row - 1) / 100 + (row % 2 == 0 ? ",a," : ",b,")
                        + LocalDate.of(2020, 1, 1).plusDays(10L * ((row - 1) % 100));
    }

    // Each state has two actions with two successors.
    private static String transition(int row, int states) {
        int entry = row - 1;
        return row == 0
                ? "state,action,cost,next_state,probability"
                : "s" + entry / 4 + ",a" + entry / 2 % 2 + ",1.5,s" + entry % states + ",0.5";
    }
}
