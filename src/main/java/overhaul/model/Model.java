package overhaul.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import overhaul.arena.Arena;
import overhaul.program.LinearProgram;
import overhaul.run.InvalidValueException;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Share;
import overhaul.run.Text;

/**
 * A wearing system with its costs. It lists the ways to solve it and the simple strategies to set beside them. All the
 * rest is optional, and each part that it offers lets more of the commands work on it.
 */
public interface Model {
    /** Returns the name of its kind, as model files spell it. */
    String kind();

    Labels labels();

    /** Returns it ready to solve, with its rates estimated, its grid chosen or its ages cut off. The seed and the threads change no such choice, but a time limit can. */
    default Model prepare(Run run) {
        return this;
    }

    /** Returns it with a first choice of all that {@link #prepare} settles, at no cost. That has the same methods, strategies and parts. */
    default Model draft() {
        return this;
    }

    /** Returns it with its like parts counted, if it has more than so many states and that pays. */
    default Model reduced(double mostStates) {
        return this;
    }

    /** Returns it with a state that is written on one line among its own, where it holds only those that its start leads to. */
    default Model reaching(String state, Run run) {
        return this;
    }

    /** Returns its methods, the best first. A model that must first be prepared may have none. */
    List<Solver> solvers();

    /** Returns the solver of the optimum that other policies are measured against. */
    default Solver reference() {
        return Solver.reference(solvers());
    }

    /** Solves by the method with a name. */
    default Answer solve(String method, Settings settings) {
        Run run = settings.start();
        return Solver.named(method, prepare(run.share(Share.SETTLING)).solvers())
                .solve(run);
    }

    /** Returns a cost that no policy can beat, which may take less work than an answer does. */
    default double lowerBound(Run run) {
        return reference().solve(run).result().lowerBound();
    }

    /** Returns a refusal for being too large, with any other method that could take the model. */
    default LimitException withOffer(LimitException tooLarge) {
        return tooLarge;
    }

    /** Returns the names of the simple strategies that its answers may score. */
    default List<String> strategies() {
        return List.of();
    }

    /** Returns those of them that depend on the seed. */
    default List<String> randomStrategies() {
        return List.of();
    }

    /** Returns its states and actions as numbers, with its simulator, or objects that it has none. */
    default Arena arena() {
        throw new LimitException("A model of the kind " + kind()
                + " has no states and actions to play. Use solve, compare, or evaluate with a rule.");
    }

    /** Returns how it takes rules, if it has parts. */
    default Optional<RuleBook> ruleBook() {
        return Optional.empty();
    }

    /**
     * Reads a rule for its parts, with no long work.
     *
     * @throws InvalidValueException if the rule does not fit them; it names the key
     */
    default Thresholds check(SimpleRule rule) {
        Supplier<InvalidValueException> noParts = () -> new InvalidValueException(
                "",
                "a rule",
                "needs parts to replace, which " + kind() + " models do not have",
                "Give a policy instead.");
        return new Thresholds(rule, draft().ruleBook().orElseThrow(noParts).parts());
    }

    /** The same, for a rule whose name will stand beside those of its methods and strategies. */
    default void check(String name, SimpleRule rule) {
        check(rule);
        Model known = draft();
        if (known.strategies().contains(name)
                || Lists.any(
                        Solver.usual(known.solvers()), solver -> solver.name().equals(name))) {
            throw new InvalidValueException(
                    "", Text.quote(name), "is the name of one of Overhaul's own strategies", "Give the rule another.");
        }
    }

    /** Returns it with other costs, in each of which every policy's cost is linear. It asks about each of them. */
    default Model repriced(Repricing prices) {
        return this;
    }

    /** Returns a linear program whose least objective is its optimal cost, if it has one. */
    default Optional<LinearProgram> program(Run run) {
        return Optional.empty();
    }

    /** Returns the further work that a comparison does on one of its answers, if there is any. */
    default Optional<Review> review(Answer answer) {
        return Optional.empty();
    }

    /** Adds to a comparison's first screen what the model rests on. */
    default void brief(FirstScreen screen) {}

    /** Names the files that a solve, or a comparison, may write beyond the usual ones. */
    default List<String> files(boolean comparing) {
        return List.of();
    }

    /** Returns whether its optimum is under a cap, and so takes a search over prices. */
    default boolean capped() {
        return false;
    }

    /** Returns whether its cost is that from a start with every part new. */
    default boolean startsNew() {
        return true;
    }

    /** Returns what its proof is about, where that only stands in for the real system, such as a grid of wear. */
    default Optional<String> standIn() {
        return Optional.empty();
    }
}
