package overhaul.model.system;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.arena.Notation;
import overhaul.arena.PolicyView;
import overhaul.plant.Unit;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.PlainChoices;
import overhaul.simulation.Dice;

/** A plant member by member. A situation is each member's level and then the period, and a decision each one's option. */
final class MemberView implements PolicyView {
    /** A post-decision state is this much cheaper than asking about a situation. */
    private static final double POSTS_A_SITUATION = 16;

    private final MemberNotation notation;
    private final CountedPlant counted;
    private final DecisionProcess process;
    private final int members;
    private final List<Unit> units;
    private final MemberMotion motion;

    MemberView(MemberNotation notation, DecisionProcess process) {
        this.notation = notation;
        this.process = process;
        counted = notation.counted;
        members = counted.members.size();
        units = SystemSimulator.of(counted, false).units();
        motion = new MemberMotion(counted);
    }

    @Override
    public double size() {
        double situations = counted.product(group -> Math.pow(group.symbols(), group.members)) / POSTS_A_SITUATION;
        return counted.periods()
                * Math.max(counted.product(group -> Math.pow(group.levels, group.members)), situations);
    }

    @Override
    public int situations() {
        return (int) Math.rint(counted.periods() * counted.product(group -> Math.pow(group.levels, group.members)));
    }

    @Override
    public int[] situation(int number) {
        int[] situation = new int[members + 1];
        int rest = number;
        for (int member = members - 1; member >= 0; member--) {
            situation[member] = rest % counted.groupOf(member).levels;
            rest /= counted.groupOf(member).levels;
        }
        situation[members] = rest;
        return situation;
    }

    @Override
    public int[] start() {
        return counted.start();
    }

    @Override
    public int state(int[] situation) {
        return notation.state(situation);
    }

    @Override
    public Object show(int[] situation) {
        return notation.levelNumbers(situation);
    }

    @Override
    public int[] read(int[] situation, List<String> cells) {
        return notation.parseOptions(situation, cells);
    }

    @Override
    public int action(int[] situation, int[] decision) {
        return notation.action(situation, decision);
    }

    @Override
    public int[] next(int[] situation, int[] decision, RandomGenerator random) {
        int[] next = situation.clone();
        if (random instanceof Dice dice && dice.loaded()) {
            IntUnaryOperator stormy = i -> i == members
                    ? situation[i]
                    : units.get(i).moves()[situation[i]][decision[i]].inStorm(dice);
            Arrays.setAll(next, stormy);
        } else {
            motion.advance(next, decision, random::nextDouble);
        }
        next[members] += counted.criterion().hasHorizon() ? 1 : 0;
        return next[members] == counted.periods() ? new int[0] : next;
    }

    @Override
    public Notation notation(int[] situation) {
        return notation.arranged(situation);
    }

    @Override
    public String describe(int[] situation, int[] decision) {
        return notation.describe(situation, decision);
    }

    // Nothing is counted, since the policy may tell like members apart. A state's action is the number of the period.
    @Override
    public Followed follow(List<int[]> decisions) {
        Numbering singles = new Numbering(counted.uncounted());
        int size = singles.stateGrid.size();
        PlainChoices.Cost cost = (state, period) -> {
            int[] situation = situation(period * size + state);
            return process.choices().cost(state(situation), action(situation, decisions.get(period * size + state)));
        };
        IntBinaryOperator post = (state, period) -> {
            int[] options = decisions.get(period * size + state);
            int[] symbols = Arrays.copyOf(situation(state), members);
            for (int member = 0; member < members; member++) {
                Group.Option[] allowed = counted.groupOf(member).options[symbols[member]];
                symbols[member] = options[member] == 0 ? symbols[member] : allowed[options[member] - 1].symbol();
            }
            return singles.postGrid.state(symbols);
        };
        Choices decided = new PlainChoices(size, state -> counted.periods(), cost, post);
        DecisionProcess followed = DecisionProcess.of(decided, new CountedKernel(singles), counted.criterion())
                .from(singles.stateGrid.state(Arrays.copyOf(start(), members)));
        return new Followed(followed, state -> state / size);
    }
}
