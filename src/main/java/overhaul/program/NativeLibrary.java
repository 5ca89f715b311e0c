package overhaul.program;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.io.IOException;
import overhaul.run.LimitException;

/** Loads OR-Tools on first use, since most methods do without it. */
final class NativeLibrary {
    private static boolean loaded;

    private NativeLibrary() {}

    static synchronized void load() {
        if (loaded) {
            return;
        }
        NativeRuntime.tooOld().ifPresent(version -> {
            throw new LimitException(
                    "This JDK bundles msvcp140.dll " + version
                            + ", on which OR-Tools crashes. Use a JDK that has 14.40 or later. Methods that solve no program, such as policy-iteration, work without it.");
        });
        try {
            if (!loadFromCache()) {
                Loader.loadNativeLibraries();
            }
            // The loader can swallow a link error, so make one native call.
            loaded = OrToolsVersion.getMajorNumber() > 0;
        } catch (LinkageError | RuntimeException failure) {
            throw new LimitException("OR-Tools' native library did not load (" + failure.getMessage()
                    + "). It needs 64-bit Linux with glibc, macOS or Windows, and a temporary folder that programs may"
                    + " run from; name one with JAVA_OPTS=-Djava.io.tmpdir=DIR. Methods that solve no program, such as"
                    + " policy-iteration, work without it.");
        }
    }

    // Where the cache cannot be written or run from, OR-Tools' own loader unpacks to a temporary folder.
    private static boolean loadFromCache() {
        try {
            NativeCache.load();
            return true;
        } catch (IOException | UnsatisfiedLinkError | RuntimeException unusable) {
            return false;
        }
    }
}
