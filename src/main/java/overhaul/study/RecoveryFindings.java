package overhaul.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import overhaul.document.Block;
import overhaul.document.Columns;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.Plot;
import overhaul.document.Scale;
import overhaul.document.Section;
import overhaul.document.Series;
import overhaul.run.Lists;
import overhaul.run.Text;

/** What a study shows of policies that were estimated from logs: what they lose, and whether their promises come true. */
final class RecoveryFindings implements Findings {
    private static final String RECORDS = "records";
    private static final String SHAPE = "shape";

    private final List<RunRow> rows;

    private final Legend legend;

    RecoveryFindings(List<RunRow> all, Legend legend) {
        this.legend = legend;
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

    private static int covered(List<RunRow> runs) {
        Predicate<Outcome> holds = run -> run.figure(Recovery.LOW) <= run.figure(Recovery.ACHIEVED)
                && run.figure(Recovery.ACHIEVED) <= run.figure(Recovery.HIGH);
        return Lists.filter(supported(runs), row -> holds.test(row.outcome())).size();
    }

    private static List<RunRow> supported(List<RunRow> runs) {
        return Lists.filter(runs, row -> row.outcome().figure(Recovery.SUPPORTED) == 1);
    }

    private static boolean tested(List<RunRow> runs) {
        return Double.isFinite(runs.get(0).outcome().figure(Recovery.SUPPORTED));
    }

    private static boolean onAges(List<RunRow> runs) {
        return runs.get(0).method().equals(Recovery.AGES);
    }

    private Collection<List<RunRow>> groups(Predicate<RunRow> test, String field) {
        return Lists.groups(Lists.filter(rows, test), row -> List.of(varied(row, field), row.method()))
                .values();
    }

    @Override
    public List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        for (List<RunRow> group : Lists.groups(rows, row -> List.of(dependent(row), varied(row, RECORDS)))
                .values()) {
            String records = varied(group.get(0), RECORDS);
            String label = (dependent(group.get(0)) ? "Dependent" : "Independent")
                    + (records.isEmpty() ? "" : ", " + records + " records");
            facts.add(new Fact(
                    label, String.join(" ", Lists.mapGroups(group, RunRow::method, (any, runs) -> sentence(runs)))));
        }
        return facts;
    }

    private static String sentence(List<RunRow> runs) {
        List<RunRow> supported = supported(runs);
        String held = ", and its 90% interval holds the truth on " + covered(runs) + " of those.";
        String claims = " A saving is claimed on " + supported.size() + " of " + Text.count(runs.size(), "log")
                + (supported.isEmpty() ? "." : held);
        String loss = percent(Tally.mean(runs, RunRow::gap)) + "%";
        String lost = onAges(runs)
                ? "The printed rule on ages loses " + mean(runs, Recovery.LOSS_ON_AGES)
                        + "% on average against the best such rule, and " + loss + " against measuring the wear"
                : (tested(runs) ? "The recommended policy" : "The policy of the paper's tables") + " loses " + loss
                        + " on average";
        return lost + "; it promises to save "
                + mean(runs, Recovery.PROMISED) + "% and saves " + mean(runs, Recovery.ACHIEVED) + "%."
                + (tested(runs) ? claims : "");
    }

    @Override
    public Optional<Section> section() {
        Paragraph note = new Paragraph(
                "Each policy is estimated from a log alone, and scored on the wear that made the log. Its loss is its excess over the true optimum, which measures the wear in every period."
                        + " A saving is against running each part to its limit: the promised one on the fitted wear, and the true one on the true wear.");
        List<Block> blocks = new ArrayList<>(List.of(note));
        if (Lists.any(rows, row -> row.method().equals(Recovery.AGES))) {
            blocks.add(
                    new Paragraph("A rule on ages is scored by simulating " + Text.count(Recovery.SCORING_STOPS, "stop")
                            + ", and any other policy exactly. Its loss on ages is against the best rule that the same search finds when it is given the true wear."
                            + " A log that gives no advice is scored as running to the limits."));
        }
        table("Parts that wear each other", RecoveryFindings::dependent, RECORDS)
                .ifPresent(blocks::add);
        table("Parts that do not", row -> !dependent(row), RECORDS).ifPresent(blocks::add);
        Predicate<RunRow> byShape =
                row -> tested(List.of(row)) && !varied(row, SHAPE).isEmpty();
        table("The recommended rule by the form of the true wear", byShape, SHAPE)
                .ifPresent(blocks::add);
        List<Series> series = new ArrayList<>();
        Lists.groups(rows, RunRow::method)
                .forEach((method, runs) -> series.add(Series.of(
                        legend.method(method),
                        Series.Style.POINTS,
                        runs.size(),
                        i -> 100 * runs.get(i).outcome().figure(Recovery.ACHIEVED),
                        i -> 100 * runs.get(i).outcome().figure(Recovery.PROMISED))));
        ToDoubleFunction<RunRow> achieved = row -> row.outcome().figure(Recovery.ACHIEVED);
        double most = 100 * rows.stream().mapToDouble(achieved).max().orElse(0);
        series.add(Series.of("a promise kept", Series.Style.LINE, 2, i -> i * most, i -> i * most));
        Scale promised = Scale.linear("promised saving (%)");
        blocks.add(new Plot("Promised against true saving", Scale.linear("true saving (%)"), promised, series));
        return Optional.of(new Section("Promises and what came true", blocks)).filter(any -> !rows.isEmpty());
    }

    private Optional<Listing> table(String title, Predicate<RunRow> test, String field) {
        Columns<List<RunRow>> columns = Columns.of(groups(test, field))
                .and(legend.factor(field), runs -> legend.value(runs.get(0).instance(), field))
                .and("method", legend::method)
                .and("logs", 6, List::size)
                .and("mean loss (%)", runs -> percent(Tally.mean(runs, RunRow::gap)))
                .and("largest loss (%)", runs -> percent(Lists.max(runs, RunRow::gap)));
        if (Lists.any(groups(test, field), RecoveryFindings::onAges)) {
            Function<List<RunRow>, String> wearLoss = runs -> mean(runs, Recovery.LOSS_OF_WEAR_POLICY);
            columns.and("mean loss on ages (%)", runs -> mean(runs, Recovery.LOSS_ON_AGES))
                    .and("mean loss of the fit's policy on measured wear (%)", wearLoss);
        }
        return columns.and("promised saving (%)", runs -> mean(runs, Recovery.PROMISED))
                .and("true saving (%)", runs -> mean(runs, Recovery.ACHIEVED))
                .and(
                        "logs with a saving claimed",
                        runs -> tested(runs) ? "" + supported(runs).size() : "")
                .and("of those, truth in the interval", runs -> tested(runs) ? "" + covered(runs) : "")
                .unlessEmpty(title)
                .map(table -> table.keyedBy(2));
    }
}
