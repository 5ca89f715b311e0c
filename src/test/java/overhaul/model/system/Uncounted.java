package overhaul.model.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.model.Labels;
import overhaul.model.mdp.Mdp;
import overhaul.model.mdp.MdpBuilder;
import overhaul.process.Criterion;
import overhaul.testing.Fixtures;

/** A system member by member, with every joint action and joint successor listed. It shares no code with the kind. */
public final class Uncounted {
    private final SystemModel model;
    private final List<Subsystem> of = new ArrayList<>();

    Uncounted(SystemModel model) {
        this.model = model;
        model.subsystems().forEach(each -> of.addAll(Collections.nCopies(each.count(), each)));
    }

    /** States are levels from 1, and actions are names. */
    Mdp<List<Integer>, List<String>> build() {
        MdpBuilder<List<Integer>, List<String>> builder = Mdp.startingAt(Collections.nCopies(of.size(), 1))
                .actions(this::actions)
                .cost(this::cost)
                .transitions(this::transitions);
        if (model.criterion() instanceof Criterion.Horizon horizon) {
            return builder.horizon(horizon.periods()).discount(horizon.factor()).build();
        }
        return (model.criterion() instanceof Criterion.Average
                        ? builder.average()
                        : builder.discount(model.criterion().discount(1)))
                .build();
    }

    private <T> List<List<T>> product(IntFunction<List<T>> choices) {
        List<List<T>> all = List.of(List.of());
        for (int member = 0; member < of.size(); member++) {
            List<T> own = choices.apply(member);
            all = all.stream()
                    .flatMap(start -> own.stream()
                            .map(last -> Stream.concat(start.stream(), Stream.of(last))
                                    .toList()))
                    .toList();
        }
        return all;
    }

    List<List<String>> actions(List<Integer> levels) {
        return product(i -> Stream.concat(
                                Stream.of(""),
                                of.get(i).actions().stream()
                                        .filter(action -> action.from() == levels.get(i))
                                        .map(MemberAction::name))
                        .toList())
                .stream()
                .filter(names -> names.stream().filter(name -> !name.isEmpty()).count()
                        <= model.crew().orElse(99))
                .toList();
    }

    private Optional<MemberAction> action(int member, List<Integer> levels, List<String> names) {
        return of.get(member).actions().stream()
                .filter(action ->
                        action.from() == levels.get(member) && action.name().equals(names.get(member)))
                .findFirst();
    }

    private double cost(List<Integer> levels, List<String> names) {
        double cost = model.periodCost() + (String.join("", names).isEmpty() ? 0 : model.setupCost());
        int up = 0;
        for (Subsystem each : model.subsystems()) {
            int first = of.indexOf(each);
            int end = first + each.count();
            up += levels.subList(first, end).stream()
                                    .filter(level -> level < each.levels())
                                    .count()
                            >= each.needed()
                    ? 1
                    : 0;
            cost += String.join("", names.subList(first, end)).isEmpty() ? 0 : each.setupCost();
            for (int member = first; member < end; member++) {
                cost += each.runningCost().get(levels.get(member) - 1)
                        + action(member, levels, names).map(MemberAction::cost).orElse(0.0);
            }
        }
        return cost + (up < model.needed() ? model.downtimeCost() : 0);
    }

    private void transitions(List<Integer> levels, List<String> names, Mdp.Successors<List<Integer>> next) {
        List<List<Integer>> all = product(
                i -> IntStream.rangeClosed(1, of.get(i).levels()).boxed().toList());
        for (List<Integer> after : all) {
            double chance = 1;
            for (int i = 0; i < of.size(); i++) {
                int level = after.get(i);
                chance *= action(i, levels, names)
                        .map(action -> level <= action.to().size() ? action.to().get(level - 1) : 0)
                        .orElse(level == levels.get(i) ? 1.0 : 0);
            }
            for (List<Integer> moved : chance > 0 ? all : List.<List<Integer>>of()) {
                next.add(
                        moved,
                        IntStream.range(0, of.size())
                                .mapToDouble(i -> move(i, after, moved.get(i)))
                                .reduce(chance, (a, b) -> a * b));
            }
        }
    }

    private double move(int member, List<Integer> levels, int to) {
        double push = 0;
        for (Interaction interaction : model.interactions()) {
            for (int other = 0; other < of.size(); other++) {
                if (other != member
                        && interaction
                                .among()
                                .containsAll(List.of(
                                        of.get(member).name(), of.get(other).name()))) {
                    push += interaction.strength()
                            * (levels.get(other) - 1)
                            / (of.get(other).levels() - 1);
                }
            }
        }
        List<Double> row = of.get(member).transitions().get(levels.get(member) - 1);
        double stay = row.get(levels.get(member) - 1);
        double pushed = stay == 1 ? 1 : stay * (1 - Math.min(1, push));
        return to == levels.get(member) ? pushed : stay == 1 ? 0 : row.get(to - 1) * (1 - pushed) / (1 - stay);
    }

    /** Draws a system of up to three members, with any matrices, and actions that may do harm. */
    public static SystemModel random(int seed) {
        Random random = Fixtures.random(seed);
        List<Subsystem> subsystems = new ArrayList<>();
        for (int left = 3;
                left > 0;
                left -= subsystems.get(subsystems.size() - 1).count()) {
            int count = 1 + random.nextInt(left);
            int levels = 2 + random.nextInt(2);
            List<MemberAction> actions =
                    new ArrayList<>(List.of(MemberAction.of("replace", levels, 1, random.nextInt(20))));
            for (int from = 1; from <= levels; from++) {
                if (random.nextInt(3) == 0) {
                    actions.add(MemberAction.of("set", from, 1 + random.nextInt(levels), random.nextInt(8)));
                }
                if (random.nextInt(3) == 0) {
                    actions.add(
                            new MemberAction("try", from, rows(random, levels).get(0), random.nextInt(5)));
                }
            }
            subsystems.add(new Subsystem(
                    "s" + left,
                    count,
                    1 + random.nextInt(count),
                    rows(random, levels),
                    random.doubles(levels, 0, 9).sorted().boxed().toList(),
                    random.nextInt(2) * random.nextInt(6),
                    actions));
        }
        List<Interaction> interactions = Stream.generate(() -> subsystems.stream()
                        .map(Subsystem::name)
                        .filter(name -> random.nextInt(3) > 0)
                        .toList())
                .limit(random.nextInt(3))
                .filter(among -> !among.isEmpty())
                .map(among -> new Interaction(among, random.nextDouble()))
                .toList();
        return new SystemModel(
                Labels.NONE,
                subsystems,
                seed % 3 == 2 ? new Criterion.Horizon(5, 0.9) : Fixtures.criterion(seed % 3, random),
                1 + random.nextInt(subsystems.size()),
                1,
                random.nextInt(8),
                random.nextInt(60),
                random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(random.nextInt(3)),
                interactions);
    }

    private static List<List<Double>> rows(Random random, int levels) {
        return Stream.of(Fixtures.randomTransitions(random, levels, 4))
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList();
    }
}
