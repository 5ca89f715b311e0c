package overhaul.simulation;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * The dearest thing that one decision can bring.
 *
 * @param event what it is, as a noun
 * @param cost the most that the decision can cost in all
 */
public record Dearest(String event, double cost) {
    /** Returns the sum of some costs, named for the largest. */
    public static Dearest of(List<Dearest> together) {
        Dearest largest = Lists.least(together, each -> -each.cost);
        return new Dearest(largest.event, Lists.sum(together, Dearest::cost));
    }

    /** Returns the dearest decision of a policy. */
    public static Dearest of(DecisionProcess process, Policy policy, IntFunction<String> describeState) {
        double[] costs = Lists.doubles(
                process.states(), state -> Math.abs(process.choices().cost(state, policy.action(state))));
        int dearest = new ArrayRealVector(costs, false).getMaxIndex();
        return new Dearest("reaching the state " + describeState.apply(dearest), costs[dearest]);
    }

    /** Returns the dearest step that storms of so many decisions meet, for a model whose states cannot be listed. */
    public static Dearest inStorms(Function<Dice, Trajectory> start, Criterion criterion, int decisions) {
        Driver driver = new Driver(criterion, new Driver.Span(0, 0, worth -> worth, true), Run.unlimited());
        double most = 0;
        for (int storm = 0, done = 0; done < decisions; storm++) {
            Dice dice = new Dice(storm);
            dice.load(storm % 3 / 2.0);
            Driver.History<Trajectory> history = driver.begin(start.apply(dice));
            for (int step = 0; step < Math.min(criterion.periods(), decisions / 6); step++, done++) {
                history.forget();
                history.step();
                most = Math.max(most, Math.abs(history.cost()));
            }
        }
        return new Dearest("the dearest period that a run of bad luck met", most);
    }

    String words() {
        return event + " at a cost of up to " + Text.number(cost, 3);
    }
}
