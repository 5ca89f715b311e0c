package overhaul.compare;

import java.util.List;
import overhaul.model.ProcessAnswer;
import overhaul.model.Ranking;
import overhaul.run.Settings;

/** What to do in one state. */
public record Advice(Ranking ranking) {
    /** Ranks the actions of a state, given by its number in the model's notation. */
    public static Advice at(ProcessAnswer answer, int state, Settings settings) {
        return new Advice(answer.rank(answer.model().notation().stateCells(state), settings.start()));
    }

    /** Returns the cost from there. */
    public double value() {
        return ranking.value();
    }

    /** Returns the allowed actions, best first. */
    public List<Ranking.Option> options() {
        return ranking.options();
    }
}
