package overhaul.model.hidden;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import overhaul.model.Respondent;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.simulation.Budget;
import overhaul.simulation.Driver;
import overhaul.simulation.Sampler;
import overhaul.solver.Figure;

/** Simulates a policy that can only be asked, and shows it each member's belief. */
final class AskedPolicy {
    /** Each decision is sent to the policy as text, which takes far longer than its simulation. */
    private static final Budget BUDGET = new Budget(1e5, 6e5, 0.004);

    /** Holds the answer for one history. */
    private static final class Told implements Planner {
        int[] actions = {};

        @Override
        public int[] decide(int period, double[][] beliefs) {
            return actions;
        }
    }

    private AskedPolicy() {}

    static Figure score(HiddenPlant plant, Respondent policy, Run run) {
        Consumer<List<Driver.History<HiddenSimulator>>> ask = histories -> {
            Function<double[], List<Double>> asList =
                    belief -> Arrays.stream(belief).boxed().toList();
            List<Object> states = Lists.map(histories, history -> Lists.map(List.of(history.path.beliefs), asList));
            List<List<String>> replies = policy.ask(states, plant.criterion, histories.get(0).path.period);
            for (int i = 0; i < states.size(); i++) {
                HiddenSimulator path = histories.get(i).path;
                try {
                    ((Told) path.planner()).actions = allowed(plant, plant.actions(replies.get(i)), path.beliefs);
                } catch (InvalidValueException invalid) {
                    throw policy.refusal(states.get(i), invalid);
                }
            }
        };
        return Sampler.simulate(HiddenSimulator.subject(plant, Told::new, Optional.of(ask)), BUDGET, run);
    }

    private static int[] allowed(HiddenPlant plant, int[] actions, double[][] beliefs) {
        for (int member = 0; member < plant.size; member++) {
            MemberLaw law = plant.law(member);
            if (!law.allows(actions[member], beliefs[member])) {
                throw new InvalidValueException(
                        plant.written.get(member).title(),
                        Text.quote(law.names.get(actions[member])),
                        "is not allowed at its level",
                        "Keep to the action's 'from'.");
            }
        }
        return actions;
    }
}
