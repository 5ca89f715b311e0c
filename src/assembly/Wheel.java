import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs the Python package with the examples, the jar and this platform's libraries as a wheel, so that the build needs no Python. */
final class Wheel {
    /** The wheel's tag for each of OR-Tools' platforms. */
    private static final Map<String, String> TAGS = Map.of(
            "linux-x86-64",
            "linux_x86_64",
            "linux-aarch64",
            "linux_aarch64",
            "darwin-x86-64",
            "macosx_11_0_x86_64",
            "darwin-aarch64",
            "macosx_11_0_arm64",
            "win32-x86-64",
            "win_amd64");

    private final ZipOutputStream zip;
    private final StringBuilder record = new StringBuilder();

    private Wheel(ZipOutputStream zip) {
        this.zip = zip;
    }

    /** Takes the build's folder and the version. */
    public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
        Path target = Path.of(arguments[0]);
        String platform = platform();
        String tag = "py3-none-" + TAGS.get(platform);
        String info = "overhaul-" + arguments[1] + ".dist-info/";
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(
                Files.newOutputStream(target.resolve("overhaul-" + arguments[1] + "-" + tag + ".whl"))))) {
            Wheel wheel = new Wheel(zip);
            wheel.addAll("", Path.of("src/main/python"), name -> name.endsWith(".py") || name.equals("py.typed"));
            wheel.addAll("overhaul/models/", Path.of("models"), name -> !name.endsWith(".pyc"));
            wheel.add("overhaul/java/overhaul.jar", Files.readAllBytes(target.resolve("overhaul.jar")));
            wheel.add("overhaul/java/jvm.options", Files.readAllBytes(Path.of("bin/jvm.options")));
            wheel.addAll(
                    "overhaul/java/lib/",
                    target.resolve("lib"),
                    name -> name.contains(platform) || TAGS.keySet().stream().noneMatch(name::contains));
            wheel.addAll(info, target.resolve("notices"), name -> true);
            wheel.add(info + "LICENSE", Files.readAllBytes(Path.of("LICENSE")));
            wheel.add(
                    info + "METADATA",
                    Files.readString(Path.of("src/assembly/PKG-INFO")).replace("${project.version}", arguments[1]));
            wheel.add(
                    info + "WHEEL",
                    "Wheel-Version: 1.0\nGenerator: overhaul\nRoot-Is-Purelib: false\nTag: " + tag + "\n");
            wheel.add(info + "entry_points.txt", "[console_scripts]\noverhaul = overhaul.__main__:main\n");
            wheel.add(info + "RECORD", wheel.record + info + "RECORD,,\n");
        }
    }

    private static String platform() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String processor = System.getProperty("os.arch").equals("aarch64") ? "aarch64" : "x86-64";
        return system.startsWith("windows")
                ? "win32-x86-64"
                : (system.startsWith("mac") ? "darwin-" : "linux-") + processor;
    }

    private void addAll(String prefix, Path folder, Predicate<String> wanted)
            throws IOException, NoSuchAlgorithmException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                if (wanted.test(file.getFileName().toString())) {
                    add(prefix + folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
                }
            }
        }
    }

    private void add(String name, String text) throws IOException, NoSuchAlgorithmException {
        add(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private void add(String name, byte[] content) throws IOException, NoSuchAlgorithmException {
        zip.setLevel(name.endsWith(".jar") ? Deflater.NO_COMPRESSION : Deflater.DEFAULT_COMPRESSION);
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
        zip.closeEntry();
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(content);
        record.append(name + ",sha256="
                + Base64.getUrlEncoder().withoutPadding().encodeToString(hash) + "," + content.length + "\n");
    }
}
