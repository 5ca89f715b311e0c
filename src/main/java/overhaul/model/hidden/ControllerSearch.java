package overhaul.model.hidden;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import overhaul.process.Choices;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Run;
import overhaul.solver.Figure;

/**
 * The upper bound. It keeps a node for each belief that the policy has been seen to reach, and improves them by
 * point-based backups (Pineau, Gordon and Thrun) on the few actions that the lower bound likes best. The controller that
 * they form is then evaluated exactly, and the best so far is kept.
 */
final class ControllerSearch {
    private static final int OPTIONS = 3;
    private static final double GROWTH = 1.3;
    private static final double STRAYING = 0.1;
    private static final double FINEST = 1e6;
    private static final int NODES_A_TASK = 8;

    /** While backups are cheap, they are repeated until they have taken this much work. */
    private static final double LEAST_WORK = 5e7;

    private static final int MOST_BACKUPS = 12;

    /** A rule's nodes join the search if they have no more than so many pairs of a node and the levels. */
    private static final int MOST_FIXED_PAIRS = 200_000;

    /** A node, with the beliefs that it is tuned for. */
    private static final class Anchor {
        final double[][] beliefs;
        List<Lookahead.Option> options = List.of();
        Controller.Node node;

        /** Whether it is a node of a simple rule, which stays as it is. */
        boolean fixed;

        Anchor(double[][] beliefs) {
            this.beliefs = beliefs;
            node = new Controller.Node(new int[beliefs.length], new int[0]);
        }
    }

    private final HiddenPlant plant;
    private final JointStep.Store store;
    private final Lookahead lookahead;
    private final double[][] start;
    private final Run run;
    private final SplittableRandom random;
    private final int states;
    private final List<List<Anchor>> stages;
    private final Map<List<Integer>, Anchor> known = new HashMap<>();

    /** By stage, the costs of the nodes that have had a backup. */
    private final double[][] values;

    private double wanted;

    /** Beliefs share a node if the square roots of their chances agree to one part in so many. */
    private double fineness = 30;

    Controller best;
    Figure cost;
    double work;

    ControllerSearch(HiddenPlant plant, Lookahead lookahead, double[][] start, Run run) {
        this.plant = plant;
        this.lookahead = lookahead;
        this.start = start;
        this.run = run;
        random = new SplittableRandom(~run.seed());
        store = new JointStep.Store(plant);
        states = store.levels.size();
        stages = Lists.indexed(plant.criterion.stages(), any -> new ArrayList<>());
        values = new double[stages.size() + 1][0];
        wanted = plant.criterion.hasHorizon() ? 4.0 * stages.size() : 20;
        best = Controller.idle(plant);
        cost = new ControllerCost(store, best.nodes(), run.workers()).from(start, precision(), Run.unlimited());
    }

    private double precision() {
        return ControllerCost.precision(run);
    }

    /** Returns whether the memory has room for another round. */
    boolean hasRoom() {
        double entries = GROWTH * wanted * states;
        return entries < Memory.LARGEST_ARRAY
                && Memory.fits(2.5 * (entries * (plant.criterion.hasHorizon() ? 16 : 80) + 2000 * wanted));
    }

    /**
     * Adds nodes and improves them all.
     *
     * @param outdated whether the lower bound has changed since the last round
     */
    void round(boolean outdated) {
        if (!plant.criterion.hasHorizon() && values[0].length == 0) {
            fix(Controller.idle(plant).nodes());
        }
        for (int stage = 0; outdated && stage < stages.size(); stage++) {
            int at = stage;
            List<Anchor> anchors = stages.get(stage);
            work += Lists.sum(
                    run.workers().mapUntil(run, 0, anchors.size(), i -> rank(at, anchors.get(i))), Double::doubleValue);
        }
        sample();
        double stop = work + LEAST_WORK;
        for (int backups = 0;
                backups == 0 || (!plant.criterion.hasHorizon() && backups < MOST_BACKUPS && work < stop);
                backups++) {
            for (int stage = stages.size() - 1; stage >= 0 && !run.passed(); stage--) {
                improve(stage);
            }
        }
        if (!run.passed()) {
            evaluate();
        }
    }

