package outside;

import java.util.List;
import overhaul.arena.Dimension;
import overhaul.arena.GridNotation;
import overhaul.arena.Notation;
import overhaul.input.Field;
import overhaul.input.Sources;
import overhaul.model.DecisionModel;
import overhaul.model.Kind;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.Score;
import overhaul.model.Scorer;
import overhaul.model.Strategy;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.PlainChoices;
import overhaul.process.Policy;
import overhaul.process.SparseKernel;
import overhaul.run.Run;
import overhaul.simulation.Dearest;
import overhaul.simulation.Sampler;
import overhaul.simulation.Subject;
import overhaul.solver.Figure;
import overhaul.solver.Solution;

/** A kind that Overhaul does not know: a filter that clogs by a level now and then, and costs its level in each period. */
public final class FilterKind extends Kind {
    public FilterKind() {
        super("filter", "day", "levels chance cleaning");
    }

    @Override
    public Model read(Field root, Labels labels, Sources sources) {
        return new Filter(
                labels,
                root.get("levels").integer(),
                root.get("chance").number(),
                root.get("cleaning").number());
    }

    record Filter(Labels labels, int levels, double chance, double cleaning) implements DecisionModel {
        @Override
        public String kind() {
            return "filter";
        }

        @Override
        public DecisionProcess process() {
            double[][] moves = new double[levels][levels];
            for (int level = 0; level < levels; level++) {
                moves[level][level] += 1 - chance;
                moves[level][Math.min(levels - 1, level + 1)] += chance;
            }
            return DecisionProcess.of(
                    new PlainChoices(
                            levels,
                            level -> 2,
                            (level, clean) -> clean == 1 ? cleaning : level,
                            (level, clean) -> clean == 1 ? 0 : level),
                    SparseKernel.of(moves),
                    Criterion.average());
        }

        @Override
        public Notation notation() {
            return new GridNotation(
                    List.of(new Dimension("filter", "level", "levels", 0, levels, Dimension.Last.PLAIN)));
        }

        @Override
        public Figure simulate(Policy policy, Run run) {
            return Sampler.simulate(
                    Subject.chain(Criterion.average(), new Dearest("a cleaning", cleaning + levels), levels, dice -> {
                        int[] level = {0};
                        return () -> {
                            boolean clean = policy.action(level[0]) == 1;
                            double cost = clean ? cleaning : level[0];
                            level[0] =
                                    Math.min(levels - 1, (clean ? 0 : level[0]) + (dice.nextDouble() < chance ? 1 : 0));
                            return cost;
                        };
                    }),
                    run);
        }

        @Override
        public List<String> strategies() {
            return List.of("when-full");
        }

        @Override
        public List<Score> strategies(Solution optimum, Run run) {
            return List.of(new Scorer(optimum)
                    .add(Strategy.named("when-full"), optimum.process(), level -> level == levels - 1 ? 1 : 0, run));
        }
    }
}
