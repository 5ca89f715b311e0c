package overhaul.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.estimate.Estimator;
import overhaul.run.Lists;
import overhaul.run.Text;

/** What a study shows of the estimators: which fits are proven, and how near the fits come to the bounds. */
final class EstimatorFindings implements Findings {

    private static final String OBJECTIVE = "estimate.objective";
    private static final int MOST_ROWS = 120;

    private final List<LogRuns> settings;

    EstimatorFindings(List<RunRow> all) {
        Predicate<RunRow> bounding = row -> Estimator.ALL.stream()
                .anyMatch(method -> method.exact() && method.label().equals(row.method()));
        boolean bounded = Lists.any(all, bounding);
        settings = bounded ? LogRuns.of(all) : List.of();
    }

    @Override
    public List<Fact> facts() {
        BiFunction<String, List<LogRuns>, Fact> factOf = (objective, group) ->
                new Fact(objective.isEmpty() ? "Fits" : "Objective " + objective, proven(group) + open(group));
        return Lists.mapGroups(settings, setting -> setting.instance().varied().getOrDefault(OBJECTIVE, ""), factOf);
    }

    private static String proven(List<LogRuns> group) {
        return "The best fit is proven in " + Lists.count(group, LogRuns::proven) + " of "
                + Text.count(group.size(), "setting") + ".";
    }

    private static String open(List<LogRuns> group) {
        List<LogRuns> open = Lists.filter(group, setting -> !setting.proven());
        ToDoubleFunction<LogRuns> gapShare = setting -> setting.share(setting.best() - setting.bound());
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
        List<String> methods = settings.stream()
                .flatMap(setting -> setting.runs().stream())
                .map(RunRow::method)
                .distinct()
                .toList();
        List<String> fields = settings.stream()
                .flatMap(setting -> setting.instance().varied().keySet().stream())
                .distinct()
                .toList();
        boolean named = fields.isEmpty()
                || Lists.groups(settings, setting -> setting.instance().name()).size() > 1;
        List<String> header = new ArrayList<>(named ? List.of("model") : List.of());
        header.addAll(fields);
        methods.forEach(method -> header.add(method + (boundOnly(method) ? " bound" : " error")));
        header.addAll(List.of("least error", "best fit's share (%)", "best bound's share (%)"));
        List<List<String>> cells = new ArrayList<>();
        for (LogRuns setting : settings) {
            List<String> row =
                    new ArrayList<>(named ? List.of(setting.instance().name()) : List.of());
            fields.forEach(field -> row.add(setting.instance().varied().getOrDefault(field, "")));
            methods.forEach(method ->
                    row.add(range(setting.by(method), boundOnly(method) ? Outcome::lowerBound : Outcome::value)));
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
                        "The fits against the bounds", note, new Listing("Errors and bounds", header, cells)))
                .filter(any -> !cells.isEmpty() && cells.size() <= MOST_ROWS);
    }

    // Enumeration starts from annealing's tables, so only its bound is its own.
    private static boolean boundOnly(String method) {
        return method.equals(Estimator.MIP_RELAXATION.label()) || method.equals(Estimator.ENUMERATION.label());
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
