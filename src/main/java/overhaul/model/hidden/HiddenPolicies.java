package overhaul.model.hidden;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import overhaul.input.Header;
import overhaul.input.InputException;
import overhaul.input.Table;
import overhaul.model.Assessment;
import overhaul.model.Model;
import overhaul.model.Policies;
import overhaul.model.Respondent;
import overhaul.model.system.SystemModel;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.solver.Figure;

/** The policies of a system whose condition is hidden: programs that are shown beliefs, and tables of nodes. */
public record HiddenPolicies(HiddenModel model) implements Policies {
    /** Returns those of a system that is seen and does not start new, if a file holds the nodes that were once stored for such a system. */
    public static Optional<Policies> ofStoredNodes(Model model, Function<Header, Table> file) {
        try {
            return model instanceof SystemModel seen
                            && !seen.startsNew()
                            && file.apply(Header.of(List.of(ControllerTable.NODE)))
                                            .rows()
                                    >= 0
                    ? Optional.of(new HiddenPolicies(HiddenModel.of(seen)))
                    : Optional.empty();
        } catch (InputException noNodes) {
            return Optional.empty();
        }
    }

    @Override
    public void check(String state) {
        new SituationText(new HiddenPlant(model)).check(state);
    }

    @Override
    public Assessment assess(Respondent policy, Run run) {
        Figure sampled = AskedPolicy.score(new HiddenPlant(model), policy, run.share(Share.ONE_OF_TWO_POLICIES));
        return Assessment.sampled(
                new HiddenAnswer(model, run), sampled.by("the mean of " + sampled.method()), List.of());
    }

    @Override
    public Assessment assess(Function<Header, Table> file, Run run) {
        Figure cost = new ControllerTable(new HiddenPlant(model)).cost(file, run.share(Share.ONE_OF_TWO_POLICIES));
        Figure shown = Figure.proven(cost.closes(run) ? cost.value() : cost.high(), cost.low(), cost.high());
        return Assessment.of(new HiddenAnswer(model, run), shown, List.of());
    }
}
