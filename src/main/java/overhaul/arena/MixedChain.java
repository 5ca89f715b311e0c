package overhaul.arena;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import overhaul.process.DecisionProcess;
import overhaul.process.Drift;
import overhaul.process.PlainChoices;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.simulation.Sample;
import overhaul.solver.ActionValues;
import overhaul.solver.Figure;
import overhaul.solver.PolicyCost;
import overhaul.solver.Solution;
import overhaul.solver.Visits;

/**
 * Scores a random policy of a small process. Only the chances of its actions are sampled, by asking about each situation
 * many times, and most where it spends its time. The chain that those chances make is evaluated exactly, so no rare event
 * of the model and no closed class is missed. The answers fall into groups, and leaving out each group in turn gives the
 * interval, by the jackknife.
 */
public final class MixedChain {
    /** A policy is usually asked about so many situations. */
    public static final double QUESTIONS = 2e5;

    private static final double MOST_SITUATIONS = 3000;
    private static final double MOST_ENTRIES = 1e6;
    private static final int MOST_DECISIONS = 64;
    private static final int GROUPS = 16;
    private static final int FIRST_ASKS = 2 * GROUPS;
    private static final int MOST_ROUNDS = 12;
    private static final int BATCH = 1000;

    /** Stands for the group to leave out, where all count. */
    private static final int NO_GROUP = -1;

    private final PolicyView view;
    private final Solution optimum;
    private final UnaryOperator<List<int[]>> policy;
    private final Run run;
    private final ActionValues values;

    /** For each situation, how often each group had each decision. */
    private final List<Map<IntBuffer, int[]>> answers;

    private final int[] asked;

    /** The first decision of each situation, then the second, and so on. */
    private List<PolicyView.Followed> layers = List.of();

    private MixedChain(PolicyView view, Solution optimum, UnaryOperator<List<int[]>> policy, Run run) {
        this.view = view;
        this.optimum = optimum;
        this.policy = policy;
        this.run = run;
        values = new ActionValues(optimum, run);
        answers = Lists.indexed(view.situations(), any -> new LinkedHashMap<>());
        asked = new int[answers.size()];
    }

    /** A policy's cost, and where it loses. */
    public record Score(Figure cost, LossTally losses) {}

    /** Scores a policy with about so many questions, unless the chain is too large or the time too short. */
    public static Optional<Score> score(
            PolicyView view, Solution optimum, UnaryOperator<List<int[]>> policy, double questions, Run run) {
        DecisionProcess process = optimum.process();
        // Actions that take different times would each need a discount of their own.
        boolean mixable = process.criterion().longRun()
                || (process.criterion().discountsForEver()
                        && process.drift().shortest() == process.drift().longest()
                        && !process.drift().kernel().mayEnd());
        return mixable && view.size() <= MOST_SITUATIONS
                ? new MixedChain(view, optimum, policy, run).learn(questions)
                : Optional.empty();
    }

    // An action that was not yet seen can make a state look like a trap. It then gets most visits, and so is asked
    // again.
    private Optional<Score> learn(double questions) {
        int[] wanted = Lists.ints(asked.length, any -> FIRST_ASKS);
        for (int round = 0; round < MOST_ROUNDS && ask(wanted) && follow(); round++) {
            Visits visits = new Visits(chain(NO_GROUP), state -> 0, 1e-10, run);
            double total = Lists.sum(asked.length, visits::rate);
            double passing = Lists.sum(asked.length, visits::count);
            Arrays.setAll(
                    wanted, i -> (int) (questions * (0.9 * visits.rate(i) / total + 0.1 * visits.count(i) / passing)));
            if (Lists.all(asked.length, i -> wanted[i] <= 2 * asked[i])) {
                return Optional.of(new Score(cost(visits), losses(visits)));
            }
        }
        return Optional.empty();
    }

    // Asks until each situation has so many answers, in whole rounds of the groups.
    private boolean ask(int[] wanted) {
        int[] numbers = IntStream.range(0, wanted.length)
                .flatMap(i -> IntStream.generate(() -> i)
                        .limit((long) GROUPS * Math.max(0, (wanted[i] - asked[i] + GROUPS - 1) / GROUPS)))
                .toArray();
        for (int from = 0; from < numbers.length && !run.passed(); from += BATCH) {
            int[] batch = Arrays.copyOfRange(numbers, from, Math.min(numbers.length, from + BATCH));
            List<int[]> decided =
                    policy.apply(Arrays.stream(batch).mapToObj(view::situation).toList());
            for (int i = 0; i < batch.length; i++) {
                answers.get(batch[i])
                        .computeIfAbsent(IntBuffer.wrap(decided.get(i)), any -> new int[GROUPS])[
                        asked[batch[i]]++ % GROUPS]++;
            }
            Supplier<String> progress = () -> Text.count(IntStream.of(asked).sum(), "answer");
            run.progress().update("asking the policy", progress);
        }
        return !run.passed();
    }

