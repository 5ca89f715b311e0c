package overhaul.program;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import overhaul.run.Lists;

/**
 * OR-Tools' native files, unpacked once into the user's cache. The folder is named after their checksums, and each file
 * appears whole or not at all, so any number of runs may start together.
 */
final class NativeCache {
    /** Windows does not look beside a library for those that it needs, so they are loaded first, in this order. */
    private static final List<String> WINDOWS_ORDER = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private NativeCache() {}

    static void load() throws IOException {
        libraries(home()).forEach(library -> System.load(library.toString()));
    }

    private static Path home() {
        String chosen = System.getProperty("overhaul.cache");
        return Stream.of(chosen, System.getenv("XDG_CACHE_HOME"), System.getenv("LOCALAPPDATA"))
                .filter(name -> name != null && !name.isEmpty())
                .map(Path::of)
                .findFirst()
                .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache"))
                .resolve("overhaul");
    }

    /** Returns the libraries to load, in order, and unpacks any that are missing or of the wrong size. */
    static List<Path> libraries(Path home) throws IOException {
        String prefix = "ortools-" + Platform.RESOURCE_PREFIX + "/";
        String main = System.mapLibraryName("jniortools");
        URL resource = NativeCache.class.getClassLoader().getResource(prefix + main);
        if (!home.isAbsolute()
                || resource == null
                || !(resource.openConnection() instanceof JarURLConnection connection)) {
            throw new IOException("There is no cache, or no archive with " + prefix);
        }
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
            List<JarEntry> entries = jar.stream()
                    .filter(entry -> entry.getName().startsWith(prefix) && !entry.isDirectory())
                    .toList();
            long checksum = entries.stream().mapToLong(JarEntry::getCrc).reduce(0, (sum, each) -> 31 * sum + each);
            Path folder = Files.createDirectories(
                    home.resolve("ortools-" + Platform.RESOURCE_PREFIX + "-" + Long.toHexString(checksum)));
            for (JarEntry entry : entries) {
                String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
                unpack(jar, entry, folder.resolve(name));
            }
            List<String> first = Platform.isWindows() ? Lists.map(WINDOWS_ORDER, System::mapLibraryName) : List.of();
            return Lists.map(Lists.concat(first, List.of(main)), folder::resolve);
        }
    }

    private static boolean whole(Path file, JarEntry entry) throws IOException {
        return Files.isRegularFile(file) && Files.size(file) == entry.getSize();
    }

    private static void unpack(JarFile jar, JarEntry entry, Path file) throws IOException {
        if (whole(file, entry)) {
            return;
        }
        Path draft = Files.createTempFile(file.getParent(), "unpacking", ".tmp");
        try {
            try (InputStream in = jar.getInputStream(entry);
                    FileChannel out = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                in.transferTo(Channels.newOutputStream(out));
                out.force(false);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            // On Windows a file that another run has just loaded cannot be replaced, and need not be.
            if (!whole(file, entry)) {
                throw failure;
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
