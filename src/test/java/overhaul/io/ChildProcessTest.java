package overhaul.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import overhaul.run.Shell;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

class ChildProcessTest {
    // With /s, cmd takes off the first and the last quote of what follows /c. Java quotes no argument that has them.
    @Test
    void onWindowsACommandKeepsItsOwnQuotes() {
        String command = "\"C:\\Program Files\\Python\\python.exe\" \"my policy.py\"";
        assertThat(String.join(" ", ChildProcess.shell(command, true, false)))
                .isEqualTo("cmd /d /s /c \"" + command + "\"");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProgramIsSentOnlyAscii(@TempDir Path folder) {
        Path heard = folder.resolve("heard");
        try (PolicyProgram program = new PolicyProgram(
                "head -n 1 > " + Shell.quote(heard.toString()) + "; echo '{\"actions\": [0]}'",
                folder,
                "{}",
                30,
                Fixtures.SETTINGS)) {
            program.decide(List.of("gr\u00F6\u00DFe \uD83D\uDD27"), List.of());
        }
        assertThat(Fixtures.read(heard)).isASCII();
        assertThat(Command.parse(Fixtures.read(heard)).at("/states/0").asText())
                .isEqualTo("gr\u00F6\u00DFe \uD83D\uDD27");
    }
}
