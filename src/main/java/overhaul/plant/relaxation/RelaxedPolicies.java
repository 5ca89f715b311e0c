package overhaul.plant.relaxation;

import java.util.List;
import java.util.function.Function;
import overhaul.input.Header;
import overhaul.input.InputException;
import overhaul.input.Table;
import overhaul.model.Assessment;
import overhaul.model.Policies;
import overhaul.model.Respondent;
import overhaul.plant.PlantNotation;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.solver.Figure;

/** The policies of a plant with too many states to list. */
record RelaxedPolicies(Relaxable model) implements Policies {
    @Override
    public void check(String state) {
        new PlantNotation(model.plant()).read(state);
    }

    /** With no optimal values there is no regret, so the raw cost is set against the relaxation's lower bound. */
    @Override
    public Assessment assess(Respondent policy, Run run) {
        Figure sampled = new PlantNotation(model.plant())
                .score(policy, PlantNotation.WORK, run.share(Share.ONE_OF_TWO_POLICIES));
        RelaxedAnswer bounds = new RelaxedAnswer(model, RelaxedAnswer.Effort.USUAL, run);
        return Assessment.sampled(bounds, sampled.by("the mean of " + sampled.method()), List.of());
    }

    @Override
    public Assessment assess(Function<Header, Table> file, Run run) {
        throw new InputException(
                "--policy", "the model has too many states for a table. Give the policy as a program, with --command.");
    }
}
