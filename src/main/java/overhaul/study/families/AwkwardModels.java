package overhaul.study.families;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Draws small plants on which a simulation is likely to be confidently wrong, and ordinary ones to set beside them. */
final class AwkwardModels {
    /** What is awkward about a model. */
    enum Flavour {
        ORDINARY,
        /** A failure, or the system going down, is both very rare and very dear. */
        RARE_EVENT,
        CERTAIN_LIVES,
        /** One part takes thousands or millions of periods to wear. */
        SLOW_PART,
        /** One part can come to a level that it never leaves, by chance or by an action. */
        CLOSED_CLASS
    }

    private final SplittableRandom random;
    private final Flavour flavour;

    /** Every cost is multiplied by this, from 1e-9 to 1e9. */
    private final double scale;

    AwkwardModels(Flavour flavour, SplittableRandom random) {
        this.flavour = flavour;
        this.random = random;
        scale = Math.pow(10, random.nextInt(-9, 10));
    }

    private double between(double low, double high) {
        return Text.round(random.nextDouble(low, high), 2);
    }

    private double power(double low, double high) {
        return Text.round(Math.pow(10, random.nextDouble(low, high)), 2);
    }

    private double cost(double amount) {
        return Text.round(amount * scale, 3);
    }

    Map<String, Object> draw() {
        Fields model =
                switch (flavour) {
                    case ORDINARY -> random.nextBoolean() ? components(List.of()) : system(List.of());
                    case RARE_EVENT -> rareEvent();
                    case CERTAIN_LIVES -> certainLives();
                    case SLOW_PART -> slowPart();
                    case CLOSED_CLASS -> closedClass();
                };
        boolean longRun = flavour == Flavour.SLOW_PART || flavour == Flavour.CLOSED_CLASS;
        return switch (random.nextInt(longRun ? 7 : 4)) {
            case 0 -> model.and("discount", List.of(0.5, 0.9, 0.95, 0.99).get(random.nextInt(4)));
            case 1 ->
                random.nextInt(3) == 0
                        ? model.and("horizon", random.nextInt(20, 41)).and("discount", 0.3)
                        : model.and("horizon", random.nextInt(3, 31));
            default -> model.and("criterion", "average");
        };
    }

    // New, worn and failed, with the chances of leaving the first two.
    private static List<List<Double>> wear(double fresh, double worn) {
        return List.of(
                List.of(1 - fresh, 0.8 * fresh, 0.2 * fresh), List.of(0.0, 1 - worn, worn), List.of(0.0, 0.0, 1.0));
    }

    private List<List<Double>> usualWear() {
        return wear(between(0.05, 0.4), between(0.1, 0.5));
    }

    private Fields component(List<List<Double>> wear, double failure) {
        double planned = between(2, 20);
        return Fields.of("cost", cost(planned))
                .and("corrective_cost", cost(planned + failure))
                .and("transitions", wear);
    }

    private Fields components(List<Fields> special) {
        List<Fields> usual =
                Lists.indexed(random.nextInt(2, 4) - special.size(), i -> component(usualWear(), between(0, 60)));
        return Fields.of("kind", "opportunistic")
                .and("setup_cost", cost(between(0, 40)))
                .and("components", Lists.concat(usual, special));
    }

    private Fields replace() {
        return Fields.of("name", "replace").and("to", 1).and("cost", cost(between(5, 40)));
    }

    private Fields subsystem(List<List<Double>> wear, List<Fields> actions) {
        return Fields.of("transitions", wear)
                .and("running_cost", Lists.indexed(wear.size(), level -> cost(level * between(0, 3))))
                .and("actions", actions);
    }

    private Fields system(List<Fields> special) {
        IntFunction<Fields> pump = i -> subsystem(usualWear(), List.of(replace()))
                .and("count", random.nextInt(1, 3))
                .and("needed", 1);
        List<Fields> usual = Lists.indexed(2 - special.size(), pump);
        return Fields.of("kind", "system")
                .and("setup_cost", cost(between(0, 30)))
                .and("downtime_cost", cost(flavour == Flavour.ORDINARY || random.nextBoolean() ? between(20, 300) : 0))
                .and("subsystems", Lists.concat(usual, special));
    }

    private Fields rareEvent() {
        double chance = power(-9, -3);
        double dear = between(1, 30) / chance;
        return switch (random.nextInt(3)) {
            case 0 -> components(List.of(component(List.of(List.of(1 - chance, chance), List.of(0.0, 1.0)), dear)));
            case 1 -> components(List.of(component(wear(chance, between(0.1, 0.5)), dear)));
            default -> {
                double each = Text.round(Math.cbrt(chance), 2);
                yield Fields.of("kind", "opportunistic")
                        .and("setup_cost", cost(between(0, 40)))
                        .and("needed", 1)
                        .and("system_failure_cost", cost(dear / 10))
                        .and(
                                "components",
                                Lists.indexed(
                                        3, i -> component(List.of(List.of(1 - each, each), List.of(0.0, 1.0)), 0)));
            }
        };
    }

    // Now and then one part is random, or has a hazard too small for a history to show.
    private Fields certainLives() {
        double hazard = random.nextInt(4) == 0 ? power(-7, -1) : 0;
        List<Fields> parts = Lists.indexed(3, i -> {
            double planned = between(2, 30);
            return Fields.of("cost", cost(planned))
                    .and("corrective_cost", cost(planned + (random.nextBoolean() ? 0 : power(-1, 4))))
                    .and("age_limit", random.nextInt(2, 9))
                    .and("hazard", i == 0 ? hazard : 0);
        });
        return Fields.of("kind", "opportunistic")
                .and("setup_cost", cost(between(5, 60)))
                .and("components", parts);
    }

    private Fields slowPart() {
        List<List<Double>> slow = wear(power(-7, -2.5), power(-7, -2.5));
        return random.nextInt(3) == 0
                ? components(List.of(component(slow, power(1, 4))))
                : system(List.of(subsystem(slow, random.nextBoolean() ? List.of(replace()) : List.of())));
    }

    // The second level is a trap: either a part may stick there, or an action puts it there.
    private Fields closedClass() {
        double sticks = random.nextBoolean() ? power(-7, -0.5) : 0;
        double fails = between(0.05, 0.4);
        List<List<Double>> wear =
                List.of(List.of(1 - sticks - fails, sticks, fails), List.of(0.0, 1.0, 0.0), List.of(0.0, 0.0, 1.0));
        List<Fields> actions = new ArrayList<>();
        if (sticks == 0 || random.nextBoolean()) {
            actions.add(replace().and("from", 3));
        }
        if (sticks == 0) {
            actions.add(
                    Fields.of("name", "mothball").and("from", 3).and("to", 2).and("cost", cost(between(0, 10))));
        }
        return system(List.of(subsystem(wear, actions)));
    }
}
