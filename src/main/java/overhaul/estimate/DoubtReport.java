package overhaul.estimate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import overhaul.arena.GridNotation;
import overhaul.document.Block;
import overhaul.document.Chart;
import overhaul.document.Paragraph;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.model.wear.RatesAdvice;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Reports what a log cannot tell. */
public final class DoubtReport {
    public static final String POLICY_FILE = "robust-policy.csv";

    private DoubtReport() {}

    private static double saving(double cost, LogAnalysis log) {
        return 1 - cost / log.history().cost();
    }

    static String sentence(Doubt doubt, LogAnalysis log) {
        if (doubt.fits().size() == 1) {
            return "No other tables were found that fit the log about as well.";
        }
        return doubt.fits().size() + " different tables fit the log about as well, and promise savings from "
                + Text.percent(saving(Collections.max(doubt.promised()), log)) + " to "
                + Text.percent(saving(Collections.min(doubt.promised()), log))
                + ". On the worst of them, the best fit's rule costs "
                + Text.number(doubt.own().worstCost(), 4) + " per "
                + log.history().labels().timeUnit() + ", and the safest rule found, in " + POLICY_FILE + ", "
                + Text.number(doubt.robust().worstCost(), 4) + ".";
    }

    static Map<String, Object> fields(Doubt doubt, LogAnalysis log) {
        Fit best = doubt.fits().get(0);
        int columns = best.rates().modes(1);
        Fields robust = Fields.of("origin", doubt.robust().origin())
                .and("worst_cost", doubt.robust().worstCost());
        List<Double> promised = List.of(Collections.max(doubt.promised()), Collections.min(doubt.promised()));
        Function<Integer, List<Integer>> place = cell -> List.of(cell / columns, cell % columns);
        return Fields.of("fits", doubt.fits().size())
                .and("objective_at_most", doubt.threshold())
                .and("saving", Lists.map(promised, cost -> saving(cost, log)))
                .and("unvisited_cells", Lists.map(best.unvisitedCells(), place))
                .and("best_fit_worst_cost", doubt.own().worstCost())
                .and("robust_policy", robust.and("mean_cost", doubt.robust().meanCost()));
    }

    static Section section(Doubt doubt, LogAnalysis log) {
        Fit best = doubt.fits().get(0);
        int count = doubt.fits().size();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Paragraph("A log does not determine the rates. "
                + sentence(doubt, log) + " Each fit has a squared error of at most " + Text.number(doubt.threshold())
                + ". The safest rule is " + doubt.robust().origin()
                + "; it is the best of those tried, and not proven."));
        String unit = "cost per " + log.history().labels().timeUnit();
        blocks.add(new Chart("fit (number; 1 is the best)", unit)
                .line("the log", count, i -> i + 1, i -> log.history().cost())
                .points("the best fit's rule", count, i -> i + 1, doubt.own().costs()::get)
                .points("the safest rule", count, i -> i + 1, doubt.robust().costs()::get)
                .points("the fit's own rule", count, i -> i + 1, doubt.promised()::get)
                .titled("Long-run cost on each fit"));
        int columns = best.rates().modes(1);
        int cells = best.rates().modes(0) * columns;
        IntUnaryOperator visitors = cell ->
                (int) Lists.count(doubt.fits(), fit -> !fit.unvisitedCells().contains(cell));
        blocks.add(new Paragraph(
                "The best fit's replay never visits " + best.unvisitedCells().size() + " of the "
                        + Text.count(cells, "cell") + ", shown faded. The log says nothing of the rates there."));
        List<List<Integer>> visits = Lists.indexed(
                cells / columns, row -> Lists.indexed(columns, i -> visitors.applyAsInt(row * columns + i)));
        blocks.add(
                RatesAdvice.over(best.model(), "How many of the fits visit each cell", visits, best.unvisitedCells()));
        return new Section("What the log cannot tell", blocks);
    }

    public static PolicyTable policy(Doubt doubt) {
        GridNotation notation = doubt.fits().get(0).model().notation();
        return notation.table(notation.grid().size(), doubt.robust().policy());
    }
}
