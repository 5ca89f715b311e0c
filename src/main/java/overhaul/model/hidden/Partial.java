package overhaul.model.hidden;

/** The actions of the first members, as the later ones need to know them, with the cost to go over the later ones' points. */
final class Partial {
    final double[] table;

    /** How many members are acted on, and whether one of them is of the next member's subsystem. */
    int busy;

    boolean touched;

    Partial(double[] table) {
        this.table = table;
    }

    /** Returns the setups that an action of the next member adds, or infinity if the crew cannot take it. */
    double setups(HiddenPlant plant, int member, int action) {
        return action == 0
                ? 0
                : busy == plant.crew
                        ? Double.POSITIVE_INFINITY
                        : (busy == 0 ? plant.model.setupCost() : 0) + (touched ? 0 : plant.setupOf(member));
    }

    /** Makes this the choice that follows another with a member's action. */
    void follow(Partial before, HiddenPlant plant, int member, int action) {
        busy = before.busy + (action > 0 ? 1 : 0);
        touched = plant.following[member] > 0 && (before.touched || action > 0);
    }

    /** Returns whether, whatever the members from one on do, this costs no more than another does, give or take a share. */
    boolean covers(Partial other, HiddenPlant plant, int member, double share) {
        if (busy > other.busy && busy + plant.size - member > plant.crew) {
            return false;
        }
        double unpaid = (busy == 0 && other.busy > 0 ? plant.model.setupCost() : 0)
                + (other.touched && !touched ? plant.setupOf(member) : 0);
        double[] rival = other.table;
        double factor = 1 + share;
        for (int i = 0; i < table.length; i++) {
            if (table[i] + unpaid > factor * rival[i]) {
                return false;
            }
        }
        return true;
    }
}
