package overhaul.model.system;

import java.util.Optional;
import java.util.function.Function;
import overhaul.model.Parts;
import overhaul.model.Thresholds;
import overhaul.plant.Plant;
import overhaul.plant.PlantRules;
import overhaul.run.Lists;
import overhaul.solver.PolicyCost;

/** Rules on a plant. One that treats like members alike is priced on their counts. */
public final class SystemRules {
    private static final int MOST_STATES = 2_000_000;

    private SystemRules() {}

    /** A plant that only stands for like components has no subsystems that its user would know by name. */
    static Parts parts(CountedPlant counted, Plant plant) {
        Function<CountedPlant.Member, String> groupName =
                member -> counted.groups.get(member.subsystem()).subsystem.name();
        return counted.replacesOnly
                ? PlantRules.parts(plant)
                : PlantRules.parts(plant, counted.labels(), Lists.map(counted.members, groupName));
    }

    public static PlantRules of(CountedPlant counted) {
        boolean independent = Lists.all(counted.model.interactions(), each -> each.strength() == 0);
        return of(counted, SystemSimulator.of(counted, !independent), independent);
    }

    /** Takes the plant of the model that the plant counts. */
    public static PlantRules of(CountedPlant counted, Plant plant, boolean independent) {
        return new PlantRules(plant, parts(counted, plant), independent, counted.posts(), (rule, policy, run) -> {
            return treatsAlike(counted, rule) && counted.states() <= MOST_STATES && counted.fits()
                    ? Optional.of(PolicyCost.whole(
                            CountedChoices.process(counted), new MemberNotation(counted).policy(policy), run))
                    : Optional.empty();
        });
    }

    static boolean treatsAlike(CountedPlant counted, Thresholds rule) {
        return Lists.all(counted.members.size(), member -> {
            int first = counted.membersOf[counted.members.get(member).subsystem()][0];
            return rule.stop(member) == rule.stop(first)
                    && rule.also(member) == rule.also(first)
                    && !(counted.replacesOnly && rule.replacesNew(member));
        });
    }
}
