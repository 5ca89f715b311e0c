package overhaul.python;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import overhaul.document.Json;
import overhaul.io.ModelText;
import overhaul.report.Report;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.study.Entrant;
import overhaul.study.Outcome;
import overhaul.study.OwnEstimator;
import overhaul.study.OwnPolicy;
import overhaul.study.RunRow;
import overhaul.study.Study;

/** A study with policies from Python, run to its end. */
final class OpenStudy {
    private static final double NO_LIMIT = 1e9;

    private OpenStudy() {}

    /**
     * Runs a study, writes its files, and returns its report and as JSON a record for each run. It takes the study's text or else None,
     * its file or the folder of its paths, the overrides, the policies, the estimators, the output folder and the options.
     */
    static List<Object> run(Call call, Arguments given) {
        Optional<String> text = given.optional(String.class);
        Path place = given.path();
        List<String> overrides = given.list(String.class);
        List<Entrant> own =
                Lists.concat(given.groups(each -> policy(call, each)), given.groups(each -> estimator(call, each)));
        Path out = given.path();
        Run settings = call.run(given.group());
        Study study = text.isEmpty()
                ? Study.open(place, overrides, own, out, settings)
                : Study.parse(text.get(), place.normalize(), overrides, own, out, settings);
        study.run(1, 1);
        List<RunRow> rows = study.rows();
        Report report = study.report(rows).warning(study.warnings());
        report.write(study.folder());
        Shown shown = new Shown(report, text.isEmpty() ? List.of(place) : List.of(), Optional.empty());
        return List.of(shown.describe(), Json.compact(Lists.map(rows, OpenStudy::fields)));
    }

    // Python runs one policy at a time, so nothing beside it distorts its time. It also keeps the reply limit, since
    // nothing can go on here while its thread is busy.
    private static OwnPolicy policy(Call call, Arguments given) {
        String name = given.text();
        String version = given.text();
        Wire.Callback make = given.next(Wire.Callback.class);
        Wire.Callback decide = given.next(Wire.Callback.class);
        OwnPolicy.Learner learner = (file, settled, seed) -> {
            OpenModel model = new OpenModel(file, settled);
            call.askUser(name, make, model.describe(), file.json().get(), seed);
            return new ArrayPolicy(call, name, decide, model.arena(call.run()));
        };
        return new OwnPolicy(name, version, learner, NO_LIMIT, false);
    }

    private static OwnEstimator estimator(Call call, Arguments given) {
        String name = given.text();
        String version = given.text();
        return OwnEstimator.of(name, OpenFitting.search(call, name, given.next(Wire.Callback.class)))
                .withVersion(version);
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
