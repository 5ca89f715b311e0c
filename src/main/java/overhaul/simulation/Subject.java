package overhaul.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import overhaul.process.Criterion;
import overhaul.simulation.Driver.History;

/** A policy on a model, as the {@link Sampler} needs to know it. */
public interface Subject<T extends Trajectory> {
    /** A discounted history usually ends once a cost would be worth so little. */
    double NEGLIGIBLE = 1e-8;

    Criterion criterion();

    T start(Dice dice);

    Dearest dearest();

    /** Returns the decisions that a storm needs to reach any state, or 0 if the system always starts afresh soon. */
    default int longestStorm() {
        return 0;
    }

    /** Returns about how many decisions the longest usual life or calendar takes. */
    default double cycle() {
        return 1;
    }

    /** Returns the worth at which a discounted history is cut off, or 0 if its {@link #fading} leaves nothing out. */
    default double negligible() {
        return NEGLIGIBLE;
    }

    default DoubleUnaryOperator fading() {
        return Driver.Span.cutAt(negligible());
    }

    /** Returns whether a rare event may lower a history's figure as much as it may raise it, as under a control variate. */
    default boolean refunds() {
        return false;
    }

    /** Returns whether each history is known to end soon enough. */
    default boolean bounded() {
        return false;
    }

    /** Returns what readies the next decision of many histories, for a policy that is asked about them all at once. */
    default Optional<Consumer<List<History<T>>>> asking() {
        return Optional.empty();
    }

    /** Looks at the beginnings of long histories, and says how they settle if a warm-up may take so many decisions. */
    default Settling settle(List<T> begun, int longest) {
        return Settling.AT_ONCE;
    }

    /** Hears that the decisions of some histories count from here on. */
    default void count(List<T> paths) {}

    /** Describes a system that always starts afresh within about so many decisions. */
    static Subject<Trajectory> renewing(
            Criterion criterion, Dearest dearest, double cycle, Function<Dice, Trajectory> start) {
        return new Plain(criterion, dearest, cycle, 0, start);
    }

    /** Describes a chain of so many states, which may hold any trap. It must pick each outcome by one number. */
    static Subject<Trajectory> chain(
            Criterion criterion, Dearest dearest, int states, Function<Dice, Trajectory> start) {
        return new Plain(criterion, dearest, 1, Math.min(states, 256), start);
    }

    /** A subject that has nothing more to say. */
    record Plain(Criterion criterion, Dearest dearest, double cycle, int longestStorm, Function<Dice, Trajectory> paths)
            implements Subject<Trajectory> {
        @Override
        public Trajectory start(Dice dice) {
            return paths.apply(dice);
        }
    }
}
