package overhaul.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;
import overhaul.solver.Figure;

/** A policy's measures beside a model's caps, in the model's order. */
public record CapCheck(List<Use> uses) {
    /** The field of a result that says whether all caps are met. */
    public static final String MEETS = "meets_caps";

    /** Whether a cap is met. A simulated measure is unsure where its interval holds the limit. */
    public enum Verdict {
        MET,
        UNSURE,
        BROKEN
    }

    /** One cap, and the mean of its measure for a period. */
    public record Use(Cap cap, Figure mean, Verdict verdict) {
        // A breach may not show in four digits.
        private String words() {
            boolean hidden =
                    verdict != Verdict.MET && mean.halfWidth() == 0 && Text.round(mean.value(), 4) <= cap.limit();
            return cap.name() + " " + (hidden ? Text.number(mean.value(), 10) : mean.interval()) + " against "
                    + Text.number(cap.limit(), 10);
        }
    }

    /** Returns whether every cap is shown to be met. */
    public boolean met() {
        return Lists.all(uses, use -> use.verdict == Verdict.MET);
    }

    /** Returns what it does with the caps, to follow the name of the policy. */
    public String words() {
        List<Use> told = met() ? uses : Lists.filter(uses, use -> use.verdict != Verdict.MET);
        String verb = met() ? "meets" : Lists.any(told, use -> use.verdict == Verdict.BROKEN) ? "breaks" : "may break";
        return verb + (uses.size() == 1 ? " the cap" : told.size() == 1 ? " a cap" : " the caps") + ", with "
                + Text.list(Lists.map(told, Use::words), "and");
    }

    /** Returns why a policy with this name is not allowed, unless it is. */
    public Optional<String> fault(String name) {
        return Optional.of(name + " " + words() + ".").filter(any -> !met());
    }

    /** Returns it as fields of a result. */
    public Map<String, Object> fields() {
        Function<CapCheck.Use, Fields> useFields = use -> Fields.of("name", use.cap.name())
                .and("limit", use.cap.limit())
                .and("value", use.mean.value())
                .and("half_width", use.mean.halfWidth())
                .and("verdict", Text.label(use.verdict));
        return Fields.of("caps", Lists.map(uses, useFields)).and(MEETS, met());
    }
}
