package overhaul;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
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
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.compare.Doubt;
import overhaul.compare.LogAnalysis;
import overhaul.compare.Recommendation;
import overhaul.internal.kind.Families;
import overhaul.internal.kind.Kind;
import overhaul.internal.kind.Kinds;
import overhaul.internal.model.Driver;
import overhaul.internal.model.Sample;
import overhaul.internal.model.Trajectory;
import overhaul.internal.model.Unsettled;
import overhaul.model.Explanation;
import overhaul.model.wear.WearHistory;
import overhaul.process.Criterion;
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
    void importsPointOneWay() {
        for (int i = 0; i + 1 < LAYERS.size(); i++) {
            DescribedPredicate<JavaClass> later = resideInAnyPackage(packages(LAYERS.subList(i + 1, LAYERS.size())));
            noClasses()
                    .that(resideInAnyPackage(packages(LAYERS.subList(i, i + 1))).and(not(RELEASED_WITH_WEAR)))
                    .should()
                    .dependOnClassesThat(ASKING.contains(LAYERS.get(i)) ? later.and(not(ASKED)) : later)
                    .check(SOURCE);
        }
        noClasses()
                .that()
                .resideOutsideOfPackage("overhaul.internal")
                .should()
                .resideOutsideOfPackages(packages(LAYERS))
                .check(SOURCE);
    }

    @Test
    void whatAsksTheRoutesNamesNoKindsClassesAndNoRoute() {
        DescribedPredicate<JavaClass> special = resideInAnyPackage(ofKinds(KINDS.stream()))
                .or(resideInAnyPackage(
                        packages(List.of("estimate", "model.assembly", "model.relaxation", "route", "kind"))))
                .or(type(Unsettled.class));
        noClasses()
                .that(resideInAnyPackage(packages(List.of("cli", "compare", "io", "report", "study")))
                        .or(resideInAPackage("overhaul.internal.route")))
                .and(not(RELEASED_WITH_WEAR))
                .should()
                .dependOnClassesThat(special.and(not(ASKED)))
                .check(SOURCE);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void kindsKnowNothingOfEachOther(String kind) {
        // Like components are counted by the code that counts members.
        Stream<String> others =
                KINDS.stream().filter(other -> !other.equals(kind) && !(kind + other).equals("opportunisticsystem"));
        noClasses()
                .that(resideInAnyPackage(ofKinds(Stream.of(kind)))
                        .or(resideInAnyPackage(
                                "overhaul.model", "overhaul.internal.model", "..model.assembly", "..model.relaxation")))
                .should()
                .dependOnClassesThat(resideInAnyPackage(ofKinds(others)))
                .check(SOURCE);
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
                .that(resideInAnyPackage(ofKinds(KINDS.stream()))
                        .or(resideInAnyPackage(packages(List.of("estimate", "compare", "fit")))))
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
                .allMatch(role ->
                        SOURCE.stream().anyMatch(type -> type.getSimpleName().equals(prefix + role)));
    }

    static Stream<String> kinds() {
        assertThat(SOURCE.getPackage("overhaul.model").getSubpackages()).hasSameSizeAs(KINDS);
        return KINDS.stream();
    }

    @Test
    void theSolversNameNoFlagOrFile() {
        Pattern named = Pattern.compile("\"[^\"\\n]*(--[a-z]|\\.(csv|yaml|json|html))[^\"\\n]*\"");
        assertThat(Stream.of("process", "program", "solver")
                        .flatMap(layer -> Stream.of(layer, "internal/" + layer))
                        .flatMap(ArchitectureTest::sources))
                .isNotEmpty()
                .noneMatch(file -> named.matcher(Fixtures.read(file)).find());
    }

    @Test
    void oneClassAsksWhetherAModelHasALog() {
        assertThat(SOURCE.get(WearHistory.class).getInstanceofChecksWithTypeOfSelf())
                .extracting(check -> check.getOwner().getOwner().getSimpleName())
                .containsExactly("LogRoute");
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
