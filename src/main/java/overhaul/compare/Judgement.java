package overhaul.compare;

import java.util.Optional;
import java.util.function.Function;
import overhaul.input.Header;
import overhaul.input.Table;
import overhaul.model.Assessment;
import overhaul.model.Model;
import overhaul.model.Policies;
import overhaul.model.Result;
import overhaul.model.hidden.HiddenPolicies;
import overhaul.run.Run;
import overhaul.run.Settings;

/** A policy that can only be asked, or a stored one, beside the optimum. */
public record Judgement(Assessment assessment) implements Assessment.View {
    /** Solves a model and scores an outside policy: exactly where that is cheap and it is not random, or else by simulation. */
    public static Judgement of(Model model, OutsidePolicy policy, Settings settings) {
        Run run = settings.start();
        return new Judgement(Assessment.of(Evidence.known(model, run), policy, run));
    }

    /** Scores a stored policy, whose file a function reads with the columns that it is given. */
    public static Judgement ofTable(Model model, Function<Header, Table> file, Run run) {
        Model known = Evidence.known(model, run);
        Optional<Policies> policies = HiddenPolicies.ofStoredNodes(known, file).or(known.reference()::policies);
        return new Judgement(policies.orElseThrow().assess(file, run));
    }

    public Result optimum() {
        return assessment.optimum().result();
    }
}
