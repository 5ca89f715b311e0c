package overhaul.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;

/** Writes maps, collections, text and numbers as JSON. An empty optional, NaN and infinity become null. */
public final class Json {
    // The fast writer also gives the same digits on every JDK.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private Json() {}

    /** Returns indented JSON, with a final line break. */
    public static String pretty(Object value) {
        return text(value, true, false) + "\n";
    }

    /** Returns JSON on one line, which YAML reads too. */
    public static String compact(Object value) {
        return text(value, false, false);
    }

    /** The same in ASCII, which reads alike in any code page. */
    public static String ascii(Object value) {
        return text(value, false, true);
    }

    private static String text(Object value, boolean indented, boolean ascii) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            if (ascii) {
                out.setHighestNonEscapedChar('~');
            }
            if (indented) {
                out.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                                .withArrayEmptySeparator("")
                                .withObjectEmptySeparator(""))
                        .withObjectIndenter(new DefaultIndenter("  ", "\n")));
            }
            write(value, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Page page) {
            write(page.result(), out);
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(entry.getKey().toString());
                write(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof Optional<?> optional && optional.isPresent()) {
            write(optional.get(), out);
        } else if (value instanceof Optional<?> || (value instanceof Double number && !Double.isFinite(number))) {
            out.writeNull();
        } else {
            out.writeObject(value);
        }
    }
}