    /** Takes the best calendar rule, if that beats what has been found. */
    void tryRules() {
        Optional<RuleController> found = RuleController.best(store, start, run);
        work += found.map(RuleController::work).orElse(0.0);
        found.filter(rule -> rule.cost().high() < cost.high()).ifPresent(rule -> {
            best = rule.controller();
            cost = rule.cost();
            if (!plant.criterion.hasHorizon()
                    && (double) best.nodes().size() * states <= MOST_FIXED_PAIRS
                    && !run.passed()) {
                fix(best.nodes());
            }
        });
    }

    private void fix(List<Controller.Node> nodes) {
        int first = stages.get(0).size();
        for (Controller.Node node : nodes) {
            Anchor anchor = new Anchor(start);
            anchor.node = new Controller.Node(
                    node.actions(),
                    Arrays.stream(node.next()).map(next -> first + next).toArray());
            anchor.fixed = true;
            stages.get(0).add(anchor);
        }
        double[] costs = new double[nodes.size() * states];
        ControllerCost exact = new ControllerCost(store, nodes, run.workers());
        exact.settle(costs, precision() * cost.value(), run);
        work += exact.work;
        values[0] = MathArrays.concatenate(values[0], costs);
    }

    private double rank(int stage, Anchor anchor) {
        if (anchor.fixed) {
            return 0;
        }
        Lookahead.Ranking ranking = lookahead.rank(stage, anchor.beliefs, Lists.ints(plant.size, any -> -1), OPTIONS);
        anchor.options = Lists.filter(ranking.options(), option -> JointStep.fits(plant, option.actions()));
        return ranking.work();
    }

    // Paths last longer than the discount says, since the nodes at their ends must be good too.
    private void sample() {
        double lasting = plant.criterion.hasHorizon() ? 1 : Math.min(0.999, (1 + 3 * plant.discount) / 4);
        long steps = 0;
        while (known.size() < wanted && steps < 100 * wanted && !run.passed()) {
            double[][] beliefs = start;
            for (int stage = 0; stage < stages.size() && !run.passed(); stage = plant.after(stage)) {
                Anchor anchor = anchor(stage, beliefs);
                boolean strays = random.nextDouble() < STRAYING && !anchor.options.isEmpty();
                int[] actions = strays
                        ? anchor.options
                                .get(random.nextInt(anchor.options.size()))
                                .actions()
                        : anchor.node.actions();
                double[][] before = beliefs;
                beliefs = Lists.rows(
                        plant.size, member -> plant.law(member).draw(before[member], actions[member], random));
                steps++;
                if (random.nextDouble() > lasting) {
                    break;
                }
            }
        }
        work += 400.0 * plant.size * (double) steps;
        if (known.size() < wanted) {
            fineness = Math.min(FINEST, 2 * fineness);
        }
        wanted = GROWTH * known.size();
    }

    private Anchor anchor(int stage, double[][] beliefs) {
        List<Integer> key = new ArrayList<>(List.of(stage));
        for (double[] belief : beliefs) {
            for (double chance : belief) {
                key.add((int) Math.ceil(fineness * Math.sqrt(chance) - 0.5));
            }
        }
        return known.computeIfAbsent(key, any -> {
            Anchor anchor = new Anchor(beliefs);
            work += rank(stage, anchor);
            anchor.options.stream()
                    .findFirst()
                    .ifPresent(first -> anchor.node = new Controller.Node(first.actions(), new int[0]));
            stages.get(stage).add(anchor);
            return anchor;
        });
    }

