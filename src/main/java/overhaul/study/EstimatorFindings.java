package overhaul.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.estimate.Estimator;
import overhaul.run.Lists;
import overhaul.run.Text;

/** What a study shows of the estimators: which fits are proven, and how near the annealings come to the bounds. */
final class EstimatorFindings implements Findings {
    /** Of a fit: the error of constant intervals. */
    static final String CONSTANT_ERROR = "constant_error";

    private static final String OBJECTIVE = "estimate.objective";
    private static final int MOST_ROWS = 120;

    /** One log with one choice of options, and every estimator's runs on it. */
    private record Setting(Instance instance, List<RunRow> runs) {
        double best() {
            return runs.stream()
                    .mapToDouble(row -> row.outcome().value())
                    .filter(Double::isFinite)
                    .min()
                    .orElse(Double.NaN);
        }

        double bound() {
            return runs.stream()
                    .mapToDouble(row -> row.outcome().lowerBound())
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
        }

        boolean proven() {
            return Lists.any(runs, RunRow::proven) || best() <= bound();
        }

        double share(double error) {
            return error / Tally.mean(runs, row -> row.outcome().figure(CONSTANT_ERROR));
        }

        List<RunRow> of(Estimator method) {
            return Lists.filter(runs, row -> row.method().equals(method.label()));
        }
    }

    private final List<Setting> settings;

    EstimatorFindings(List<RunRow> all) {
        Predicate<RunRow> bounding = row -> Estimator.ALL.stream()
                .anyMatch(method -> method.exact() && method.label().equals(row.method()));
        boolean bounded = Lists.any(all, bounding);
        List<RunRow> fits = Lists.filter(all, row -> bounded && row.outcome().role() == Outcome.Role.ESTIMATOR);
        settings = Lists.mapGroups(fits, RunRow::instance, Setting::new);
    }

    @Override
    public List<Fact> facts() {
        BiFunction<String, List<EstimatorFindings.Setting>, Fact> factOf = (objective, group) ->
                new Fact(objective.isEmpty() ? "Fits" : "Objective " + objective, proven(group) + open(group));
        return Lists.mapGroups(settings, setting -> setting.instance().varied().getOrDefault(OBJECTIVE, ""), factOf);
    }

    private static String proven(List<Setting> group) {
        List<Setting> proven = Lists.filter(group, Setting::proven);
        StringBuilder text = new StringBuilder(
                "The best fit is proven in " + proven.size() + " of " + Text.count(group.size(), "setting") + ".");
        for (Estimator method : List.of(Estimator.ANNEALING, Estimator.ANNEALING_PAPER)) {
            long runs = proven.stream()
                    .mapToLong(setting -> setting.of(method).size())
                    .sum();
            ToLongFunction<EstimatorFindings.Setting> reaching = setting ->
                    Lists.count(setting.of(method), row -> row.outcome().value() <= setting.bound() + 1e-6);
            long hits = proven.stream().mapToLong(reaching).sum();
            text.append(
                    runs == 0
                            ? ""
                            : " In those settings " + method.label() + " reaches it in " + hits + " of "
                                    + Text.count(runs, "run") + ".");
        }
        return text.toString();
    }

    private static String open(List<Setting> group) {
        List<Setting> open = Lists.filter(group, setting -> !setting.proven());
        ToDoubleFunction<EstimatorFindings.Setting> gapShare =
                setting -> setting.share(setting.best() - setting.bound());
        double widest = open.stream().mapToDouble(gapShare).max().orElse(Double.NaN);
        int bounded = Lists.filter(open, setting -> setting.bound() > 0).size();
        String gap = ", and the gap is at most " + Text.percent(widest) + " of the error of constant intervals.";
        return open.isEmpty()
                ? ""
                : " The bound is above 0 in " + bounded + " of the " + Text.count(open.size(), "open setting")
                        + (Double.isFinite(widest) ? gap : ".");
    }

    @Override
    public Optional<Section> section() {
        Predicate<Estimator> ran = method ->
                settings.stream().anyMatch(setting -> !setting.of(method).isEmpty());
        List<Estimator> methods = Lists.filter(Estimator.ALL, ran);
        List<String> fields = settings.stream()
                .flatMap(setting -> setting.instance().varied().keySet().stream())
                .distinct()
                .toList();
        boolean named = fields.isEmpty()
                || Lists.groups(settings, setting -> setting.instance().name()).size() > 1;
        List<String> header = new ArrayList<>(named ? List.of("model") : List.of());
        header.addAll(fields);
        methods.forEach(method -> header.add(method.label() + (method.exact() ? " bound" : " error")));
        header.addAll(List.of("least error", "best fit's share (%)", "best bound's share (%)"));
        List<List<String>> cells = new ArrayList<>();
        for (Setting setting : settings) {
            List<String> row =
                    new ArrayList<>(named ? List.of(setting.instance().name()) : List.of());
            fields.forEach(field -> row.add(setting.instance().varied().getOrDefault(field, "")));
            methods.forEach(method ->
                    row.add(range(setting.of(method), method.exact() ? Outcome::lowerBound : Outcome::value)));
            row.add(
                    setting.proven()
                            ? Tally.cell(setting.bound(), 6) + ", proven"
                            : Tally.cell(setting.bound(), 6) + " to " + Tally.cell(setting.best(), 6));
            row.add(Tally.cell(100 * setting.share(setting.best()), 3));
            row.add(Tally.cell(100 * setting.share(setting.bound()), 3));
            cells.add(row);
        }
        Paragraph note = new Paragraph(
                "Errors are sums of squares, with their range over the seeds. A share is of the error that one constant interval for each part leaves.");
        return Optional.of(new Section(
                        "Annealing against the bounds", note, new Listing("Errors and bounds", header, cells)))
                .filter(any -> !cells.isEmpty() && cells.size() <= MOST_ROWS);
    }

    private static String range(List<RunRow> runs, ToDoubleFunction<Outcome> figure) {
        DoubleSummaryStatistics all = runs.stream()
                .map(RunRow::outcome)
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .summaryStatistics();
        return Tally.cell(all.getMin(), 6) + (all.getMax() > all.getMin() ? " to " + Tally.cell(all.getMax(), 6) : "");
    }
}
