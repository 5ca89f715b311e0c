package overhaul.model.chance;

import java.util.Map;
import overhaul.model.GridMoves;
import overhaul.model.Parts;
import overhaul.model.Price;
import overhaul.model.RuleBook;
import overhaul.model.Thresholds;
import overhaul.process.DecisionProcess;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Text;

/** Rules under a cap on risk. Each has its risk beside its cost, and is faulted unless that is known to meet the cap. */
record ChanceRules(ChanceModel model) implements RuleBook {
    private static final int MAINTAIN = 2;

    @Override
    public Parts parts() {
        return Parts.of(model.labels(), model.dimensions()).inspected(model.intervals(), true);
    }

    @Override
    public Price cost(Thresholds rule, Run run) {
        return new Moves(rule, new RiskProcess(model, rule.period, run).ofCost()).price(run);
    }

    @Override
    public Price price(Thresholds rule, Run run) {
        RiskProcess process = new RiskProcess(model, rule.period, run);
        Price cost = new Moves(rule, process.ofCost()).price(run.share(Share.ONE_OF_TWO_POLICIES));
        Price risk = new Moves(rule, process.ofRisk()).price(run);
        boolean breaks = !model.allows(risk.value() + risk.halfWidth());
        String stated = "Its chance of failing between two inspections is " + risk.amount()
                + (breaks ? ", against a cap of " : ", which is within the cap of ")
                + Text.number(model.maxFailureProbability()) + ".";
        Price price = cost.with("failure_probability", risk)
                .with(Map.of("breaks_cap", breaks))
                .noting(stated);
        String verb = model.allows(risk.value() - risk.halfWidth()) ? "may break" : "breaks";
        return breaks ? price.faulted("It " + verb + " the cap on risk: its risk is " + risk.amount() + ".") : price;
    }

    private static final class Moves extends GridMoves {
        // An action has a digit for each unit: 1 maintains it, and 2 replaces it.
        Moves(Thresholds rule, DecisionProcess process) {
            super(rule, process, options -> {
                int action = 0;
                for (int unit = options.length - 1; unit >= 0; unit--) {
                    action = 3 * action + (options[unit] == 0 ? 0 : options[unit] == MAINTAIN ? 1 : 2);
                }
                return action;
            });
        }

        @Override
        public double act(int[] levels, double[] ages, int[] options) {
            for (int unit = 0; unit < options.length; unit++) {
                options[unit] =
                        options[unit] == 0 && rule.maintains(unit, levels[unit], ages[unit]) ? MAINTAIN : options[unit];
            }
            return super.act(levels, ages, options);
        }

        @Override
        public boolean renews(int option) {
            return option == 1;
        }
    }
}
