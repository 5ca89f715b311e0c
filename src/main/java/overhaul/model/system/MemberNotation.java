package overhaul.model.system;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import overhaul.arena.Dimension;
import overhaul.arena.GridNotation;
import overhaul.arena.Notation;
import overhaul.plant.Plant;
import overhaul.process.Policy;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** Translates between members, which people speak of, and the counts that the process numbers. */
final class MemberNotation implements Notation {
    final CountedPlant counted;

    private final Numbering numbering;
    private final List<Dimension> dimensions;

    /** The situation as the user wrote it; if empty, a subsystem's members stand from least to most worn. */
    private final int[] arrangement;

    private final int members;
    private final boolean horizon;

    MemberNotation(CountedPlant counted) {
        this(new Numbering(counted));
    }

    MemberNotation(Numbering numbering) {
        this(numbering, new int[0]);
    }

    private MemberNotation(Numbering numbering, int[] arrangement) {
        this.numbering = numbering;
        this.arrangement = arrangement;
        counted = numbering.counted;
        members = counted.members.size();
        horizon = counted.criterion().hasHorizon();
        List<Dimension> written = Lists.map(counted.members, CountedPlant.Member::written);
        dimensions = Dimension.under(counted.criterion(), counted.labels().timeUnits(), written);
    }

    MemberNotation arranged(int[] situation) {
        return new MemberNotation(numbering, situation);
    }

    @Override
    public boolean countsMembers() {
        return true;
    }

    @Override
    public Notation asWritten(List<String> stateCells) {
        return arranged(read(stateCells));
    }

    private int[] counts(int[] situation, int group) {
        int[] counts = new int[counted.groups.get(group).levels];
        for (int member : counted.membersOf[group]) {
            counts[situation[member]]++;
        }
        return counts;
    }

    int state(int[] situation) {
        int state = situation[members];
        for (int group = 0; group < counted.groups.size(); group++) {
            state = state * numbering.stateGrid.levels(group)
                    + numbering.states.get(group).rank(counts(situation, group));
        }
        return state;
    }

    int[] situation(int state) {
        if (arrangement.length > 0 && state(arrangement) == state) {
            return arrangement;
        }
        int[] situation = new int[members + 1];
        situation[members] = state / numbering.stateGrid.size();
        for (int group = 0; group < counted.groups.size(); group++) {
            int[] counts = numbering.states.get(group).counts(numbering.stateGrid.level(state, group));
            int level = 0;
            for (int member : counted.membersOf[group]) {
                while (counts[level] == 0) {
                    level++;
                }
                counts[level]--;
                situation[member] = level;
            }
        }
        return situation;
    }

    int action(int[] situation, int[] options) {
        int action = 0;
        for (int index = counted.groups.size() - 1; index >= 0; index--) {
            Group group = counted.groups.get(index);
            int[] counts = counts(situation, index);
            int[][] taken = group.decode(counts, 0);
            for (int member : counted.membersOf[index]) {
                if (options[member] > 0) {
                    taken[situation[member]][options[member] - 1]++;
                }
            }
            action = action * (int) group.actions(counts, 0) + group.encode(counts, taken);
        }
        return action;
    }

    /** Returns each member's option. Of those at one level, the earlier are acted on first. */
    int[] options(int[] situation, int action) {
        int[] options = new int[members];
        for (int index = 0, rest = action; rest > 0; index++) {
            Group group = counted.groups.get(index);
            int[] counts = counts(situation, index);
            int actions = (int) group.actions(counts, 0);
            int[][] taken = group.decode(counts, rest % actions);
            rest /= actions;
            for (int member : counted.membersOf[index]) {
                int[] left = taken[situation[member]];
                for (int option = 0; option < left.length && options[member] == 0; option++) {
                    options[member] = left[option]-- > 0 ? option + 1 : 0;
                }
            }
        }
        return options;
    }

    Plant.Rule rule(Policy policy) {
        return (period, levels, options) -> {
            int[] situation = Arrays.copyOf(levels, members + 1);
            situation[members] = horizon ? period : 0;
            System.arraycopy(options(situation, policy.action(state(situation))), 0, options, 0, members);
        };
    }

