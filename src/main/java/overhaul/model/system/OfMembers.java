package overhaul.model.system;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.arena.Notation;
import overhaul.arena.PolicyView;
import overhaul.document.Page;
import overhaul.document.Section;
import overhaul.model.DecisionModel;
import overhaul.model.FirstScreen;
import overhaul.model.Score;
import overhaul.plant.Histories;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Memory;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Status;
import overhaul.simulation.Sampler;
import overhaul.solver.Figure;
import overhaul.solver.Footprint;
import overhaul.solver.Method;
import overhaul.solver.Solution;

/** A model that is solved by counting its identical members by level. */
public interface OfMembers extends DecisionModel {
    /** Returns its rules, in the form that Overhaul's own packages share. */
    CountedPlant counted();

    @Override
    default DecisionProcess process() {
        return CountedChoices.process(counted());
    }

    // A sweep of value iteration costs little more than a step of evaluating a policy, and needs half the memory.
    @Override
    default List<Method> methods() {
        CountedPlant counted = counted();
        List<Method> usual = Method.quickestFirst(counted.criterion());
        return counted.criterion().hasHorizon() || counted.posts() <= CountedPlant.FEW_POSTS
                ? usual
                : Stream.concat(Stream.of(Method.VALUE_ITERATION), usual.stream())
                        .distinct()
                        .toList();
    }

    @Override
    default Optional<String> objection(Method method) {
        double bytes = counted().bytes() + counted().states() * Footprint.BYTES_TO_EVALUATE;
        return method == Method.POLICY_ITERATION && Memory.fits(counted().bytes()) && !Memory.fits(bytes)
                ? Optional.of(SystemAdvice.needsMemory(bytes))
                : DecisionModel.super.objection(method);
    }

    @Override
    default Notation notation() {
        return new MemberNotation(counted());
    }

    @Override
    default PolicyView view(DecisionProcess process) {
        return new MemberView(new MemberNotation(counted()), process);
    }

    @Override
    default void outline(Policy policy, double cost, Page page) {
        new SystemAdvice(counted(), policy, cost).describe(page);
    }

    @Override
    default List<Section> illustrate(Solution solution, Run run) {
        return new SystemAdvice(counted(), solution.policy(), solution.value()).sections(breakdown(solution, run));
    }

    /** Returns where a solution's cost goes, and how often the system works. */
    default Breakdown breakdown(Solution solution, Settings settings) {
        return new Breakdown(solution, settings.start());
    }

    @Override
    default List<Score> strategies(Solution optimum, Run run) {
        return new SystemHeuristics(counted(), optimum, run).score();
    }

    @Override
    default List<String> strategies() {
        return SystemHeuristics.NAMES;
    }

    @Override
    default Figure simulate(Policy policy, Run run) {
        MemberNotation notation = new MemberNotation(counted());
        return Sampler.simulate(
                Histories.subject(SystemSimulator.of(notation.counted, true), notation.rule(policy)), run);
    }

    @Override
    default void brief(Solution solution, FirstScreen screen) {
        if (solution.status() == Status.OPTIMAL) {
            new SystemAdvice(counted(), solution.policy(), solution.value())
                    .neverPays()
                    .forEach(sentence -> screen.add(FirstScreen.Topic.REMARK, sentence));
        }
    }
}
