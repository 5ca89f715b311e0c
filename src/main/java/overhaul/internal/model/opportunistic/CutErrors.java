package overhaul.internal.model.opportunistic;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.internal.run.Lists;
import overhaul.model.opportunistic.Component;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.process.Grid;
import overhaul.process.Policy;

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
        Grid grid = cut.grid();
        int[] ages = Lists.ints(
                cut.components(),
                part -> Optional.ofNullable(cuts.get(part.name()))
                        .filter(this::matters)
                        .map(AgeCut::oldest)
                        .orElse(-1));
        int lastAge = CutAgesModel.lastAge(source);
        return state -> {
            int set = 0;
            for (int i = 0; i < ages.length && state / grid.size() < lastAge; i++) {
                set |= grid.level(state, i) == ages[i] ? 1 << i : 0;
            }
            return set;
        };
    }

    int keptAtCut(Policy policy) {
        IntUnaryOperator atCut = atCut();
        return IntStream.range(0, (int) cut.states())
                .map(state -> atCut.applyAsInt(state) & ~policy.action(state))
                .reduce(0, (a, b) -> a | b);
    }
}
