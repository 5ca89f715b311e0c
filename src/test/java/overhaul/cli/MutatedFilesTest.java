package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import overhaul.estimate.Estimator;
import overhaul.io.ModelFile;
import overhaul.model.Kind;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

/** Valid files of every type, damaged at random: each must end in a result or a refusal. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutatedFilesTest {
    private static final Pattern TOKEN = Pattern.compile("[-\\w.]+");

    private static final List<String> ODD = List.of(
            "",
            "0",
            "-1",
            "1",
            "2",
            "0.5",
            "1e-9",
            "1e9",
            "1e-300",
            "1e99",
            "1e400",
            "NaN",
            "99999999999",
            "x",
            "[]",
            "{}",
            "[[1]]",
            "~",
            "\"",
            "'",
            "*a",
            "&a",
            ",",
            ":",
            "\t",
            "\n",
            "1,5",
            "2024-02-30",
            "\u00E9",
            "\u0000",
            "#",
            "failed",
            "auto",
            "true");

    @TempDir
    Path folder;

    private static String mutate(String valid, Random random) {
        String text = valid.replaceAll("(?m) *#.*$", "").strip() + "\n";
        for (int changes = 1 + random.nextInt(2); changes > 0 && !text.isBlank(); changes--) {
            List<String> lines = new ArrayList<>(text.lines().toList());
            int line = random.nextInt(lines.size());
            List<MatchResult> tokens = TOKEN.matcher(text)
                    .results()
                    .filter(token -> token.group().matches(".*\\d") || random.nextInt(6) == 0)
                    .toList();
            switch (tokens.isEmpty() ? 0 : random.nextInt(10)) {
                case 0 -> text = text.substring(0, random.nextInt(text.length()));
                case 1 ->
                    text = String.join("\n", lines.subList(0, line)) + "\n"
                            + String.join("\n", lines.subList(line + 1, lines.size()));
                case 2 -> text = text + "\n" + lines.get(line);
                default -> {
                    MatchResult token = tokens.get(random.nextInt(tokens.size()));
                    text = text.substring(0, token.start())
                            + ODD.get(random.nextInt(random.nextBoolean() ? 10 : ODD.size()))
                            + text.substring(token.end());
                }
            }
        }
        return text;
    }

    private void survives(int seed, String name, String valid, Object... command) {
        String text = mutate(valid, Fixtures.random(seed));
        Path file = Fixtures.write(folder, name, text);
        Command run = Command.of(Stream.concat(
                        Stream.of(command).map(word -> word.toString().replace("{}", file.toString())),
                        Stream.of("--time-limit=0.1", "--json"))
                .toArray());
        assertThat(run.err()).as(text).doesNotContain("\tat ");
        assertThat(run.exit()).as("%s%n%s", text, run.err()).isIn(0, 2, 3);
        assertThat(run.exit() == 0 ? run.out() : run.err()).isNotBlank();
    }

    private static String example(String name) {
        return Fixtures.read(Path.of("models", name));
    }

    @Seeds(240)
    @Tag("slow")
    void models(int seed) {
        survives(
                seed,
                "m.yaml",
                ModelFile.starter(Kind.names().get(seed % Kind.names().size())),
                seed % 5 == 0 ? "compare" : "solve",
                "{}",
                "--out",
                folder.resolve("out"));
    }

    @Test
    void aTimeLimitStopsPricingOnWearThatHardlyMoves() {
        String model = ModelFile.starter("chance-constrained").replaceFirst("intervals: .*", "intervals: [1, 1e-9]");
        Command run = Command.of(
                "solve", Fixtures.write(folder, "m.yaml", model), "--method=value-iteration", "--time-limit=1e-9");
        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("the time limit stopped it");
    }

    @Seeds(40)
    @Tag("slow")
    void logs(int seed) {
        String log = seed % 2 == 0
                ? example("gears-2.csv")
                : "asset,part,date\nA,1,2024-01-21\nA,2,2024-01-25\nA,1,2024-02-04\nB,both,2024-03-03\nB,2,2024-03-20\n";
        survives(
                seed,
                "log.csv",
                log,
                "estimate",
                "models/gears.yaml",
                "--history",
                "{}",
                "--method",
                Estimator.ALL.get(seed % 5).label());
    }

    @Seeds(40)
    @Tag("slow")
    void tablesAndMatrices(int seed) {
        survives(seed, "t.csv", example("machine.csv"), "solve", "models/machine.yaml", "--set=transitions={}");
        survives(
                seed,
                "m.csv",
                "0.9,0.1,0\n0,0.8,0.2\n0,0,1\n",
                "solve",
                "models/pumps.yaml",
                "--set=components.0.transitions={}");
    }

    @Seeds(40)
    @Tag("slow")
    void policies(int seed) {
        survives(seed, "p.csv", example("machine-policy.csv"), "evaluate", "models/machine.yaml", "--policy", "{}");
        survives(
                seed,
                "p.csv",
                "level_1,replace_1,wait\n1,0,1\n2,0,0.4\nfailed,1,1\n",
                "evaluate",
                "models/inspection.yaml",
                "--policy",
                "{}",
                "--set=levels=3",
                "--set=components=[{shape_rate: 1, scale: 1, limit: 2, preventive_cost: 1, corrective_cost: 2}]");
    }

    @Seeds(40)
    @Tag("slow")
    void fieldData(int seed) {
        survives(
                seed,
                "lives.csv",
                example("bearings.csv").lines().limit(9).collect(Collectors.joining("\n")),
                "fit",
                "lifetimes",
                "{}");
        survives(
                seed,
                "wear.csv",
                "time,a,b\n1,0.5,0.3\n2,1.2,0.9\n4,2.1,2.6\n",
                "fit",
                "degradation",
                "{}",
                "--noise=" + (seed % 4 == 0));
    }

    @Seeds(30)
    void studies(int seed) {
        Fixtures.write(folder, "m.yaml", ModelFile.starter("mdp"));
        survives(
                seed,
                "s.yaml",
                "models: [m.yaml]\nfamilies: [{kind: mdp, count: 2, size: 3}]\nvary: {discount: [0.5, 0.9]}\nmethods: [value-iteration]\nseeds: 2\n",
                "study",
                "{}",
                "--out",
                folder.resolve("out"));
    }
}
