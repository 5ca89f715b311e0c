package overhaul.model.hidden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.arena.Dimension;
import overhaul.input.Field;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Probabilities;
import overhaul.run.Text;

/**
 * How people write what they know of each member: a level, a list of chances, or a history such as
 * {@code none*3 inspect:2 replace}. With a horizon the period comes first, unless a history tells it.
 */
record SituationText(HiddenPlant plant) {
    private static final Pattern STEP = Pattern.compile("(.+?)(?:[:=]([^:=*]+))?(?:\\*(\\d{1,6}))?");
    private static final Pattern NUMBERS = Pattern.compile("[-+.,\\deE\\s]*\\d[-+.,\\deE\\s]*");
    private static final String START = "start";

    /** The period, from 0, and each member's belief. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Situation(int period, double[][] beliefs) {}

    /** A member's belief, with the periods of its history if it was given one. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Known(double[] belief, OptionalInt periods) {}

    /** Checks a situation. */
    void check(String text) {
        read(text);
    }

    Situation read(String text) {
        List<String> cells = cells(text.strip());
        boolean dated = plant.criterion.hasHorizon() && cells.size() == plant.size + 1;
        List<Known> members = Lists.indexed(plant.size, member -> known(member, cells.get(member + (dated ? 1 : 0))));
        NavigableSet<Integer> periods = new TreeSet<>();
        members.forEach(each -> each.periods().ifPresent(periods::add));
        if (dated) {
            periods.add(Dimension.period(
                            plant.criterion.periods(), plant.model.labels().timeUnits())
                    .read(cells.get(0)));
        }
        if (periods.size() > 1) {
            throw new InvalidValueException(
                    "state",
                    Text.quote(text),
                    "speaks of " + Text.list(Lists.map(periods, String::valueOf), "and") + " periods since the start",
                    "Give every history a step for each period, with 'none' where nothing was done.");
        }
        if (plant.criterion.hasHorizon() && (periods.isEmpty() || periods.first() >= plant.criterion.periods())) {
            throw new InvalidValueException(
                    "state",
                    Text.quote(text),
                    periods.isEmpty() ? "does not tell the period" : "is past the horizon",
                    "Put the period first, from 0 to " + (plant.criterion.periods() - 1)
                            + ", or give a history of that many steps.");
        }
        return new Situation(
                periods.isEmpty() ? 0 : periods.first(),
                members.stream().map(Known::belief).toArray(double[][]::new));
    }

    // Semicolons part the members. Commas do too if there are none, outside any brackets.
    private List<String> cells(String text) {
        String inner = text.matches("\\(.*\\)|\\[.*\\]") ? text.substring(1, text.length() - 1) : text;
        String comma = ",(?![^\\[]*\\])";
        return Stream.of(text.split(";", -1), inner.split(";", -1), text.split(comma, -1), inner.split(comma, -1))
                .filter(cells ->
                        cells.length == plant.size || (plant.criterion.hasHorizon() && cells.length == plant.size + 1))
                .map(cells -> Lists.map(List.of(cells), String::strip))
                .filter(cells -> Lists.all(cells, cell -> cell.matches("\\[[^\\[\\];]*\\]|[^\\[\\]();]*")))
                .findFirst()
                .orElseThrow(() -> new InvalidValueException(
                        "state",
                        Text.quote(text),
                        "does not have one entry for each member",
                        "Give " + (plant.criterion.hasHorizon() ? "period; " : "")
                                + String.join("; ", Lists.map(plant.written, Dimension::name))
                                + ", each as a level, as chances such as [0.6, 0.4], or as a history such as none*3."));
    }

