package overhaul;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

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
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(nio\\.file\\..*|io\\.(File|Print).*)")
                .check(SOURCE);
    }
}
