package overhaul.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import overhaul.run.Text;

/** The hardware and the software that figures were measured on. */
public final class Machine {
    private Machine() {}

    /** Returns Overhaul's version. */
    public static String version() {
        return versions().get(0);
    }

    /** Returns the versions of the numerical libraries. */
    public static String libraries() {
        return versions().get(1);
    }

    private static List<String> versions() {
        return Resources.text("/overhaul/version.txt").lines().toList();
    }

    /** Returns the processor, its cores, the system and the Java version; nothing that names the machine itself. */
    public static String describe() {
        return processor() + ", " + Text.count(Runtime.getRuntime().availableProcessors(), "core") + ", "
                + System.getProperty("os.name") + ", Java " + System.getProperty("java.version");
    }

    private static String processor() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.replaceFirst(".*?: *", ""))
                    .findFirst()
                    .orElse(System.getProperty("os.arch"));
        } catch (IOException | InvalidPathException notLinux) {
            return System.getProperty("os.arch");
        }
    }
}
