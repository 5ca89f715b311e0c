package overhaul.model.support;

import overhaul.model.Model;
import overhaul.model.Solvable;
import overhaul.run.Settings;
import overhaul.run.Share;

/** A model that leaves a choice of its own, such as its grid, to be made by trial before it is solved. */
public interface Unsettled extends Model {
    /** Returns the model with a first choice, which has the same methods and heuristics as with any other. */
    Solvable draft();

    /** Makes the choice. Neither the seed nor the threads change it, but a time limit can. */
    Solvable settle(Settings settings);

    /** Returns any model with such choices made, within half of a time limit. */
    static Model settled(Model model, Settings settings) {
        return model instanceof Unsettled open
                ? open.settle(settings.share(Share.SETTLING))
                : Reducible.ifNeeded(model);
    }
}
