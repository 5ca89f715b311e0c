package overhaul.model.lifetimes;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import overhaul.arena.ComponentRules;
import overhaul.arena.GridNotation;
import overhaul.document.Block;
import overhaul.document.Fact;
import overhaul.document.Page;
import overhaul.document.Paragraph;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.model.RuleWords;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Solution;

/** Shows the policy of a {@link CutAgesModel}, and claims nothing of the states in which its cuts decide the action. */
final class CoverageAdvice {
    private static final String COLUMN = "best_action";

    private final Coverage coverage;
    private final CutAgesModel model;
    private final Solution solution;
    private final boolean whole;

    CoverageAdvice(Coverage coverage) {
        this.coverage = coverage;
        model = coverage.model;
        solution = coverage.solution;
        whole = coverage.whole();
    }

    void describe(Page page) {
        page.say(rule()).detail("Ages", ages());
        if (solution.status() != Status.OPTIMAL && solution.warnings().isEmpty()) {
            page.warn(
                    "The policy is proven only to be within "
                            + Text.percent(1 - solution.lowerBound() / solution.upperBound())
                            + " of the optimum, since the parts' ages had to be cut off to fit the memory or the time. A longer period needs fewer ages.");
        }
    }

    // Where only a cut replaces a part, the sentences speak of the action that the cut model itself prefers.
    List<Fact> rule() {
        IntPredicate known = whole ? state -> true : coverage.known();
        Policy shown = state ->
                (known.test(state) ? solution : solution.origin()).policy().action(state);
        List<String> horizon = RuleWords.horizon(model.cut.criterion(), model.labels());
        return ComponentRules.of(model.notation(), whole ? solution.policy() : shown, known, horizon);
    }

    private String ages() {
        Predicate<AgeCut> settles = cut -> cut.memoryless() || cut.lifetime().wearsOut();
        if (whole && Lists.all(model.cuts.values(), settles)) {
            return "In policy.csv and on the map, each part's oldest age stands for all older ones too.";
        }
        return (whole
                        ? ""
                        : "Near the oldest ages that were followed, the best action is not known. The map says where, and so does the column "
                                + COLUMN + " of policy.csv. ")
                + "For " + (whole ? "ages beyond those of policy.csv" : "those states and older ones")
                + ", 'solve --at STATE' follows the ages further.";
    }

    List<Section> sections(Run run) {
        if (whole) {
            return model.cut.illustrate(solution, run);
        }
        GridNotation notation = model.notation();
        Paragraph key = new Paragraph(
                "Each period, find the state on the map and replace what its colour says. A state is written ("
                        + String.join(", ", notation.stateColumns()) + "). " + ages());
        return List.of(new Section(
                "Policy",
                Lists.<Block>concat(List.of(key), notation.draw(solution.policy(), coverage.known(), List.of()))));
    }

    PolicyTable table() {
        PolicyTable table = model.cut.tabulate(solution);
        IntPredicate known = coverage.known();
        return whole ? table : table.withText(COLUMN, state -> known.test(state) ? "yes" : "unknown");
    }
}