    private void improve(int stage) {
        int after = plant.after(stage);
        double[] later = values[after];
        Set<List<Object>> seen = new HashSet<>();
        int[] distinct = Lists.where(later.length / states, number -> {
            Controller.Node node = stages.get(after).get(number).node;
            return seen.add(List.of(IntBuffer.wrap(node.actions()), IntBuffer.wrap(node.next())));
        });
        NodeTable table = new NodeTable(store, distinct, later);
        List<Anchor> anchors = stages.get(stage);
        double[] fresh = new double[anchors.size() * states];
        Queue<NodeTable.Scan> idle = new ConcurrentLinkedQueue<>();
        work += 8.0 * later.length
                + Lists.sum(
                        run.workers().map((anchors.size() + NODES_A_TASK - 1) / NODES_A_TASK, task -> {
                            NodeTable.Scan search = Objects.requireNonNullElseGet(idle.poll(), () -> table.new Scan());
                            double spent = 0;
                            for (int i = task * NODES_A_TASK;
                                    i < Math.min(anchors.size(), (task + 1) * NODES_A_TASK) && !run.passed();
                                    i++) {
                                spent += backUp(anchors.get(i), search, later, fresh, i * states);
                            }
                            idle.add(search);
                            return spent;
                        }),
                        Double::doubleValue);
        values[stage] = fresh;
    }

    // An option is passed over if even its lower bound is no better than what has been found.
    private double backUp(Anchor anchor, NodeTable.Scan search, double[] later, double[] out, int offset) {
        if (anchor.fixed) {
            System.arraycopy(later, offset, out, offset, states);
            return 0;
        }
        List<Lookahead.Option> options = new ArrayList<>(anchor.options);
        if (options.stream().noneMatch(option -> Arrays.equals(option.actions(), anchor.node.actions()))) {
            options.add(new Lookahead.Option(anchor.node.actions(), 0));
        }
        double least = Double.POSITIVE_INFINITY;
        double spent = 0;
        for (Lookahead.Option option : options) {
            if (option.value() < least) {
                JointStep step = store.of(option.actions());
                NodeTable.Links links = search.links(anchor.beliefs, step);
                double[] costs = step.backUp(links.next(), later);
                double mean = JointStep.mean(costs, 0, states, anchor.beliefs);
                spent += links.work() + step.work();
                if (least == Double.POSITIVE_INFINITY || Choices.beats(mean, least)) {
                    least = mean;
                    anchor.node = new Controller.Node(step.actions, links.next());
                    System.arraycopy(costs, 0, out, offset, states);
                }
            }
        }
        return spent;
    }

    // With a horizon the backups are the exact costs already. Without one, the links close loops that must be solved.
    private void evaluate() {
        List<List<Controller.Node>> nodes = Lists.map(stages, anchors -> Lists.map(anchors, anchor -> anchor.node));
        ControllerCost exact = new ControllerCost(store, Lists.flat(nodes, List::stream), run.workers());
        double[] costs = values[0].clone();
        double error = plant.criterion.hasHorizon() ? 0 : exact.settle(costs, precision() * cost.value(), run);
        work += exact.work;
        if (run.passed()) {
            return;
        }
        double[] fromStart =
                Lists.doubles(nodes.get(0).size(), node -> JointStep.mean(costs, node * states, states, start));
        int first = IntStream.range(0, fromStart.length)
                .reduce((a, b) -> Choices.beats(fromStart[b], fromStart[a]) ? b : a)
                .orElseThrow();
        Figure found = ControllerCost.within(
                fromStart[first], error + fromStart[first] * exact.rounding() * (stages.size() + 1));
        if (found.high() < cost.high()) {
            cost = found;
            best = Controller.from(nodes, first, plant::after);
        }
        // Closing the loops can make a node worse than its backup, and the search would then go round in circles.
        for (int node = 0; node < fromStart.length; node++) {
            double[][] beliefs = stages.get(0).get(node).beliefs;
            if (JointStep.mean(costs, node * states, states, beliefs)
                    < JointStep.mean(values[0], node * states, states, beliefs)) {
                System.arraycopy(costs, node * states, values[0], node * states, states);
            }
        }
    }
}
