package overhaul.internal.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;
import overhaul.input.InputException;
import overhaul.internal.run.Memory;
import overhaul.internal.run.Names;
import overhaul.run.Text;

/** The bytes of a text file, and the encoding that they show or that the user names. */
public final class TextFile {
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** The Windows code page for each thing that the detector may report. */
    private static final Map<String, String> CODE_PAGES = Names.pairs(
            "WINDOWS-1251 windows-1251 MACCYRILLIC windows-1251 WINDOWS-1253 windows-1253 ISO-8859-7 windows-1253"
                    + " WINDOWS-1255 windows-1255 SHIFT_JIS windows-31j GB18030 GB18030 EUC-KR x-windows-949"
                    + " BIG5 x-windows-950");

    /** The bytes, and the text as it grows and is copied. */
    private static final int HEAP_A_BYTE = 5;

    /** With more control characters than this, a file is not damaged text but something else. */
    private static final int FEW_NULS = 4;

    private final Path file;
    private final byte[] bytes;
    private final int start;
    private final Charset charset;
    private final boolean guessed;

    /** Takes the name of the encoding, if the user gave one; a byte-order mark overrules it. */
    TextFile(Path file, byte[] bytes, Optional<String> encoding) {
        this.file = file;
        this.bytes = bytes;
        List<Charset> unicode = List.of(
                UTF_32LE, UTF_32BE, StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);
        Optional<Charset> marked =
                unicode.stream().filter(each -> startsWith(bytes, mark(each))).findFirst();
        start = marked.map(found -> mark(found).length).orElse(0);
        Optional<Charset> known =
                marked.or(() -> encoding.map(name -> named(file, name))).or(this::evident);
        guessed = known.isEmpty();
        charset = known.orElseGet(this::likeliestCodePage);
        if (guessed && charset.equals(WINDOWS_1252) && decodes(charset)) {
            refuseMixedEncodings();
        }
        String whole =
                decodes(charset) ? "" : new String(bytes, start, Math.min(bytes.length - start, 8 << 20), charset);
        if (whole.indexOf(0) >= 0 && whole.chars().filter(c -> c < '\t').count() <= FEW_NULS) {
            throw new InputException(
                    file + ":"
                            + whole.substring(0, whole.indexOf(0) + 1).lines().count(),
                    "there is a NUL character here, which no text has. Remove it, or export the file again.");
        }
        if (!whole.isEmpty()) {
            throw new InputException(
                    file.toString(),
                    "this is not text in " + charset.name() + ". Save it as UTF-8 text, or name its encoding.");
        }
    }

    // Accents come one or two at a time. Longer runs are another script, which the detector can tell.
    private Charset likeliestCodePage() {
        int sampled = Math.min(bytes.length, 1 << 20);
        if (IntStream.range(2, sampled).noneMatch(i -> bytes[i] < 0 && bytes[i - 1] < 0 && bytes[i - 2] < 0)) {
            return WINDOWS_1252;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes, 0, sampled);
        detector.dataEnd();
        return Optional.ofNullable(CODE_PAGES.get(String.valueOf(detector.getDetectedCharset())))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(this::decodes)
                .orElse(WINDOWS_1252);
    }

    // Reading UTF-8 with a stray byte as a code page would garble every other accented name.
    private void refuseMixedEncodings() {
        String sample = new String(bytes, 0, Math.min(bytes.length, 8 << 20), StandardCharsets.UTF_8);
        long stray = sample.chars().filter(c -> c == '\uFFFD').count();
        if (sample.chars().filter(c -> c > '~').count() > 2 * stray) {
            String line = stray == 0
                    ? ""
                    : ":"
                            + sample.substring(0, sample.indexOf('\uFFFD') + 1)
                                    .lines()
                                    .count();
            throw new InputException(
                    file + line,
                    "a byte here is not UTF-8, though much of the rest could be. If the file has another encoding, such as gbk, name it. If not, retype the stray byte.");
        }
    }

    /** Reads a file of at most so many megabytes. */
    static byte[] bytes(Path file, int megabytes) {
        int limit = megabytes << 20;
        if (Files.isDirectory(file)) {
            throw new InputException(file.toString(), "this is a folder. Name a file in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) <= limit && !Memory.fits((double) HEAP_A_BYTE * Files.size(file))) {
                throw new InputException(
                        file.toString(),
                        "reading it needs about " + Memory.describe((double) HEAP_A_BYTE * Files.size(file))
                                + " of memory. Allow more, as in JAVA_OPTS=-Xmx4g, or leave out what is not needed.");
            }
            // A pipe has no size, so the read is limited too.
            byte[] bytes = Files.size(file) > limit
                    ? null
                    : Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(limit + 1);
            if (bytes == null || bytes.length > limit) {
                throw new InputException(
                        file.toString(),
                        "the file is over the limit of " + megabytes
                                + " MB. Split it, or leave out what is not needed.");
            }
            return bytes;
        } catch (NoSuchFileException missing) {
            throw new InputException(
                    file.toString(), "no such file. Check the path; one inside a model is relative to the model file.");
        } catch (IOException failure) {
            throw new InputException(
                    file.toString(), "cannot be read (" + reason(failure) + "). Check its permissions.");
        }
    }

    /** Returns why a file operation failed, without the path. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason != null
                ? reason
                : failure instanceof FileAlreadyExistsException ? "a file is in the way" : "not found";
    }

    private static byte[] mark(Charset charset) {
        return "\uFEFF".getBytes(charset);
    }

    static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }

    private static Charset named(Path file, String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new InputException(
                    file.toString(),
                    "the encoding " + Text.quote(name) + " is not known. Use a name such as utf-8 or windows-1250.");
        }
    }

    // Text has no zero bytes, except for the high halves of UTF-16's Latin letters and digits.
    private Optional<Charset> evident() {
        int[] zeros = new int[2];
        int sampled = Math.min(bytes.length, 4096);
        for (int i = 0; i < sampled; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > sampled / 8) {
            return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        return Optional.of(StandardCharsets.UTF_8).filter(this::decodes);
    }

    private boolean decodes(Charset candidate) {
        char[] buffer = new char[8192];
        try (Reader reader = reader(candidate)) {
            for (int read = reader.read(buffer); read >= 0; read = reader.read(buffer)) {
                for (int i = 0; i < read; i++) {
                    if (buffer[i] == 0) {
                        return false;
                    }
                }
            }
            return true;
        } catch (IOException malformed) {
            return false;
        }
    }

    private Reader reader(Charset candidate) {
        return new InputStreamReader(
                new ByteArrayInputStream(bytes, start, bytes.length - start), candidate.newDecoder());
    }

    Reader reader() {
        return reader(charset);
    }

    String text() {
        return new String(bytes, start, bytes.length - start, charset);
    }

    /** Returns a sentence saying which code page was assumed, if nothing showed the encoding. */
    Optional<String> guess() {
        return guessed ? Optional.of(file + " is not UTF-8 and was read as " + charset.name() + ".") : Optional.empty();
    }
}
