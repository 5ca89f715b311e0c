package overhaul;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import overhaul.python.Server;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.simulation.Driver;
import overhaul.simulation.Trajectory;
import overhaul.testing.Fixtures;

/** The shape of the source, read from its text so that this is quick. */
class ArchitectureTest {
    private static final Path ROOT = Path.of("src/main/java");

    /** Each package may use only those before it. The front door is the one with no further name. */
    private static final List<String> ORDER = Names.words(
            "run document input input.records process program solver solver.caps simulation arena fit fit.records model forecast plant plant.stops plant.relaxation model.wear model.inspection model.chance model.mdp model.factored.script model.factored.compiler model.factored model.system model.opportunistic model.lifetimes model.age model.hidden estimate estimate.likelihood compare io report study.families study overhaul cli python");

    private static final Pattern USE =
            Pattern.compile("^(?![ ]*/?\\*).*?\\boverhaul((?:\\.[a-z]+)*)\\.[A-Z]", Pattern.MULTILINE);
    private static final Map<Path, String> SOURCE = read();

    private static Map<Path, String> read() {
        try (Stream<Path> files = Files.walk(ROOT)) {
            return files.filter(file -> file.toString().endsWith(".java"))
                    .collect(Collectors.toMap(file -> file, Fixtures::read));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String packageOf(Path file) {
        return ROOT.relativize(file.getParent())
                .toString()
                .replace(File.separatorChar, '.')
                .replace("overhaul.", "");
    }

    private static List<Path> matching(String pattern) {
        Pattern compiled = Pattern.compile(pattern);
        return Lists.filter(
                SOURCE.keySet(), file -> compiled.matcher(SOURCE.get(file)).find());
    }

    private static List<String> classesMatching(String pattern) {
        return Lists.map(
                matching(pattern), file -> file.getFileName().toString().replace(".java", ""));
    }

    @Test
    void noPackageIsInACycle() {
        assertThat(Lists.map(SOURCE.keySet(), ArchitectureTest::packageOf)).hasSameElementsAs(ORDER);
        SOURCE.forEach((file, text) -> assertThat(USE.matcher(text)
                        .results()
                        .map(use -> use.group(1).isEmpty()
                                ? "overhaul"
                                : use.group(1).substring(1)))
                .as("%s", file)
                .isSubsetOf(ORDER.subList(0, ORDER.indexOf(packageOf(file)) + 1)));
        assertThat(USE.matcher(SOURCE.get(ROOT.resolve("overhaul/Overhaul.java")))
                        .results())
                .hasSizeGreaterThan(10);
    }

    @Test
    void thereIsNoInternalTreeAndNoRoute() {
        assertThat(SOURCE.keySet()).noneMatch(file -> file.toString().contains("internal"));
        assertThat(matching("\\w*Route\\w*")).isEmpty();
    }

    @Test
    void onlyAReportTakesTheContentOutOfAPage() {
        assertThat(classesMatching("\\.content\\(title|Page\\.Content")).containsExactly("Report");
    }

    @Test
    void onlyProgramImportsOrTools() {
        assertThat(matching("com\\.google\\.ortools"))
                .isNotEmpty()
                .allMatch(file -> packageOf(file).equals("program"));
    }

    @Test
    void nothingBelowIoTouchesAFileOrPrints() {
        assertThat(matching("java\\.(nio\\.file|io\\.(File|Print))|System\\.(out|err)"))
                .filteredOn(file -> ORDER.indexOf(packageOf(file)) < ORDER.indexOf("io"))
                .isNotEmpty()
                .allMatch(file -> file.getFileName().toString().matches("Native(Cache|Runtime).java"));
    }

    @Test
    void theSolversNameNoFlagOrFile() {
        assertThat(matching("\"[^\"\\n]*(--[a-z]|\\.(csv|yaml|json|html))[^\"\\n]*\""))
                .isNotEmpty()
                .noneMatch(file -> packageOf(file).matches("process|program|solver.*"));
    }

    @Test
    void oneSampleMakesIntervals() {
        assertThat(classesMatching("TDistribution")).containsExactly("Sample");
    }

    @Test
    void nothingAsksWhichCriterionItHas() {
        assertThat(matching("instanceof Criterion\\.")).isEmpty();
    }

    @Test
    void pythonStartsAClassThatExists() {
        assertThat(Fixtures.read(Path.of("src/main/python/overhaul/_process.py")))
                .contains(Server.class.getName());
    }

    @Test
    @Tag("slow")
    void theCompiledClassesHaveNoCycleAndOneDriverStepsTrajectories() {
        JavaClasses classes = new ClassFileImporter()
                .importUrl(Overhaul.class.getProtectionDomain().getCodeSource().getLocation());
        slices().matching("(**)").should().beFreeOfCycles().check(classes);
        noClasses()
                .that(not(belongToAnyOf(Driver.class)))
                .should()
                .callMethod(Trajectory.class, "step")
                .check(classes);
    }
}
