package overhaul;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.testing.Fixtures;

/** Compiles every call that the manual shows outside its programs, against the packages that released programs import. */
class ManualCallsTest {
    private static final String TYPES =
            "compare.Advice compare.Comparison compare.Evaluation compare.Forecast compare.ForecastOptions compare.Judgement compare.OutsidePolicy compare.Recommendation compare.RuleScore compare.Solved Overhaul estimate.Estimator estimate.likelihood.LikelihoodFit fit.CauseFit fit.Covariate fit.CovariateFit fit.DegradationFit fit.Family fit.LifetimeFit fit.Lifetimes fit.RatingFit fit.Readings fit.RepairFit input.InputException io.Export io.ModelFile io.OutputFolder model.Cap model.CappedModel model.Fleet model.ProcessAnswer model.SimpleRule model.age.AgeModel model.chance.ChanceModel model.inspection.InspectionModel model.mdp.Mdp model.mdp.MdpBuilder model.mdp.MdpModel model.opportunistic.OpportunisticModel model.system.SystemModel model.wear.WearHistory model.wear.WearModel process.Policy report.CompareReport run.InvalidValueException run.LimitException run.Progress run.Settings run.Workers solver.ActionValues solver.Solution study.OwnEstimator study.OwnPolicy study.Study";

    private static final String VARIABLES = """
Mdp<Integer, String> model; MdpBuilder<Integer, String> builder; WearModel wearModel; InspectionModel inspectionModel;
AgeModel ageModel; ChanceModel chanceModel; OpportunisticModel opportunisticModel; SystemModel systemModel;
Settings settings; Workers workers; Progress listener; Path path, file, out; List<Path> inputs; ModelFile modelFile;
String method, name, action; List<String> overrides, causes, levels; int n, state, period, part, set, steps; double d, time, limit;
Policy policy; OutsidePolicy outsidePolicy; Solution solution; ProcessAnswer answer; WearHistory history; SimpleRule rule;
Lifetimes lives; Readings readings; List<Covariate> covariates; CovariateFit.Effect effect; List<RepairFit.Machine> machines;
List<RatingFit.Rating> ratings; Cap.Figure figure; OwnPolicy.Factory factory; Study study; Estimator estimator; Estimator.Own search;
Overhaul overhaul;
""";

    /** A call is shown without what it is called on, or on a model whose kind the sentence gives. A family may be optional. */
    private static Stream<String> readings(String call) {
        Stream<String> whole = call.startsWith(".")
                ? Stream.of("builder" + call)
                : call.matches("[a-z]\\w*\\(.*")
                        ? Stream.of("wearModel.", "inspectionModel.", "study.", "overhaul.")
                                .map(on -> on + call)
                        : Stream.of(call, call.replaceFirst("^(state -> )?model\\.", "inspectionModel."));
        return whole.flatMap(each -> Stream.of("Family.WEIBULL", "Optional.of(Family.WEIBULL)")
                .map(family -> each.replace("family", family)
                        .replaceAll("\\bstate(?=(, action)?\\)? ->)", "given")
                        .replaceAll("\\baction(?=\\) ->)", "taken")));
    }

    @Test
    @Tag("slow")
    void everyCallCompiles(@TempDir Path folder) throws IOException {
        List<String> calls = ManualTest.pages().stream()
                .flatMap(page -> Pattern.compile("`([^`\\n]+\\))`")
                        .matcher(Fixtures.read(page))
                        .results()
                        .map(found -> found.group(1))
                        .filter(call -> page.endsWith("java.md")
                                || (!page.endsWith("python.md") && call.matches("[A-Z]\\w+\\.\\w+\\(.*"))))
                .distinct()
                .toList();
        List<String> lines = new ArrayList<>(List.of("import java.util.*; import java.nio.file.Path; "
                + String.join(" ", Lists.map(Names.words(TYPES), type -> "import overhaul." + type + ";"))
                + " class Calls { " + VARIABLES.replace('\n', ' ')));
        Map<String, List<Long>> places = new LinkedHashMap<>();
        calls.forEach(call -> readings(call).forEach(reading -> {
            lines.add("void call" + lines.size() + "() { Object result = " + reading + "; }");
            places.computeIfAbsent(call, any -> new ArrayList<>()).add((long) lines.size());
        }));
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
            compiler.getTask(
                            null,
                            files,
                            errors,
                            List.of("-Xmaxerrs", "9999", "-cp", System.getProperty("java.class.path")),
                            null,
                            files.getJavaFileObjects(
                                    Fixtures.write(folder, "Calls.java", String.join("\n", lines) + "}")))
                    .call();
        }
        List<Long> wrong = Lists.map(errors.getDiagnostics(), Diagnostic::getLineNumber);
        assertThat(errors.getDiagnostics())
                .noneMatch(error -> error.getLineNumber() == 1
                        || error.getCode().matches("compiler.err.(expected|illegal.start).*"));
        assertThat(calls).hasSizeGreaterThan(45).allMatch(call -> !wrong.containsAll(places.get(call)));
    }
}
