package overhaul.model;

import java.util.List;
import java.util.Optional;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.solver.Figure;

/** A model's optimum, and the further work that can start from it. */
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

    /** Tunes the model's simple strategies and scores each exactly. */
    List<Heuristic> heuristics(Run run);

    /** Runs the policy by the model's own rules, apart from anything the solvers use. */
    Optional<Figure> simulate(Run run);

    /** Returns what a report shows of the policy. */
    List<Section> illustrate(Run run);

    /** Returns the policy as a table, where it is one. */
    default Optional<PolicyTable> policyTable() {
        return Optional.empty();
    }
}
