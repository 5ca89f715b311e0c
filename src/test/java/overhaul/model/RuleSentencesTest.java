package overhaul.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import overhaul.arena.Dimension;
import overhaul.arena.GridNotation;
import overhaul.document.Fact;
import overhaul.model.inspection.GammaComponent;
import overhaul.model.inspection.InspectionModel;
import overhaul.model.mdp.MdpModel;
import overhaul.model.mdp.TableBuilder;
import overhaul.model.opportunistic.Component;
import overhaul.model.opportunistic.Deterioration;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.process.Criterion;
import overhaul.process.Policy;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

/** Reads the rules in a summary as a planner would, and holds them against the policy in every state they cover. */
class RuleSentencesTest {
    private static final Pattern SUBJECT =
            Pattern.compile("(Never replace|Replace) (?:each of )?(\\w(?:(?:, | and )\\w\\b)*)(.*)\\.");
    private static final Pattern CASE = Pattern.compile("If (.*), (?:replace|leave) (\\w) (.*)\\.");
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private GridNotation notation;
    private Policy policy;
    private List<Dimension> parts;
    private int claims;

    private List<String> solve(DecisionModel model) {
        ProcessAnswer answer = model.solve("policy-iteration", Fixtures.SETTINGS);
        notation = (GridNotation) model.notation();
        policy = answer.solution().policy();
        parts = notation.dimensions().stream()
                .filter(each -> !each.name().isEmpty())
                .toList();
        return Fixtures.facts(answer.result().page()).stream().map(Fact::text).toList();
    }

    private int part(String name) {
        return parts.stream().map(Dimension::name).toList().indexOf(name);
    }

    private int level(int state, int part) {
        return notation.grid().level(state, notation.firstComponent() + part);
    }

    private int last(int part) {
        return parts.get(part).levels() - 1;
    }

    // A horizon's rule is for its first period.
    private IntStream states() {
        return IntStream.range(0, parts.stream().mapToInt(Dimension::levels).reduce(1, (a, b) -> a * b));
    }

    private int levelIn(String words, int part) {
        Dimension own = parts.get(part);
        Matcher number = Pattern.compile("\\d+(\\.\\d+)?").matcher(words);
        if (words.contains("above 0")) {
            return 1;
        }
        if (number.find()) {
            double amount = Double.parseDouble(number.group());
            return own.wear() > 0 ? (int) Math.round(amount / own.wear()) + own.first() : (int) amount - own.first();
        }
        return words.matches(".*(even when|leave it failed).*")
                ? last(part) + 1
                : words.matches(".*(new|any wear).*") ? 0 : last(part);
    }

    private void replacedExactlyFrom(int part, int threshold, IntPredicate where, String sentence) {
        claims++;
        assertThat(states().filter(where))
                .as(sentence)
                .isNotEmpty()
                .allMatch(state -> ((policy.action(state) >> part & 1) != 0) == (level(state, part) >= threshold));
    }

    private void checkComponents(List<String> sentences) {
        List<Integer> covered = new ArrayList<>();
        for (String sentence : sentences) {
            Matcher limits = SUBJECT.matcher(sentence);
            Matcher inCase = CASE.matcher(sentence);
            if (limits.matches()) {
                for (String name : limits.group(2).split(", | and ")) {
                    covered.add(part(name));
                    checkLimits(part(name), limits.group(3), sentence);
                }
            } else if (inCase.matches()) {
                int part = part(inCase.group(2));
                int failed = inCase.group(1).contains("has failed")
                        ? part(inCase.group(1).substring(0, 1))
                        : -1;
                replacedExactlyFrom(
                        part,
                        levelIn(inCase.group(3), part),
                        state -> IntStream.range(0, parts.size())
                                .allMatch(other ->
                                        other == part || level(state, other) == (other == failed ? last(other) : 0)),
                        sentence);
            } else {
                assertThat(sentence).doesNotContainIgnoringCase("replace");
            }
        }
        assertThat(covered).hasSameSizeAs(parts).doesNotHaveDuplicates();
    }

    private void checkLimits(int part, String words, String sentence) {
        String[] ends = words.split(" at the earliest");
        int earliest = words.isEmpty() ? last(part) + 1 : levelIn(ends[0], part);
        int latest = ends.length > 1 ? levelIn(ends[1], part) : earliest;
        IntFunction<List<Integer>> levelsWith =
                bit -> states().filter(state -> (policy.action(state) >> part & 1) == bit)
                        .mapToObj(state -> level(state, part))
                        .toList();
        claims++;
        assertThat(levelsWith.apply(1).stream().reduce(last(part) + 1, Math::min))
                .as(sentence)
                .isEqualTo(earliest);
        assertThat(levelsWith.apply(0).stream().reduce(-1, Math::max))
                .as(sentence)
                .isEqualTo(latest - 1);
    }

