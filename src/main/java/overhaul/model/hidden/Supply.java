package overhaul.model.hidden;

/** The chances of how many subsystems work, as independent members are added in their order. */
final class Supply {
    private static final double[] NONE = {1};

    private final HiddenPlant plant;
    private final int member;
    private final double[] subsystemsUp;
    private final double[] membersUp;

    Supply(HiddenPlant plant) {
        this(plant, 0, NONE, NONE);
    }

    private Supply(HiddenPlant plant, int member, double[] subsystemsUp, double[] membersUp) {
        this.plant = plant;
        this.member = member;
        this.subsystemsUp = subsystemsUp;
        this.membersUp = membersUp;
    }

    /** Adds the next member, from the chances of its levels. Nothing is subtracted, so a tiny chance keeps its digits. */
    Supply with(double[] chances) {
        int last = chances.length - 1;
        double[] up = counting(membersUp, chances[last], sum(chances, 0, last));
        if (plant.following[member] > 0) {
            return new Supply(plant, member + 1, subsystemsUp, up);
        }
        int needed = plant.law(member).subsystem.members().needed();
        return new Supply(
                plant, member + 1, counting(subsystemsUp, sum(up, 0, needed), sum(up, needed, up.length)), NONE);
    }

    private static double[] counting(double[] counts, double down, double up) {
        double[] more = new double[counts.length + 1];
        for (int count = 0; count < counts.length; count++) {
            more[count] += down * counts[count];
            more[count + 1] += up * counts[count];
        }
        return more;
    }

    static double sum(double[] terms, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += terms[i];
        }
        return sum;
    }

    /** Returns the period's cost and the expected downtime cost, once all members are added. */
    double cost() {
        return plant.model.periodCost() + plant.model.downtimeCost() * sum(subsystemsUp, 0, plant.model.needed());
    }
}
