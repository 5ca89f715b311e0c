package overhaul.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import overhaul.document.Fact;
import overhaul.run.Lists;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.study.Outcome.Role;

/** What any study shows of its methods: which prove their answers, which strategies lose least, and which fits are best. */
final class MethodFindings {
    private MethodFindings() {}

    static List<Fact> facts(List<RunRow> rows, Legend legend) {
        List<String> strategies = strategies(Lists.filter(of(rows, Role.HEURISTIC), RunRow::scored), legend);
        List<Fact> facts = new ArrayList<>(Fact.item("Strategies", strategies, Fact.Rank.LEAD));
        facts.addAll(Fact.item("Infeasible", infeasible(rows, legend), Fact.Rank.LEAD));
        List<String> proofs = proofs(of(rows, Role.EXACT), legend);
        facts.addAll(Lists.indexed(
                proofs.size(),
                i -> new Fact(i == 0 ? "Proofs" : "", proofs.get(i), i == 0 ? Fact.Rank.LEAD : Fact.Rank.IF_ROOM)));
        return Lists.concat(facts, Fact.item("Errors", errors(of(rows, Role.ESTIMATOR), legend), Fact.Rank.LEAD));
    }

    private static List<RunRow> of(List<RunRow> rows, Role role) {
        Predicate<RunRow> scoredInRole = row ->
                row.outcome().role() == role && Double.isFinite(row.outcome().value());
        return Lists.filter(rows, scoredInRole);
    }

    /** Returns "3 models", or "1 model in 9 settings" where fields vary. */
    static String count(Collection<Instance> instances) {
        long models = instances.stream().map(Instance::name).distinct().count();
        return Text.count(models, "model")
                + (instances.size() > models ? " in " + Text.count(instances.size(), "setting") : "");
    }

    // Strategies are ranked only against those that ran on the very same models. Each kind has a first strategy of its
    // own.
    private static List<String> strategies(List<RunRow> rows, Legend legend) {
        Map<Instance, List<RunRow>> byInstance = Lists.groups(rows, RunRow::instance);
        List<String> sentences = new ArrayList<>();
        Function<RunRow, String> firstStrategy =
                row -> byInstance.getOrDefault(row.instance(), rows).get(0).method();
        for (List<RunRow> kind : Lists.groups(rows, firstStrategy).values()) {
            Set<Instance> instances = Lists.groups(kind, RunRow::instance).keySet();
            List<List<RunRow>> ranked = Lists.groups(kind, RunRow::method).values().stream()
                    .filter(runs -> Lists.groups(runs, RunRow::instance).size() == instances.size())
                    .sorted(Comparator.comparingDouble(runs -> Tally.mean(runs, RunRow::gap)))
                    .toList();
            Function<List<RunRow>, String> loss = runs -> Text.percent(Tally.mean(runs, RunRow::gap));
            List<RunRow> best = ranked.get(0);
            List<RunRow> worst = ranked.get(ranked.size() - 1);
            sentences.add("On "
                    + (instances.size() == 1
                            ? legend.describe(kind.get(0).instance())
                            : count(instances)
                                    + (instances.size() < byInstance.size()
                                            ? ", such as "
                                                    + legend.describe(
                                                            kind.get(0).instance())
                                            : ""))
                    + ", " + legend.method(best)
                    + (ranked.size() == 1
                            ? " loses " + loss.apply(best) + " on average."
                            : " loses least, " + loss.apply(best) + " on average, and " + legend.method(worst)
                                    + " loses most, " + loss.apply(worst) + "."));
        }
        return sentences;
    }

    // The ranking leaves these runs out, so it must not be read without them.
    private static List<String> infeasible(List<RunRow> rows, Legend legend) {
        List<RunRow> runs = Lists.filter(rows, row -> row.outcome().status().equals(Status.INFEASIBLE.label()));
        if (runs.isEmpty()) {
            return List.of();
        }
        List<String> counts =
                Lists.mapGroups(runs, RunRow::method, (method, own) -> own.size() + " of " + legend.method(method));
        return List.of("These runs gave no policy that the model allows, and are in no ranking: "
                + Text.list(counts, "and") + ". Their notes in runs.csv say why.");
    }

    private static List<String> proofs(List<RunRow> rows, Legend legend) {
        if (rows.isEmpty()) {
            return List.of();
        }
        List<String> sentences = new ArrayList<>(List.of("Bounds prove the optimum in "
                + Text.count(Lists.count(rows, RunRow::proven)) + " of " + Text.count(rows.size(), "run")
                + " of the exact methods."));
        rows.stream()
                .mapToDouble(row -> row.outcome().difference())
                .filter(Double::isFinite)
                .max()
                .ifPresent(most -> sentences.add("In no state does a method differ from policy iteration by more than "
                        + Text.briefAbove(most) + "."));
        List<String> times = Lists.mapGroups(
                rows,
                RunRow::method,
                (method, runs) -> Tally.cell(Tally.seconds(runs), 2) + " s by " + legend.method(method));
        sentences.add("A run takes on average " + Text.list(times, "and") + ".");
        return sentences;
    }

    private static List<String> errors(List<RunRow> rows, Legend legend) {
        ToDoubleFunction<List<RunRow>> error =
                runs -> Tally.mean(runs, row -> row.outcome().value());
        return Lists.map(Lists.groups(rows, RunRow::method).values(), runs -> {
            List<List<RunRow>> ranked =
                    Lists.sorted(Lists.groups(runs, RunRow::instance).values(), error);
            String least = "The mean squared error of " + legend.method(runs) + " is "
                    + Text.brief(error.applyAsDouble(ranked.get(0)));
            return ranked.size() == 1
                    ? least + "."
                    : least + " at best ("
                            + legend.describe(ranked.get(0).get(0).instance()) + ") and "
                            + Text.brief(error.applyAsDouble(ranked.get(ranked.size() - 1))) + " at worst.";
        });
    }
}