    @Seeds(150)
    void opportunistic(int seed) {
        Random random = Fixtures.random(seed);
        List<Component> components = Stream.of("a", "b", "c")
                .limit(1 + seed % 3)
                .map(name -> new Component(
                        name,
                        1 + random.nextInt(5),
                        5 + random.nextInt(9),
                        0,
                        List.of(),
                        Deterioration.byCondition(Fixtures.randomTransitions(random, 3 + random.nextInt(3), 3))))
                .toList();
        checkComponents(solve(new OpportunisticModel(
                Labels.NONE,
                components,
                seed % 5 == 0 ? new Criterion.Horizon(4, 1) : Fixtures.criterion(seed, random),
                random.nextInt(10),
                random.nextBoolean(),
                1 + random.nextInt(components.size()),
                random.nextInt(40))));
    }

    @Seeds(12)
    void inspection(int seed) {
        Random random = Fixtures.random(seed);
        List<GammaComponent> components = Stream.of("a", "b")
                .map(name -> new GammaComponent(
                        name, random.nextDouble(0.5, 2), 1, 10, 1 + random.nextInt(20), 20 + random.nextInt(60)))
                .toList();
        InspectionModel model = new InspectionModel(Labels.NONE, components, 7, random.nextInt(30), 1, 20, 1, 6);
        List<String> sentences = solve(model);
        checkComponents(sentences);
        IntSummaryStatistics waits =
                states().map(state -> model.steps(policy.action(state))).summaryStatistics();
        assertThat(sentences.stream()
                        .filter(text -> text.matches("Inspect .*"))
                        .map(text -> text.replace("every period", "every 1 period"))
                        .flatMap(text -> NUMBER.matcher(text).results())
                        .map(found -> Integer.valueOf(found.group())))
                .containsOnly(model.steps(policy.action(0)), waits.getMin(), waits.getMax());
        assertThat(claims).isPositive();
    }

    @Seeds(60)
    void wear(int seed) {
        Random random = Fixtures.random(seed);
        Criterion criterion = Fixtures.criterion(seed / 2, random);
        String limits = solve(
                        seed % 2 == 0
                                ? Fixtures.randomWear(random, 14, criterion)
                                : Fixtures.noisyWear(random, 14, criterion))
                .get(1);
        for (String sentence : Stream.of(limits.split("(?<=\\.) "))
                .filter(text -> text.startsWith("Replace"))
                .toList()) {
            int part = part(sentence.substring(8, 9));
            for (String clause : sentence.substring(10).split(", and ")) {
                String[] halves = clause.split(" when \\w is |, whatever");
                for (String other : halves[1].split(", | or ")) {
                    replacedExactlyFrom(
                            part,
                            levelIn(halves[0], part),
                            state -> clause.contains("whatever") || level(state, 1 - part) == levelIn(other, 1 - part),
                            sentence);
                }
            }
        }
        assertThat(claims > 0 || limits.contains("No single")).isTrue();
    }

    @Seeds(20)
    void mdp(int seed) {
        Random random = Fixtures.random(seed);
        TableBuilder rows = new TableBuilder();
        IntStream.range(0, 15)
                .forEach(pair ->
                        rows.add("s" + pair / 3, "a" + pair % 3, random.nextInt(9), 1, "s" + random.nextInt(5), 1));
        ProcessAnswer answer = new MdpModel(
                        Labels.NONE,
                        rows.build(),
                        seed % 3 == 0 ? new Criterion.Horizon(3, 1) : Fixtures.criterion(seed, random),
                        0)
                .solve("policy-iteration", Fixtures.SETTINGS);
        IntStream.range(0, 5)
                .forEach(state -> assertThat(Fixtures.facts(answer.result().page()))
                        .extracting(Fact::text)
                        .filteredOn(text -> text.contains("s" + state))
                        .singleElement()
                        .asString()
                        .endsWith("choose a" + answer.solution().policy().action(state) + "."));
    }

    @Test
    void anActionIsNamedOnceWithAllItsLevels() {
        Dimension seal = new Dimension("seal", "level", "levels", 1, 7, Dimension.Last.FAILED);
        assertThat(RuleWords.runs(seal, List.of("", "repair", "", "repair", "repair", "replace", "replace")))
                .containsExactly("repair at level 2 or from level 4 to level 5", "replace from level 6 on");
    }

    @Test
    void aSingleUnitOfTimeIsCountedOnlyWhenAbbreviated() {
        assertThat(new Labels("", "week").every(1)).isEqualTo("every week");
        assertThat(new Labels("", "week").every(3)).isEqualTo("every 3 weeks");
        assertThat(new Labels("", "h").every(1)).isEqualTo("every 1 h");
    }

    @Test
    void aPumpThatIsLeftFailedIsNotSaidToBeReplaced() {
        OpportunisticModel pumps = Fixtures.example(OpportunisticModel.class, "pumps");
        List<String> sentences = solve(pumps);
        assertThat(policy.action(notation.parseState("failed,1,1"))).isZero();
        assertThat(sentences.get(0)).startsWith("Replace pump 1").endsWith("but in some states leave it failed.");
    }
}
