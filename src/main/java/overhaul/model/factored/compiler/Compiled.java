package overhaul.model.factored.compiler;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import overhaul.model.factored.script.Line;
import overhaul.process.Choices;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Drift;
import overhaul.process.FiniteHorizon;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.run.Workers;
import overhaul.solver.Footprint;

/** A period as a decision process. Its figures are the cost and then each recorded measure. */
public final class Compiled {
    /** A state from which to look ahead, in a period of the horizon or else in period 0. */
    public record Start(List<Integer> numbers, int period) {
        int[] array() {
            return Lists.ints(numbers, Integer::intValue);
        }
    }

    /** The work of listing the states: at a first try, and where the arrays would not fit. Then that of the tables. */
    private static final double FEW = 1.5e5;

    private static final double MANY = 3e7;
    private static final double TABLES = 3e8;

    /** Finding the states goes down through all steps of a period. */
    private static final int MOST_STEPS = 800;

    /** Two spare arrays of values and of actions, the post-decision values with what they pay, and the last actions. */
    private static final int BYTES_A_SETTING = 60;

    public final Period period;
    public final StateSpace states;

    /** For each choice, the most options that it ever has. */
    private final int[] options;

    private final Criterion criterion;
    private final int start;
    private final Relay deciding;
    private final Relay drifting;
    private final DriftKernel kernel;
    private final Workers workers;

    private Compiled(Period period, Pass pass, Criterion criterion, List<Start> starts, Run run) {
        this.period = period;
        this.criterion = criterion;
        workers = Run.unlimited().withThreads(run.threads()).workers();
        List<Passage> passages = passages(pass);
        StateSpace all = new StateSpace(pass.state(), period.width);
        Map<Integer, Integer> places = new TreeMap<>();
        starts.forEach(each -> places.merge(all.find(each.array()), each.period(), Math::min));
        int largest = (int) Lists.max(pass.layers(), Axis::size);
        Queue<double[]> spare = new ConcurrentLinkedQueue<>();
        Relay whole = new Relay(passages, largest, spare);
        // Paths are counted in doubles, which a few hundred steps could overflow.
        boolean plain = !criterion.hasHorizon()
                && pass.state().size() > 1
                && whole.steps().allMatch(step -> step.mistakes.isEmpty())
                && whole.steps()
                                .mapToDouble(step -> Math.log(step.targets.length))
                                .sum()
                        < Math.log(Double.MAX_VALUE);
        states = (plain ? Flood.from(places.keySet(), whole, run.workers()) : Optional.<BitSet>empty())
                .map(all::only)
                .orElseGet(() -> all.only(new Reach(
                        passages,
                        places,
                        criterion.periods(),
                        place -> period.script.describe(all.numbers(place)),
                        run)));
        start = states.find(starts.get(0).array());
        deciding = new Relay(passages.subList(0, pass.deciding()), largest, spare);
        drifting = new Relay(passages.subList(pass.deciding(), passages.size()), largest, spare);
        kernel = new DriftKernel(drifting, states, (int) deciding.steps().count());
        options = Lists.ints(period.choices.size(), any -> 1);
        deciding.steps().filter(step -> step.choice >= 0).forEach(step -> options[step.choice] = step.longestRow());
    }

    /**
     * Compiles a period from some states, of which the first is the start.
     *
     * @throws LimitException if it is too large
     * @throws overhaul.input.InputException if a state that can be reached meets a mistake
     */
    public static Compiled of(Period period, Criterion criterion, List<Start> starts, Run run) {
        if (Lists.count(period.body(), Op.Branch.class::isInstance) > MOST_STEPS) {
            throw new LimitException("A period makes more than " + MOST_STEPS
                    + " choices and draws, which is the limit for finding its states. Shorten its loops.");
        }
        Closure closure = new Closure(period, Lists.map(starts, Start::array), run);
        return new Compiled(
                period,
                listed(closure, FEW, criterion).orElseGet(() -> large(closure, criterion)),
                criterion,
                starts,
                run);
    }

    /** The same in arrays, however few states it has. */
    static Compiled inArrays(Period period, Criterion criterion, Run run) {
        List<Start> starts =
                List.of(new Start(Arrays.stream(period.script.start()).boxed().toList(), 0));
        return new Compiled(
                period,
                new Closure(period, Lists.map(starts, Start::array), run)
                        .factored(new Allowance(TABLES))
                        .closed(),
                criterion,
                starts,
                run);
    }

    private static Optional<Pass> listed(Closure closure, double work, Criterion criterion) {
        try {
            return Optional.of(closure.listed(new Allowance(work)).closed())
                    .filter(pass -> objection(pass, criterion).isEmpty());
        } catch (Allowance.Spent tooMany) {
            return Optional.empty();
        }
    }

