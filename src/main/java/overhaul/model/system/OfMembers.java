package overhaul.model.system;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.document.Section;
import overhaul.internal.model.assembly.Histories;
import overhaul.internal.model.sampling.Sampler;
import overhaul.internal.model.system.CountedChoices;
import overhaul.internal.model.system.MemberNotation;
import overhaul.internal.model.system.MemberView;
import overhaul.internal.model.system.Plant;
import overhaul.internal.model.system.SystemAdvice;
import overhaul.internal.model.system.SystemHeuristics;
import overhaul.internal.model.system.SystemSimulator;
import overhaul.internal.run.Memory;
import overhaul.internal.solver.Footprint;
import overhaul.model.DecisionModel;
import overhaul.model.Explanation;
import overhaul.model.Heuristic;
import overhaul.model.Notation;
import overhaul.model.PolicyView;
import overhaul.model.Simulation;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Settings;
import overhaul.solver.Method;
import overhaul.solver.Solution;

/** A model that is solved by counting its identical members by level. */
public interface OfMembers extends DecisionModel {
    /** Returns its rules, in the form that Overhaul's own packages share. */
    Plant plant();

    @Override
    default DecisionProcess process() {
        return CountedChoices.process(plant());
    }

    // A sweep of value iteration costs little more than a step of evaluating a policy, and needs half the memory.
    @Override
    default List<String> methods() {
        Plant plant = plant();
        List<String> usual = DecisionModel.methodsFor(plant.criterion());
        return plant.criterion().hasHorizon() || plant.posts() <= Plant.FEW_POSTS
                ? usual
                : Stream.concat(Stream.of(Method.VALUE_ITERATION.label()), usual.stream())
                        .distinct()
                        .toList();
    }

    @Override
    default Optional<String> objection(String method) {
        double bytes = plant().bytes() + plant().states() * Footprint.BYTES_TO_EVALUATE;
        return method.equals(Method.POLICY_ITERATION.label()) && Memory.fits(plant().bytes()) && !Memory.fits(bytes)
                ? Optional.of(SystemAdvice.needsMemory(bytes))
                : DecisionModel.super.objection(method);
    }

    @Override
    default Notation notation() {
        return new MemberNotation(plant());
    }

    @Override
    default PolicyView view(DecisionProcess process) {
        return new MemberView(new MemberNotation(plant()), process);
    }

    @Override
    default Explanation explain(Solution solution, Settings settings) {
        return outline(solution.policy(), solution.value());
    }

    @Override
    default Explanation outline(Policy policy, double cost) {
        return new SystemAdvice(plant(), policy, cost).explanation();
    }

    @Override
    default List<Section> illustrate(Solution solution, Settings settings) {
        return new SystemAdvice(plant(), solution.policy(), solution.value()).sections(breakdown(solution, settings));
    }

    /** Returns where a solution's cost goes, and how often the system works. */
    default Breakdown breakdown(Solution solution, Settings settings) {
        return new Breakdown(solution, settings);
    }

    @Override
    default List<Heuristic> heuristics(Solution optimum, Settings settings) {
        return new SystemHeuristics(plant(), optimum, settings).score();
    }

    @Override
    default List<String> heuristicNames() {
        return SystemHeuristics.NAMES;
    }

    @Override
    default Simulation simulate(Policy policy, Settings settings) {
        MemberNotation notation = new MemberNotation(plant());
        return Sampler.simulate(
                Histories.subject(SystemSimulator.of(notation.plant, true), notation.rule(policy)), settings);
    }
}
