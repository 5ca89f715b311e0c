package overhaul.model.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.arena.Dimension;
import overhaul.model.Cost;
import overhaul.model.Labels;
import overhaul.model.Repricing;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Names;
import overhaul.run.Text;
import overhaul.solver.Footprint;

/**
 * The rules of a system, as both the {@code system} kind and an {@code opportunistic} model with like components have
 * them. Levels count from 0 here. It is public only so that those two can share it.
 */
public final class CountedPlant {
    /** Up to so many post-decision states, exact evaluations are quick. */
    public static final double FEW_POSTS = 2000;

    /**
     * One member.
     *
     * @param subsystem the number of its subsystem, from 0
     * @param written its name, and how its level is written
     */
    public record Member(int subsystem, Dimension written) {}

    public final SystemModel model;
    final List<Member> members;
    final List<Group> groups;

    /** For each subsystem, the numbers of its members. */
    final int[][] membersOf;

    /** For each interaction, the numbers of its subsystems. */
    final int[][] among;

    final boolean failedMustBeActedOn;

    /** Whether a member has one action, which policies write as 1 or 0. */
    final boolean replacesOnly;

    private final OptionalInt neededMembers;
    private final Group[] groupOfMember;

    /** Takes the members in the user's order, and how many of them must work if that is what counts. */
    public CountedPlant(
            SystemModel model,
            List<Member> members,
            OptionalInt neededMembers,
            boolean failedMustBeActedOn,
            boolean replacesOnly) {
        this.model = model;
        this.members = List.copyOf(members);
        this.neededMembers = neededMembers;
        this.failedMustBeActedOn = failedMustBeActedOn;
        this.replacesOnly = replacesOnly;
        groups = Lists.map(model.subsystems(), Group::new);
        groupOfMember =
                members.stream().map(member -> groups.get(member.subsystem())).toArray(Group[]::new);
        IntFunction<int[]> membersIn = group ->
                Lists.where(members.size(), member -> members.get(member).subsystem() == group);
        membersOf = IntStream.range(0, groups.size()).mapToObj(membersIn).toArray(int[][]::new);
        List<String> names = Lists.map(model.subsystems(), Subsystem::name);
        among = model.interactions().stream()
                .map(each -> Lists.ints(each.among(), name -> names.indexOf(Names.oneOf("among", name, names))))
                .toArray(int[][]::new);
    }

    public static List<Member> membersOf(List<Subsystem> subsystems) {
        List<Member> members = new ArrayList<>();
        for (int index = 0; index < subsystems.size(); index++) {
            Subsystem each = subsystems.get(index);
            for (int number = 1; number <= each.count(); number++) {
                String name = each.name() + (each.count() == 1 ? "" : "." + number);
                members.add(new Member(
                        index, new Dimension(name, "level", "1 is new", 1, each.levels(), Dimension.Last.FAILED)));
            }
        }
        return members;
    }

    /** Returns a plant with the same moves, in which each member is a subsystem of its own. */
    CountedPlant uncounted() {
        List<Subsystem> singles = Lists.indexed(members.size(), member -> {
            Subsystem of = groupOf(member).subsystem;
            return new Subsystem("m" + member, 1, 1, of.transitions(), of.runningCost(), 0, of.actions(), of.initial());
        });
        IntFunction<IntStream> pushed = i -> Arrays.stream(among[i]).flatMap(group -> Arrays.stream(membersOf[group]));
        List<Interaction> pushes = Lists.indexed(
                among.length,
                i -> new Interaction(
                        pushed.apply(i).mapToObj(member -> "m" + member).toList(), strength(i)));
        return new SystemModel(model.labels(), singles, criterion(), 1, 0, 0, 0, OptionalInt.empty(), pushes).counted();
    }

    /** Returns the chance that a failed member stays failed for a period if it is left so, or 0 where that is not allowed. */
    double staying(int group) {
        int failed = groups.get(group).levels - 1;
        return failedMustBeActedOn ? 0 : groups.get(group).moves[failed][failed];
    }

