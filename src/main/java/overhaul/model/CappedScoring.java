package overhaul.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import overhaul.arena.Notation;
import overhaul.arena.PolicyView;
import overhaul.compare.Judgement;
import overhaul.compare.OutsidePolicy;
import overhaul.document.Section;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.simulation.Sampler;
import overhaul.solver.Figure;
import overhaul.solver.Solution;
import overhaul.solver.caps.Lottery;

/** Scores a user's policy under caps. One that is not shown to meet them has no gap. */
public final class CappedScoring {
    private final CappedModel model;
    private final Run run;

    public CappedScoring(CappedModel model, Run run) {
        this.model = model;
        this.run = run;
    }

    public Judgement follow(Lottery policy) {
        CappedAnswer optimum = model.optimum(run.share(Share.OPTIMUM));
        DecisionProcess process = optimum.gauges.tariff.of(0);
        Figure cost = policy.cost(process, process.start(), run.share(Share.ONE_OF_TWO_POLICIES));
        return beside(optimum, Price.exact(cost, ""), optimum.gauges.check(policy, run), List.of());
    }

    // A measure is the cost of a model with other costs, and so is scored as any cost is.
    public Judgement ask(OutsidePolicy policy) {
        Gauges gauges = new Gauges(model, run);
        List<Judgement> figures = Lists.indexed(gauges.tariff.figures(), figure -> {
            Run share = run.withTimeLimit(run.remaining() / (gauges.tariff.figures() - figure + 1));
            return new OutsideScoring(new Paying(model.base(), gauges.tariff.of(figure)), policy, share).judge();
        });
        CappedAnswer optimum = model.optimum(run);
        IntFunction<Price> price = figure -> {
            Judgement own = figures.get(figure);
            return new Price(
                    own.cost(), own.halfWidth(), own.method(), Map.of(), List.of(), own.doubt(), Optional.empty());
        };
        return beside(
                optimum, price.apply(0), gauges.check(price), figures.get(0).warnings());
    }

    private Judgement beside(CappedAnswer optimum, Price cost, CapCheck check, List<String> warnings) {
        return new Judgement(
                model.labels(),
                optimum.result(),
                cost.cost(),
                cost.halfWidth(),
                check.met() ? CappedHeuristics.gap(cost.value(), optimum.result()) : Double.NaN,
                cost.method(),
                List.of(),
                warnings,
                cost.doubt(),
                Optional.of(check));
    }

    /** A model's states and actions, with another process's costs. It can only be solved and scored on. */
    private record Paying(DecisionModel base, DecisionProcess process) implements DecisionModel {
        @Override
        public String kind() {
            return base.kind();
        }

        @Override
        public Labels labels() {
            return base.labels();
        }

        @Override
        public List<String> methods() {
            return base.methods();
        }

        @Override
        public Notation notation() {
            return base.notation();
        }

        @Override
        public PolicyView view(DecisionProcess own) {
            return base.view(own);
        }

        @Override
        public Explanation explain(Solution solution, Run run) {
            return new Explanation(List.of(), Map.of(), List.of());
        }

        @Override
        public List<String> heuristicNames() {
            return List.of();
        }

        @Override
        public List<Heuristic> heuristics(Solution optimum, Run run) {
            return List.of();
        }

        @Override
        public Figure simulate(Policy policy, Run run) {
            return Sampler.simulate(ProcessRun.subject(process, Lottery.of(policy), notation()), run);
        }

        @Override
        public List<Section> illustrate(Solution solution, Run run) {
            return List.of();
        }
    }
}
