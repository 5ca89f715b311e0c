package overhaul.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Run;
import overhaul.solver.Method;

/**
 * One method on one model.
 *
 * @param name as {@code --method} spells it
 * @param objection gives why it would be too slow to be worth trying unasked, if it would
 * @param policies how policies like its own are read and scored; empty unless they have an action for each state
 */
public record Solver(
        String name,
        Use use,
        Function<Run, Answer> method,
        Supplier<Optional<String>> objection,
        Optional<Policies> policies) {
    /** When a solver runs without being named. */
    public enum Use {
        /** In its turn, until one has a proof. A comparison runs all such, and sets them against each other. */
        EXACT,
        /** Only in a comparison, as a check of the others. */
        CHECK,
        /** Alone. It narrows its bounds for as long as it may, so it must leave time for any work that follows. */
        ANYTIME,
        /** In place of the exact ones, which have no room. */
        INSTEAD,
        /** Never, since it proves less or takes only some models. */
        BY_NAME
    }

    /** Returns an exact method that is always worth trying. */
    public static Solver of(String name, Function<Run, Answer> method) {
        return of(name, Use.EXACT, method, Optional.empty());
    }

    public static Solver of(String name, Use use, Function<Run, Answer> method, Optional<Policies> policies) {
        return new Solver(name, use, method, Optional::empty, policies);
    }

    public Answer solve(Run run) {
        return method.apply(run);
    }

    /** Returns those of some solvers that a comparison or a study runs unasked. */
    public static List<Solver> usual(List<Solver> all) {
        return Lists.filter(all, solver -> solver.use != Use.INSTEAD && solver.use != Use.BY_NAME);
    }

    /** Returns the solver with a name, or objects on behalf of the field {@code method}. */
    public static Solver named(String name, List<Solver> all) {
        List<String> names = Lists.map(all, Solver::name);
        return all.get(names.indexOf(Names.oneOf("method", name, names)));
    }

    /** Returns policy iteration, which gives the most exact values, unless it is missing or value iteration is preferred for the size. */
    public static Solver reference(List<Solver> all) {
        List<Solver> usual = usual(all);
        boolean large = usual.get(0).name.equals(Method.VALUE_ITERATION.label());
        return Lists.first(usual, solver -> !large && solver.name.equals(Method.POLICY_ITERATION.label()))
                .orElse(usual.get(0));
    }
}
