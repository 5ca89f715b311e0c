package overhaul;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import overhaul.compare.Recommendation;
import overhaul.estimate.Doubt;
import overhaul.estimate.LogAnalysis;
import overhaul.model.Kind;
import overhaul.model.Kinds;
import overhaul.model.wear.WearHistory;
import overhaul.process.Criterion;
import overhaul.simulation.Driver;
import overhaul.simulation.Sample;
import overhaul.simulation.Trajectory;
import overhaul.study.families.Families;
import overhaul.testing.Fixtures;

@Tag("slow")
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
            "route",
            "kind",
            "cli",
            "python");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("overhaul");

    private static final List<String> KINDS =
            List.of("wear", "inspection", "opportunistic", "system", "chance", "age", "mdp");

    /** These layers may ask the routes, though those stand above them, and the routes may ask for a kind's list. */
    private static final List<String> ASKING = List.of("compare", "io", "report", "study", "route", "cli");

    private static final DescribedPredicate<JavaClass> ASKED = resideInAPackage("overhaul.internal.route")
            .or(type(Kinds.class))
            .or(type(Kind.class))
            .or(belongToAnyOf(Families.class));

    /** The records of a log were released in {@code compare}, with the wear model in their signatures. */
    private static final DescribedPredicate<JavaClass> RELEASED_WITH_WEAR =
            belongToAnyOf(Recommendation.class, LogAnalysis.class, Doubt.class);

    /** Returns the exported and the internal packages with these names, and all below them. */
    private static String[] packages(List<String> names) {
        return names.stream()
                .flatMap(name -> Stream.of("overhaul." + name + "..", "overhaul.internal." + name + ".."))
                .toArray(String[]::new);
    }

    private static String[] ofKinds(Stream<String> kinds) {
        return packages(kinds.map(kind -> "model." + kind).toList());
    }

    @Test
    void oneDriverStepsTrajectoriesAndOneSampleMakesIntervals() {
        noClasses()
                .that(not(belongToAnyOf(Driver.class)))
                .should()
                .callMethod(Trajectory.class, "step")
                .check(SOURCE);
        noClasses()
                .that(not(type(Sample.class)))
                .should()
                .dependOnClassesThat(type(TDistribution.class))
                .check(SOURCE);
    }

    @Test
    void nothingAsksWhichCriterionItHas() {
        assertThat(SOURCE.get(Criterion.class).getAllSubclasses())
                .hasSize(4)
                .allSatisfy(type ->
                        assertThat(type.getInstanceofChecksWithTypeOfSelf()).isEmpty());
    }

    @Test
    void onlyProgramImportsOrTools() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("program")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(SOURCE);
    }

    private static Stream<Path> sources(String folder) {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/overhaul", folder))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList().stream();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Stream<String> kinds() {
        assertThat(SOURCE.getPackage("overhaul.model").getSubpackages()).hasSameSizeAs(KINDS);
        return KINDS.stream();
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
                .containsExactly("LogRoute");
    }
}
