package overhaul.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import overhaul.document.Block;
import overhaul.document.Columns;
import overhaul.document.Fact;
import overhaul.document.Paragraph;
import overhaul.document.Plot;
import overhaul.document.Scale;
import overhaul.document.Section;
import overhaul.document.Series;
import overhaul.estimate.Estimator;
import overhaul.estimate.Terms;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Which estimator finds the best tables, and what it spends on them. Each error is taken from the best known on its log. */
final class EstimatorRanking implements Findings {
    private static final double TIE = 1e-6;

    /** A run that found tables, on a log whose best known error is given. */
    private record Entry(RunRow row, double best) {
        double excess() {
            return row.outcome().value() - best;
        }

        /** A run that ended before a checkpoint keeps its last error. */
        double excessAfter(long spent) {
            return spent > figure(EstimatorRun.EVALUATIONS) ? excess() : figure(EstimatorRun.errorAfter(spent)) - best;
        }

        double figure(String name) {
            return row.outcome().figure(name);
        }
    }

    private final List<LogRuns> logs;
    private final Map<String, List<Entry>> methods;
    private final Terms terms;
    private final Legend legend;

    EstimatorRanking(List<RunRow> all, Terms terms, Legend legend) {
        this.terms = terms;
        this.legend = legend;
        logs = LogRuns.of(all);
        List<Entry> entries = Lists.flat(logs, log -> {
            double best = log.best();
            return log.runs().stream()
                    .filter(row -> Double.isFinite(row.outcome().value()))
                    .map(row -> new Entry(row, best));
        });
        Map<String, List<Entry>> byMethod =
                Lists.groups(entries, entry -> entry.row().method());
        boolean rivalled =
                byMethod.size() > 1 || Lists.any(entries, entry -> entry.figure(EstimatorRun.GIVEN_ERROR) >= 0);
        methods = rivalled ? byMethod : Map.of();
    }

    @Override
    public List<Fact> facts() {
        List<String> sentences = new ArrayList<>();
        for (List<Entry> runs : Lists.sorted(methods.values(), each -> mean(each, Entry::excess))) {
            String excess = reached(runs) == runs.size()
                    ? ""
                    : ", and is " + Text.brief(mean(runs, Entry::excess)) + " above it on average";
            sentences.add("The method " + legend.method(name(runs)) + help(runs) + " reaches the best known error in "
                    + reached(runs) + " of " + Text.count(runs.size(), "run") + excess + "." + wins(runs));
        }
        return Fact.item("Estimators", sentences, Fact.Rank.LEAD);
    }

    private static String name(List<Entry> runs) {
        return runs.get(0).row().method();
    }

    private static long reached(List<Entry> runs) {
        return Lists.count(runs, run -> run.excess() <= TIE);
    }

    private static double mean(List<Entry> runs, ToDoubleFunction<Entry> figure) {
        return Lists.sum(runs, figure) / runs.size();
    }

    private static boolean exact(List<Entry> runs) {
        return Lists.any(
                Estimator.ALL, method -> method.exact() && method.label().equals(name(runs)));
    }

    private static String help(List<Entry> runs) {
        if (!exact(runs)) {
            return "";
        }
        if (Lists.any(runs, run -> Double.isNaN(run.figure(EstimatorRun.WARM_START)))) {
            return ", in runs from an earlier release that gave it annealing's help by default,";
        }
        long helped = Lists.count(runs, run -> run.figure(EstimatorRun.WARM_START) > 0);
        return helped == 0
                ? ", with no help,"
                : ", helped by annealing" + (helped == runs.size() ? "," : " in " + Text.count(helped, "run") + ",");
    }

    private String wins(List<Entry> runs) {
        long alone = Lists.count(
                logs,
                log -> methods.size() > 1
                        && Lists.all(
                                methods.keySet(),
                                other -> other.equals(name(runs)) || error(log, name(runs)) < error(log, other) - TIE));
        return alone == 0
                ? ""
                : " Its mean error is below every other's in " + alone + " of " + Text.count(logs.size(), "setting")
                        + ".";
    }

    private static double error(LogRuns log, String method) {
        return Tally.mean(log.by(method), row -> row.outcome().value());
    }

    @Override
    public Optional<Section> section() {
        if (methods.isEmpty()) {
            return Optional.empty();
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Paragraph(
                "The best known error of a log is the least that any run found, or that of the rates which made the log. "
                        + budget()));
        blocks.add(Columns.of(methods.values())
                .and("method", runs -> legend.method(name(runs)))
                .and("runs", 9, List::size)
                .and("reach the best known (%)", 3, runs -> 100.0 * reached(runs) / runs.size())
                .and("mean error above it", 3, runs -> mean(runs, Entry::excess))
                .and("largest", 6, runs -> Lists.max(runs, Entry::excess))
                .and(
                        "mean evaluations",
                        runs -> Tally.cell(Math.rint(mean(runs, run -> run.figure(EstimatorRun.EVALUATIONS))), 12))
                .and(
                        "mean processor seconds",
                        runs -> Tally.cell(mean(runs, run -> run.figure(EstimatorRun.PROCESSOR_SECONDS)), 2))
                .titled("Errors above the best known"));
        List<Series> curves = Lists.filter(
                Lists.map(Lists.filter(methods.values(), runs -> !exact(runs)), this::curve),
                curve -> !curve.points().isEmpty());
        if (!curves.isEmpty()) {
            blocks.add(new Plot(
                    "Best error against the evaluations spent",
                    Scale.log("evaluations (count)"),
                    Scale.log("1 + mean error above the best known"),
                    curves));
        }
        return Optional.of(new Section("Which estimator is best", blocks));
    }

    private String budget() {
        String seconds = Double.isFinite(terms.seconds())
                ? "Each run had " + Text.exact(terms.seconds()) + " s of processor time. "
                : "";
        String evaluations = terms.evaluations().isPresent()
                ? "Each run had " + Text.count(terms.evaluations().getAsLong(), "evaluation")
                        + ". An integer program replays only the tables that it finds, so only time stops it."
                : "";
        return terms.budget().isEmpty() ? "Each method had its own budget." : (seconds + evaluations).strip();
    }

    private Series curve(List<Entry> runs) {
        double most = Lists.max(runs, run -> run.figure(EstimatorRun.EVALUATIONS));
        List<Series.Point> points = new ArrayList<>(Lists.map(
                Lists.filter(EstimatorRun.CHECKPOINTS, spent -> spent < most),
                spent -> new Series.Point(spent.doubleValue(), 1 + mean(runs, run -> run.excessAfter(spent)))));
        points.add(new Series.Point(most, 1 + mean(runs, Entry::excess)));
        return new Series(
                legend.method(name(runs)),
                Series.Style.LINE,
                Lists.filter(points, point -> Double.isFinite(point.x() + point.y())));
    }
}
