package overhaul.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import overhaul.arena.Notation;
import overhaul.document.PolicyTable;
import overhaul.input.Header;
import overhaul.input.Table;
import overhaul.model.Answer;
import overhaul.model.CapAdvice;
import overhaul.model.CapReview;
import overhaul.model.CappedAnswer;
import overhaul.model.CappedModel;
import overhaul.model.CappedScoring;
import overhaul.model.DecisionModel;
import overhaul.model.Evidence;
import overhaul.model.LotAdvice;
import overhaul.model.Model;
import overhaul.model.PolicyFile;
import overhaul.model.Result;
import overhaul.model.SimpleRule;
import overhaul.model.Skip;
import overhaul.model.Solvable;
import overhaul.model.TradeOffAdvice;
import overhaul.process.Choices;
import overhaul.report.Report;
import overhaul.run.Cutoff;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.ActionValues;
import overhaul.solver.Solution;
import overhaul.solver.caps.Lottery;

/** The route of a model with caps. Every other policy is checked against them before it is set against the optimum. */
public final class CappedRoute extends ExactRoute {
    @Override
    public boolean fits(Model model) {
        return model instanceof CappedModel;
    }

    @Override
    public boolean gave(Result result) {
        return result.explanation().fields().containsKey(CapAdvice.CAPS);
    }

    private static DecisionModel base(Model model) {
        return ((CappedModel) model).base();
    }

    @Override
    public Model settle(Model model, double mostPlainStates, Run run) {
        CappedModel capped = (CappedModel) model;
        // A cap's own figure speaks of the numbers of this very form.
        return capped.caps().stream().anyMatch(cap -> cap.figure().isPresent())
                ? model
                : new CappedModel((DecisionModel) Routes.settled(capped.base(), mostPlainStates, run), capped.caps());
    }

    @Override
    public Model draft(Model model) {
        return settle(model, Double.POSITIVE_INFINITY, Run.unlimited());
    }

    @Override
    public String referenceMethod(Solvable model) {
        return CappedModel.COLUMN_GENERATION;
    }

    @Override
    public Answer solve(Solvable model, String method, Run run, List<String> warnings) {
        return super.solve(
                model, Names.key(method).equals(Solved.AUTO) ? CappedModel.COLUMN_GENERATION : method, run, warnings);
    }

    @Override
    public boolean hasStates(Model model) {
        return true;
    }

    @Override
    public void read(Model model, String state) {
        super.read(base(model), state);
    }

    /** The actions are ranked by their cost with each measure at its price, by which all that the optimum draws among are tied. */
    @Override
    public Advice advise(Answer any, String text, Run run) {
        CappedAnswer answer = (CappedAnswer) any;
        Lottery lottery = answer.lottery();
        Notation notation = answer.model.base().notation();
        int state = notation.parseState(text);
        Notation written = notation.asWritten(notation.cells(text));
        Map<Integer, Double> chances = new TreeMap<>();
        for (int i = 0; i < lottery.policies().size(); i++) {
            double plan = lottery.chances().get(i);
            lottery.policies()
                    .get(i)
                    .chances(state)
                    .forEach((action, chance) -> chances.merge(action, plan * chance, Double::sum));
        }
        String drawn = Text.list(
                Lists.map(
                        chances.entrySet(),
                        each -> written.describeAction(state, each.getKey())
                                + (chances.size() == 1 ? "" : " with probability " + Text.number(each.getValue(), 4))),
                "or");
        Solution priced = answer.solution.plans().continued(run).solve(answer.solution.prices(), 0);
        ActionValues values = new ActionValues(priced, run);
        Choices choices = priced.process().choices();
        List<Advice.Alternative> others = choices.alternatives(
                        state, priced.policy().action(state))
                .filter(action -> choices.allows(state, action) && !chances.containsKey(action))
                .mapToObj(action ->
                        new Advice.Alternative(written.describeAction(state, action), values.extraCost(state, action)))
                .sorted(Comparator.comparingDouble(Advice.Alternative::extraCost))
                .toList();
        return new Advice(
                written.describeState(state),
                lottery.cost(answer.gauges.tariff.of(0), state, run).value(),
                Lists.concat(
                        List.of(new Advice.Alternative(
                                drawn
                                        + (chances.size() > 1 && lottery.tosses()
                                                ? ", by the plan drawn at the start"
                                                : ""),
                                0)),
                        others),
                answer.result().status() == Status.OPTIMAL && priced.proven(state));
    }

    @Override
    public Judgement score(Solvable model, OutsidePolicy policy, Run run) {
        return new CappedScoring((CappedModel) model, run).ask(policy);
    }

    @Override
    public Judgement scoreTable(Solvable model, Function<Header, Table> file, Run run) {
        Lottery policy = PolicyFile.readLots(file, base(model));
        return new CappedScoring((CappedModel) model, run).follow(policy);
    }

    @Override
    public List<String> files(boolean comparing) {
        return Lists.concat(
                super.files(comparing),
                comparing ? List.of(LotAdvice.CERTAIN_FILE, TradeOffAdvice.FILE) : List.of(LotAdvice.CERTAIN_FILE));
    }

    @Override
    public int policyRows(Model model) {
        return 2 * super.policyRows(base(model));
    }

    @Override
    public String sureness(Result result, String where) {
        return result.status() == Status.INFEASIBLE
                ? "Bounds prove that no policy keeps within the caps."
                : super.sureness(result, where + ", among all that meet the caps");
    }

    @Override
    public String proof(Result result) {
        return result.status() == Status.INFEASIBLE
                ? "At some weights, every policy has a weighted sum of the measures above that of their limits."
                : (result.status() == Status.FEASIBLE ? "Not proven optimal" : "Optimal") + " by " + result.method()
                        + ": the least cost within the caps lies in "
                        + Text.bounds(result.lowerBound(), result.upperBound())
                        + ". The lower bound is the optimum with each measure at its price, less what the limits are worth at those"
                        + " prices. The upper bound is the policy's own cost, from a check of "
                        + Text.count(result.states(), "state") + ".";
    }

    @Override
    public Optional<Evidence> evidence(Solved solved) {
        if (!(solved.answer() instanceof CappedAnswer answer)
                || !answer.feasible()
                || answer.deterministic().isEmpty()) {
            return Optional.empty();
        }
        PolicyTable table = answer.model
                .base()
                .notation()
                .table(answer.result().states(), answer.deterministic().get());
        return Optional.of(new Evidence() {
            @Override
            public Report addTo(Report report) {
                report.policies().put(LotAdvice.CERTAIN_FILE, table);
                return report;
            }
        });
    }

    @Override
    public RouteRules rules() {
        return new ExactRules() {
            @Override
            protected Comparison compare(Estimation prepared, Map<String, SimpleRule> rules, Run run) {
                Comparison plain = super.compare(prepared, rules, run.share(Share.BEFORE_THE_CAPS_REVIEW));
                CappedAnswer answer = (CappedAnswer) plain.solved().answer();
                if (!answer.feasible()) {
                    return plain;
                }
                Skip skip = new Skip("the review of the caps", Cutoff.REASON);
                return Cutoff.attempt(
                                run, Share.REST, own -> plain.with(new CapReview(answer, own).run(plain.heuristics())))
                        .orElseGet(() -> with(plain, plain.heuristics(), List.of(skip), plain.rule()));
            }
        };
    }
}
