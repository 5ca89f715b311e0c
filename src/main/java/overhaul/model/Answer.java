package overhaul.model;

import java.util.List;
import java.util.Optional;
import overhaul.document.Section;
import overhaul.run.Settings;

/** A model's optimum, and the further work that can start from it. */
public interface Answer {
    Result result();

    /** Compares this with another method's answer to the same model. */
    Agreement checkAgainst(Answer other);

    /** Tunes the model's simple strategies and scores each exactly. */
    List<Heuristic> heuristics(Settings settings);

    /** Runs the policy by the model's own rules, apart from anything the solvers use. */
    Optional<Simulation> simulate(Settings settings);

    /** Returns what a report shows of the policy. */
    List<Section> illustrate(Settings settings);

    /** Returns the policy as a table, where it is one. */
    Optional<PolicyTable> policyTable();
}
