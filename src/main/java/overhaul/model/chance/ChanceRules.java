package overhaul.model.chance;

import java.util.Map;
import java.util.Optional;
import overhaul.model.GridMoves;
import overhaul.model.Parts;
import overhaul.model.RuleBook;
import overhaul.model.Score;
import overhaul.model.Thresholds;
import overhaul.process.DecisionProcess;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Text;
import overhaul.solver.Figure;

/** Rules under a cap on risk. Each has its risk beside its cost, and is faulted unless that is known to meet the cap. */
record ChanceRules(ChanceModel model) implements RuleBook {
    private static final int MAINTAIN = 2;

    @Override
    public Parts parts() {
        return Parts.of(model.labels(), model.dimensions()).inspected(model.intervals(), true);
    }

    @Override
    public Figure cost(Thresholds rule, Run run) {
        return new Moves(rule, new RiskProcess(model, rule.period, run).ofCost()).price(run);
    }

    @Override
    public Score score(Thresholds rule, Run run) {
        RiskProcess process = new RiskProcess(model, rule.period, run);
        Figure cost = new Moves(rule, process.ofCost()).price(run.share(Share.ONE_OF_TWO_POLICIES));
        Figure risk = new Moves(rule, process.ofRisk()).price(run);
        boolean breaks = !model.allows(risk.value() + risk.halfWidth());
        String stated = "Its chance of failing between two inspections is " + risk.interval()
                + (breaks ? ", against a cap of " : ", which is within the cap of ")
                + Text.number(model.maxFailureProbability()) + ".";
        Score price = Score.of(cost)
                .with(new Score.Aside("failure_probability", risk, stated, false))
                .with(Map.of("breaks_cap", breaks));
        String verb = model.allows(risk.value() - risk.halfWidth()) ? "may break" : "breaks";
        return price.faulted(Optional.of("It " + verb + " the cap on risk: its risk is " + risk.interval() + ".")
                .filter(any -> breaks));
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
