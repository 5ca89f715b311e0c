package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import overhaul.run.Text;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

/** Reads each kind's rule back from the terminal, as a crew would, and holds it to the cost printed beside it. */
class PrintedRuleTest {
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

    @TempDir
    Path folder;

    private static String model(String kind, Random random) {
        int cost = 1 + random.nextInt(6);
        int dear = 8 + random.nextInt(30);
        int setup = random.nextInt(20);
        String criterion = random.nextBoolean() ? "criterion: average" : "discount: 0.9";
        return switch (kind) {
            case "wear" -> """
                    {kind: wear, %s, joint_cost: %d, dispersion: 0.5, parts: [
                    {name: a, limit: 9, cost: %d, failure_cost: %d, rates: [[1, 2], [1.5, 3]]},
                    {name: b, limit: 12, cost: 9, rates: [[1, 1], [3, 4]]}]}""".formatted(criterion, 9 + setup / 4, cost, dear);
            case "ages" -> """
                    {kind: opportunistic, %s, setup_cost: %d, components: [
                    {name: a, cost: %d, corrective_cost: %d, age_limit: 5, hazard: [0, 0.1, 0.3, 0.6]},
                    {name: b, cost: 2, corrective_cost: 9, transitions: [[0.6, 0.3, 0.1], [0, 0.6, 0.4], [0, 0, 1]]}]}""".formatted(criterion, setup, cost, dear);
            case "lifetimes" -> """
                    {kind: opportunistic, time_unit: days, period: 2.5, %s, setup_cost: %d, components: [
                    {name: a, cost: %d, corrective_cost: %d, lifetime: {distribution: weibull, shape: 3, scale: 20}},
                    {name: b, cost: 2, corrective_cost: 30, lifetime: {distribution: weibull, shape: 2.5, scale: 30}}]}""".formatted(criterion, setup, cost, dear);
            case "system" -> """
                    {kind: system, %s, setup_cost: %d, downtime_cost: %d, subsystems: [{name: pump, count: 3, needed: 2,
                    transitions: [[0.6, 0.3, 0.1, 0], [0, 0.6, 0.3, 0.1], [0, 0, 0.6, 0.4], [0, 0, 0, 1]],
                    actions: [{name: replace, to: 1, cost: [%d, 6, 20]}, {name: repair, from: 3, to: 2, cost: 2}]}]}""".formatted(criterion, setup, 3 * dear, cost);
            case "inspection" -> """
                    {kind: inspection, levels: 8, setup_cost: %d, inspection_cost: 1, downtime_cost: 40, interval_step: 0.3, max_steps: 6, components: [
                    {name: a, shape_rate: 2, scale: 0.5, limit: 2.2, preventive_cost: %d, corrective_cost: %d},
                    {name: b, shape_rate: 1, scale: 0.7, limit: 3.1, preventive_cost: 3, corrective_cost: 20}]}""".formatted(setup, cost, dear);
            case "chance" -> """
                    {kind: chance-constrained, max_failure_probability: 0.2, intervals: [0.5, 1], costs: {maintenance: 1, replacement: %d},
                    units: [{name: a, jump: 0.3, jump_rate: 3, max_wear: 3, hazard_slope: 0.%d, maintenance_keeps: 0.5}]}""".formatted(1 + cost, 10 + setup / 4);
            default -> """
                    {kind: age, preventive_cost: %d, failure_cost: %d, lifetime: {distribution: weibull, shape: 2.5, scale: 0.37}}""".formatted(cost, dear);
        };
    }

    private static String readBack(String printed) {
        String rule = printed.replaceAll("\\s+", " ").replaceAll(".*? Rule (.*?) Cost .*", "$1");
        List<String> keys = new ArrayList<>();
        Matcher inspect = Pattern.compile("Inspect every (\\S+)").matcher(rule);
        if (inspect.find()) {
            keys.add("inspect: " + (NUMBER.matcher(inspect.group(1)).matches() ? inspect.group(1) : "1"));
        }
        Map.of("stop", "(?:Replace|Work on) ", "also", "also (?:replace|work on) ", "maintain", "Otherwise maintain ")
                .forEach((key, start) -> {
                    Matcher sentence =
                            Pattern.compile(start + "(.*?)(\\. |\\.$)").matcher(rule);
                    Matcher clause = Pattern.compile("(any part|\\S+) (?:at|from) (?:any|(?:level |wear )?([\\d.]+))")
                            .matcher(sentence.find() ? sentence.group(1) : "");
                    List<String> limits = clause.results()
                            .map(each -> (each.group(1).matches("any part|unit") ? "" : each.group(1) + ": ")
                                    + Objects.requireNonNullElse(each.group(2), "0"))
                            .toList();
                    if (!limits.isEmpty()) {
                        keys.add(key + ": "
                                + (limits.get(0).contains(":")
                                        ? "{" + String.join(", ", limits) + "}"
                                        : limits.get(0)));
                    }
                });
        if (rule.matches(".*(at|from|any) wear.*")) {
            keys.add("by: wear");
        } else if (rule.contains(" age") && !rule.contains("level")) {
            keys.add("by: age");
        }
        return "{" + String.join(", ", keys) + "}";
    }

    private void check(String kind, int seed) {
        Path model = Fixtures.write(folder, kind + ".yaml", model(kind, Fixtures.random(seed)));
        Command run = Command.of("compare", model, "--out", folder.resolve(kind));
        assertThat(run.exit()).as(run.err()).isZero();
        String printed = run.out();
        Matcher cost = Pattern.compile(
                        (printed.matches("(?s).*(levels|model) the rule costs.*") ? "(?:levels|model) the" : "The")
                                + " rule costs (?:a total of )?(\\d+(?:\\.\\d+)?)")
                .matcher(printed);
        assertThat(cost.find()).as(printed).isTrue();
        JsonNode compared = Command.parse(Fixtures.read(folder.resolve(kind).resolve("result.json")));
        double value = Command.json("evaluate", model, "--rule", readBack(printed))
                .get("value")
                .asDouble();
        assertThat(Text.brief(value)).as(printed).isEqualTo(cost.group(1));
        assertThat(Command.json(
                                "evaluate",
                                model,
                                "--rule",
                                folder.resolve(kind).resolve("rule.yaml"))
                        .get("value")
                        .asDouble())
                .isCloseTo(value, withinPercentage(1e-4))
                .isCloseTo(compared.at("/rule/value").asDouble(), withinPercentage(1e-4));
        assertThat(printed.contains("No simple rule"))
                .isEqualTo(compared.at("/rule/gap").asDouble() > 0.02);
        for (JsonNode strategy : compared.get("heuristics")) {
            if (strategy.has("as_rule")) {
                double again = Command.json("evaluate", model, "--rule", strategy.get("as_rule"))
                        .get("value")
                        .asDouble();
                double stated = strategy.get("value").asDouble();
                assertThat(again)
                        .as(strategy.toString())
                        .isCloseTo(
                                stated,
                                within(1e-5 * stated
                                        + 2.5 * strategy.path("half_width").asDouble()));
            }
        }
    }

    @Seeds(2)
    void ofPartsByAgeAndByLevel(int seed) {
        check("ages", seed);
    }

    @Seeds(2)
    void ofOneUnit(int seed) {
        check("age", seed);
    }

    @Seeds(3)
    @Tag("slow")
    void ofEveryOtherKind(int seed) {
        Stream.of("wear", "lifetimes", "system", "inspection", "chance").forEach(kind -> check(kind, seed));
    }
}
