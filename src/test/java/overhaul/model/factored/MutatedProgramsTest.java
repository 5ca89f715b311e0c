package overhaul.model.factored;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import overhaul.Overhaul;
import overhaul.input.InputException;
import overhaul.model.factored.compiler.RandomScripts;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.NoAnswerException;
import overhaul.run.Settings;
import overhaul.testing.Fixtures;

class MutatedProgramsTest {
    private static final List<String> WORDS = Names.words(
            "0 1 -1 2 0.5 1e300 99999 10**9 n i level stock wear x [ ] ( ) , : = == += - * / // % ** if else for in range(99999) not and sum len choose(0,1) bernoulli(0.5) draw [] [[1]] 'a' # import \\ . pay record");

    private static String mutated(Random random) {
        List<String> files = List.of("spares", "travel", "seasons", "load-sharing", "gear-train");
        String text = random.nextBoolean()
                ? RandomScripts.draw(random)
                : Fixtures.read(Path.of("models/factored", files.get(random.nextInt(files.size())) + ".yaml"));
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
            List<MatchResult> words = Pattern.compile("[\\w.]+|[^\\w\\n]")
                    .matcher(text)
                    .region(Math.max(0, text.indexOf("parameters:")), text.length())
                    .results()
                    .filter(word -> word.group().matches("[\\d.]+|[-+*<>]") || random.nextInt(8) == 0)
                    .toList();
            MatchResult word = words.get(random.nextInt(words.size()));
            String other =
                    switch (random.nextInt(6)) {
                        case 0 -> "";
                        case 1 -> words.get(random.nextInt(words.size())).group();
                        case 2 -> WORDS.get(random.nextInt(WORDS.size()));
                        default -> alike(word.group(), random);
                    };
            text = text.substring(0, word.start()) + other + text.substring(word.end());
        }
        return text;
    }

    // A number for a number and a sign for a sign leave a program that parses, and so reach the compiler.
    private static String alike(String word, Random random) {
        List<String> others =
                Names.words(word.matches("[\\d.]+") ? "0 1 2 3 7 -1 0.5 40 99999 1e300" : "+ - * / // % ** < ==");
        return others.get(random.nextInt(others.size()));
    }

    // A mutation may ask for any size, so the run has a small heap of its own, which the refusals must respect.
    public static void main(String[] seeds) {
        for (int seed = Integer.parseInt(seeds[0]); seed < Integer.parseInt(seeds[1]); seed++) {
            String text = mutated(Fixtures.random(seed));
            System.out.println("seed " + seed);
            try {
                Overhaul door = Overhaul.parse(text).with(Settings.defaults().withTimeLimit(1));
                System.out.println("answer " + door.solve().found().result().value());
            } catch (InputException | LimitException | NoAnswerException refusal) {
                System.out.println(
                        refusal.getMessage().matches("(?s).{20,}[.?]") ? "refusal" : "unclear " + refusal.getMessage());
            }
        }
    }

    @Test
    @Tag("slow")
    @Timeout(600)
    void eachGetsAnAnswerOrAClearError() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process run = new ProcessBuilder(
                        java,
                        "-Xmx600m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        "0",
                        "1500")
                .redirectErrorStream(true)
                .start();
        List<String> lines = run.inputReader().lines().toList();

        assertThat(Lists.filter(lines, line -> !line.matches("seed \\d+|refusal|answer -?\\d.*")))
                .as(lines.get(lines.size() - 1))
                .isEmpty();
        assertThat(Lists.count(lines, line -> line.startsWith("answer"))).isBetween(100L, 1000L);
        assertThat(lines).hasSize(3000);
    }
}
