package overhaul.model;

import java.util.List;
import java.util.Optional;
import overhaul.arena.Advisor;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.run.LimitException;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Figure;

/** A model's optimum, and the further work that can start from it. Only the result is needed. */
@FunctionalInterface
public interface Answer {
    Result result();

    /** Compares this with another method's answer to the same model; unless overridden, by their bounds on the optimum. */
    default Agreement checkAgainst(Answer other) {
        Result first = result();
        Result second = other.result();
        if (first.status() == Status.INFEASIBLE && second.status() == Status.INFEASIBLE) {
            return new Agreement(first.method(), second.method(), "infeasibility", 0, 0);
        }
        double apart =
                Math.abs(first.lowerBound() + first.upperBound() - second.lowerBound() - second.upperBound()) / 2;
        double allowed = (first.upperBound() - first.lowerBound() + second.upperBound() - second.lowerBound()) / 2;
        return new Agreement(
                first.method(), second.method(), "the optimal cost", apart, allowed + 8 * Math.ulp(first.value()));
    }

    /** Returns whether another method had to finish its proof, which makes it a weaker check of that one. */
    default boolean finishedByAnother() {
        return false;
    }

    /** Tunes the model's simple strategies, and sets each against this. */
    default List<Score> strategies(Run run) {
        return List.of();
    }

    /** Returns why those strategies that were wanted are missing from some scores. */
    default List<Skip> unscored(List<Score> scores) {
        return List.of();
    }

    /** Runs the policy by the model's own rules, apart from anything the solvers use. */
    default Optional<Figure> simulate(Run run) {
        return Optional.empty();
    }

    /** Says what it does in a state that is written on one line. */
    default Ranking rank(String state, Run run) {
        throw noActions();
    }

    /** Returns its policy in the numbers of the model's arena. */
    default Advisor advisor(Run run) {
        throw noActions();
    }

    private LimitException noActions() {
        return new LimitException(
                "The method " + result().method() + " gives no action for each state. Solve by another.");
    }

    /** Returns what a comparison shows of the policy. */
    default List<Section> illustrate(Run run) {
        return List.of();
    }

    /** Returns whether a solve shows that too, since no comparison would or the summary is of little use without it. */
    default boolean alwaysIllustrated() {
        return false;
    }

    /** Returns the policy as a table, where it is one. */
    default Optional<PolicyTable> policyTable() {
        return Optional.empty();
    }

    /** Returns the one of some strategies to lead with, for a model that has no book of rules. */
    default Optional<LeadRule> lead(List<Score> strategies, Run run) {
        return Optional.empty();
    }

    /** Adds to a comparison's first screen what the answer rests on. */
    default void brief(FirstScreen screen) {
        result().model().brief(screen);
    }

    /** Says in one sentence how sure it is, for a model that stands for the system in these words. */
    default String sureness(String where) {
        Result own = result();
        if (own.status() == Status.INFEASIBLE) {
            return proof();
        }
        if (own.status() == Status.FEASIBLE) {
            return "The policy is not proven optimal. The least cost lies " + own.range() + ".";
        }
        if (own.loose()) {
            return "The policy is within the tolerance that you set of the optimum " + where
                    + ". Its cost and the least cost both lie " + own.range() + ".";
        }
        return own.cost().basis() == Figure.Basis.NUMERICAL
                ? "A search of all ages found no cheaper rule for this model, up to numerical error."
                : "Bounds prove that the policy is optimal " + where + ".";
    }

    /** Says what its bounds are, and how they were found. */
    default String proof() {
        return proofBy(result().method());
    }

    /** Returns that for bounds from a check of the states. */
    default String proofBy(String means) {
        Result own = result();
        return own.provenBy(means) + ": the least cost lies in " + Text.bounds(own.lowerBound(), own.upperBound())
                + ", from a check of " + Text.count(own.states(), "state") + ".";
    }
}
