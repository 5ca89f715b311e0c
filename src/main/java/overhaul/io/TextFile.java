package overhaul.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import overhaul.input.InputException;
import overhaul.run.Memory;
import overhaul.run.Text;

/** Reads a file's bytes within a limit, and decodes them. */
final class TextFile {
    /** The bytes, and the text as it grows and is copied. */
    private static final int HEAP_A_BYTE = 5;

    private TextFile() {}

    /**
     * Decodes what the byte-order mark says, or else the named encoding, or else UTF-8.
     *
     * @param fix what to do about any other bytes
     */
    static String text(Path file, byte[] bytes, Optional<String> encoding, String fix) {
        try (BOMInputStream in = BOMInputStream.builder()
                .setByteArray(bytes)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get()) {
            Charset charset = Charset.forName(in.hasBOM() ? in.getBOMCharsetName() : encoding.orElse("UTF-8"));
            String text = IOUtils.toString(new InputStreamReader(
                    in,
                    charset.newDecoder()
                            .onMalformedInput(CodingErrorAction.REPLACE)
                            .onUnmappableCharacter(CodingErrorAction.REPLACE)
                            .replaceWith("\0")));
            if (text.indexOf(0) >= 0) {
                String place = file + ":"
                        + text.substring(0, text.indexOf(0) + 1).lines().count();
                throw new InputException(place, "a byte here is not text in " + charset.name() + ". " + fix);
            }
            return text;
        } catch (IllegalArgumentException | IOException unknown) {
            String problem = "the encoding " + Text.quote(encoding.orElse(""))
                    + " is not known. Use a name such as utf-8 or windows-1250.";
            throw new InputException(file.toString(), problem);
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
                String problem = "reading it needs about " + Memory.describe((double) HEAP_A_BYTE * Files.size(file))
                        + " of memory. Allow more, as in JAVA_OPTS=-Xmx4g, or leave out what is not needed.";
                throw new InputException(file.toString(), problem);
            }
            // A pipe has no size, so the read is limited too.
            byte[] bytes = Files.size(file) > limit
                    ? null
                    : Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(limit + 1);
            if (bytes == null || bytes.length > limit) {
                String problem = "the file is over the limit of " + megabytes
                        + " MB. Split it, or leave out what is not needed.";
                throw new InputException(file.toString(), problem);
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
    static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason != null
                ? reason
                : failure instanceof FileAlreadyExistsException ? "a file is in the way" : "not found";
    }
}
