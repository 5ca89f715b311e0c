package overhaul.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import overhaul.document.Columns;
import overhaul.document.Fact;
import overhaul.document.Section;
import overhaul.model.Answer;
import overhaul.model.opportunistic.ScheduleAnswer;
import overhaul.plant.relaxation.Relaxable;
import overhaul.plant.relaxation.RelaxedAnswer;
import overhaul.run.Lists;
import overhaul.run.Text;

/** What a study shows of the relaxation: its gap and time by size, and where the optimum is known, whether it held. */
final class RelaxationFindings implements Findings {

    private static final String UPPER_BOUND = "upper_bound";
    private static final String UNITS = "units";
    private static final String AT_STOPS = "bound_at_stops";

    /** The exact methods' own tolerance. */
    private static final double SLACK = 1e-6;

    private final List<RunRow> rows;
    private final Map<Instance, Double> optima = new HashMap<>();

    RelaxationFindings(List<RunRow> all) {
        rows = all.stream()
                .filter(row -> row.method().equals(Relaxable.RELAXATION)
                        && Double.isFinite(row.outcome().figure(UPPER_BOUND)))
                .sorted(Comparator.comparingDouble(row -> row.outcome().figure(UNITS)))
                .toList();
        all.stream()
                .filter(row -> row.outcome().role() == Outcome.Role.EXACT && row.proven())
                .forEach(row -> optima.put(row.instance(), row.outcome().value()));
    }

    private double optimum(RunRow row) {
        return optima.getOrDefault(row.instance(), Double.NaN);
    }

    private static double gap(RunRow row) {
        return 1 - row.outcome().lowerBound() / row.outcome().figure(UPPER_BOUND);
    }

    private double shortfall(RunRow row) {
        return 1 - row.outcome().lowerBound() / optimum(row);
    }

    private double excess(RunRow row) {
        return row.outcome().value() / optimum(row) - 1;
    }

    private static String range(List<RunRow> runs, ToDoubleFunction<RunRow> figure) {
        DoubleSummaryStatistics figures =
                runs.stream().mapToDouble(figure).filter(Double::isFinite).summaryStatistics();
        String ends = " (" + Text.percent(figures.getMin()) + " to " + Text.percent(figures.getMax()) + ")";
        return figures.getCount() == 0
                ? ""
                : Text.percent(figures.getAverage()) + (figures.getCount() == 1 ? "" : ends);
    }

    @Override
    public List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        List<RunRow> known = Lists.filter(rows, row -> optima.containsKey(row.instance()));
        if (!known.isEmpty()) {
            List<RunRow> below = Lists.filter(known, row -> shortfall(row) >= -SLACK);
            List<RunRow> above =
                    Lists.filter(known, row -> row.outcome().figure(UPPER_BOUND) >= (1 - SLACK) * optimum(row));
            facts.add(new Fact(
                    "Validity",
                    "The optimum is known for " + Text.count(known.size(), "model") + ". The lower bound held on "
                            + below.size() + " of them and the upper bound on " + above.size()
                            + ", where each should on " + Text.percent(RelaxedAnswer.CONFIDENCE) + " or more."));
            String distance = "On average the lower bound lies " + range(known, this::shortfall)
                    + " below the optimum, and the policy costs " + range(known, this::excess)
                    + " more than it.";
            facts.add(new Fact("Distance", distance));
        }
        if (known.size() < rows.size()) {
            String gaps = range(Lists.filter(rows, row -> !known.contains(row)), RelaxationFindings::gap);
            facts.add(new Fact("Gap", "Where the optimum is not known, the proven gap averages " + gaps + "."));
        }
        return facts;
    }

    @Override
    public Optional<Section> section() {
        ToDoubleFunction<List<RunRow>> atStops = runs ->
                Lists.filter(runs, row -> row.outcome().figure(AT_STOPS) > 0).size();
        return Columns.of(Lists.groups(rows, row -> row.outcome().figure(UNITS)).values())
                .and("components", 6, runs -> runs.get(0).outcome().figure(UNITS))
                .and("models", 6, List::size)
                .and("mean proven gap (%)", runs -> Tally.cell(100 * Tally.mean(runs, RelaxationFindings::gap), 3))
                .and("largest proven gap (%)", 3, runs -> 100 * Lists.max(runs, RelaxationFindings::gap))
                .and(
                        "lower bound below the optimum (%)",
                        runs -> Tally.cell(100 * Tally.mean(runs, this::shortfall), 3))
                .and("with the certain bound at stops", 6, atStops)
                .and("mean seconds on one thread", runs -> Tally.cell(Tally.seconds(runs), 2))
                .unlessEmpty("By the number of components")
                .map(table -> new Section("The relaxation", table));
    }

    /** Returns the further figures of an answer that no table of states gave. */
    static Map<String, Double> figures(Answer answer) {
        return (answer instanceof RelaxedAnswer || answer instanceof ScheduleAnswer)
                        && answer.result().model() instanceof Relaxable many
                ? Map.of(
                        UPPER_BOUND,
                        answer.result().upperBound(),
                        UNITS,
                        (double) many.plant().size(),
                        AT_STOPS,
                        answer instanceof RelaxedAnswer relaxed && relaxed.boundAtStops() ? 1.0 : 0.0)
                : Map.of();
    }
}
