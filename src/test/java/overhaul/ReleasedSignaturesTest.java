package overhaul;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.testing.Fixtures;

/** The signatures of each release, which programs may have been compiled against. Never edit the lists. */
class ReleasedSignaturesTest {
    static Stream<Arguments> types() {
        return Stream.of("release-1", "release-2")
                .flatMap(release -> signatures(release).entrySet().stream()
                        .map(type -> Arguments.of(release, type.getKey(), type.getValue())));
    }

    /** Returns a release's signatures by their type's name. */
    static Map<String, Set<String>> signatures(String release) {
        return Fixtures.read(Path.of("src/test/resources", release, "api.txt"))
                .lines()
                .map(line -> line.split(" ", 2))
                .collect(Collectors.groupingBy(
                        words -> words[0], TreeMap::new, Collectors.mapping(words -> words[1], Collectors.toSet())));
    }

    @ParameterizedTest(name = "{1} of {0}")
    @MethodSource("types")
    void everyReleasedMemberIsStillPublic(String release, String name, Set<String> released)
            throws ClassNotFoundException {
        Class<?> type = Class.forName(name);
        assertThat(Modifier.isPublic(type.getModifiers())).isTrue();
        assertThat(members(type)).containsAll(released);
    }

    @ParameterizedTest(name = "{1} of {0}")
    @MethodSource("types")
    void noImplementerMustWriteAFurtherMethod(String release, String name, Set<String> released)
            throws ClassNotFoundException {
        assertThat(released).containsAll(required(Class.forName(name)).toList());
    }

    private static List<String> members(Class<?> type) {
        return Stream.of(
                        Stream.of(type.getConstructors()).map(constructor -> "new" + parameters(constructor)),
                        Stream.of(type.getMethods())
                                .map(method -> modifier(method.getModifiers()) + method.getName() + parameters(method)
                                        + " " + method.getReturnType().getTypeName()),
                        Stream.of(type.getFields())
                                .map(field -> "field " + field.getName() + " "
                                        + field.getType().getTypeName()),
                        supertypes(type).map(parent -> "is " + parent.getName()),
                        required(type))
                .flatMap(lines -> lines)
                .toList();
    }

    private static Stream<String> required(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> type.isInterface() && !type.isSealed() && Modifier.isAbstract(method.getModifiers()))
                .map(method -> "requires " + method.getName() + parameters(method));
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(Stream.<Class<?>>of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
    }

    private static String modifier(int modifiers) {
        return Modifier.isStatic(modifiers) ? "static " : "";
    }

    static String parameters(Executable member) {
        return Stream.of(member.getParameterTypes()).map(Class::getTypeName).collect(Collectors.joining(",", "(", ")"));
    }
}
