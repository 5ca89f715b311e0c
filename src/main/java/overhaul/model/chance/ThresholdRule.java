package overhaul.model.chance;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import overhaul.model.SimpleRule;
import overhaul.run.Fields;
import overhaul.run.Require;
import overhaul.run.Text;

/**
 * The paper's rule: inspect at an interval, maintain from one wear and replace from another, both inclusive.
 *
 * @param maintainFrom the least wear that is maintained, in the units' own measure of wear; 0 or more
 * @param replaceFrom the least wear that is replaced, which goes before maintenance; 0 or more
 * @param interval the time between inspections; above 0
 */
public record ThresholdRule(double maintainFrom, double replaceFrom, double interval) {
    /** Checks each value. */
    public ThresholdRule {
        Require.nonNegative("maintain_from", maintainFrom);
        Require.nonNegative("replace_from", replaceFrom);
        Require.positive("interval", interval);
    }

    UnitAction actionOn(WearingUnit unit, int jumps) {
        return jumps == unit.cap() || unit.reaches(jumps, replaceFrom)
                ? UnitAction.REPLACE
                : unit.reaches(jumps, maintainFrom) ? UnitAction.MAINTAIN : UnitAction.LEAVE;
    }

    Map<String, Object> parameters() {
        return Fields.of("maintain_from", Text.round(maintainFrom, 12))
                .and("replace_from", Text.round(replaceFrom, 12))
                .and("interval", interval);
    }

    /** Returns it as a rule of the usual form, unless it replaces even new units. */
    Optional<SimpleRule> asRule() {
        Function<ThresholdRule, SimpleRule> toRule = any -> SimpleRule.ON_FAILURE
                .withBy(SimpleRule.Measure.WEAR)
                .withInspect(interval)
                .withStop(SimpleRule.PerPart.of(Text.round(replaceFrom, 12)))
                .withMaintain(
                        maintainFrom < replaceFrom
                                ? SimpleRule.PerPart.of(Text.round(maintainFrom, 12))
                                : SimpleRule.PerPart.NONE);
        return Optional.of(this).filter(any -> replaceFrom > 0).map(toRule);
    }
}
