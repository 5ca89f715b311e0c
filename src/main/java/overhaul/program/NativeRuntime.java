package overhaul.program;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The C++ runtime that a JDK for Windows bundles. It takes the place of the system's, and OR-Tools crashes the process
 * on one older than 14.40, whose mutexes differ (google/or-tools issue 4690).
 */
final class NativeRuntime {
    private static final int LEAST_VERSION = 14 << 16 | 40;

    /** The signature and the structure's version, which open a DLL's VS_FIXEDFILEINFO; the file's version follows. */
    private static final long VERSION_INFO = 0x00010000_FEEF04BDL;

    private NativeRuntime() {}

    /** Returns the version that a JDK bundles, if that is too old. */
    static Optional<String> tooOld(Path jdk) {
        try {
            ByteBuffer dll = ByteBuffer.wrap(Files.readAllBytes(jdk.resolve("bin/msvcp140.dll")))
                    .order(ByteOrder.LITTLE_ENDIAN);
            return IntStream.rangeClosed(0, dll.limit() - 12)
                    .filter(at -> dll.getLong(at) == VERSION_INFO)
                    .map(at -> dll.getInt(at + 8))
                    .limit(1)
                    .filter(version -> version < LEAST_VERSION)
                    .mapToObj(version -> (version >> 16) + "." + (version & 0xFFFF))
                    .findFirst();
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    static Optional<String> tooOld() {
        return tooOld(Path.of(System.getProperty("java.home")));
    }
}
