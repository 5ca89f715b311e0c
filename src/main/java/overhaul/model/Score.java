package overhaul.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.solver.Figure;

/**
 * What a strategy, a rule or any other policy costs.
 *
 * @param gap its excess over the optimum, which a {@link Scorer} works out; NaN until then, and if it may break a cap
 * @param asides its other figures
 * @param caps its measures, if the model has caps
 * @param fault why the model does not allow it, if it does not
 * @param seconds spent tuning and scoring it
 * @param further more fields for its JSON
 */
public record Score(
        Strategy strategy,
        Figure cost,
        double gap,
        List<Aside> asides,
        Optional<CapCheck> caps,
        Optional<String> fault,
        double seconds,
        Map<String, Object> further) {
    /**
     * A figure beside the cost.
     *
     * @param widthName the field of its half-width
     * @param sentence what a summary says of it; it may be empty
     * @param isCost whether that sentence states another cost
     */
    public record Aside(String name, String widthName, Figure figure, String sentence, boolean isCost) {
        public Aside(String name, Figure figure, String sentence, boolean isCost) {
            this(name, name + "_half_width", figure, sentence, isCost);
        }
    }

    public static Score of(Strategy strategy, Figure cost) {
        return new Score(strategy, cost, Double.NaN, List.of(), Optional.empty(), Optional.empty(), 0, Map.of());
    }

    /** Returns the price of a policy that has no name. */
    public static Score of(Figure cost) {
        return of(Strategy.named(""), cost);
    }

    public Score with(Strategy other) {
        return new Score(other, cost, gap, asides, caps, fault, seconds, further);
    }

    public Score with(Aside aside) {
        return new Score(strategy, cost, gap, Lists.concat(asides, List.of(aside)), caps, fault, seconds, further);
    }

    public Score with(Map<String, Object> more) {
        Fields all = new Fields().and(further).and(more);
        return new Score(strategy, cost, gap, asides, caps, fault, seconds, all);
    }

    /** Returns it with its measures, and with a fault in its name unless they meet the caps. */
    public Score with(CapCheck check, String name) {
        return new Score(strategy, cost, gap, asides, Optional.of(check), check.fault(name), seconds, further);
    }

    public Score faulted(Optional<String> reason) {
        return new Score(strategy, cost, gap, asides, caps, reason, seconds, further);
    }

    Score measured(double excess, double time) {
        return new Score(strategy, cost, excess, asides, caps, fault, time, further);
    }

    public String name() {
        return strategy.name();
    }

    public double value() {
        return cost.value();
    }

    /** Returns the sentences on its other figures. */
    public List<String> notes() {
        return Lists.concat(otherCosts(), limitsKept());
    }

    List<String> otherCosts() {
        return sentences(true);
    }

    /** Returns the sentences on the risks and the caps that it keeps within. */
    List<String> limitsKept() {
        return Lists.concat(
                sentences(false),
                caps.filter(CapCheck::met).map(check -> "It " + check.words() + ".").stream()
                        .toList());
    }

    private List<String> sentences(boolean onCosts) {
        List<String> notes = new ArrayList<>();
        for (Aside aside : Lists.filter(asides, each -> each.isCost == onCosts)) {
            aside.figure.doubt().filter(any -> !cost.rough()).ifPresent(notes::add);
            notes.add(aside.sentence);
        }
        return Lists.filter(notes, note -> !note.isEmpty());
    }

    /** Returns the fields of its other figures. */
    public Fields figures() {
        Fields fields = new Fields().and(further);
        for (Aside aside : asides) {
            fields.and(aside.name, aside.figure.value()).and(aside.widthName, aside.figure.halfWidth());
            aside.figure.doubt().ifPresent(reason -> fields.put(aside.name + "_doubt", reason));
        }
        return caps.map(check -> fields.and(check.fields())).orElse(fields);
    }

    /** Returns its fields as one of a comparison's strategies. */
    public Fields fields() {
        Fields fields = Fields.of("name", name())
                .and("parameters", strategy.parameters())
                .and("search", strategy.search())
                .and("value", value())
                .and("gap", gap)
                .and(figures());
        cost.doubt().ifPresent(reason -> fields.put("doubt", reason));
        strategy.base().ifPresent(base -> fields.put("base", base));
        strategy.rule().ifPresent(rule -> fields.put("as_rule", rule.fields()));
        return strategy.words().isEmpty() ? fields : fields.and("rule", strategy.words());
    }
}
