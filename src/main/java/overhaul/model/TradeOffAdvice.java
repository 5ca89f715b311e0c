package overhaul.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import overhaul.document.Chart;
import overhaul.document.Paragraph;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.caps.TradeOff;

/** Draws the least cost against the limit of a model's only cap, with the strategies beside it. */
final class TradeOffAdvice {
    static final String FILE = "trade-off.csv";

    /** States times pricings allowed. */
    private static final double WORK = 2e6;

    private static final int FEWEST_PRICINGS = 12;
    private static final int MOST_PRICINGS = 400;

    /** The picture ends at a cost so many times as far above the cheapest as any marked point is. */
    private static final double VIEW = 2;

    private static final String CORNER = "corner";
    private static final String CHOSEN = "the optimum at your cap";
    private static final String FREE = "the optimum with no cap";

    private record Point(String name, double measure, double cost) {}

    private final CappedAnswer answer;
    private final Optional<TradeOff> curve;
    private final List<Point> corners;
    private final List<Point> marks = new ArrayList<>();

    TradeOffAdvice(CappedAnswer answer, List<Score> strategies, Run run) {
        this.answer = answer;
        int most = (int) Math.max(
                FEWEST_PRICINGS, Math.min(MOST_PRICINGS, WORK / answer.result().states()));
        curve = Optional.of(answer.solution.plans())
                .filter(any -> answer.caps().size() == 1 && !run.passed())
                .map(plans -> TradeOff.of(plans.continued(run), most, run));
        double periods = answer.gauges.tariff.periods();
        corners = Lists.map(
                curve.map(TradeOff::corners).orElse(List.of()),
                corner -> new Point(CORNER, corner.measure() / periods, corner.cost()));
        if (curve.isPresent()) {
            Point last = corners.get(corners.size() - 1);
            marks.add(new Point(
                    CHOSEN, answer.caps().get(0).value(), answer.result().value()));
            marks.add(new Point(FREE, last.measure, last.cost));
            strategies.forEach(each -> each.caps()
                    .ifPresent(check -> marks.add(
                            new Point(each.name(), check.uses().get(0).mean().value(), each.value()))));
        }
    }

    Section section() {
        String title = "What the limit costs";
        if (curve.isEmpty()) {
            String reason = answer.caps().size() > 1
                    ? "The curve of cost against a limit is drawn for a model with one cap."
                    : "The time limit left none for the curve of cost against the limit.";
            return new Section(title, new Paragraph(reason));
        }
        Cap cap = answer.caps().get(0).cap();
        double cheapest = corners.get(corners.size() - 1).cost;
        double top = cheapest + Math.max(VIEW * (marks.get(0).cost - cheapest), Math.abs(cheapest) / VIEW);
        List<Point> shown = Lists.filter(marks, mark -> mark.cost <= top);
        List<Point> line = upTo(top, Lists.max(shown, Point::measure));
        double ceiling = Lists.max(Lists.concat(line, shown), Point::cost);
        Labels labels = answer.model.labels();
        String across = cap.name() + " (mean per " + labels.timeUnit() + ")";
        Chart chart = new Chart(across, "cost (" + answer.result().costNoun() + ")")
                .line("least cost", line.size(), i -> line.get(i).measure, i -> line.get(i).cost);
        if (cap.limit() <= line.get(line.size() - 1).measure) {
            chart.line("your cap", 2, i -> cap.limit(), i -> i == 0 ? cheapest : ceiling);
        }
        // Strategies that do the same share a mark, or one would hide the other.
        Lists.groups(shown.subList(2, shown.size()), mark -> List.of(Text.brief(mark.measure), Text.brief(mark.cost)))
                .values()
                .forEach(same -> chart.points(
                        String.join(", ", Lists.map(same, Point::name)),
                        1,
                        i -> same.get(0).measure,
                        i -> same.get(0).cost));
        shown.subList(0, 2).forEach(mark -> chart.points(mark.name, 1, i -> mark.measure, i -> mark.cost));
        List<String> beyond = Lists.map(Lists.filter(marks, mark -> mark.cost > top), Point::name);
        Paragraph note = new Paragraph(exactness() + " No policy has a mean " + cap.name() + " below about "
                + Text.brief(corners.get(0).measure)
                + ". " + FILE + " has all the points"
                + (beyond.isEmpty()
                        ? "."
                        : ", with those of " + Text.list(beyond, "and") + ", which cost too much to be shown."));
        return new Section(title, note, chart.titled("The least cost at each limit on " + cap.name()));
    }

    private String exactness() {
        double error = curve.orElseThrow().error();
        String joins = "The line joins " + Text.count(corners.size()) + (corners.size() == 1 ? " policy" : " policies")
                + ", and drawing lots reaches any point between two of them. ";
        return joins
                + (error <= answer.solution.plans().tolerance()
                        ? "Bounds prove that it is the least cost at every limit."
                        : "More lie between them, but bounds prove that the line is nowhere more than "
                                + Text.briefAbove(100 * error) + "% above the least cost.");
    }

    // The line from where it falls below a cost, and on to a measure. Beyond its last corner it is flat.
    private List<Point> upTo(double top, double furthest) {
        List<Point> line = new ArrayList<>(Lists.filter(corners, corner -> corner.cost <= top));
        Point first = line.get(0);
        if (line.size() < corners.size()) {
            Point above = corners.get(corners.size() - line.size() - 1);
            double share = (top - first.cost) / (above.cost - first.cost);
            line.add(0, new Point(CORNER, first.measure + share * (above.measure - first.measure), top));
        }
        line.add(new Point(CORNER, furthest, line.get(line.size() - 1).cost));
        return line;
    }

    // With no curve the table is still written, so that one from an earlier run cannot be taken for this run's.
    PolicyTable table() {
        List<Point> all = Lists.concat(corners, marks);
        IntFunction<List<String>> cells = row ->
                List.of(all.get(row).name, Text.number(all.get(row).measure, 10), Text.number(all.get(row).cost, 10));
        return new PolicyTable(List.of("point", answer.caps().get(0).cap().name(), "cost"), all.size(), cells);
    }
}
