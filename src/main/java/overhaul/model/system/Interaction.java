package overhaul.model.system;

import java.util.List;
import overhaul.run.InvalidValueException;
import overhaul.run.Names;
import overhaul.run.Require;

/**
 * Members that wear each other. Each is pushed by the strength times the sum, over the others, of their wear as a share
 * of the way from new to failed. A push of p, at most 1, multiplies its chance of staying at its level by 1 - p.
 *
 * @param among the names of the subsystems whose members take part, each once
 * @param strength without a unit; 0 or more
 */
public record Interaction(List<String> among, double strength) {
    /** Checks each value. */
    public Interaction {
        among = List.copyOf(among);
        Require.nonNegative("strength", strength);
        if (among.isEmpty() || among.stream().map(Names::key).distinct().count() < among.size()) {
            String problem = among.isEmpty() ? "is empty" : "names a subsystem twice";
            throw new InvalidValueException(
                    "among", among, problem, "Name each subsystem once; its own members then push each other too.");
        }
    }
}
