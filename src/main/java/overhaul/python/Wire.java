package overhaul.python;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import overhaul.run.Lists;
import overhaul.run.Memory;

/**
 * The frames that cross the pipes. A frame is the length of its value, the number of its call, a letter for its kind, and
 * the value. A value is a letter for its type, and then its bytes, with the low ones first. A text, a list and an array begin with their length.
 * {@code _wire.py} is the other end.
 */
final class Wire {
    private static final int HEAD = 9;

    private final DataInputStream in;
    private final OutputStream out;

    /** The objects that Python refers to by a number. */
    private final Map<Long, Object> held = new ConcurrentHashMap<>();

    private long lastHeld;
    private ByteBuffer outgoing = ordered(new byte[1 << 16]);

    record Frame(int call, char kind, Arguments values) {}

    /** A function of Python's, by its number within a call. */
    record Callback(long number) {}

    Wire(InputStream in, OutputStream out) {
        this.in = new DataInputStream(new BufferedInputStream(in, 1 << 16));
        this.out = out;
    }

    private static ByteBuffer ordered(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer next(int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return ordered(bytes);
    }

    /** Waits for a frame, whose value is a list. */
    Frame read() throws IOException {
        ByteBuffer head = next(HEAD);
        ByteBuffer body = next(head.getInt());
        return new Frame(head.getInt(), (char) head.get(), new Arguments((List<?>) value(body)));
    }

    private Object value(ByteBuffer bytes) {
        char type = (char) bytes.get();
        return switch (type) {
            case 'N' -> Optional.empty();
            case 'T', 'F' -> type == 'T';
            case 'L' -> bytes.getLong();
            case 'D' -> bytes.getDouble();
            case 'H' -> Objects.requireNonNull(held.get(bytes.getLong()));
            case 'C' -> new Callback(bytes.getLong());
            case 'A' -> Lists.indexed(bytes.getInt(), any -> value(bytes));
            default -> array(type, bytes);
        };
    }

    private static Object array(char type, ByteBuffer bytes) {
        int length = bytes.getInt();
        ByteBuffer own = bytes.slice(bytes.position(), length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.position(bytes.position() + length);
        return switch (type) {
            case 'S' -> StandardCharsets.UTF_8.decode(own).toString();
            case 'd' ->
                DoubleBuffer.allocate(length / Double.BYTES)
                        .put(own.asDoubleBuffer())
                        .array();
            case 'l' ->
                LongBuffer.allocate(length / Long.BYTES).put(own.asLongBuffer()).array();
            case 'i' ->
                IntBuffer.allocate(length / Integer.BYTES)
                        .put(own.asIntBuffer())
                        .array();
            default -> ByteBuffer.allocate(length).put(own).array();
        };
    }

    void release(long number) {
        held.remove(number);
    }

    /** Sends a frame. An object of no plain type is held, and crosses as a number. */
    synchronized void write(int call, char kind, Object value) {
        outgoing.clear().putInt(0).putInt(call).put((byte) kind);
        put(value);
        outgoing.putInt(0, outgoing.position() - HEAD);
        try {
            out.write(outgoing.array(), outgoing.arrayOffset(), outgoing.position());
        } catch (IOException gone) {
            throw new CancellationException("Python has ended.");
        }
    }

    private void put(Object value) {
        if (value instanceof Optional<?> optional) {
            optional.ifPresentOrElse(this::put, () -> begin('N', 0));
        } else if (value instanceof Boolean truth) {
            begin(truth ? 'T' : 'F', 0);
        } else if (value instanceof Double number) {
            begin('D', Double.BYTES).putDouble(number);
        } else if (value instanceof Number whole) {
            begin('L', Long.BYTES).putLong(whole.longValue());
        } else if (value instanceof Collection<?> items) {
            begin('A', Integer.BYTES).putInt(items.size());
            items.forEach(this::put);
        } else if (value instanceof String text) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            room('S', bytes.length).put(bytes);
        } else if (value instanceof byte[] bytes) {
            room('b', bytes.length).put(bytes);
        } else if (value instanceof int[] numbers) {
            room('i', (long) Integer.BYTES * numbers.length).asIntBuffer().put(numbers);
        } else if (value instanceof double[] numbers) {
            room('d', (long) Double.BYTES * numbers.length).asDoubleBuffer().put(numbers);
        } else {
            held.put(++lastHeld, value);
            begin('H', Long.BYTES).putLong(lastHeld);
        }
    }

    private ByteBuffer begin(char type, long length) {
        long needed = outgoing.position() + 1 + length;
        if (needed > outgoing.capacity()) {
            Memory.requireArray(1.25 * (double) needed, "what is asked in one call");
            outgoing = ordered(new byte[(int) (needed + needed / 4)]).put(outgoing.flip());
        }
        return outgoing.put((byte) type);
    }

    private ByteBuffer room(char type, long length) {
        begin(type, Integer.BYTES + length).putInt((int) length);
        ByteBuffer own = outgoing.slice(outgoing.position(), (int) length).order(ByteOrder.LITTLE_ENDIAN);
        outgoing.position(outgoing.position() + (int) length);
        return own;
    }
}
