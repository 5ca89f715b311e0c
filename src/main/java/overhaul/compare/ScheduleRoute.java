package overhaul.compare;

import java.util.List;
import java.util.Optional;
import overhaul.document.Section;
import overhaul.input.InputException;
import overhaul.model.Answer;
import overhaul.model.Kinds;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.Solvable;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.model.opportunistic.ScheduleAnswer;
import overhaul.program.LinearProgram;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.run.Text;

/** The route of components whose lives are certain: one schedule over the horizon, from an integer program. */
public final class ScheduleRoute extends ExactRoute {
    @Override
    public boolean fits(Model model) {
        return model instanceof Solvable known && known.furtherMethods().containsKey(method());
    }

    @Override
    public String method() {
        return ScheduleAnswer.METHOD;
    }

    @Override
    public void read(Model model, String state) {
        throw new InputException(
                "--at",
                "mip gives one schedule from the start, and no action for other states. Leave out --at, or use another method.");
    }

    @Override
    public Optional<LinearProgram> program(Model model, Run run) {
        return model instanceof OpportunisticModel components
                ? Optional.of(components.scheduleProgram())
                : Optional.empty();
    }

    @Override
    protected boolean searched(Result result) {
        return false;
    }

    @Override
    public String proof(Result result) {
        return (result.status() == Status.FEASIBLE ? "Not proven optimal" : "Optimal")
                + " by branch and bound: the least cost lies in "
                + Text.bounds(result.lowerBound(), result.upperBound()) + ".";
    }

    @Override
    public List<Section> sections(Answer answer) {
        return answer.illustrate(Run.unlimited());
    }

    @Override
    public RouteStudy study() {
        return Kinds.RELAXED.study();
    }
}
