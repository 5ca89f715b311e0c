package overhaul.io;

import java.util.Map;
import java.util.function.Supplier;
import overhaul.compare.Evidence;
import overhaul.estimate.Estimator;
import overhaul.model.CappedModel;
import overhaul.model.DecisionModel;
import overhaul.model.Model;
import overhaul.model.hidden.HiddenModel;
import overhaul.model.hidden.HiddenPlant;
import overhaul.model.hidden.PomdpText;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.model.wear.Reach;
import overhaul.model.wear.WearHistory;
import overhaul.program.LinearProgram;
import overhaul.program.ProgramText;
import overhaul.run.LimitException;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Text;

/** A form in which other tools can read a model. */
public enum Export {
    /** The linear or integer program, as free MPS. */
    MPS,
    /** The same in CPLEX's LP format. */
    LP,
    /** The process as the {@code mdp} kind's table, with a model file for it. */
    CSV,
    /** The process as PRISM's explicit files. */
    PRISM,
    /** A system whose condition is hidden, in Cassandra's POMDP format. */
    POMDP;

    /**
     * Returns the files by name, the main one first. For a log with unknown rates, the program is the estimation's.
     *
     * @throws LimitException if the model has no such form, or it would be too large
     */
    public Map<String, OutputFolder.Content> files(Model model, Settings settings) {
        Run run = settings.start();
        if (this == MPS || this == LP) {
            Supplier<LimitException> none = () -> lacks(model, "linear program");
            return files(
                    model instanceof WearHistory log
                                    && log.givenRates().isEmpty()
                                    && Reach.objectionToWholeRates(log).isEmpty()
                            ? Estimator.program(log, run)
                            : Evidence.known(model, run).program(run).orElseThrow(none));
        }
        if (model instanceof CappedModel capped) {
            throw capped.refusal("The format " + Text.label(this), "Export it as mps or lp, or remove the caps.");
        }
        if (this == POMDP) {
            if (!(model instanceof HiddenModel hidden)) {
                throw new LimitException(
                        "Only a system with a hidden condition can be exported as pomdp. Export this model as csv or prism.");
            }
            return Map.of("model.pomdp", new PomdpText(new HiddenPlant(hidden))::write);
        }
        if (!(Evidence.known(model, run) instanceof DecisionModel decisions)) {
            throw lacks(model, "plain decision process");
        }
        return this == CSV ? new ProcessExport(decisions).table() : new ProcessExport(decisions).prism();
    }

    /**
     * Returns the integer program of an opportunistic model's schedule.
     *
     * @throws LimitException for any other kind of model, or a format that holds no program
     */
    public Map<String, OutputFolder.Content> scheduleFiles(Model model) {
        if (model instanceof CappedModel capped) {
            throw capped.refusal("The program of a schedule", "Export the linear program, or remove the caps.");
        }
        if (!(model instanceof OpportunisticModel components) || (this != MPS && this != LP)) {
            throw new LimitException(
                    "Only an opportunistic model has a schedule, and only mps and lp can hold its program.");
        }
        return files(components.scheduleProgram());
    }

    private Map<String, OutputFolder.Content> files(LinearProgram program) {
        ProgramText text = new ProgramText(program);
        return Map.of("model." + Text.label(this), this == MPS ? text::writeMps : text::writeLp);
    }

    private static LimitException lacks(Model model, String form) {
        return new LimitException(
                "This " + model.kind() + " model is no " + form + ", so it cannot be exported in this format.");
    }
}
