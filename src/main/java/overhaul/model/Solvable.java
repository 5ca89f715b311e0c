package overhaul.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import overhaul.program.LinearProgram;
import overhaul.run.Run;

/** A model with everything known. */
public interface Solvable extends Model {
    /** Returns the names of its exact methods; the first is the default. */
    List<String> methods();

    /** Returns why a method would be too slow to be worth trying unasked, if it would. */
    default Optional<String> objection(String method) {
        return Optional.empty();
    }

    /** Returns the names of the simple strategies that its answers may score. */
    List<String> heuristicNames();

    /** Returns those of them that depend on the seed. */
    default List<String> randomHeuristics() {
        return List.of();
    }

    /** Returns a linear program whose least objective is its optimal cost, if it has one. */
    default Optional<LinearProgram> program(Run run) {
        return Optional.empty();
    }

    /** Returns methods that run only when they are named, since they prove less or take only some models. */
    default Map<String, Function<Run, Answer>> furtherMethods() {
        return Map.of();
    }

    /** Solves by one of {@link #methods()}. */
    Answer solve(String method, Run run);

    /** Returns a cost that no policy can beat, by one of {@link #methods()}, without the work of explaining an answer. */
    default double lowerBound(String method, Run run) {
        return solve(method, run).result().lowerBound();
    }

    /** Returns whether {@link #appraise} is known to take long work, which a time limit may then leave out. */
    default boolean appraisesAtLength() {
        return false;
    }

    /** Sets one of its answers against the data that it came from, if it has such data. */
    default Optional<Appraisal> appraise(Answer answer, Run run) {
        return Optional.empty();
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
