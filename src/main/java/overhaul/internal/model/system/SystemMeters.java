package overhaul.internal.model.system;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import overhaul.internal.model.assembly.Assembly;
import overhaul.internal.model.assembly.AssemblyRules;
import overhaul.internal.model.caps.AssemblyMeters;
import overhaul.internal.model.caps.Measure;
import overhaul.internal.model.costs.Repricing;
import overhaul.internal.model.rule.Thresholds;
import overhaul.internal.run.Lists;
import overhaul.process.Choices;
import overhaul.process.Policy;

/** The measures of a plant whose like members are counted. */
public final class SystemMeters extends AssemblyMeters {
    private final Plant plant;
    private final Supplier<AssemblyRules> rules;
    private @Nullable Counted counted;

    /** What takes memory, and so is only made once it is needed: the numbers, and each subsystem's failed members in each of its states. */
    private record Counted(Numbering numbering, MemberNotation notation, List<int[]> failed, AssemblyRules rules) {}

    public SystemMeters(Plant plant, Supplier<AssemblyRules> rules) {
        this.plant = plant;
        this.rules = rules;
    }

    private synchronized Counted counted() {
        if (counted == null) {
            Numbering numbering = new Numbering(plant);
            List<int[]> failed = Lists.indexed(plant.groups.size(), group -> {
                Counts states = numbering.states.get(group);
                return Lists.ints(states.size(), state -> states.counts(state)[plant.groups.get(group).levels - 1]);
            });
            counted = new Counted(numbering, new MemberNotation(numbering), failed, rules.get());
        }
        return counted;
    }

    /** A figure of a subsystem that has so many failed members. */
    @FunctionalInterface
    private interface OfFailed {
        double of(int group, int failed);
    }

    private double sum(int state, OfFailed figure) {
        Counted known = counted();
        double sum = 0;
        for (int group = 0; group < plant.groups.size(); group++) {
            sum += figure.of(group, known.failed.get(group)[known.numbering.stateGrid.level(state, group)]);
        }
        return sum;
    }

    @Override
    public Choices choices(Repricing prices) {
        return new CountedChoices(new Numbering(plant.repriced(prices)));
    }

    @Override
    public boolean down(int state) {
        return plant.down((int) sum(
                state, (group, failed) -> plant.supply(group, plant.groups.get(group).members - failed)));
    }

    @Override
    public int failed(int state) {
        return (int) sum(state, (group, failed) -> failed);
    }

    @Override
    public double staying(int state) {
        return sum(state, (group, failed) -> failed * plant.staying(group));
    }

    // The others' wear changes such a member's chance of staying failed, and that depends on the decision.
    @Override
    public Optional<String> objection(Measure measure) {
        return IntStream.range(0, plant.among.length)
                .filter(interaction -> measure == Measure.FAILURES && plant.strength(interaction) > 0)
                .flatMap(interaction -> Arrays.stream(plant.among[interaction]))
                .filter(group -> plant.staying(group) > 0 && plant.staying(group) < 1)
                .mapToObj(group -> SystemAdvice.recoversUnderPush(plant.groups.get(group).subsystem))
                .findFirst();
    }

    @Override
    protected Assembly assembly(Repricing prices) {
        return SystemSimulator.of(plant.repriced(prices), true);
    }

    @Override
    protected Assembly.Rule rule(Policy policy) {
        return counted().notation.rule(policy);
    }

    @Override
    protected AssemblyRules rules() {
        return counted().rules;
    }

    @Override
    public Optional<Policy> policy(Thresholds rule) {
        return rules().policy(rule)
                .filter(any -> SystemRules.treatsAlike(plant, rule))
                .map(counted().notation::policy);
    }
}
