package overhaul.python;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import overhaul.document.Json;
import overhaul.estimate.Estimator;
import overhaul.io.ModelText;
import overhaul.report.Report;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.study.Entrant;
import overhaul.study.Outcome;
import overhaul.study.OwnEstimator;
import overhaul.study.OwnPolicy;
import overhaul.study.RunRow;
import overhaul.study.Study;

/** A study with policies from Python, run to its end. */
public final class OpenStudy {
    private OpenStudy() {}

    /** A study's report, and as JSON a record for each run. */
    public record Finished(Shown shown, String runs) {}

    /** Describes a policy. Python runs one at a time, so nothing else runs beside it to distort its time. */
    public static OwnPolicy policy(String name, String version, double replyLimit, ArrayPolicy.Factory factory) {
        OwnPolicy.Learner create = (file, settled, seed) -> {
            OpenModel model = OpenModel.of(file, settled);
            return new ArrayPolicy.Asked(factory.create(model, seed), model.arena(Run.unlimited()));
        };
        return new OwnPolicy(name, version, create, replyLimit, false);
    }

    /** Describes an estimator, which also runs with nothing beside it. */
    public static OwnEstimator estimator(String name, String version, Estimator.Own search) {
        return OwnEstimator.of(name, search).withVersion(version);
    }

    /** Runs a study from its text, or from its file if that is empty, and writes its files. */
    public static Finished run(
            String file, String text, String[] overrides, Entrant[] own, String out, Settings settings) {
        Study study = text.isEmpty()
                ? Study.open(Path.of(file), List.of(overrides), List.of(own), Path.of(out), settings)
                : Study.parse(text, List.of(overrides), List.of(own), Path.of(out), settings);
        study.run(1, 1);
        List<RunRow> rows = study.rows();
        Report report = study.report(rows).warning(study.warnings());
        report.write(study.folder());
        return new Finished(
                new Shown(report, text.isEmpty() ? List.of(Path.of(file)) : List.of()),
                Json.compact(Lists.map(rows, OpenStudy::fields)));
    }

    private static Map<String, Object> fields(RunRow row) {
        Outcome outcome = row.outcome();
        Fields fields = Fields.of("model", row.instance().name());
        row.instance().varied().forEach((name, text) -> fields.put(name, ModelText.typed(text)));
        return fields.and("method", row.method())
                .and("seed", row.seed().stream().boxed().findFirst())
                .and("status", outcome.status())
                .and("value", outcome.value())
                .and("gap", row.gap())
                .and("seconds", outcome.seconds())
                .and("lower_bound", outcome.lowerBound())
                .and("states", outcome.states())
                .and("difference", outcome.difference())
                .and("note", outcome.note())
                .and(new TreeMap<>(outcome.figures()));
    }
}
