package overhaul.model.system;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import overhaul.model.Measure;
import overhaul.model.Repricing;
import overhaul.model.Thresholds;
import overhaul.plant.Plant;
import overhaul.plant.PlantMeters;
import overhaul.plant.PlantRules;
import overhaul.process.Choices;
import overhaul.process.Policy;
import overhaul.run.Lazy;
import overhaul.run.Lists;

/** The measures of a plant whose like members are counted. */
public final class SystemMeters extends PlantMeters {
    private final CountedPlant counted;
    private final Lazy<Counted> tables;

    /** What takes memory, and so is only made once it is needed: the numbers, and each subsystem's failed members in each of its states. */
    private record Counted(Numbering numbering, MemberNotation notation, List<int[]> failed, PlantRules rules) {}

    public SystemMeters(CountedPlant counted, Supplier<PlantRules> rules) {
        this.counted = counted;
        tables = new Lazy<>(() -> count(rules.get()));
    }

    private Counted count(PlantRules rules) {
        Numbering numbering = new Numbering(counted);
        List<int[]> failed = Lists.indexed(counted.groups.size(), group -> {
            Counts states = numbering.states.get(group);
            return Lists.ints(states.size(), state -> states.counts(state)[counted.groups.get(group).levels - 1]);
        });
        return new Counted(numbering, new MemberNotation(numbering), failed, rules);
    }

    /** A figure of a subsystem that has so many failed members. */
    @FunctionalInterface
    private interface OfFailed {
        double of(int group, int failed);
    }

    private double sum(int state, OfFailed figure) {
        Counted known = tables.get();
        double sum = 0;
        for (int group = 0; group < counted.groups.size(); group++) {
            sum += figure.of(group, known.failed.get(group)[known.numbering.stateGrid.level(state, group)]);
        }
        return sum;
    }

    @Override
    public Choices choices(Repricing prices) {
        return new CountedChoices(new Numbering(counted.repriced(prices)));
    }

    @Override
    public boolean down(int state) {
        return counted.down((int) sum(
                state, (group, failed) -> counted.supply(group, counted.groups.get(group).members - failed)));
    }

    @Override
    public int failed(int state) {
        return (int) sum(state, (group, failed) -> failed);
    }

    @Override
    public double staying(int state) {
        return sum(state, (group, failed) -> failed * counted.staying(group));
    }

    // The others' wear changes such a member's chance of staying failed, and that depends on the decision.
    @Override
    public Optional<String> objection(Measure measure) {
        return IntStream.range(0, counted.among.length)
                .filter(interaction -> measure == Measure.FAILURES && counted.strength(interaction) > 0)
                .flatMap(interaction -> Arrays.stream(counted.among[interaction]))
                .filter(group -> counted.staying(group) > 0 && counted.staying(group) < 1)
                .mapToObj(group -> SystemAdvice.recoversUnderPush(counted.groups.get(group).subsystem))
                .findFirst();
    }

    @Override
    protected Plant plant(Repricing prices) {
        return SystemSimulator.of(counted.repriced(prices), true);
    }

    @Override
    protected Plant.Rule rule(Policy policy) {
        return tables.get().notation.rule(policy);
    }

    @Override
    protected PlantRules rules() {
        return tables.get().rules;
    }

    @Override
    public Optional<Policy> policy(Thresholds rule) {
        return rules().policy(rule)
                .filter(any -> SystemRules.treatsAlike(counted, rule))
                .map(tables.get().notation::policy);
    }
}
