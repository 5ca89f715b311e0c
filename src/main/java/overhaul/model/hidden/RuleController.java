package overhaul.model.hidden;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.util.ArithmeticUtils;
import overhaul.model.LimitTuner;
import overhaul.process.Grid;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.solver.Figure;

/**
 * The best calendar rule as a controller. It is found in a moment at any size, so it stands in until the search does
 * better, and gives that search nodes to fall back on.
 */
record RuleController(Controller controller, Figure cost, double work) {
    private static final double MOST_LINKS = 1e7;

    /** Where the members' own courses do not give its cost, it is only priced up to so many pairs of a node and the levels. */
    private static final double MOST_PAIRS = 1e6;

    private static final double WORK_OF_TUNING = 2e8;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Candidate(HiddenHeuristics family, int[] setting, double roughCost) {}

    /** Period 0 is apart, and the others repeat with the least common multiple of the intervals. */
    private record Situation(long period, IntBuffer waiting) {}

    /** Returns the best that is small enough to list and to price. */
    static Optional<RuleController> best(JointStep.Store store, double[][] start, Run run) {
        List<Candidate> candidates = new ArrayList<>();
        for (RuleFamily strategy : EnumSet.complementOf(EnumSet.of(RuleFamily.FAILURE_CHANCE))) {
            HiddenHeuristics family = new HiddenHeuristics(store.plant, strategy);
            LimitTuner.Found tuned = family.tuneWithoutCrew(run);
            candidates.add(new Candidate(family, tuned.toArray(), tuned.cost()));
            family.commonSettings().stream()
                    .takeWhile(any -> !run.passed())
                    .map(setting -> new Candidate(family, setting, family.roughly(setting)))
                    .min(Comparator.comparingDouble(Candidate::roughCost))
                    .ifPresent(candidates::add);
        }
        candidates.sort(Comparator.comparingDouble(Candidate::roughCost));
        return candidates.stream()
                .takeWhile(any -> !run.passed())
                .flatMap(candidate -> priced(candidate, store, start, run).stream())
                .findFirst();
    }

    private static Optional<RuleController> priced(
            Candidate candidate, JointStep.Store store, double[][] start, Run run) {
        HiddenPlant plant = store.plant;
        List<MemberRule> rules = candidate.family().rules(candidate.setting());
        Optional<Figure> known =
                Arrays.deepEquals(start, plant.initial()) ? candidate.family().bounds(rules) : Optional.empty();
        double mostNodes = known.isPresent() ? MOST_LINKS / 100 : MOST_PAIRS / store.levels.size();
        return list(plant, rules, mostNodes).map(controller -> {
            ControllerCost exact = new ControllerCost(store, controller.nodes(), run.workers());
            Figure cost = known.orElseGet(() -> exact.from(start, ControllerCost.precision(run), run));
            return new RuleController(controller, cost, WORK_OF_TUNING + exact.work);
        });
    }

    /** Lists the situations that calendar rules can be in, unless they are too many. */
    static Optional<Controller> list(HiddenPlant plant, List<MemberRule> rules, double mostNodes) {
        long cycle = 1;
        for (MemberRule rule : rules) {
            cycle = ArithmeticUtils.lcm(cycle, ((MemberRule.Calendar) rule).interval());
        }
        double[][] unread = plant.initial();
        List<Situation> found = new ArrayList<>(List.of(new Situation(0, IntBuffer.allocate(plant.size))));
        Map<Situation, Integer> numbers = new HashMap<>();
        List<Controller.Node> nodes = new ArrayList<>();
        for (long links = 0; nodes.size() < found.size(); ) {
            Situation now = found.get(nodes.size());
            IntUnaryOperator wants = member -> rules.get(plant.group[member])
                    .wants((int) now.period(), unread[member], now.waiting().get(member));
            int[] wanted = Lists.ints(plant.size, wants);
            int[] taken = MemberRule.share(plant, wanted, any -> true);
            if (!JointStep.fits(plant, taken) || found.size() > mostNodes || links > MOST_LINKS) {
                return Optional.empty();
            }
            Grid readings = JointStep.readings(plant, taken);
            long period = now.period() % cycle + 1;
            int[] next = Lists.ints(readings.size(), joint -> {
                IntUnaryOperator waits = member -> rules.get(plant.group[member])
                        .waiting(wanted[member], taken[member], readings.level(joint, member));
                int[] waiting = Lists.ints(plant.size, waits);
                return numbers.computeIfAbsent(new Situation(period, IntBuffer.wrap(waiting)), fresh -> {
                    found.add(fresh);
                    return found.size() - 1;
                });
            });
            links += next.length;
            nodes.add(new Controller.Node(taken, next));
        }
        return Optional.of(new Controller(nodes));
    }
}
