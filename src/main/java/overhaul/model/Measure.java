package overhaul.model;

import java.util.List;
import overhaul.run.Lists;
import overhaul.run.Text;

/** What can be capped in a model that has parts. */
public enum Measure {
    /** 1 in a period that begins with the system down. */
    DOWNTIME,
    /** What actions and setups cost. */
    SPEND,
    /** 1 in a period in which anything is done. */
    STOPS,
    /** The parts that end a period failed, and have not been failed all through it. */
    FAILURES;

    public static List<String> labels() {
        return Lists.map(List.of(values()), Text::label);
    }

    static Measure of(Cap cap) {
        return Text.constant(Measure.class, "caps", cap.name());
    }

    /** Returns the costs under which a model pays this measure. Of the failures, that is only the share of the actions. */
    public Repricing asCosts() {
        return cost -> switch (this) {
            case DOWNTIME -> cost.role() == Cost.Role.DOWNTIME ? 1 : 0;
            case SPEND -> cost.role().spent() ? cost.amount() : 0;
            case STOPS -> cost.role() == Cost.Role.STOP ? 1 : 0;
            case FAILURES -> cost.mends();
        };
    }
}
