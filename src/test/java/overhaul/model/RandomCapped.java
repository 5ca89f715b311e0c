package overhaul.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import org.apache.commons.math3.util.MathArrays;
import overhaul.model.mdp.MdpModel;
import overhaul.model.mdp.TableBuilder;
import overhaul.model.opportunistic.Component;
import overhaul.model.opportunistic.Deterioration;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.model.system.Interaction;
import overhaul.model.system.MemberAction;
import overhaul.model.system.Subsystem;
import overhaul.model.system.SystemModel;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.solver.Method;
import overhaul.solver.PolicyCost;
import overhaul.testing.Fixtures;
import overhaul.testing.RandomProcess;

/** Small random models of each kind that takes caps. Some have parts that are never mended, or certain wear, and so several closed classes. */
final class RandomCapped {
    private RandomCapped() {}

    static DecisionModel base(int seed) {
        Random random = Fixtures.random(seed);
        int form = seed / 5 % 3;
        Criterion endless = Fixtures.criterion(form, random);
        Criterion criterion =
                form == 2 ? new Criterion.Horizon(2 + random.nextInt(5), random.nextBoolean() ? 1 : 0.9) : endless;
        return switch (seed % 5) {
            case 0 -> Fixtures.randomWear(random, 9, endless);
            case 1 -> Fixtures.noisyWear(random, 7, endless);
            case 2 -> components(random, criterion);
            case 3 -> system(random, criterion);
            default -> table(random, criterion);
        };
    }

    private static double[][] wear(Random random, int levels, boolean recovers) {
        double[][] moves = new double[levels][levels];
        for (int from = 0; from < levels; from++) {
            double[] row = moves[from];
            row[Math.min(levels - 1, from + 1)] = 1;
            random.ints(3, recovers ? 0 : from, levels).forEach(to -> row[to] += random.nextInt(4));
            moves[from] = MathArrays.normalizeArray(row, 1);
        }
        return moves;
    }

    static OpportunisticModel components(Random random, Criterion criterion) {
        List<Component> parts = Lists.indexed(2 + random.nextInt(2), i -> {
            double cost = 1 + random.nextInt(9);
            return new Component(
                    "c" + i,
                    cost,
                    cost + random.nextInt(12),
                    random.nextInt(3),
                    i > 0 && random.nextBoolean() ? List.of("c0") : List.of(),
                    Deterioration.byCondition(wear(random, 3 + random.nextInt(2), random.nextInt(5) == 0)));
        });
        return new OpportunisticModel(
                Labels.NONE,
                parts,
                criterion,
                random.nextInt(12),
                random.nextBoolean(),
                1 + random.nextInt(parts.size()),
                5 + random.nextInt(40));
    }

    private static SystemModel system(Random random, Criterion criterion) {
        boolean interact = random.nextBoolean();
        List<Subsystem> subsystems = Lists.indexed(2, i -> {
            int count = 1 + random.nextInt(2);
            List<MemberAction> actions = new ArrayList<>(List.of(
                    MemberAction.of("replace", 2, 1, 1 + random.nextInt(8)),
                    new MemberAction("patch", 2 + random.nextInt(2), List.of(0.5, 0.3, 0.2), 1 + random.nextInt(4))));
            if (random.nextInt(5) > 0) {
                actions.add(MemberAction.of("replace", 3, 1, 6 + random.nextInt(10)));
            }
            return new Subsystem(
                    "s" + i,
                    count,
                    1 + random.nextInt(count),
                    Lists.map(
                            List.of(wear(random, 3, !interact && random.nextInt(4) == 0)),
                            row -> Arrays.stream(row).boxed().toList()),
                    List.of(0.0, random.nextDouble(2), random.nextDouble(5)),
                    random.nextInt(4),
                    actions);
        });
        return new SystemModel(
                Labels.NONE,
                subsystems,
                criterion,
                1 + random.nextInt(2),
                1,
                random.nextInt(10),
                10 + random.nextInt(50),
                random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(1 + random.nextInt(2)),
                interact ? List.of(new Interaction(List.of("s0", "s1"), 0.2)) : List.of());
    }

    private static MdpModel table(Random random, Criterion criterion) {
        DecisionProcess process = RandomProcess.of(random, 6, 3, 3, Criterion.average());
        TableBuilder rows = new TableBuilder();
        for (int pair = 0; pair < process.posts(); pair++) {
            int own = pair;
            Map<Integer, Double> next = new TreeMap<>();
            process.drift().kernel().forEach(pair, (state, chance) -> next.merge(state, chance, Double::sum));
            next.forEach((state, chance) -> rows.add(
                    "s" + own / 3,
                    "a" + own % 3,
                    4 + process.choices().cost(own / 3, own % 3),
                    criterion.hasHorizon() ? 1 : process.drift().duration(own),
                    "s" + state,
                    Math.min(1, chance)));
        }
        return new MdpModel(Labels.NONE, rows.build(), criterion, 0);
    }

    /** Returns a model under one or two caps, each somewhere between the least that it can be and what the free optimum has. */
    static CappedModel capped(int seed) {
        DecisionModel base = base(seed);
        Random random = Fixtures.random(~seed);
        List<String> names = Lists.head(Lists.shuffled(Measure.labels(), seed), 1 + random.nextInt(2));
        return new CappedModel(base, Lists.map(names, name -> {
            double[] own = random.doubles(18, 0, 3).toArray();
            Optional<Cap.Figure> figure = Optional.<Cap.Figure>of((state, action) -> own[3 * state + action])
                    .filter(any -> seed % 5 == 4);
            Gauges gauges = new Gauges(new CappedModel(base, new Cap(name, 1, figure)), Fixtures.SETTINGS);
            Policy free = Method.POLICY_ITERATION
                    .solve(base.process(), Fixtures.SETTINGS)
                    .policy();
            double most =
                    PolicyCost.of(gauges.tariff.of(1), free, Fixtures.SETTINGS).value();
            double least = Method.POLICY_ITERATION
                    .solve(gauges.tariff.of(1), Fixtures.SETTINGS)
                    .value();
            double limit = (least + random.nextDouble(0.1, 1.05) * (most - least)) / gauges.tariff.periods();
            return new Cap(name, Math.max(0, limit) + 1e-4, figure);
        }));
    }
}