    /** Returns a plant with other costs, and the same numbers for its states and actions. */
    public CountedPlant repriced(Repricing prices) {
        SystemModel priced = new SystemModel(
                model.labels(),
                Lists.indexed(groups.size(), group -> repriced(group, prices)),
                criterion(),
                model.needed(),
                prices.of("period_cost", Cost.Role.OTHER, model.periodCost()),
                prices.of("setup_cost", Cost.Role.STOP, model.setupCost()),
                prices.of("downtime_cost", Cost.Role.DOWNTIME, model.downtimeCost()),
                model.crew(),
                model.interactions());
        return new CountedPlant(priced, members, neededMembers, failedMustBeActedOn, replacesOnly);
    }

    private Subsystem repriced(int group, Repricing prices) {
        Subsystem own = groups.get(group).subsystem;
        List<MemberAction> actions = Lists.map(own.actions(), action -> {
            double mends = action.from() == own.levels()
                    ? staying(group) * Math.max(0, 1 - action.chance(own.levels() - 1))
                    : 0;
            String name = "cost of " + Text.quote(action.name()) + " on " + Dimension.title(own.name());
            double price = prices.of(new Cost(name, Cost.Role.WORK, action.cost(), mends));
            return new MemberAction(action.name(), action.from(), action.to(), price);
        });
        return new Subsystem(
                own.name(),
                own.count(),
                own.needed(),
                own.transitions(),
                Lists.map(
                        own.runningCost(),
                        cost -> prices.of(Repricing.name("running_cost", own.name()), Cost.Role.OTHER, cost)),
                prices.of(Repricing.name("setup_cost", own.name()), Cost.Role.WORK, own.setupCost()),
                actions,
                own.initial());
    }

    public Labels labels() {
        return model.labels();
    }

    public Criterion criterion() {
        return model.criterion();
    }

    int periods() {
        return criterion().stages();
    }

    /** Returns each member's level at the first decision, and then the period. */
    int[] start() {
        return Lists.ints(
                members.size() + 1,
                i -> i < members.size() ? groupOf(i).subsystem.initial() - 1 : 0);
    }

    Group groupOf(int member) {
        return groupOfMember[member];
    }

    double strength(int interaction) {
        return model.interactions().get(interaction).strength();
    }

    /** Returns the most members that can be acted on in a period. */
    int crew() {
        return Math.min(members.size(), model.crew().orElse(members.size()));
    }

    /** Returns what a subsystem with so many working members adds to the supply. */
    int supply(int group, int working) {
        return neededMembers.isPresent()
                ? working
                : working >= groups.get(group).subsystem.needed() ? 1 : 0;
    }

    public boolean down(int supply) {
        return supply < neededMembers.orElse(model.needed());
    }

    /** Returns the states in all periods, with like members counted. */
    public double states() {
        return product(group -> Counts.size(group.members, group.levels)) * periods();
    }

    public double posts() {
        return product(group -> Counts.size(group.members, group.symbols())) * periods();
    }

    double product(ToDoubleFunction<Group> figure) {
        return groups.stream().mapToDouble(figure).reduce(1, (a, b) -> a * b);
    }

    /** Returns whether value iteration has room. */
    public boolean fits() {
        return posts() <= Memory.LARGEST_ARRAY && Memory.fits(bytes());
    }

    /** Returns the memory that value iteration needs. */
    public double bytes() {
        double layers = crew() < members.size() ? crew() + 1 : 0;
        double halfway = posts() > states() ? posts() / 2 : 0;
        double passes =
                (halfway + layers * Math.max(states(), halfway)) / periods() * 2 * (Double.BYTES + Integer.BYTES);
        double pushes =
                states() / periods() * (among.length == 0 ? 0 : 2 * Double.BYTES + Integer.BYTES * among.length);
        double tables = Lists.sum(groups, Group::bytes);
        return Footprint.BYTES_TO_ITERATE * states() + Double.BYTES * posts() + passes + pushes + tables;
    }
}
