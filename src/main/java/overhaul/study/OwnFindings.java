package overhaul.study;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import overhaul.document.Fact;
import overhaul.run.Lists;
import overhaul.run.Text;

/** What a study shows of the user's own policies. */
final class OwnFindings {
    private OwnFindings() {}

    static List<Fact> facts(List<Entrant> policies, List<RunRow> rows, Legend legend) {
        Set<String> names = policies.stream().map(Entrant::name).collect(Collectors.toSet());
        List<RunRow> others = Lists.filter(
                rows,
                row -> row.scored() && row.outcome().role() == Outcome.Role.HEURISTIC && !names.contains(row.method()));
        Function<Entrant, String> describeOwn = own -> describe(
                legend.method(own.name()),
                Lists.filter(rows, row -> row.method().equals(own.name())),
                others,
                legend);
        return Fact.item("Yours", Lists.map(policies, describeOwn), Fact.Rank.LEAD);
    }

    // Its rival is the best of the strategies that were scored on every model on which it was.
    private static String describe(String name, List<RunRow> runs, List<RunRow> others, Legend legend) {
        List<RunRow> scored = Lists.filter(runs, RunRow::scored);
        if (scored.isEmpty()) {
            return "The policy " + name + " has no score on any model.";
        }
        Set<Instance> instances = Lists.groups(scored, RunRow::instance).keySet();
        List<RunRow> beside = Lists.filter(others, row -> instances.contains(row.instance()));
        String rival = Lists.groups(beside, RunRow::method).values().stream()
                .filter(each -> Lists.groups(each, RunRow::instance).size() == instances.size())
                .min(Comparator.comparingDouble(each -> Tally.mean(each, RunRow::gap)))
                .map(best -> " The best other strategy there, " + legend.method(best) + ", loses " + loss(best) + ".")
                .orElse("");
        return "On " + MethodFindings.count(instances) + ", " + name + " loses " + loss(scored)
                + " on average. It takes " + training(scored)
                + Text.number(1e6 * Tally.mean(scored, row -> row.outcome().figure(Outcome.DECISION_TIME)), 2)
                + " microseconds for a decision." + rival
                + (scored.size() == runs.size()
                        ? ""
                        : " That leaves out " + Text.count(runs.size() - scored.size(), "run") + " in which " + name
                                + " has no score.");
    }

    private static String loss(List<RunRow> runs) {
        Predicate<RunRow> sampled = row ->
                row.outcome().figure(Outcome.HALF_WIDTH) > 0 || row.outcome().rough();
        return (Lists.any(runs, sampled) ? "about " : "") + Text.percent(Tally.mean(runs, RunRow::gap));
    }

    // A run that an earlier release stored has no such time.
    private static String training(List<RunRow> runs) {
        double seconds = Tally.mean(runs, row -> row.outcome().figure(Outcome.TRAINING_TIME));
        return Double.isNaN(seconds) ? "" : Text.number(seconds, 2) + " s to start or train, and ";
    }
}
