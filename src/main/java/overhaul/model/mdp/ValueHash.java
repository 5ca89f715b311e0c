package overhaul.model.mdp;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A well spread hash that agrees with {@code equals}. Java's own adds up the fields of a record or a list in powers of
 * 31, so a million states of two counters share 32,000 hashes, and each lookup would compare dozens of them.
 */
final class ValueHash {
    private static final long ODD = 0x9E3779B97F4A7C15L;

    /** The fields of a record whose equality is the generated one, and none for any other class. */
    private static final ClassValue<Field[]> FIELDS = new ClassValue<>() {
        @Override
        protected Field[] computeValue(Class<?> type) {
            Field[] fields = Stream.of(type.getDeclaredFields())
                    .filter(field -> !Modifier.isStatic(field.getModifiers()))
                    .toArray(Field[]::new);
            // The compiler makes its own equals final, which people rarely do.
            boolean generated = type.isRecord()
                    && Stream.of(type.getDeclaredMethods())
                            .anyMatch(method ->
                                    method.getName().equals("equals") && Modifier.isFinal(method.getModifiers()));
            return generated && Stream.of(fields).allMatch(Field::trySetAccessible) ? fields : new Field[0];
        }
    };

    private ValueHash() {}

    /**
     * Returns the hash.
     *
     * @throws IllegalArgumentException if the value holds an array, which equals no copy of itself
     */
    static int of(Object value) {
        return (int) ((mix(0, value) * ODD) >>> Integer.SIZE);
    }

    private static long mix(long before, @Nullable Object value) {
        long hash = before;
        if (value instanceof List<?> list) {
            for (Object item : list) {
                hash = mix(hash, item);
            }
            return step(hash, list.size());
        }
        if (value != null && value.getClass().isArray()) {
            throw new IllegalArgumentException(
                    "an array never equals a copy of itself, so equal states would not be recognised. Use a List or a record.");
        }
        Field[] fields = value instanceof Record ? FIELDS.get(value.getClass()) : null;
        if (fields == null || fields.length == 0) {
            return step(hash, Objects.hashCode(value));
        }
        try {
            for (Field field : fields) {
                hash = field.getType() == int.class ? step(hash, field.getInt(value)) : mix(hash, field.get(value));
            }
        } catch (IllegalAccessException impossible) {
            throw new LinkageError("A field that was made accessible cannot be read.", impossible);
        }
        return hash;
    }

    private static long step(long hash, int part) {
        long mixed = (hash + part + 1) * ODD;
        return mixed ^ (mixed >>> 29);
    }
}
