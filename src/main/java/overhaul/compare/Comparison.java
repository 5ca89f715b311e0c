package overhaul.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.document.Section;
import overhaul.model.Agreement;
import overhaul.model.Appraisal;
import overhaul.model.Heuristic;
import overhaul.model.LeadRule;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.SimpleRule;
import overhaul.model.Skip;
import overhaul.run.Cutoff;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.solver.Figure;

/**
 * Every exact method, the cross-check, the heuristics and the simulation, on one model.
 *
 * @param solved the answer that the rest is measured against: the first that is proven, or else the narrowest
 * @param exact empty where only the relaxation fits, which is then the answer
 * @param agreements one for each pair of exact methods
 * @param sections what the model shows of its policy
 * @param appraisal what the policy means for the assets of a log of work orders
 * @param rule empty where the model has no parts, or no rule could be found
 */
public record Comparison(
        Solved solved,
        List<Result> exact,
        List<Agreement> agreements,
        List<Skip> skipped,
        List<Heuristic> heuristics,
        Optional<Figure> simulation,
        List<Section> sections,
        Optional<Appraisal> appraisal,
        Optional<LeadRule> rule) {
    /** Describes a comparison with no rule to lead it. */
    public Comparison(
            Solved solved,
            List<Result> exact,
            List<Agreement> agreements,
            List<Skip> skipped,
            List<Heuristic> heuristics,
            Optional<Figure> simulation,
            List<Section> sections,
            Optional<Appraisal> appraisal) {
        this(solved, exact, agreements, skipped, heuristics, simulation, sections, appraisal, Optional.empty());
    }

    /** Describes a comparison with no appraisal. */
    public Comparison(
            Solved solved,
            List<Result> exact,
            List<Agreement> agreements,
            List<Skip> skipped,
            List<Heuristic> heuristics,
            Optional<Figure> simulation,
            List<Section> sections) {
        this(solved, exact, agreements, skipped, heuristics, simulation, sections, Optional.empty());
    }

    /** Runs the comparison; a time limit covers all of it. */
    public static Comparison of(Model model, Settings settings) {
        return of(model, Map.of(), settings.start());
    }

    /**
     * The same, with rules of the user's own among the strategies. Savings are against the one named {@code current}.
     *
     * @throws overhaul.run.InvalidValueException if a rule does not fit the model
     */
    public static Comparison of(Model model, Map<String, SimpleRule> rules, Settings settings) {
        Run held = Cutoff.over(settings.start());
        Route route = Routes.of(model);
        rules.forEach((name, rule) -> route.rules().check(model, name, rule));
        return route.rules().compare(model, rules, held);
    }

    /**
     * Returns this with the range of each cost over which its rule stays near the optimum. A comparison finds those by
     * itself only where that is quick.
     */
    public Comparison withCostRanges(Run run) {
        return Routes.of(solved.model()).rules().withCostRanges(this, Cutoff.over(run));
    }

    /** Returns this with an appraisal of its answer. */
    public Comparison with(Appraisal further) {
        return new Comparison(
                solved, exact, agreements, skipped, heuristics, simulation, sections, Optional.of(further), rule);
    }

    /** Returns whether the exact methods' bounds overlap in every state. */
    public boolean agree() {
        return agreements.stream().allMatch(Agreement::holds);
    }
}