    private static Pass large(Closure closure, Criterion criterion) {
        String objection;
        try {
            Pass pass = closure.factored(
                            new Allowance(Math.min(TABLES, Runtime.getRuntime().maxMemory() / 40.0)))
                    .closed();
            Optional<String> found = objection(pass, criterion);
            if (found.isEmpty()) {
                return pass;
            }
            objection = found.get();
        } catch (Allowance.Spent spent) {
            objection = "The model has too many states, or too many outcomes in them, for the table of "
                    + where(spent.line) + ". Narrow the ranges of the names that this line uses, or round them.";
        }
        String reason = objection;
        return listed(closure, Math.min(MANY, Runtime.getRuntime().maxMemory() / 100.0), criterion)
                .orElseThrow(() -> new LimitException(reason));
    }

    private static String where(Line line) {
        return line.quoted() + " (" + line.place() + ")";
    }

    private static Optional<String> objection(Pass pass, Criterion criterion) {
        double states = Axis.size(pass.state());
        double widest = Math.max(states, pass.size(pass.widest()));
        double actions = pass.stages().stream()
                .flatMap(stage -> stage.steps().stream())
                .filter(step -> step.choice >= 0)
                .mapToDouble(Step::longestRow)
                .reduce(1, (a, b) -> a * b);
        double bytes = BYTES_A_SETTING * Lists.max(pass.layers(), Axis::size) + Footprint.of(states, states, criterion);
        boolean numbered = widest * criterion.stages() <= Memory.LARGEST_ARRAY;
        if (numbered && Memory.fits(bytes)) {
            return Optional.of("The choices of a period make " + Text.number(actions, 3)
                            + " combinations, and the limit is " + Text.count(Memory.LARGEST_ARRAY)
                            + ". Make fewer choices, or narrow them.")
                    .filter(any -> actions > Memory.LARGEST_ARRAY);
        }
        return Optional.of("The variables make " + amount(states) + " states"
                + (criterion.hasHorizon() ? " in each of " + Text.count(criterion.periods(), "period") : "")
                + ". The statement that needs most is "
                + where(pass.stages().get(pass.widest()).line()) + ", with " + amount(widest)
                + " settings of the names that are in use there. "
                + (numbered
                        ? "That takes about " + Memory.describe(bytes) + ", and Java may use "
                                + Memory.describe((double) Runtime.getRuntime().maxMemory())
                                + ", unless JAVA_OPTS=-Xmx allows more. "
                        : "The limit is " + Text.count(Memory.LARGEST_ARRAY) + " in all. ")
                + "Reduce a count or a range under 'variables'"
                + (widest > 4 * states ? ", or use up what is drawn or chosen before that statement." : "."));
    }

    private static String amount(double count) {
        return count < 1e15 ? Text.count((long) count) : Double.isFinite(count) ? Text.number(count, 3) : "over 1e308";
    }

    private static List<Passage> passages(Pass pass) {
        List<List<Axis>> layers = pass.layers();
        List<Passage> passages = Lists.indexed(
                pass.stages().size(),
                stage -> new Passage(pass.stages().get(stage), layers.get(stage), layers.get(stage + 1)));
        List<Axis> last = layers.get(passages.size());
        return pass.deciding() < passages.size()
                ? passages
                : Lists.concat(
                        passages,
                        List.of(new Passage(
                                Stage.idle(
                                        pass.stages().get(0).line(),
                                        pass.flow().period.script.figures()),
                                last,
                                last)));
    }

    /** Returns the process whose cost is the sum of the figures, each times a weight. */
    public DecisionProcess weighted(double[] weights) {
        Choices choices = new Decisions(deciding, states, options, weights, kernel.costs(weights, workers));
        return criterion.hasHorizon()
                ? FiniteHorizon.of(choices, kernel, criterion, start)
                : new DecisionProcess(choices, new Drift(kernel, 1), criterion, start);
    }

    /** Returns the process whose cost is one figure. */
    public DecisionProcess process(int figure) {
        return weighted(Lists.doubles(period.script.figures(), each -> each == figure ? 1 : 0));
    }

    /** Returns which of its options an action takes at each choice, counted from the lowest. */
    public int[] digits(int action) {
        int[] digits = new int[options.length];
        for (int choice = 0, rest = action; choice < digits.length; rest /= options[choice++]) {
            digits[choice] = rest % options[choice];
        }
        return digits;
    }

    public int action(int[] digits) {
        int action = 0;
        for (int choice = digits.length - 1; choice >= 0; choice--) {
            action = action * options[choice] + digits[choice];
        }
        return action;
    }

    /** Returns the most that the draws of one period can pay or earn of a figure. */
    public double dearestDrift(int figure) {
        return drifting.steps().mapToDouble(step -> step.dearest[figure]).sum();
    }
}
