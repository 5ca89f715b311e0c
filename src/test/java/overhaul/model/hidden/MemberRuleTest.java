package overhaul.model.hidden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import overhaul.run.Lists;
import overhaul.run.Workers;
import overhaul.solver.Figure;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class MemberRuleTest {
    private static HiddenPlant fans(String... overrides) {
        return new HiddenPlant(Fixtures.example(HiddenModel.class, "fans", overrides));
    }

    private static List<MemberRule> drawn(HiddenPlant plant, RuleFamily strategy, Random random) {
        return Lists.map(
                plant.laws,
                law -> strategy.rule(
                        law,
                        Arrays.stream(strategy.highest(law))
                                .map(most -> random.nextInt(Math.min(most, 7) + 1))
                                .toArray()));
    }

    @Seeds(18)
    void aCalendarRuleCostsTheSameByItsMembersCoursesAndAsAController(int seed) {
        HiddenPlant plant = seed % 2 == 0 ? fans("subsystems.0.setup_cost=3") : fans("horizon=17");
        RuleFamily strategy = RuleFamily.values()[seed % 3];
        List<MemberRule> rules = drawn(plant, strategy, Fixtures.random(seed));

        Figure courses = new HiddenHeuristics(plant, strategy).bounds(rules).orElseThrow();
        Figure nodes = new ControllerCost(
                        new JointStep.Store(plant),
                        RuleController.list(plant, rules, 1e5).orElseThrow().nodes(),
                        Workers.SINGLE)
                .from(plant.initial(), 1e-10, Fixtures.SETTINGS.start());

        assertThat(courses.value()).isCloseTo(nodes.value(), within(1e-8 * nodes.value()));
    }

    @Seeds(8)
    @Tag("slow")
    void theSimulatorAgreesWithTheExactCostOfARule(int seed) {
        HiddenPlant plant = fans("horizon=12");
        RuleFamily strategy = RuleFamily.values()[seed % 4];
        List<MemberRule> rules = drawn(plant, strategy, Fixtures.random(seed));

        Figure run = HiddenSimulator.simulate(plant, () -> MemberRule.planner(plant, rules), Fixtures.SETTINGS);

        assertThat(new HiddenHeuristics(plant, strategy)
                        .bounds(rules)
                        .orElseThrow()
                        .value())
                .isCloseTo(run.value(), within(2 * run.halfWidth()));
    }

    @Test
    @Tag("slow")
    void eightMembersStartFromTheBestRuleAndNotFromDoingNothing() {
        HiddenPlant plant = fans("subsystems.0.count=7", "subsystems.0.needed=5");
        HiddenSearch search = new HiddenSearch(plant, plant.initial(), 1e9, Fixtures.SETTINGS);

        double failedOnly = new HiddenHeuristics(plant, RuleFamily.FAILED_ONLY)
                .bounds(drawn(plant, RuleFamily.FAILED_ONLY, Fixtures.random(0)))
                .orElseThrow()
                .value();
        assertThat(search.policy.cost.high()).isBetween(search.grid.bound(), 0.9 * failedOnly);
    }
}
