package overhaul.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import overhaul.document.Columns;
import overhaul.document.Fact;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Which differences between methods are significant, by paired tests of those that share a yardstick. */
final class Significance implements Findings {
    private static final double LEVEL = 0.05;

    /** With fewer pairs no test can reach that level, so settings, or else seeds, are paired in place of models. */
    private static final int FEWEST_PAIRS = 6;

    private static final int MOST_WINNERS_IN_SUMMARY = 2;

    /** The first method's figure less the second's, on each unit that both ran on. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Pairing(String first, String second, Yardstick yardstick, String unit, double[] differences) {
        long lower(int sign) {
            return Arrays.stream(differences)
                    .filter(difference -> difference * sign < 0)
                    .count();
        }

        Pairing winnerFirst() {
            return PairedTests.signedRanks(differences) < 0
                    ? this
                    : new Pairing(
                            /* first= */ second,
                            /* second= */ first,
                            yardstick,
                            unit,
                            Arrays.stream(differences).map(each -> -each).toArray());
        }
    }

    private final List<Pairing> pairings = new ArrayList<>();
    private final double[] raw;
    private final double[] adjusted;

    Significance(List<RunRow> rows, Legend legend) {
        boolean fewInstances = Lists.groups(rows, RunRow::instance).size() < FEWEST_PAIRS;
        boolean fewModels = Lists.groups(rows, row -> row.instance().name()).size() < FEWEST_PAIRS;
        for (Yardstick yardstick : Yardstick.values()) {
            List<List<RunRow>> methods = List.copyOf(Lists.groups(
                            Lists.filter(
                                    yardstick.ranks(rows), row -> Double.isFinite(yardstick.figure.applyAsDouble(row))),
                            RunRow::method)
                    .values());
            for (int i = 0; i < methods.size(); i++) {
                List<RunRow> first = methods.get(i);
                for (List<RunRow> second : methods.subList(i + 1, methods.size())) {
                    boolean seeded = fewInstances
                            && Lists.all(
                                    List.of(first, second),
                                    runs -> Lists.groups(runs, RunRow::seed).size() > 1);
                    Function<RunRow, Object> unit = row -> seeded
                            ? List.of(row.instance(), row.seed())
                            : fewModels ? row.instance() : row.instance().name();
                    pairings.add(new Pairing(
                            legend.method(first),
                            legend.method(second),
                            yardstick,
                            seeded ? "run" : fewModels ? "instance" : "model",
                            differences(first, second, unit, yardstick)));
                }
            }
        }
        pairings.removeIf(pairing -> pairing.differences.length < 2);
        raw = Lists.doubles(pairings, pairing -> PairedTests.wilcoxon(pairing.differences));
        adjusted = PairedTests.holm(raw);
    }

    // Within a unit, only the instances on which both have a figure count.
    private static double[] differences(
            List<RunRow> first, List<RunRow> second, Function<RunRow, Object> unit, Yardstick yardstick) {
        Map<Object, List<RunRow>> others = Lists.groups(second, row -> List.of(unit.apply(row), row.instance()));
        ToDoubleFunction<RunRow> apart = row -> yardstick.figure.applyAsDouble(row)
                - Tally.mean(
                        others.getOrDefault(List.of(unit.apply(row), row.instance()), List.of()), yardstick.figure);
        return Lists.groups(first, unit).values().stream()
                .mapToDouble(runs -> Tally.mean(runs, apart))
                .filter(Double::isFinite)
                .map(difference -> Math.abs(difference) < 1e-7 ? 0 : difference)
                .toArray();
    }

    @Override
    public List<Fact> facts() {
        return pairings.isEmpty() ? List.of() : List.of(new Fact("Tests", verdict(MOST_WINNERS_IN_SUMMARY)));
    }

    // Among m tests, Holm's correction multiplies the least p by m, and n pairs cannot give a p below 2 / 2^n.
    private String verdict(int mostWinners) {
        Pairing largest = Lists.least(pairings, pairing -> -pairing.differences.length);
        int needed = (int) Math.ceil(Math.log(2 * pairings.size() / LEVEL) / Math.log(2) - 1e-9);
        if (largest.differences.length < needed) {
            return "No difference can be significant at the 5% level: with Holm's correction for "
                    + Text.count(pairings.size(), "test") + " that takes " + needed + " pairs, and there are only "
                    + Text.count(largest.differences.length, largest.unit) + " to pair.";
        }
        List<Pairing> found = Arrays.stream(Lists.where(raw.length, i -> adjusted[i] <= LEVEL))
                .mapToObj(i -> pairings.get(i).winnerFirst())
                .toList();
        if (found.isEmpty()) {
            return "No difference is significant at the 5% level, after Holm's correction.";
        }
        List<List<Pairing>> winners = Lists.sorted(
                Lists.groups(found, pairing -> List.of(pairing.first, pairing.yardstick))
                        .values(),
                wins -> -wins.size());
        List<List<Pairing>> named = Lists.head(winners, mostWinners);
        int further = found.size() - (int) Lists.sum(named, List::size);
        return "At the 5% level after Holm's correction, " + String.join("; ", Lists.map(named, Significance::wins))
                + "."
                + (further > 0
                        ? " The report names " + Text.count(further, "further significant difference") + "."
                        : found.size() < pairings.size() ? " No other difference is significant." : "");
    }

    private static String wins(List<Pairing> wins) {
        String better =
                switch (wins.get(0).yardstick) {
                    case GAP -> " loses significantly less than ";
                    case ERROR -> " fits significantly better than ";
                    case TIME -> " is significantly faster than ";
                };
        return wins.get(0).first + better + Text.list(Lists.map(wins, Pairing::second), "and");
    }

    @Override
    public Optional<Section> section() {
        return Columns.of(Lists.indexed(raw.length, i -> i))
                .and("first", i -> pairings.get(i).first)
                .and("second", i -> pairings.get(i).second)
                .and("measure", i -> pairings.get(i).yardstick.words)
                .and("pairs", 6, i -> pairings.get(i).differences.length)
                .and("first lower", i -> Long.toString(pairings.get(i).lower(1)))
                .and("second lower", i -> Long.toString(pairings.get(i).lower(-1)))
                .and("p", 2, i -> raw[i])
                .and("p after Holm", 2, i -> adjusted[i])
                .unlessEmpty("Paired tests")
                .map(table -> new Section(
                        "Which method is better",
                        new Paragraph(verdict(Integer.MAX_VALUE)
                                + " Each test is Wilcoxon's two-sided signed-rank test, on one pair of results for each "
                                + Text.list(
                                        pairings.stream()
                                                .map(Pairing::unit)
                                                .distinct()
                                                .toList(),
                                        "or") + "."),
                        table.keyedBy(2)));
    }
}
