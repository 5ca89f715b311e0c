package overhaul.model.chance;

import java.util.LinkedHashMap;
import java.util.Map;
import overhaul.run.Require;
import overhaul.run.Text;

/** The paper's rule: inspect at an interval, maintain from one wear and replace from another, both inclusive. */
public record ThresholdRule(double maintainFrom, double replaceFrom, double interval) {
    /** Checks each value. */
    public ThresholdRule {
        Require.nonNegative("maintain_from", maintainFrom);
        Require.nonNegative("replace_from", replaceFrom);
        Require.positive("interval", interval);
    }

    Care care(WearingUnit unit, int jumps) {
        return jumps == unit.cap() || unit.reaches(jumps, replaceFrom)
                ? Care.REPLACE
                : unit.reaches(jumps, maintainFrom) ? Care.MAINTAIN : Care.LEAVE;
    }

    Map<String, Object> parameters() {
        Map<String, Object> parameters = new LinkedHashMap<>();
        parameters.put("maintain_from", Double.valueOf(Text.number(maintainFrom, 12)));
        parameters.put("replace_from", Double.valueOf(Text.number(replaceFrom, 12)));
        parameters.put("interval", interval);
        return parameters;
    }
}