    private Known known(int member, String cell) {
        MemberLaw law = plant.law(member);
        Dimension written = plant.written.get(member);
        String bare = cell.replaceAll("[\\[\\]]", "").strip();
        List<String> words = List.of(bare.split("[,\\s]+", -1));
        boolean numbers = NUMBERS.matcher(bare).matches();
        if (numbers && (words.size() > 1 || cell.startsWith("["))) {
            List<Double> chances = Lists.map(
                    words, word -> Field.scalar("--at", written.name(), word).number());
            double[] belief =
                    Lists.doubles(Probabilities.overLevels(written.name(), chances, law.levels), Double::doubleValue);
            if (Arrays.stream(belief).noneMatch(chance -> chance == 1)
                    && IntStream.range(1, law.actions)
                            .anyMatch(action -> !law.allows(action, Lists.doubles(law.levels, any -> 1)))) {
                throw new InvalidValueException(
                        written.name(),
                        Text.quote(cell),
                        "is uncertain, but this member's actions depend on a level that is always seen",
                        "Give its level.");
            }
            return new Known(belief, OptionalInt.empty());
        }
        return numbers || bare.isEmpty() || bare.equalsIgnoreCase("failed")
                ? new Known(law.corner(written.read(bare)), OptionalInt.empty())
                : history(member, words);
    }

    private Known history(int member, List<String> steps) {
        MemberLaw law = plant.law(member);
        String field = plant.written.get(member).name();
        double[] belief = law.initial;
        int periods = 0;
        for (String written : steps.subList(
                steps.get(0).equalsIgnoreCase(START) && !law.names.contains(START) ? 1 : 0, steps.size())) {
            Matcher step = STEP.matcher(written);
            String name = step.matches() ? step.group(1) : written;
            int action = law.action(field, name);
            int reading =
                    reading(law, field, action, written, Optional.ofNullable(step.matches() ? step.group(2) : null));
            for (int left = step.matches() && step.group(3) != null ? Integer.parseInt(step.group(3)) : 1;
                    left > 0;
                    left--) {
                periods++;
                MemberLaw.Outcome outcome = law.read(law.predict(belief, action), action, reading);
                if (!law.allows(action, belief) || outcome.chance() == 0) {
                    throw new InvalidValueException(
                            field,
                            Text.quote(written),
                            "cannot occur as step " + periods + " of its history, where the chances of its levels were "
                                    + chances(belief),
                            "Check the record, or let the model allow "
                                    + (outcome.chance() == 0 ? "that reading." : "that action."));
                }
                belief = outcome.belief();
            }
        }
        return new Known(belief, OptionalInt.of(periods));
    }

    private static int reading(MemberLaw law, String field, int action, String step, Optional<String> given) {
        List<String> names =
                new ArrayList<>(Lists.indexed(law.readings(action), reading -> Integer.toString(reading + 1)));
        Map<String, Integer> words = new LinkedHashMap<>();
        int[] failures = Lists.where(names.size(), reading -> law.provesFailure(action, reading));
        if (failures.length == 1) {
            if (names.size() == 2 && law.sense[action][law.levels - 1][failures[0]] == 1) {
                words.put("working", 1 - failures[0]);
            }
            words.put("failed", failures[0]);
        }
        if (given.isEmpty() && names.size() > 1) {
            String fix = "Write it after a colon, as in " + step.replaceFirst("(\\*\\d+)?$", ":1$1")
                    + ". The readings are " + Text.list(Lists.concat(names, words.keySet()), "and") + ".";
            throw new InvalidValueException(field, Text.quote(step), "lacks the reading that followed it", fix);
        }
        String name = Names.oneOf(field, given.orElse("1"), Lists.concat(names, words.keySet()));
        return words.getOrDefault(name, names.indexOf(name));
    }

    private static String chances(double[] belief) {
        return Arrays.stream(belief)
                .mapToObj(chance -> Text.number(chance, 3))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    String describe(Situation situation) {
        List<String> cells = new ArrayList<>(
                plant.criterion.hasHorizon() ? List.of(Integer.toString(situation.period())) : List.of());
        for (int member = 0; member < plant.size; member++) {
            int[] possible = Split.ontoCorners(situation.beliefs()[member]).points();
            cells.add(
                    possible.length == 1
                            ? plant.written.get(member).write(possible[0])
                            : chances(situation.beliefs()[member]));
        }
        return "(" + String.join("; ", cells) + ")";
    }
}
