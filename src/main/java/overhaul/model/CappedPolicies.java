package overhaul.model;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import overhaul.arena.Notation;
import overhaul.arena.PolicyView;
import overhaul.document.Page;
import overhaul.input.Header;
import overhaul.input.Table;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.simulation.Sampler;
import overhaul.solver.Figure;
import overhaul.solver.Method;
import overhaul.solver.Solution;
import overhaul.solver.caps.Lottery;

/** Scores a user's policy under caps. One that is not shown to meet them has no gap. */
record CappedPolicies(CappedModel model) implements Policies {
    @Override
    public void check(String state) {
        model.base().notation().parseState(state);
    }

    @Override
    public int rows() {
        return 2 * new ProcessPolicies(model.base()).rows();
    }

    @Override
    public Assessment assess(Function<Header, Table> file, Run run) {
        Lottery policy = PolicyFile.readLots(file, model.base());
        CappedAnswer optimum = model.optimum(run.share(Share.OPTIMUM));
        DecisionProcess process = optimum.gauges.tariff.of(0);
        Figure cost = policy.cost(process, process.start(), run.share(Share.ONE_OF_TWO_POLICIES));
        return beside(optimum, cost.by(""), optimum.gauges.check(policy, run), List.of());
    }

    // A measure is the cost of a model with other costs, and so is scored as any cost is.
    @Override
    public Assessment assess(Respondent policy, Run run) {
        Gauges gauges = new Gauges(model, run);
        List<Assessment> figures = Lists.indexed(gauges.tariff.figures(), figure -> {
            Run share = run.withTimeLimit(run.remaining() / (gauges.tariff.figures() - figure + 1));
            return new OutsideScoring(new Paying(model.base(), gauges.tariff.of(figure)), policy, share).assess();
        });
        IntFunction<Figure> cost = figure -> figures.get(figure).score().cost();
        List<String> warnings = figures.get(0).warnings();
        return beside(model.optimum(run), cost.apply(0), gauges.check(cost), warnings);
    }

    private static Assessment beside(CappedAnswer optimum, Figure cost, CapCheck check, List<String> warnings) {
        Score score = new Scorer(optimum.result()).measure(Score.of(cost).with(check, "Your policy"));
        return new Assessment(optimum, score, List.of(), warnings);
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
        public List<Method> methods() {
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
        public void describe(Solution solution, Page page, Run run) {}

        @Override
        public Figure simulate(Policy policy, Run run) {
            return Sampler.simulate(ProcessRun.subject(process, Lottery.of(policy), notation()), run);
        }
    }
}
