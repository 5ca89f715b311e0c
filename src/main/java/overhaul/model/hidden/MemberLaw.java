package overhaul.model.hidden;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import overhaul.arena.Dimension;
import overhaul.model.system.MemberAction;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Probabilities;

/**
 * One member's period under each action, of which number 0 is none. Levels and readings count from 0. An action that a
 * seen member's level does not allow is left out there: it moves and costs as none does.
 */
final class MemberLaw {
    final HiddenSubsystem subsystem;
    final int levels;
    final int actions;
    final boolean seen;

    /** Each action's name; that of none is empty. */
    final List<String> names;

    final double[] initial;

    /** By action: the repair and then the wear, from a level to the next. */
    final double[][][] move;

    /** By action and level after the move, the chance of each reading. */
    final double[][][] sense;

    /** By action and level, the running cost and the action's own. */
    final double[][] cost;

    /** By action and level, the row of the model that applies, if one does. */
    private final List<Map<Integer, HiddenAction>> rows = new ArrayList<>(List.of(Map.of()));

    private final BitSet looks = new BitSet();

    MemberLaw(HiddenSubsystem subsystem) {
        this.subsystem = subsystem;
        levels = subsystem.members().levels();
        seen = subsystem.seen();
        initial = Lists.doubles(subsystem.initial(), Double::doubleValue);
        List<HiddenAction> firsts = new ArrayList<>();
        for (List<HiddenAction> named : Lists.groups(subsystem.actions(), action -> Names.key(action.name()))
                .values()) {
            Map<Integer, HiddenAction> byLevel = new HashMap<>();
            named.forEach(action -> action.from().forEach(level -> byLevel.put(level - 1, action)));
            looks.set(rows.size(), Lists.all(named, HiddenAction::onlyLooks));
            rows.add(byLevel);
            firsts.add(named.get(0));
        }
        actions = rows.size();
        names = Lists.concat(List.of(""), Lists.map(firsts, HiddenAction::name));
        RealMatrix wear = MatrixUtils.createRealMatrix(
                Probabilities.matrix(subsystem.members().transitions()));
        move = new double[actions][levels][];
        sense = new double[actions][][];
        cost = new double[actions][levels];
        for (int action = 0; action < actions; action++) {
            Optional<Sensor> own =
                    action == 0 ? Optional.empty() : firsts.get(action - 1).observations();
            sense[action] = Probabilities.matrix(
                    (seen ? Sensor.exact(levels) : own.orElse(subsystem.observations())).chances());
            for (int level = 0; level < levels; level++) {
                HiddenAction row = rows.get(action).get(level);
                move[action][level] = row == null
                        ? wear.getRow(level)
                        : wear.preMultiply(Lists.doubles(row.to().get(level), Double::doubleValue));
                cost[action][level] = subsystem.members().runningCost().get(level)
                        + (row == null ? 0 : row.cost().get(level));
            }
        }
    }

    String title() {
        return Dimension.title(subsystem.members().name());
    }

    int count() {
        return subsystem.members().count();
    }

    /** Returns the number of the action that a text names, or objects on behalf of a field. */
    int action(String field, String text) {
        List<String> known = Lists.concat(List.of(MemberAction.NONE), names.subList(1, actions));
        return MemberAction.isNone(text) ? 0 : known.indexOf(Names.oneOf(field, text, known));
    }

    int readings(int action) {
        return sense[action][0].length;
    }

    /** Returns the action as the model states it for a level, unless it is none or is not allowed there. */
    Optional<HiddenAction> stated(int action, int level) {
        return Optional.ofNullable(rows.get(action).get(level));
    }

    boolean acts(int action, int level) {
        return rows.get(action).containsKey(level);
    }

    boolean allows(int action, double[] belief) {
        return action == 0 || !seen || Lists.all(levels, level -> belief[level] == 0 || acts(action, level));
    }

    boolean onlyLooks(int action) {
        return looks.get(action);
    }

    double[] corner(int level) {
        return Lists.doubles(levels, each -> each == level ? 1 : 0);
    }

    /** Returns the chances of the levels after an action and the move, before the reading. */
    double[] predict(double[] belief, int action) {
        double[] next = new double[levels];
        for (int level = 0; level < levels; level++) {
            double[] row = move[action][level];
            for (int to = 0; belief[level] > 0 && to < levels; to++) {
                next[to] += belief[level] * row[to];
            }
        }
        return next;
    }

    /** A reading's chance, and the belief after it. If it cannot occur, the belief is that of the reading alone. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Outcome(double chance, double[] belief) {}

    /** Applies Bayes' rule to a prediction. */
    Outcome read(double[] predicted, int action, int reading) {
        double[] belief = new double[levels];
        double chance = 0;
        for (int level = 0; level < levels; level++) {
            belief[level] = predicted[level] * sense[action][level][reading];
            chance += belief[level];
        }
        double sum = chance;
        for (int level = 0; chance == 0 && level < levels; level++) {
            belief[level] = sense[action][level][reading];
            sum += belief[level];
        }
        for (int level = 0; sum > 0 && level < levels; level++) {
            belief[level] /= sum;
        }
        return new Outcome(chance, belief);
    }

    /** Draws the belief that follows an action. */
    double[] draw(double[] belief, int action, SplittableRandom random) {
        double[] predicted = predict(belief, action);
        int level = Probabilities.pick(predicted, random.nextDouble());
        return read(predicted, action, Probabilities.pick(sense[action][level], random.nextDouble()))
                .belief();
    }

    /** Returns whether a reading can come only from a failed member. */
    boolean provesFailure(int action, int reading) {
        return Lists.all(levels, level -> sense[action][level][reading] > 0 == (level == levels - 1));
    }

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }
}
