package overhaul.compare;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import overhaul.document.Section;
import overhaul.input.Header;
import overhaul.input.Table;
import overhaul.io.OutputFolder;
import overhaul.model.Answer;
import overhaul.model.Evidence;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.Solvable;
import overhaul.program.LinearProgram;
import overhaul.report.Report;
import overhaul.run.Run;
import overhaul.run.Share;

/**
 * One way of answering a model. A kind lists its routes, and the commands, comparisons, reports and studies ask them
 * and never the model. A route holds nothing. Most extend the exact route, and override only what they do otherwise.
 */
public interface Route {
    /** Returns whether it can take a model in the form in hand. */
    boolean fits(Model model);

    /** Returns the name by which {@code --method} asks for it; it is empty if the model's own methods do. */
    default String method() {
        return "";
    }

    /** Returns whether a result is one of its own. */
    default boolean gave(Result result) {
        return method().equals(result.method());
    }

    /** Returns whether it is the way to compare a model, and to judge other policies of it. */
    default boolean leads(Model model) {
        return method().isEmpty() && fits(model);
    }

    /** Returns whether a solve takes it when no method is named. */
    default boolean solvesUnasked(Model model) {
        return leads(model);
    }

    /** Returns a sentence that offers it for a model that another route found too large, or an empty text. */
    default String offer(Model model) {
        return "";
    }

    /**
     * Makes the choices that a model leaves open, such as its grid. Neither the seed nor the threads change them.
     *
     * @param mostPlainStates beyond so many, a smaller form is taken even though the usual one fits
     */
    default Model settle(Model model, double mostPlainStates, Run run) {
        return model;
    }

    /** Returns the model with a first choice, at no cost. It has the same methods and strategies as with any other. */
    default Model draft(Model model) {
        return model;
    }

    /** Returns the model with all its parameters, unless they would have to be estimated. */
    Optional<Solvable> stated(Model model);

    /** Returns the model ready to solve. */
    Estimation prepare(Model model, Run run);

    /** Returns what to advise, given the optimum of a model that it prepared. The data may not support all of that. */
    default Answer advised(Estimation prepared, Answer optimum, Run run) {
        return optimum;
    }

    /** Returns the method for an optimum that others are measured against. */
    String referenceMethod(Solvable model);

    /** Solves by a named method or by {@code auto}, and adds to the warnings what it had to pass over. */
    Answer solve(Solvable model, String method, Run run, List<String> warnings);

    /**
     * Compares a prepared model.
     *
     * @param early may be given the answer and its strategies while the cross-checks still go on
     */
    Comparison compare(Estimation prepared, Consumer<Comparison> early, Run run);

    /** Returns whether its policies have one action for each state, and so can be asked about one, or be scored. */
    boolean hasStates(Model model);

    /**
     * Checks a state written on one line, before any long work.
     *
     * @throws overhaul.run.InvalidValueException if it is none of the model's
     */
    void read(Model model, String state);

    /** Returns the share of a time limit that a solve may take, where {@link #advise} follows it. */
    default Share beforeAdvice() {
        return Share.REST;
    }

    /** Says what one of its answers does in such a state. */
    Advice advise(Answer answer, String state, Run run);

    /** Scores a policy that can only be asked. */
    Judgement score(Solvable model, OutsidePolicy policy, Run run);

    /** Scores a stored policy, whose file a function reads with the columns that it is given. */
    Judgement scoreTable(Solvable model, Function<Header, Table> file, Run run);

    /** Returns the exact cost of an answer's first so many periods, if it can. */
    default OptionalDouble costOfFirst(Answer answer, int periods, Run run) {
        return OptionalDouble.empty();
    }

    /** Returns the model in Cassandra's POMDP format, if its condition is hidden. */
    default Optional<OutputFolder.Content> pomdp(Model model) {
        return Optional.empty();
    }

    /** Returns the linear or integer program that it would solve. */
    Optional<LinearProgram> program(Model model, Run run);

    /** Returns the report of {@code estimate}, if the model has data to estimate from. */
    default Optional<Report> estimate(Model model, String method, Run run) {
        return Optional.empty();
    }

    /** Names the files that a solve, or a comparison, may write. */
    List<String> files(boolean comparing);

    /** Returns how many rows its table of the policy has, or 0 if it has none whose size is known. */
    int policyRows(Model model);

    /** Returns whether the costs and bounds of its results come from sampling. */
    default boolean samples() {
        return false;
    }

    /** Says in one sentence how sure one of its results is, for a model that stands for the system in these words. */
    String sureness(Result result, String where);

    /** Says what the bounds of one of its results are, and how they were found. */
    String proof(Result result);

    /** Returns what the report of a solve shows of one of its answers, where no comparison would. */
    default List<Section> sections(Answer answer) {
        return List.of();
    }

    /** Returns what it adds to the report of a model that it prepared. */
    default Optional<Evidence> evidence(Solved solved) {
        return Optional.empty();
    }

    RouteRules rules();

    default RouteStudy study() {
        return RouteStudy.NONE;
    }
}
