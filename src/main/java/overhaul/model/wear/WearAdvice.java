package overhaul.model.wear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.arena.GridNotation;
import overhaul.document.Block;
import overhaul.document.Chart;
import overhaul.document.Listing;
import overhaul.document.Page;
import overhaul.document.Paragraph;
import overhaul.document.Plot;
import overhaul.document.Section;
import overhaul.model.wear.ReplacementLimits.Breach;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.ActionValues;
import overhaul.solver.Solution;

/** Puts a wear policy into words and pictures. */
final class WearAdvice {
    static final String CERTAIN_SIMULATION =
            "the wear rules followed from new until they repeat; nothing in them is random";

    private static final int ROWS_SHOWN = 20;

    private final WearModel model;
    private final Policy policy;
    private final Solution solution;
    private final GridNotation notation;
    private final Run run;
    private final ReplacementLimits limits;
    private final List<Breach> breaches;

    WearAdvice(WearModel model, Solution solution, Run run) {
        this.model = model;
        policy = solution.policy();
        this.solution = solution;
        notation = model.notation();
        this.run = run;
        limits = new ReplacementLimits(model, policy);
        double dearest =
                IntStream.range(1, 4).mapToDouble(model.system()::cost).max().orElseThrow();
        double tie = solution.upperBound() - solution.lowerBound() + run.tolerance() * dearest;
        breaches = limits.breaches(new ActionValues(solution, run), tie);
    }

    void describe(Page page) {
        double averageCost = model.averageCost(solution, run);
        String rule =
                model.rates().certain() ? new CycleAdvice(model, policy).describe() : RuleAdvice.habits(model, policy);
        String longRun = "In the long run the rule costs " + Text.brief(averageCost) + " per "
                + model.labels().timeUnit() + ". The action for every pair of wears is in policy.csv.";
        String both = RuleAdvice.limits(model, policy, 0) + " " + RuleAdvice.limits(model, policy, 1);
        page.say("Rule", rule).ifRoom("Limits", both).detail("Long run", longRun);
        page.field(WearRules.AVERAGE_COST, averageCost)
                .field("replacement_limits", List.of(limits.limits(0), limits.limits(1)))
                .field("threshold_structure", breaches.isEmpty())
                .field("threshold_breaches", Lists.map(Lists.head(breaches, ROWS_SHOWN), this::describe));
        if (!breaches.isEmpty()) {
            page.warn("The policy is not a pair of wear limits: the threshold structure fails in "
                    + Text.count(breaches.size(), "place") + ", so follow policy.csv and not the limits. First: "
                    + describe(breaches.get(0)) + ".");
        }
    }

    private String describe(Breach breach) {
        return "at wears " + notation.describeState(breach.state()) + " " + notation.describeAction(0, breach.action())
                + ", but at " + notation.describeState(breach.moreWorn()) + " "
                + notation.describeAction(0, policy.action(breach.moreWorn()));
    }

    List<Section> sections() {
        Optional<CycleAdvice> schedule =
                model.rates().certain() ? Optional.of(new CycleAdvice(model, policy)) : Optional.empty();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Paragraph(RuleAdvice.HOW_TO_READ
                + (schedule.isPresent() ? " The line follows a new system until it repeats." : "")));
        blocks.addAll(notation.draw(policy, schedule.map(CycleAdvice::states).orElse(List.of())));
        blocks.add(limitPlot());
        blocks.add(schedule.map(CycleAdvice::listing).orElseGet(() -> RuleAdvice.habitListing(model, policy)));
        blocks.add(structure());
        return List.of(new Section("Policy", blocks), RatesAdvice.section(model));
    }

    private Plot limitPlot() {
        Chart chart = new Chart("wear of the other part (wear units)", "replace from (wear units)");
        for (int part : new int[] {0, 1}) {
            String name = model.system().part(part).title();
            chart.steps(name, model.limit(1 - part), i -> i + 1, i -> limits.limit(part, i + 1));
        }
        return chart.titled("Replacement limits");
    }

    private Block structure() {
        if (breaches.isEmpty()) {
            return new Paragraph("The threshold structure holds in every state: once it is best to replace a part,"
                    + " that action stays best as the part wears further.");
        }
        List<ReplacementLimits.Breach> shown = Lists.head(breaches, ROWS_SHOWN);
        return new Listing(
                "The threshold structure fails in " + Text.count(breaches.size(), "place")
                        + (model.rates().monotone() ? "" : "; the rate tables are not monotone"),
                List.of("where", "extra cost of keeping to the limit"),
                Lists.map(shown, breach -> List.of(describe(breach), Text.number(breach.extraCost(), 3))));
    }
}
