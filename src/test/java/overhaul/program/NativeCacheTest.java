package overhaul.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeCacheTest {
    @TempDir
    Path folder;

    @Test
    void runsThatStartTogetherShareWholeFilesAndADamagedOneIsMended() throws Exception {
        ExecutorService runs = Executors.newFixedThreadPool(2);
        Callable<List<Path>> unpack = () -> NativeCache.libraries(folder);
        List<Future<List<Path>>> both = runs.invokeAll(List.of(unpack, unpack));
        runs.shutdown();
        assertThat(both.get(0).get()).isEqualTo(both.get(1).get());
        Path library = both.get(0).get().get(0);
        byte[] whole = Files.readAllBytes(library);
        Files.writeString(library, "cut short");
        unpack.call();
        assertThat(Files.readAllBytes(library)).hasSizeGreaterThan(10_000).isEqualTo(whole);
        assertThat(library.getParent()).isDirectoryNotContaining("glob:**.tmp");
    }

    @ParameterizedTest
    @CsvSource({"29, 14.29", "39, 14.39", "40, ''", "44, ''"})
    void aBundledRuntimeIsJudgedByItsVersion(int minor, String old) throws IOException {
        assertThat(NativeRuntime.tooOld(folder)).isEmpty();
        Files.write(
                Files.createDirectory(folder.resolve("bin")).resolve("msvcp140.dll"),
                ByteBuffer.allocate(64)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(20, 0xFEEF04BD)
                        .putInt(24, 0x10000)
                        .putShort(28, (short) minor)
                        .putShort(30, (short) 14)
                        .array());
        assertThat(NativeRuntime.tooOld(folder).orElse("")).isEqualTo(old);
    }
}
