package overhaul.model.hidden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import overhaul.arena.Dimension;
import overhaul.model.system.CountedPlant;
import overhaul.process.Criterion;
import overhaul.process.Grid;
import overhaul.run.InvalidValueException;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Text;
import overhaul.simulation.Dearest;

/** A hidden model member by member, with what ties the members together: the setups, the crew and the downtime. */
public final class HiddenPlant {
    /** A policy holds a cost for each combination of true levels, in each of its nodes and periods. */
    private static final int MOST_STATES = 20_000;

    private static final int MOST_STATES_IN_ALL_PERIODS = 500_000;

    final HiddenModel model;
    final Criterion criterion;
    final double discount;
    final List<MemberLaw> laws;
    final List<Dimension> written;
    final int size;
    final int crew;

    /** The number of each member's subsystem. */
    final int[] group;

    /** How many members of its subsystem follow each member. */
    final int[] following;

    public HiddenPlant(HiddenModel model) {
        this(model, model.criterion());
    }

    HiddenPlant(HiddenModel model, Criterion criterion) {
        this.model = model;
        this.criterion = criterion;
        discount = criterion.discount(1);
        List<CountedPlant.Member> members =
                CountedPlant.membersOf(Lists.map(model.subsystems(), HiddenSubsystem::members));
        written = Lists.map(members, CountedPlant.Member::written);
        size = members.size();
        requireReach();
        laws = Lists.map(model.subsystems(), MemberLaw::new);
        crew = Math.min(size, model.crew().orElse(size));
        group = Lists.ints(members, CountedPlant.Member::subsystem);
        following = new int[size];
        for (int member = size - 2; member >= 0; member--) {
            following[member] = group[member] == group[member + 1] ? following[member + 1] + 1 : 0;
        }
    }

    private void requireReach() {
        double states = written.stream().mapToDouble(Dimension::levels).reduce(1, (a, b) -> a * b);
        String has = "The model's " + Text.count(size, "member") + " have "
                + (states < 1e15 ? Text.count((long) states) : "more than 10^15") + " combinations of levels";
        if (states > MOST_STATES) {
            throw new LimitException(has + ", and with a hidden condition the limit is " + Text.count(MOST_STATES)
                    + ". Reduce a count, the subsystems or the levels, or solve the subsystems one at a time.");
        }
        if (states * criterion.stages() > MOST_STATES_IN_ALL_PERIODS) {
            throw new LimitException(has + " in each of " + Text.count(criterion.stages(), "period")
                    + ", and with a hidden condition the limit is " + Text.count(MOST_STATES_IN_ALL_PERIODS)
                    + " in all. Reduce the horizon, give a discount in its place, or reduce a count or the levels.");
        }
    }

    MemberLaw law(int member) {
        return laws.get(group[member]);
    }

    Grid trueLevels() {
        return new Grid(Lists.ints(written, Dimension::levels));
    }

    double[][] initial() {
        return Lists.rows(size, member -> law(member).initial);
    }

    /** Returns the stage that follows one. Without a horizon there is only one; with one, the last leads to their count. */
    int after(int stage) {
        return criterion.hasHorizon() ? stage + 1 : 0;
    }

    double setupOf(int member) {
        return law(member).subsystem.members().setupCost();
    }

    /** Returns the setups of a period in which some members are acted on. */
    double setups(IntPredicate actedOn) {
        double sum = 0;
        int touched = -1;
        for (int member = 0; member < size; member++) {
            if (group[member] != touched && actedOn.test(member)) {
                sum += setupOf(member) + (touched < 0 ? model.setupCost() : 0);
                touched = group[member];
            }
        }
        return sum;
    }

    /** Returns the period's cost and the expected downtime cost, for independent members with these chances of each level. */
    double standingCost(IntFunction<double[]> chances) {
        Supply supply = new Supply(this);
        for (int member = 0; member < size; member++) {
            supply = supply.with(chances.apply(member));
        }
        return supply.cost();
    }

    /** Returns a share of any figure that exceeds what one period's rounding can add to it. No term is ever negative. */
    double rounding(int furtherTerms) {
        double terms = Lists.sum(size, member -> 8.0 * law(member).levels + 32) + furtherTerms;
        return terms * Math.ulp(1.0);
    }

    Dearest dearest() {
        List<Dearest> costs = new ArrayList<>(List.of(
                new Dearest("the system being down", model.downtimeCost() + model.periodCost()),
                new Dearest("a setup", setups(member -> true))));
        for (int member = 0; member < size; member++) {
            OptionalDouble dearest = Arrays.stream(law(member).cost)
                    .flatMapToDouble(Arrays::stream)
                    .max();
            costs.add(new Dearest("the dearest period of " + written.get(member).title(), dearest.orElseThrow()));
        }
        return Dearest.of(costs);
    }

    /** Reads a name or none for each member's action, and refuses more than the crew can do. */
    int[] actions(List<String> cells) {
        if (cells.size() != size) {
            String problem = "has " + Text.count(cells.size(), "value");
            throw new InvalidValueException("action", Text.quote(cells.toString()), problem, "Give " + size + ".");
        }
        int[] actions = Lists.ints(
                size, member -> law(member).action(written.get(member).title(), cells.get(member)));
        if (Arrays.stream(actions).filter(action -> action > 0).count() > crew) {
            String fix = "Act on at most " + crew + ".";
            throw new InvalidValueException(
                    "action", Text.quote(cells.toString()), "is more than the crew can do", fix);
        }
        return actions;
    }

    /** Puts actions into words, without those that a seen level does not allow. */
    String describe(int[] actions, double[][] beliefs) {
        return describe(Lists.ints(
                size, member -> law(member).allows(actions[member], beliefs[member]) ? actions[member] : 0));
    }

    String describe(int[] actions) {
        return Dimension.describeWork(written, member -> law(member).names.get(actions[member]));
    }
}