    private boolean follow() {
        List<List<IntBuffer>> decisions = Lists.map(answers, own -> List.copyOf(own.keySet()));
        int most = (int) Lists.max(decisions, List::size);
        IntFunction<PolicyView.Followed> following = layer -> view.follow(Lists.map(
                decisions, own -> own.get(Math.min(layer, own.size() - 1)).array()));
        layers = Lists.indexed(most > MOST_DECISIONS ? 0 : most, following);
        Predicate<DecisionProcess> small = process ->
                Lists.sum(decisions, List::size) * process.drift().kernel().entries() / process.posts() <= MOST_ENTRIES;
        return layers.stream().findFirst().map(PolicyView.Followed::process).stream()
                .anyMatch(small);
    }

    private double chance(int situation, int[] counts, int leftOut) {
        return leftOut == NO_GROUP
                ? IntStream.of(counts).sum() / (double) asked[situation]
                : (IntStream.of(counts).sum() - counts[leftOut]) / (asked[situation] * (1 - 1.0 / GROUPS));
    }

    private DecisionProcess chain(int leftOut) {
        SparseKernel.Builder kernel = new SparseKernel.Builder(asked.length);
        double[] costs = new double[asked.length];
        double[] durations = new double[asked.length];
        for (int state = 0; state < asked.length; state++) {
            Map<Integer, Double> row = new TreeMap<>();
            Iterator<PolicyView.Followed> layer = layers.iterator();
            for (int[] counts : answers.get(state).values()) {
                PolicyView.Followed followed = layer.next();
                DecisionProcess process = followed.process();
                double chance = chance(state, counts, leftOut);
                int action = followed.policy().action(state);
                int post = process.choices().post(state, action);
                costs[state] += chance * process.choices().cost(state, action);
                durations[state] += chance * process.drift().duration(post);
                process.drift().kernel().forEach(post, (next, move) -> row.merge(next, chance * move, Double::sum));
            }
            row.forEach(kernel::add);
            kernel.endRow();
        }
        DecisionProcess first = layers.get(0).process();
        boolean even = first.drift().shortest() == first.drift().longest();
        return new DecisionProcess(
                new PlainChoices(costs.length, state -> 1, (state, only) -> costs[state], (state, only) -> state),
                even ? new Drift(kernel.build(), first.drift().longest()) : new Drift(kernel.build(), durations),
                first.criterion(),
                first.start());
    }

    private Figure cost(Visits visits) {
        List<Figure> costs = Lists.indexed(GROUPS + 1, i -> PolicyCost.of(chain(i - 1), state -> 0, run));
        double whole = costs.get(0).value();
        double without =
                Sample.of(costs.subList(1, costs.size()), Figure::value).mean();
        WorstActions worst = new WorstActions(optimum, values);
        IntUnaryOperator state = i -> view.state(view.situation(i));
        int[] visited = Lists.where(asked.length, i -> visits.rate(i) > 0);
        // One answer more, with the worst action, in the situation where that would weigh most.
        IntToDoubleFunction worstLoss = i -> visits.rate(i) / asked[i] * worst.loss(state.applyAsInt(i));
        double unseen = Arrays.stream(visited).mapToDouble(worstLoss).max().orElse(0);
        double bias = (GROUPS - 1) * Math.abs(whole - without)
                + Lists.max(costs, each -> each.high() - each.low())
                + Math.ulp(whole);
        Optional<String> doubt = Optional.of(WorstActions.FOR_GOOD)
                .filter(any -> optimum.process().criterion().longRun()
                        && Arrays.stream(visited).map(state).anyMatch(worst::forGood));
        return Sample.of(costs.subList(1, costs.size()), each -> whole + (GROUPS - 1) * (without - each.value()))
                .allowing(new Sample.Unseen(
                        whole - GROUPS * unseen, whole + GROUPS * unseen, WorstActions.EVENT, bias, doubt))
                .simulation("computed from the chances of its actions in each of " + Text.count(asked.length, "state")
                        + ", as " + Text.count(IntStream.of(asked).sum(), "answer") + " show them");
    }

    private LossTally losses(Visits visits) {
        LossTally tally = new LossTally(view, values);
        IntStream.range(0, asked.length)
                .forEach(i -> answers.get(i).forEach((decision, counts) -> {
                    double chance = chance(i, counts, NO_GROUP);
                    tally.add(view.situation(i), decision.array(), chance * visits.rate(i), chance * visits.count(i));
                }));
        return tally;
    }
}
