package overhaul.internal.route.log;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import overhaul.document.Block;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.Plot;
import overhaul.document.Scale;
import overhaul.document.Section;
import overhaul.document.Series;
import overhaul.internal.route.RouteStudy;
import overhaul.internal.run.Lists;
import overhaul.internal.study.Tally;
import overhaul.run.Text;
import overhaul.study.RunRow;

/** What a study shows of policies that were estimated from logs: what they lose, and whether their promises come true. */
final class RecoveryFindings implements RouteStudy.Findings {
    private static final String RECORDS = "records";
    private static final String SHAPE = "shape";

    private final List<RunRow> rows;

    RecoveryFindings(List<RunRow> all) {
        rows = Lists.filter(all, row -> Double.isFinite(row.outcome().figure(Recovery.ACHIEVED)));
    }

    private static boolean dependent(RunRow row) {
        return row.outcome().figure(Recovery.DEPENDENT) == 1;
    }

    private static String varied(RunRow row, String field) {
        return row.instance().varied().getOrDefault(field, "");
    }

    private static String mean(List<RunRow> runs, String figure) {
        return percent(Tally.mean(runs, row -> row.outcome().figure(figure)));
    }

    private static String percent(double fraction) {
        return Double.isFinite(fraction) ? Text.number(Math.round(1000 * fraction) / 10.0) : "";
    }

    private static boolean covered(RunRow row) {
        double achieved = row.outcome().figure(Recovery.ACHIEVED);
        return row.outcome().figure(Recovery.LOW) <= achieved
                && achieved <= row.outcome().figure(Recovery.HIGH);
    }

    private static List<RunRow> supported(List<RunRow> runs) {
        return Lists.filter(runs, row -> row.outcome().figure(Recovery.SUPPORTED) == 1);
    }

    private static boolean tested(List<RunRow> runs) {
        return runs.get(0).method().equals(Recovery.LIKELIHOOD);
    }

    private Collection<List<RunRow>> groups(Predicate<RunRow> test, String field) {
        return Tally.by(Lists.filter(rows, test), row -> List.of(varied(row, field), row.method()))
                .values();
    }

    @Override
    public List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        Tally.by(rows, row -> List.of(dependent(row), varied(row, RECORDS)))
                .values()
                .forEach(group -> facts.add(new Fact(
                        (dependent(group.get(0)) ? "Dependent" : "Independent")
                                + (varied(group.get(0), RECORDS).isEmpty()
                                        ? ""
                                        : ", " + varied(group.get(0), RECORDS) + " records"),
                        Tally.by(group, RunRow::method).values().stream()
                                .map(RecoveryFindings::sentence)
                                .collect(Collectors.joining(" ")))));
        return facts;
    }

    private static String sentence(List<RunRow> runs) {
        List<RunRow> supported = supported(runs);
        return (tested(runs) ? "The recommended rule" : "The policy of the paper's tables") + " loses "
                + percent(Tally.mean(runs, RunRow::gap))
                + "% on average; it promises to save " + mean(runs, Recovery.PROMISED) + "% and saves "
                + mean(runs, Recovery.ACHIEVED) + "%."
                + (!tested(runs)
                        ? ""
                        : " A saving is claimed on " + supported.size() + " of " + Text.count(runs.size(), "log")
                                + (supported.isEmpty()
                                        ? "."
                                        : ", and its 90% interval holds the truth on "
                                                + supported.stream()
                                                        .filter(RecoveryFindings::covered)
                                                        .count() + " of those."));
    }

    @Override
    public Optional<Section> section() {
        List<Block> blocks = new ArrayList<>(
                List.of(
                        new Paragraph(
                                "Each policy is estimated from a log alone, and scored exactly on the wear that made the log. Its loss is its excess over the true optimum."
                                        + " A saving is against running each part to its limit: the promised one on the fitted wear, and the true one on the true wear.")));
        table("Parts that wear each other", RecoveryFindings::dependent, RECORDS)
                .ifPresent(blocks::add);
        table("Parts that do not", row -> !dependent(row), RECORDS).ifPresent(blocks::add);
        table(
                        "The recommended rule by the form of the true wear",
                        row -> row.method().equals(Recovery.LIKELIHOOD)
                                && !varied(row, SHAPE).isEmpty(),
                        SHAPE)
                .ifPresent(blocks::add);
        List<Series> series = new ArrayList<>();
        Tally.by(rows, RunRow::method)
                .forEach((method, runs) -> series.add(Series.of(
                        method,
                        Series.Style.POINTS,
                        runs.size(),
                        i -> 100 * runs.get(i).outcome().figure(Recovery.ACHIEVED),
                        i -> 100 * runs.get(i).outcome().figure(Recovery.PROMISED))));
        double most = 100
                * rows.stream()
                        .mapToDouble(row -> row.outcome().figure(Recovery.ACHIEVED))
                        .max()
                        .orElse(0);
        series.add(Series.of("a promise kept", Series.Style.LINE, 2, i -> i * most, i -> i * most));
        blocks.add(new Plot(
                "Promised against true saving",
                Scale.linear("true saving (%)"),
                Scale.linear("promised saving (%)"),
                series));
        return Optional.of(new Section("Promises and what came true", blocks)).filter(any -> !rows.isEmpty());
    }

    private Optional<Listing> table(String title, Predicate<RunRow> test, String field) {
        List<List<String>> cells = Lists.map(
                groups(test, field),
                runs -> List.of(
                        varied(runs.get(0), field),
                        runs.get(0).method(),
                        Integer.toString(runs.size()),
                        percent(Tally.mean(runs, RunRow::gap)),
                        percent(runs.stream().mapToDouble(RunRow::gap).max().orElseThrow()),
                        mean(runs, Recovery.PROMISED),
                        mean(runs, Recovery.ACHIEVED),
                        tested(runs) ? Integer.toString(supported(runs).size()) : "",
                        tested(runs)
                                ? Long.toString(supported(runs).stream()
                                        .filter(RecoveryFindings::covered)
                                        .count())
                                : ""));
        return Optional.of(new Listing(
                        title,
                        List.of(
                                field,
                                "method",
                                "logs",
                                "mean loss (%)",
                                "largest loss (%)",
                                "promised saving (%)",
                                "true saving (%)",
                                "logs with a saving claimed",
                                "of those, truth in the interval"),
                        cells))
                .filter(any -> !cells.isEmpty());
    }
}
