package overhaul.internal.model.system;

import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.internal.model.assembly.Assembly;
import overhaul.internal.model.assembly.AssemblyRules;
import overhaul.internal.model.rule.Parts;
import overhaul.internal.model.rule.Price;
import overhaul.internal.model.rule.Thresholds;
import overhaul.internal.run.Lists;

/** Rules on a plant. One that treats like members alike is priced on their counts. */
public final class SystemRules {
    private static final int MOST_STATES = 2_000_000;

    private SystemRules() {}

    /** A plant that only stands for like components has no subsystems that its user would know by name. */
    static Parts parts(Plant plant, Assembly assembly) {
        return plant.replacesOnly
                ? AssemblyRules.parts(assembly)
                : AssemblyRules.parts(
                        assembly,
                        plant.labels(),
                        Lists.map(
                                plant.members,
                                member -> plant.groups
                                        .get(member.subsystem())
                                        .subsystem
                                        .name()));
    }

    public static AssemblyRules of(Plant plant) {
        boolean independent = plant.model.interactions().stream().allMatch(each -> each.strength() == 0);
        return of(plant, SystemSimulator.of(plant, !independent), independent);
    }

    /** Takes the assembly of the model that the plant counts. */
    public static AssemblyRules of(Plant plant, Assembly assembly, boolean independent) {
        return new AssemblyRules(
                assembly, parts(plant, assembly), independent, plant.posts(), (rule, policy, settings) -> {
                    return treatsAlike(plant, rule) && plant.states() <= MOST_STATES && plant.fits()
                            ? Optional.of(Price.exact(
                                    CountedChoices.process(plant), new MemberNotation(plant).policy(policy), settings))
                            : Optional.empty();
                });
    }

    static boolean treatsAlike(Plant plant, Thresholds rule) {
        return IntStream.range(0, plant.members.size()).allMatch(member -> {
            int first = plant.membersOf[plant.members.get(member).subsystem()][0];
            return rule.stop(member) == rule.stop(first)
                    && rule.also(member) == rule.also(first)
                    && !(plant.replacesOnly && rule.replacesNew(member));
        });
    }
}
