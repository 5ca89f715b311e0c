package overhaul;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.model.Explanation;
import overhaul.model.wear.WearHistory;
import overhaul.testing.Fixtures;

class ArchitectureTest {
    /** Each package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "run",
            "process",
            "program",
            "solver",
            "input",
            "document",
            "fit",
            "model",
            "estimate",
            "compare",
            "io",
            "report",
            "study",
            "cli");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("overhaul");

    private static final String SUPPORT = "overhaul.model.support";

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "overhaul." + layer + "..").toArray(String[]::new);
    }

    @Test
    void importsPointOneWay() {
        for (int i = 0; i + 1 < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(i + 1, LAYERS.size())))
                    .check(SOURCE);
        }
        noClasses().should().resideOutsideOfPackages(packages(LAYERS)).check(SOURCE);
    }

    @Test
    void kindsKnowNothingOfEachOther() {
        slices().matching("overhaul.model.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(alwaysTrue(), resideInAPackage(SUPPORT + ".."))
                // Like components are counted by the code that counts members.
                .ignoreDependency(
                        resideInAPackage("overhaul.model.opportunistic"), resideInAPackage("overhaul.model.system"))
                .check(SOURCE);
    }

    @Test
    void onlyProgramImportsOrTools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("overhaul.program")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(SOURCE);
    }

    @Test
    void nothingBelowIoTouchesAFileOrPrints() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(LAYERS.subList(0, LAYERS.indexOf("io"))))
                .and()
                .haveNameNotMatching(".*\\.Native(Cache|Runtime)")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(nio\\.file\\..*|io\\.(File|Print).*)")
                .check(SOURCE);
    }

    private static Stream<Path> sources(String folder) {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/overhaul", folder))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList().stream();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Test
    void withinAKindOnlyTheAdviceWritesSentencesAndCharts() {
        noClasses()
                .that(resideInAnyPackage("overhaul.model.*", "overhaul.estimate..", "overhaul.compare", "overhaul.fit"))
                .and()
                .resideOutsideOfPackage(SUPPORT)
                .and()
                .haveNameNotMatching(".*Advice(\\$.*)?")
                .should()
                .accessClassesThat(resideInAPackage("overhaul.document"))
                .orShould()
                .callConstructorWhere(target(owner(type(Explanation.class))))
                .check(SOURCE);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyKindHasTheSameFiles(String kind) {
        String prefix = Character.toUpperCase(kind.charAt(0)) + kind.substring(1);
        assertThat(List.of("Model", "Kind", "Simulator", "Heuristics", "Advice"))
                .allMatch(role -> SOURCE.contain("overhaul.model." + kind + "." + prefix + role));
    }

    static Stream<String> kinds() {
        return SOURCE.getPackage("overhaul.model").getSubpackages().stream()
                .filter(each -> !each.getName().equals(SUPPORT))
                .map(each -> each.getRelativeName());
    }

    @Test
    void theSolversNameNoFlagOrFile() {
        Pattern named = Pattern.compile("\"[^\"\\n]*(--[a-z]|\\.(csv|yaml|json|html))[^\"\\n]*\"");
        assertThat(Stream.of("process", "program", "solver").flatMap(ArchitectureTest::sources))
                .isNotEmpty()
                .noneMatch(file -> named.matcher(Fixtures.read(file)).find());
    }

    @Test
    void oneClassAsksWhetherAModelHasALog() {
        assertThat(SOURCE.get(WearHistory.class).getInstanceofChecksWithTypeOfSelf())
                .extracting(check -> check.getOwner().getOwner().getSimpleName())
                .containsExactly("FromData");
    }

    @Test
    void whatAUserBuildsAModelFromExplainsEveryParameter() {
        List<JavaClass> records = SOURCE.stream()
                .filter(type -> type.isRecord() && type.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(type -> kinds().anyMatch(kind -> type.getPackageName().equals("overhaul.model." + kind)))
                .filter(type ->
                        !List.of("Performance", "Habit", "LogLines", "Member").contains(type.getSimpleName()))
                .toList();
        assertThat(records).hasSizeGreaterThan(20).allSatisfy(type -> {
            String source = Fixtures.read(Path.of(
                    "src/main/java", type.getName().replaceAll("\\$.*", "").replace('.', '/') + ".java"));
            assertThat(type.reflect().getRecordComponents())
                    .allMatch(part -> source.contains("@param " + part.getName() + " "));
        });
    }
}
