package overhaul.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import overhaul.document.Columns;
import overhaul.document.Fact;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.run.Lists;
import overhaul.run.Text;
import overhaul.study.IntervalChecks.Interval;
import overhaul.study.IntervalChecks.Verdict;

/** What a study shows of how often each kind of interval holds. */
final class IntervalFindings implements Findings {
    /** More misses than chance would bring once in so many studies count against an interval. */
    private static final double BY_CHANCE = 0.01;

    private final List<RunRow> rows;

    IntervalFindings(List<RunRow> all) {
        Predicate<RunRow> checked = row -> row.method().equals(IntervalChecks.METHOD)
                && !row.outcome().figures().isEmpty();
        rows = Lists.filter(all, checked);
    }

    private static long count(List<RunRow> runs, Interval kind, Verdict verdict) {
        return Lists.count(runs, row -> row.outcome().figure(Text.label(kind)) == verdict.code);
    }

    private long claimed(Interval kind) {
        return count(rows, kind, Verdict.HELD) + count(rows, kind, Verdict.MISSED);
    }

    private boolean honest(Interval kind) {
        return count(rows, kind, Verdict.MISSED)
                <= new BinomialDistribution(null, (int) claimed(kind), 1 - kind.confidence)
                        .inverseCumulativeProbability(1 - BY_CHANCE);
    }

    private String furthest(Interval kind) {
        Optional<Double> furthest = rows.stream()
                .map(row -> row.outcome().figure(Text.label(kind) + IntervalChecks.DISTANCE))
                .filter(Double::isFinite)
                .max(Double::compare);
        return furthest.map(distance -> Text.number(distance, 2)).orElse("");
    }

    private static String flavour(RunRow row) {
        return row.instance().varied().getOrDefault("flavour", "ordinary");
    }

    private static String withdrawn(List<RunRow> runs, Interval kind) {
        long made = Lists.count(runs, row -> row.outcome().figures().containsKey(Text.label(kind)));
        return made == 0 ? "" : Text.number(100.0 * count(runs, kind, Verdict.WITHDRAWN) / made, 3);
    }

    @Override
    public List<Fact> facts() {
        if (rows.isEmpty()) {
            return List.of();
        }
        List<String> failing =
                Lists.map(Lists.filter(List.of(Interval.values()), kind -> !honest(kind)), kind -> kind.title);
        List<RunRow> ordinary = Lists.filter(rows, row -> flavour(row).equals("ordinary"));
        long warned = Lists.count(
                ordinary,
                row -> Stream.of(Interval.values()).anyMatch(kind -> count(List.of(row), kind, Verdict.WITHDRAWN) > 0));
        String verdict = failing.isEmpty()
                ? ", no kind of interval missed the exact answer more often than it states, allowing for chance."
                : ", these missed the exact answer more often than they state: " + Text.list(failing, "and") + ".";
        String sentence = "Some interval withdrew its confidence on " + warned + " of the "
                + Text.count(ordinary.size(), "ordinary model") + ".";
        Fact warnings = new Fact("Warnings", sentence);
        return List.of(new Fact("Coverage", "On " + Text.count(rows.size(), "model") + verdict), warnings);
    }

    @Override
    public Optional<Section> section() {
        List<Interval> kinds = Lists.filter(
                List.of(Interval.values()), kind -> !withdrawn(rows, kind).isEmpty());
        Columns<Interval> byFlavour = Columns.of(kinds).and("interval", kind -> kind.title);
        Lists.groups(rows, IntervalFindings::flavour)
                .forEach((flavour, runs) -> byFlavour.and(flavour, kind -> withdrawn(runs, kind)));
        return Columns.of(kinds)
                .and("interval", kind -> kind.title)
                .and("states that it holds (%)", 3, kind -> 100 * kind.confidence)
                .and("claimed", 6, this::claimed)
                .and("missed", 6, kind -> count(rows, kind, Verdict.MISSED))
                .and("held (%)", 3, kind -> 100.0 * count(rows, kind, Verdict.HELD) / Math.max(1, claimed(kind)))
                .and("furthest, in half-widths", this::furthest)
                .unlessEmpty("The intervals that claimed their confidence")
                .map(table -> new Section(
                        "How often each interval holds",
                        new Paragraph(
                                "Each interval is sampled as on a plant too large to compute, from fewer histories than usual, and is then held against the exact answer."),
                        table,
                        byFlavour.titled("The intervals that withdrew it, by the kind of model (%)")));
    }
}
