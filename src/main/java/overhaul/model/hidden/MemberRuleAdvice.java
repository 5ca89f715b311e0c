package overhaul.model.hidden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import overhaul.model.Labels;
import overhaul.model.system.MemberAction;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Puts simple rules into words. They are read off the very tables that are priced. */
final class MemberRuleAdvice {
    private MemberRuleAdvice() {}

    static String words(HiddenPlant plant, List<MemberRule> rules) {
        List<String> sentences = new ArrayList<>();
        for (int group = 0; group < rules.size(); group++) {
            MemberLaw law = plant.laws.get(group);
            List<String> steps = rules.get(group) instanceof MemberRule.Calendar calendar
                    ? steps(calendar, plant.model.labels())
                    : steps((MemberRule.Chance) rules.get(group));
            sentences.add("For " + (law.count() > 1 ? "each " : "") + law.title() + ", "
                    + (steps.isEmpty() ? "do nothing" : String.join("; ", steps)) + ".");
        }
        if (Lists.any(
                rules, rule -> rule instanceof MemberRule.Chance chance && chance.inspection() + chance.repair() > 0)) {
            sentences.add("The risk is the chance that a member left alone is failed in the next "
                    + plant.model.labels().timeUnit() + ", given its readings.");
        }
        if (plant.crew < plant.size) {
            sentences.add(
                    "Work that the crew has no room for waits: repairs go before inspections, and members go in their order.");
        }
        return String.join(" ", sentences);
    }

    private static String name(MemberLaw law, int action) {
        return Text.quote(law.names.get(action));
    }

    private static List<String> steps(MemberRule.Calendar rule, Labels labels) {
        MemberLaw law = rule.law();
        List<String> steps = new ArrayList<>();
        IntPredicate revealing =
                action -> Lists.any(law.readings(action), reading -> law.provesFailure(action, reading));
        if (rule.renewal() > 0
                && (law.initial[law.levels - 1] == 1 || usedActions(rule).anyMatch(revealing))) {
            steps.add(name(law, rule.renewal()) + " once it is known to have failed");
        }
        responses(rule, 0)
                .ifPresent(text -> steps.add(text.formatted(law.seen ? "at level" : "after a free reading of")));
        if (rule.scheduled() > 0) {
            steps.add((steps.isEmpty() ? "" : "otherwise ") + name(law, rule.scheduled()) + " "
                    + labels.every(rule.interval())
                    + (rule.interval() > 1 ? ", first in " + labels.timeUnit() + " " + rule.interval() : "")
                    + proviso(law, rule.scheduled(), level -> true));
            responses(rule, rule.scheduled())
                    .filter(any -> !Arrays.deepEquals(law.sense[0], law.sense[rule.scheduled()]))
                    .ifPresent(text -> steps.add("then " + text.formatted("if that reads")));
        }
        return steps;
    }

    private static IntStream usedActions(MemberRule.Calendar rule) {
        return IntStream.concat(
                IntStream.of(0, rule.scheduled()),
                Arrays.stream(rule.responses()).flatMapToInt(Arrays::stream));
    }

    private static List<Integer> answered(MemberRule.Calendar rule, int action) {
        return IntStream.range(0, rule.responses()[action].length)
                .filter(reading ->
                        rule.responses()[action][reading] > 0 && !rule.law().provesFailure(action, reading))
                .boxed()
                .toList();
    }

    // The place for how the readings arose is left open.
    private static Optional<String> responses(MemberRule.Calendar rule, int action) {
        List<Integer> readings = answered(rule, action);
        return readings.stream()
                .findFirst()
                .map(first -> name(rule.law(), rule.responses()[action][first]).replace("%", "%%") + " %s "
                        + Text.list(Lists.map(readings, reading -> Integer.toString(reading + 1)), "or"));
    }

    private static List<String> steps(MemberRule.Chance rule) {
        MemberLaw law = rule.law();
        List<String> steps = new ArrayList<>();
        if (rule.renewal() > 0
                && !(rule.renewal() == rule.repair() && law.move[0][law.levels - 1][law.levels - 1] == 1)) {
            steps.add(name(law, rule.renewal()) + " once it is known to have failed");
        }
        if (rule.repair() > 0) {
            IntPredicate risky =
                    level -> law.move[0][level][law.levels - 1] + MemberRule.Chance.ROUNDING >= rule.repairFrom();
            steps.add((steps.isEmpty() ? "" : "otherwise ") + name(law, rule.repair()) + " once its risk reaches "
                    + percent(rule.repairFrom())
                    + proviso(law, rule.repair(), risky));
        }
        if (rule.inspection() > 0) {
            steps.add((steps.isEmpty() ? "" : "otherwise ") + name(law, rule.inspection()) + " once its risk reaches "
                    + percent(rule.inspectFrom()));
        }
        return steps;
    }

    private static String proviso(MemberLaw law, int action, IntPredicate wantedAt) {
        return IntStream.range(0, law.levels).filter(wantedAt).allMatch(level -> law.acts(action, level))
                ? ""
                : " if its level allows";
    }

    private static String percent(double chance) {
        return Text.number(100 * chance, 3) + "%";
    }

    /** Returns each subsystem's setting, by its name. */
    static Map<String, Object> parameters(List<MemberRule> rules) {
        Map<String, Object> all = new LinkedHashMap<>();
        for (MemberRule rule : rules) {
            Fields own = new Fields();
            MemberLaw law = rule.law();
            BiConsumer<String, Integer> action =
                    (key, number) -> own.put(key, number == 0 ? MemberAction.NONE : law.names.get(number));
            action.accept("if_failed", rule.renewal());
            if (rule instanceof MemberRule.Calendar calendar) {
                action.accept("scheduled", calendar.scheduled());
                own.put("interval", calendar.scheduled() == 0 ? "never" : calendar.interval());
                Map.of("free_readings", 0, "scheduled_readings", calendar.scheduled()).entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .forEach(each -> {
                            List<Integer> readings = answered(calendar, each.getValue());
                            own.put(each.getKey(), Lists.map(readings, reading -> reading + 1));
                            readings.forEach(
                                    reading -> action.accept("repair", calendar.responses()[each.getValue()][reading]));
                        });
            } else if (rule instanceof MemberRule.Chance chance) {
                action.accept("inspection", chance.inspection());
                own.put("inspect_from", chance.inspection() == 0 ? "never" : chance.inspectFrom());
                action.accept("repair", chance.repair());
                own.put("repair_from", chance.repair() == 0 ? "never" : chance.repairFrom());
            }
            all.put(law.subsystem.members().name(), own);
        }
        return all;
    }
}
