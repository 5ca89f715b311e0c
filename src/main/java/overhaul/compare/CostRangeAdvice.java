package overhaul.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import overhaul.document.Columns;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.model.Appraisal;
import overhaul.model.CostRange;
import overhaul.model.CostRanges;
import overhaul.model.Costed;
import overhaul.model.Explanation;
import overhaul.model.LeadRule;
import overhaul.model.Result;
import overhaul.model.Skip;
import overhaul.model.Solvable;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.Figure;

/** Says how sure each cost must be for the leading rule to stay near the optimum, and so which guess deserves a second look. */
final class CostRangeAdvice {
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

    private final Comparison comparison;
    private final Result optimum;

    private CostRangeAdvice(Comparison comparison) {
        this.comparison = comparison;
        optimum = comparison.solved().result();
    }

    /** Adds the ranges where they are quick, and otherwise offers them. */
    static Comparison unasked(Comparison comparison, Run run) {
        CostRangeAdvice advice = new CostRangeAdvice(comparison);
        if (advice.objection().isPresent()) {
            return comparison;
        }
        Costed model = (Costed) comparison.solved().model();
        double work = (double) CostRanges.costs(model).size()
                * (advice.optimum.states() == 0 ? STATES_OF_A_SEARCH : advice.optimum.states());
        return model.solvedAtOnce() && work <= WORK
                ? advice.add(run)
                : advice.with(new Explanation(List.of(Fact.detail(LABEL, OFFER)), Map.of(), List.of()), List.of());
    }

    static Comparison asked(Comparison comparison, Run run) {
        CostRangeAdvice advice = new CostRangeAdvice(comparison);
        if (comparison.rule().stream()
                .anyMatch(lead -> lead.appraisal().explanation().fields().containsKey(FIELD))) {
            return comparison;
        }
        return advice.objection()
                .map(reason -> ExactRules.with(
                        comparison, comparison.heuristics(), List.of(new Skip(NAME, reason)), comparison.rule()))
                .orElseGet(() -> advice.add(run));
    }

    private Optional<String> objection() {
        Optional<RuleScore> score = comparison.rule().flatMap(LeadRule::score);
        if (score.isEmpty() || !(comparison.solved().model() instanceof Costed)) {
            return Optional.of("there is no rule whose costs could be varied");
        }
        if (comparison.solved().recommendation().isPresent()) {
            return Optional.of("the wear is drawn from a log; compare the recommended.yaml that is written instead");
        }
        return Optional.of("they need the exact cost of the rule, and a proven optimum that is not 0")
                .filter(any -> score.get().halfWidth() > 0
                        || Routes.thatGave(optimum).samples()
                        || optimum.upperBound() - optimum.lowerBound() >= MARGIN / 10 * Math.abs(optimum.value()));
    }

    private Comparison add(Run run) {
        Solvable model = comparison.solved().model();
        RuleScore score = comparison.rule().flatMap(LeadRule::score).orElseThrow();
        Figure cost = score.judgement().cost();
        double gap = (cost.high() - optimum.lowerBound()) / Math.abs(optimum.lowerBound());
        // A rule that is already further behind is allowed a point more.
        double margin = gap < MARGIN ? MARGIN : Math.ceil(1000 * (gap + MARGIN)) / 1000;
        List<CostRange> ranges = new CostRanges(
                        (Costed) model,
                        Solved.referenceMethod(model),
                        score.rule(),
                        cost,
                        optimum.lowerBound(),
                        margin,
                        run)
                .all(optimum.states() <= MOST_STATES_SIDE_BY_SIDE).stream()
                        .sorted(Comparator.comparingDouble(CostRange::room))
                        .toList();
        int missing = CostRanges.costs((Costed) model).size() - ranges.size();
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
        Fields fields = Fields.of(
                        FIELD,
                        Lists.map(
                                ranges,
                                range -> Fields.of("name", range.name())
                                        .and("amounts", range.amounts())
                                        .and("factors", List.of(range.low(), range.high()))
                                        .and("ends", List.of(range.lowEnds(), range.highEnds()))))
                .and("cost_margin", margin);
        return with(
                new Explanation(List.of(Fact.detail(LABEL, finding.strip())), fields, List.of()),
                List.of(new Section("How sure must the costs be?", new Paragraph(finding.strip()), table, method)));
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
                        + (span.endsWith("times")
                                ? " what the model states."
                                : ", where the model has "
                                        + Text.brief(tightest.amounts().get(0)) + ".");
    }

    private Comparison with(Explanation more, List<Section> sections) {
        LeadRule lead = comparison.rule().orElseThrow();
        Explanation own = lead.appraisal().explanation();
        Explanation kept = new Explanation(
                Lists.filter(own.facts(), fact -> !fact.label().equals(LABEL)), own.fields(), own.warnings());
        Appraisal all = new Appraisal(
                kept.and(more),
                Lists.concat(lead.appraisal().sections(), sections),
                lead.appraisal().tables());
        return ExactRules.leading(comparison, Optional.of(new LeadRule(lead.score(), all)));
    }
}
