package overhaul.compare;

import java.util.List;
import java.util.stream.Stream;
import overhaul.model.Model;
import overhaul.model.Unsettled;
import overhaul.run.Run;
import overhaul.run.Share;

/** The route of a model that finds its grid by trial, as when ages are cut off. That takes half of a time limit at most. */
public final class TrialRoute extends ExactRoute {
    private final List<String> appraisalFiles;

    /** Takes the further files that a comparison writes. */
    public TrialRoute(String... appraisalFiles) {
        this.appraisalFiles = List.of(appraisalFiles);
    }

    @Override
    public boolean fits(Model model) {
        return model instanceof Unsettled;
    }

    @Override
    public Model settle(Model model, double mostPlainStates, Run run) {
        return ((Unsettled) model).settle(run.share(Share.SETTLING));
    }

    @Override
    public Model draft(Model model) {
        return ((Unsettled) model).draft();
    }

    @Override
    public List<String> files(boolean comparing) {
        return Stream.concat(
                        super.files(comparing).stream(), appraisalFiles.stream().filter(any -> comparing))
                .toList();
    }
}
