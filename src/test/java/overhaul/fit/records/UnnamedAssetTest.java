package overhaul.fit.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

class UnnamedAssetTest {
    // Taken for one machine, these pumps' seals would get a shape below 1, and they wear out.
    @Test
    void aRowOfUnitsDoesNotHideTheColumnThatNamesTheMachines(@TempDir Path folder) {
        String log = Fixtures.read(Path.of("models/work-orders.csv")).replaceFirst("\n", "\n-,,,,\n");
        assertThat(Command.refusal("fit", "lifetimes", Fixtures.write(folder, "orders.csv", log), "--part", "seal"))
                .contains("Does it tell machines apart?", "--columns asset=Pump");
    }
}
