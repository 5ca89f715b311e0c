package overhaul.solver;

/**
 * How two solutions of one process compare over every state.
 *
 * @param state where their values are furthest apart
 * @param difference how far apart they are there
 * @param allowed the most that their bounds permit
 */
public record CrossCheck(int state, double difference, double allowed) {
    public static CrossCheck of(Solution first, Solution second) {
        int worst = 0;
        double difference = 0;
        for (int state = 0; state < first.process().states(); state++) {
            double here = Math.abs(first.value(state) - second.value(state));
            if (here > difference || Double.isNaN(here)) {
                worst = state;
                difference = here;
            }
        }
        double allowed = (first.certificate().width() + second.certificate().width()) / 2;
        return new CrossCheck(worst, difference, allowed);
    }
}
