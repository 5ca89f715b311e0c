package overhaul.compare;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import overhaul.document.Columns;
import overhaul.document.Listing;
import overhaul.document.Page;
import overhaul.document.Paragraph;
import overhaul.model.CostRange;
import overhaul.model.CostRanges;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.Score;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.Figure;

/** Says how sure each cost must be for the leading rule to stay near the optimum, and so which guess deserves a second look. */
record CostRangeAdvice(Evidence evidence, Result optimum, Optional<Score> rule) {
    static final String NAME = "the ranges of the costs";

    private static final String FIELD = "cost_ranges";
    private static final String LABEL = "Guesses";
    private static final String OFFER =
            "To see how far each cost may be wrong before the rule falls behind, add --cost-ranges.";
    private static final double MARGIN = 0.01;

    /** Costs times states allowed unasked, which keeps the work a small part of a comparison's. A search of ages counts as so many. */
    private static final double WORK = 3e4;

    private static final int STATES_OF_A_SEARCH = 1000;
    private static final int MOST_STATES_SIDE_BY_SIDE = 1_000_000;

    /** Returns why there can be no ranges, if there cannot. */
    Optional<String> objection() {
        if (rule.isEmpty() || CostRanges.costs(optimum.model()).isEmpty()) {
            return Optional.of("there is no rule whose costs could be varied");
        }
        Optional<String> fromData = evidence.objectionToCostRanges();
        return fromData.or(() -> Optional.of("they need the exact cost of the rule, and a proven optimum that is not 0")
                .filter(any -> rule.get().cost().halfWidth() > 0
                        || optimum.sampled()
                        || optimum.upperBound() - optimum.lowerBound() >= MARGIN / 10 * Math.abs(optimum.value())));
    }

    /** Gives the ranges where they were asked for or are quick, and otherwise offers them. */
    Page page(boolean asked, Run run) {
        double work = (double) CostRanges.costs(optimum.model()).size()
                * Math.max(optimum.states(), optimum.cost().basis() == Figure.Basis.NUMERICAL ? STATES_OF_A_SEARCH : 0);
        return asked || (!optimum.model().capped() && work <= WORK) ? ranges(run) : new Page().detail(LABEL, OFFER);
    }

    private Page ranges(Run run) {
        Model model = optimum.model();
        Figure cost = rule.orElseThrow().cost();
        double gap = (cost.high() - optimum.lowerBound()) / Math.abs(optimum.lowerBound());
        // A rule that is already further behind is allowed a point more.
        double margin = gap < MARGIN ? MARGIN : Math.ceil(1000 * (gap + MARGIN)) / 1000;
        List<CostRange> found = new CostRanges(
                        model, rule.get().strategy().rule().orElseThrow(), cost, optimum.lowerBound(), margin, run)
                .all(optimum.states() <= MOST_STATES_SIDE_BY_SIDE);
        List<CostRange> ranges = Lists.sorted(found, CostRange::room);
        int missing = CostRanges.costs(model).size() - ranges.size();
        String within = "within " + Text.percent(margin) + " of the optimum";
        String finding = finding(ranges, within)
                + (missing == 0
                        ? ""
                        : " No range is shown for " + Text.count(missing, "cost")
                                + ", which the time limit or a cap kept from being varied.");
        Listing table = Columns.of(ranges)
                .and("cost", CostRange::name)
                .and("in the model", range -> Text.list(Lists.map(new TreeSet<>(range.amounts()), Text::brief), "and"))
                .and(
                        "may fall to",
                        range -> end(range, range.low(), Text::briefAbove)
                                + (range.lowEnds() ? "" : ", the least tried"))
                .and(
                        "may rise to",
                        range -> end(range, range.high(), Text::briefBelow)
                                + (range.highEnds() ? "" : ", the most tried"))
                .titled("Where the rule stays " + within + ", the tightest first");
        Paragraph method = new Paragraph(
                "Each row changes one cost and leaves the others as they are. Bounds prove that the rule is "
                        + within
                        + " all through its range, though the true range may be a little wider. No cost is tried beyond a factor of "
                        + Text.number(CostRanges.FURTHEST) + ".");
        Function<CostRange, Fields> rangeFields = range -> Fields.of("name", range.name())
                .and("amounts", range.amounts())
                .and("factors", List.of(range.low(), range.high()))
                .and("ends", List.of(range.lowEnds(), range.highEnds()));
        Fields fields = Fields.of(FIELD, Lists.map(ranges, rangeFields)).and("cost_margin", margin);
        return new Page()
                .detail(LABEL, finding.strip())
                .fields(fields)
                .section("How sure must the costs be?", table, method);
    }

    private static String end(CostRange range, double factor, DoubleFunction<String> inwards) {
        boolean single = Set.copyOf(range.amounts()).size() == 1;
        return inwards.apply(factor * (single ? range.amounts().get(0) : 1)) + (single ? "" : " times");
    }

    private static String finding(List<CostRange> ranges, String within) {
        if (ranges.isEmpty()) {
            return "";
        }
        CostRange tightest = ranges.get(0);
        String span = "from " + end(tightest, tightest.low(), Text::briefAbove) + " to "
                + end(tightest, tightest.high(), Text::briefBelow);
        return Double.isInfinite(tightest.room())
                ? "No one cost needs a second look: the rule stays " + within
                        + " over all the range that was tried for each."
                : "The cost that most deserves a second look is the " + tightest.name() + ". The rule is sure to stay "
                        + within + " while it is " + span
                        + (Set.copyOf(tightest.amounts()).size() > 1
                                ? " what the model states."
                                : ", where the model has "
                                        + Text.brief(tightest.amounts().get(0)) + ".");
    }
}
