package overhaul.study;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import overhaul.document.Columns;
import overhaul.document.Fact;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.estimate.Estimator;
import overhaul.run.Lists;
import overhaul.run.Text;

/** What a study shows of the estimators: which fits are proven, and how near the fits come to the bounds. */
final class EstimatorFindings implements Findings {

    private static final String OBJECTIVE = "estimate.objective";

    private final List<LogRuns> settings;

    private final Legend legend;

    EstimatorFindings(List<RunRow> all, Legend legend) {
        this.legend = legend;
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
        Columns<LogRuns> table = Columns.of(settings);
        List<Legend.Key> keys = legend.keys(Lists.map(settings, LogRuns::instance));
        keys.forEach(key -> table.and(key.heading(), setting -> key.cell().apply(setting.instance())));
        for (Estimator method : Lists.filter(
                Estimator.ALL,
                each -> each.exact()
                        && Lists.any(
                                settings, setting -> !setting.by(each.label()).isEmpty()))) {
            table.and(
                    legend.method(method.label()) + " bound",
                    setting -> Tally.cell(
                            Tally.mean(
                                    setting.by(method.label()),
                                    row -> row.outcome().lowerBound()),
                            6));
        }
        Paragraph note = new Paragraph(
                "Errors are sums of squares. A share is of the error that one constant interval for each part leaves.");
        return table.and("least error found", setting -> Tally.cell(setting.best(), 6))
                .and("proven", setting -> setting.proven() ? "yes" : "no")
                .and("best fit's share (%)", setting -> Tally.cell(100 * setting.share(setting.best()), 3))
                .and("best bound's share (%)", setting -> Tally.cell(100 * setting.share(setting.bound()), 3))
                .unlessEmpty("Errors and bounds")
                .filter(any -> settings.size() <= CrossTables.MOST_ROWS)
                .map(listing -> new Section("The fits against the bounds", note, listing.keyedBy(keys.size())));
    }
}
