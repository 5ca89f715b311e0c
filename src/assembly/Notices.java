import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/**
 * Writes the archives' NOTICE and licence texts. It lists each jar that is shipped and each native library inside
 * OR-Tools' jars, which no POM names, and fails the build if the table of third parties does not cover one.
 */
public final class Notices {
    private static final String OWN_TEXT = "(?i)META-INF/(.*/)?[^/]*(licen[sc]e|notice)[^/]*";
    private static final String OPENING = """
            Overhaul is under the Apache License 2.0, which is in LICENSE.

            It is distributed with the software below, unchanged. The folder "licenses" has the text of each licence, and
            the notices that each jar carries. The source of each component is at the address given. An archive for one
            platform leaves out the other platforms' files.
            """;

    private Notices() {}

    /** Takes the table, the folder of jars, SPDX's jar of licence texts, and the folder to write. */
    public static void main(String[] arguments) throws IOException {
        List<CSVRecord> table = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(Files.newBufferedReader(Path.of(arguments[0])))
                .getRecords();
        Path licences = Files.createDirectories(Path.of(arguments[3], "licenses"));
        Set<String> shipped = new TreeSet<>();
        try (Stream<Path> jars = Files.list(Path.of(arguments[1]))) {
            for (Path jar : jars.toList()) {
                shipped.addAll(read(jar, licences));
            }
        }
        Set<String> uncovered = new TreeSet<>(shipped);
        StringBuilder notice = new StringBuilder(OPENING);
        for (CSVRecord row : table) {
            List<String> files = shipped.stream()
                    .filter(name -> name.matches(row.get("files")))
                    .toList();
            files.forEach(uncovered::remove);
            if (!files.isEmpty()) {
                notice.append(describe(row, files));
                Files.writeString(
                        licences.resolve(row.get("licence") + ".txt"), text(arguments[2], row.get("licence")));
            }
        }
        if (!uncovered.isEmpty()) {
            throw new IOException("Add the licence of these files to " + arguments[0] + ": " + uncovered);
        }
        Files.writeString(licences.resolveSibling("NOTICE"), notice);
    }

    private static String describe(CSVRecord row, List<String> files) {
        return "\n%s\n  Copyright %s\n  Licence: licenses/%s.txt\n  Source: %s\n  In: %s\n"
                .formatted(
                        row.get("component"),
                        row.get("holders"),
                        row.get("licence"),
                        row.get("source"),
                        files.size() > 4
                                ? files.get(0) + " and " + (files.size() - 1) + " other files"
                                : String.join(", ", files));
    }

    // Copies a jar's own notices, and returns its name with those of its native solvers.
    private static List<String> read(Path file, Path licences) throws IOException {
        List<String> names = new ArrayList<>(List.of(file.getFileName().toString()));
        try (JarFile jar = new JarFile(file.toFile())) {
            for (JarEntry entry :
                    jar.stream().filter(each -> !each.isDirectory()).toList()) {
                String name = entry.getName().replaceFirst(".*/", "");
                if (entry.getName().startsWith("ortools-")) {
                    names.add(name);
                } else if (entry.getName().matches(OWN_TEXT)) {
                    Path folder = Files.createDirectories(
                            licences.resolve(names.get(0).replaceFirst("\\.jar$", "")));
                    try (InputStream in = jar.getInputStream(entry)) {
                        Files.copy(in, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        }
        return names;
    }

    private static String text(String spdx, String licence) throws IOException {
        try (JarFile jar = new JarFile(spdx);
                JsonParser json = new JsonFactory()
                        .createParser(jar.getInputStream(jar.getEntry("resources/stdlicenses/" + licence + ".json")))) {
            while (json.nextToken() != null) {
                if ("licenseText".equals(json.currentName())) {
                    return json.nextTextValue();
                }
            }
        }
        throw new IOException("SPDX has no text for " + licence);
    }
}
