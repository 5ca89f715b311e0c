package overhaul.model.opportunistic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import overhaul.document.Block;
import overhaul.document.Fact;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.model.Explanation;
import overhaul.model.GridNotation;
import overhaul.model.support.ComponentRules;
import overhaul.model.support.Reversals;
import overhaul.process.Criterion;
import overhaul.run.Settings;
import overhaul.solver.ActionValues;
import overhaul.solver.Solution;

/** Puts an opportunistic policy into words and pictures. */
final class OpportunisticAdvice {
    private OpportunisticAdvice() {}

    static Explanation explain(OpportunisticModel model, Solution solution) {
        List<Fact> facts = new ArrayList<>(ComponentRules.of(model.notation(), solution.policy()));
        if (model.criterion() instanceof Criterion.Horizon horizon) {
            facts.add(new Fact(
                    "",
                    "This is for the first of " + model.labels().duration(horizon.periods())
                            + "; it may change towards the end."));
        }
        return new Explanation(facts, Map.of(), List.of());
    }

    static List<Section> sections(OpportunisticModel model, Solution solution, Settings settings) {
        GridNotation notation = model.notation();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Paragraph(
                "Each period, find the state on the map and replace what its colour says. A state is written ("
                        + String.join(", ", notation.stateColumns()) + ")."));
        blocks.addAll(notation.draw(solution.policy(), List.of()));
        blocks.add(new Reversals(notation, solution, new ActionValues(solution, settings)::extraCost).describe());
        return List.of(new Section("Policy", blocks));
    }
}