    int[] options(int[] situation, Plant.Rule rule) {
        int[] options = new int[members];
        rule.decide(situation[members], situation, options);
        return options;
    }

    /** Returns a rule that treats like members alike as a policy. */
    Policy policy(Plant.Rule rule) {
        return state -> {
            int[] situation = situation(state);
            return action(situation, options(situation, rule));
        };
    }

    /** Returns each member's level as the user counts it. */
    List<Integer> levelNumbers(int state) {
        return levelNumbers(situation(state));
    }

    List<Integer> levelNumbers(int[] situation) {
        return Lists.indexed(
                members, member -> counted.members.get(member).written().first() + situation[member]);
    }

    @Override
    public List<String> stateColumns() {
        return Lists.map(dimensions, Dimension::column);
    }

    @Override
    public List<String> actionColumns() {
        Function<CountedPlant.Member, String> heading = member -> (counted.replacesOnly ? "replace_" : "action_")
                + member.written().name();
        return Lists.map(counted.members, heading);
    }

    @Override
    public List<String> stateCells(int state) {
        int[] situation = situation(state);
        return Lists.indexed(dimensions.size(), column -> dimensions.get(column).write(situation[place(column)]));
    }

    // The period is written first, but stands last in a situation.
    private int place(int column) {
        return horizon ? (column + members) % (members + 1) : column;
    }

    private int[] read(List<String> cells) {
        int[] situation = new int[members + 1];
        for (int column = 0; column < dimensions.size(); column++) {
            situation[place(column)] = dimensions.get(column).read(cells.get(column));
        }
        return situation;
    }

    @Override
    public int parseState(List<String> cells) {
        return state(read(cells));
    }

    private String name(int[] situation, int member, int option) {
        return option == 0
                ? MemberAction.NONE
                : counted.groupOf(member).action(situation[member], option).name();
    }

    @Override
    public List<String> actionCells(int state, int action) {
        int[] situation = situation(state);
        int[] options = options(situation, action);
        IntFunction<String> cell = member ->
                counted.replacesOnly ? Integer.toString(options[member]) : name(situation, member, options[member]);
        return Lists.indexed(members, cell);
    }

    @Override
    public int parseAction(int state, List<String> cells) {
        int[] situation = situation(state);
        return action(situation, parseOptions(situation, cells));
    }

    int[] parseOptions(int[] situation, List<String> cells) {
        Notation.requireCells(members, this, cells);
        int[] options = new int[members];
        Arrays.setAll(options, member -> option(situation, member, cells.get(member)));
        long touched = Arrays.stream(options).filter(option -> option > 0).count();
        if (touched > counted.crew()) {
            String given = "acting on " + Text.count(touched, "member");
            throw new InvalidValueException(
                    "action", given, "is more than the crew can do", "Act on at most " + counted.crew() + ".");
        }
        return options;
    }

    private int option(int[] situation, int member, String cell) {
        Group.Option[] allowed = counted.groupOf(member).options[situation[member]];
        if (counted.replacesOnly) {
            String column = "replace_" + counted.members.get(member).written().name();
            boolean replaces = GridNotation.replaces(column, cell);
            if (replaces && allowed.length == 0) {
                throw new InvalidValueException(column, Text.quote(cell), "replaces a new component", "Write 0 there.");
            }
            return replaces ? 1 : 0;
        }
        if (MemberAction.isNone(cell)) {
            return 0;
        }
        for (int option = 0; option < allowed.length; option++) {
            if (allowed[option].action().name().equals(cell)) {
                return option + 1;
            }
        }
        List<String> names = IntStream.rangeClosed(0, allowed.length)
                .mapToObj(option -> name(situation, member, option))
                .toList();
        return names.indexOf(
                Names.oneOf(actionColumns().get(member) + " at level " + (situation[member] + 1), cell, names));
    }

    @Override
    public String describeState(int state) {
        return "(" + String.join(", ", stateCells(state)) + ")";
    }

    @Override
    public String describeAction(int state, int action) {
        int[] situation = situation(state);
        return describe(situation, options(situation, action));
    }

    String describe(int[] situation, int[] options) {
        return Dimension.describeWork(
                Lists.map(counted.members, CountedPlant.Member::written),
                member -> options[member] == 0 ? "" : name(situation, member, options[member]));
    }
}
