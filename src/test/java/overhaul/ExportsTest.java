package overhaul;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import overhaul.internal.Internal;
import overhaul.testing.Fixtures;

/**
 * Holds the public surface to {@code exports.txt}. A {@code module-info.java} cannot, since the names of OR-Tools'
 * native jars, such as {@code ortools-linux-x86-64}, are no valid module names.
 */
@Tag("slow")
class ExportsTest {
    private static final Map<String, List<String>> LISTED = Fixtures.read(Path.of("src/main/exports.txt"))
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> List.of(line.split(" ", -1)))
            .collect(Collectors.toMap(words -> words.get(0), words -> words.subList(1, words.size())));

    private static final List<JavaClass> OUTSIDE_INTERNAL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("overhaul").stream()
                    .filter(type -> !(type.getPackageName() + ".").startsWith("overhaul.internal."))
                    .toList();

    @Test
    void everyPackageIsListedOrInternal() {
        assertThat(OUTSIDE_INTERNAL.stream().map(JavaClass::getPackageName).distinct())
                .containsExactlyInAnyOrderElementsOf(LISTED.keySet());
    }

    @Test
    void anExportedPackageHasJustThePublicTypesThatAreListed() {
        assertThat(OUTSIDE_INTERNAL.stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getName))
                .containsExactlyInAnyOrderElementsOf(LISTED.entrySet().stream()
                        .flatMap(each -> each.getValue().stream().map(name -> each.getKey() + "." + name))
                        .toList());
    }

    @Test
    void nothingThatWasReleasedIsDisowned() {
        Map<String, Set<String>> released = ReleasedSignaturesTest.signatures("release-2");
        assertThat(OUTSIDE_INTERNAL.stream()
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.isAnnotatedWith(Internal.class)))
                .isNotEmpty()
                .noneMatch(method -> released.getOrDefault(method.getOwner().getName(), Set.of()).stream()
                        .anyMatch(line -> line.replace("static ", "")
                                .startsWith(method.getName() + ReleasedSignaturesTest.parameters(method.reflect()))));
    }
}
