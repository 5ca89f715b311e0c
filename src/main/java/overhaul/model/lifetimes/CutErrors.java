package overhaul.model.lifetimes;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.model.opportunistic.Component;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.process.Grid;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.solver.Solution;

/** Where the cuts of the ages make a model differ from its source, and what that can cost. */
record CutErrors(LifetimeModel source, Map<String, AgeCut> cuts, OpportunisticModel cut) {
    boolean matters(AgeCut part) {
        return !part.memoryless() && part.oldest() < CutAgesModel.lastAge(source);
    }

    // A failure that the cut adds or hides costs at most a stop of its own.
    double price(String name, ToDoubleFunction<AgeCut> failures) {
        AgeCut part = Objects.requireNonNull(cuts.get(name));
        int place = Lists.map(cut.components(), Component::name).indexOf(name);
        return matters(part)
                ? failures.applyAsDouble(part)
                        * (source.alone(place).failure() + cut.systemFailureCost())
                        * cut.criterion().weight(1)
                : 0;
    }

    double price(ToDoubleFunction<AgeCut> failures) {
        return Lists.sum(cuts.keySet(), name -> price(name, failures));
    }

    /** Returns the set of parts that stand at a cut in each state, where a period follows. */
    IntUnaryOperator atCut() {
        return atCut(part -> !part.memoryless());
    }

    private IntUnaryOperator atCut(Predicate<AgeCut> counted) {
        Grid grid = cut.grid();
        ToIntFunction<Component> oldestOf = part -> Optional.ofNullable(cuts.get(part.name()))
                .filter(counted)
                .map(AgeCut::oldest)
                .orElse(-1);
        int[] ages = Lists.ints(cut.components(), oldestOf);
        int lastAge = CutAgesModel.lastAge(source);
        return state -> {
            int set = 0;
            for (int i = 0; i < ages.length && state / grid.size() < lastAge; i++) {
                set |= grid.level(state, i) == ages[i] ? 1 << i : 0;
            }
            return set;
        };
    }

    /** Returns the set of parts that a policy keeps at their cuts in some state. */
    int keptAtCut(Policy policy) {
        return kept(atCut(), policy);
    }

    /** The same, among the cuts that new parts can reach in time to matter. */
    int keptFromNew(Policy policy) {
        return kept(atCut(this::matters), policy);
    }

    private int kept(IntUnaryOperator atCut, Policy policy) {
        return IntStream.range(0, (int) cut.states())
                .map(state -> atCut.applyAsInt(state) & ~policy.action(state))
                .reduce(0, (a, b) -> a | b);
    }

    /** Returns the parts whose cuts can cost more than a share of a solution's value, as its policy treats them. */
    Set<String> costing(double share, Solution solution) {
        int kept = keptFromNew(solution.policy());
        double material = share * solution.value() / cuts.size();
        return IntStream.range(0, cut.components().size())
                .filter(i -> {
                    String name = cut.components().get(i).name();
                    return cuts.containsKey(name)
                            && (price(name, AgeCut::addedFailures) > material
                                    || ((kept >> i & 1) != 0 && price(name, AgeCut::hiddenFailures) > material));
                })
                .mapToObj(i -> cut.components().get(i).name())
                .collect(Collectors.toSet());
    }
}
