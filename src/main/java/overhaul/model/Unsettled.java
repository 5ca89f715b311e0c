package overhaul.model;

import overhaul.run.Run;

/** A model that leaves a choice of its own, such as its grid, to be made by trial before it is solved. */
public interface Unsettled extends Model {
    /** Returns the model with a first choice, which has the same methods and heuristics as with any other. */
    Solvable draft();

    /** Makes the choice. Neither the seed nor the threads change it, but a time limit can. */
    Solvable settle(Run run);
}
