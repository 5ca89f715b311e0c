package overhaul.arena;

import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.process.DecisionProcess;
import overhaul.process.Kernel;
import overhaul.simulation.Dice;

/** The view in which a situation is just a state, and a decision just an action. */
public record ProcessView(DecisionProcess process, Notation written) implements PolicyView {
    @Override
    public double size() {
        return situations();
    }

    @Override
    public int situations() {
        return process.states();
    }

    @Override
    public int[] situation(int number) {
        return new int[] {number};
    }

    @Override
    public int[] start() {
        return situation(process.start());
    }

    @Override
    public int state(int[] situation) {
        return situation[0];
    }

    @Override
    public Object show(int[] situation) {
        return written.show(state(situation));
    }

    @Override
    public int[] read(int[] situation, List<String> cells) {
        Notation.requireCells(written.actionColumns().size(), written, cells);
        return new int[] {written.parseAction(state(situation), cells)};
    }

    @Override
    public int action(int[] situation, int[] decision) {
        return decision[0];
    }

    @Override
    public int[] next(int[] situation, int[] decision, RandomGenerator random) {
        Kernel kernel = process.drift().kernel();
        int post = process.choices().post(state(situation), decision[0]);
        int next = random instanceof Dice dice ? dice.next(kernel, post) : kernel.draw(post, random::nextDouble);
        return next < 0 ? new int[0] : situation(next);
    }

    @Override
    public Notation notation(int[] situation) {
        return written;
    }

    @Override
    public String describe(int[] situation, int[] decision) {
        return written.describeAction(state(situation), decision[0]);
    }

    @Override
    public Followed follow(List<int[]> decisions) {
        return new Followed(process, state -> decisions.get(state)[0]);
    }
}
