package overhaul.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.input.InputException;
import overhaul.input.Reading;
import overhaul.input.Remedy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Shell;
import picocli.CommandLine;

/** Turns the answers to a refusal's question into whole commands, and keeps those with which the input can in fact be read. */
final class Remedies {
    /** Where answers lead to further questions, those are answered too, if that makes no more commands than this. */
    private static final int MOST_SHOWN = 6;

    private static final int MOST_STEPS = 8;

    /** No further command is tried after this long, since each reads the files again. */
    private static final double SECONDS = 10;

    /** A command that can read its input and do nothing else. */
    interface Reader {
        /** Reads it in silence and returns the accounts of its tables, or throws what the whole command would. */
        List<Reading> tryInput();
    }

    private final Run deadline = Settings.defaults().withTimeLimit(SECONDS).start();

    private final List<String> deadEnds = new ArrayList<>();

    private Remedies() {}

    /** Returns the lines to print after a refusal of some arguments. */
    static List<String> of(InputException refusal, List<String> arguments) {
        Remedies search = new Remedies();
        List<Remedy> answers =
                Lists.map(refusal.remedies(), answer -> after(new Remedy("", Map.of(), arguments), answer));
        List<List<String>> whole = Lists.map(answers, answer -> search.commands(answer, 1));
        if (Lists.all(whole, List::isEmpty)) {
            return Lists.head(search.deadEnds, 1);
        }
        boolean few = Lists.sum(whole, List::size) <= Math.max(MOST_SHOWN, answers.size());
        return IntStream.range(0, answers.size())
                .boxed()
                .flatMap(i -> few || whole.get(i).size() < 2
                        ? whole.get(i).stream()
                        : Stream.of(offer(answers.get(i), "a further question follows")))
                .toList();
    }

    private List<String> commands(Remedy attempt, int steps) {
        if (deadline.passed()) {
            return List.of(offer(attempt, "there was no time to try this"));
        }
        try {
            CommandLine parser = new CommandLine(new Main()).setExpandAtFiles(false);
            List<CommandLine> parsed =
                    parser.parseArgs(attempt.arguments().toArray(String[]::new)).asCommandLineList();
            Predicate<String> stated = tally -> !tally.isEmpty();
            return parsed.get(parsed.size() - 1).getCommand() instanceof Reader reader
                    ? List.of(offer(
                            attempt,
                            String.join("; ", Lists.filter(Lists.map(reader.tryInput(), Reading::tally), stated))))
                    : List.of();
        } catch (InputException next) {
            List<String> found = new ArrayList<>();
            deadEnds.addAll(
                    next.remedies().isEmpty()
                            ? List.of("Even if " + attempt.condition() + ", it is refused: " + next.getMessage())
                            : List.of());
            for (Remedy answer : next.remedies()) {
                boolean goOn = steps < MOST_STEPS
                        && found.size() <= MOST_SHOWN
                        && !attempt.condition().contains(answer.condition());
                found.addAll(goOn ? commands(after(attempt, answer), steps + 1) : List.of());
            }
            return found;
        } catch (RuntimeException fails) {
            // Whatever goes wrong with an offer, the refusal still stands.
            return List.of();
        }
    }

    // A moment that was given before gives way to the new one.
    private static Remedy after(Remedy attempt, Remedy answer) {
        List<String> kept = new ArrayList<>(attempt.arguments());
        for (String flag : Lists.filter(List.of("--start", "--end"), answer.arguments()::contains)) {
            kept.removeIf(word -> word.startsWith(flag + "="));
            IntStream.of(kept.indexOf(flag))
                    .filter(at -> at >= 0)
                    .forEach(at -> kept.subList(at, at + 2).clear());
        }
        return attempt.condition().isEmpty()
                ? new Remedy(answer.condition(), Map.of(), Lists.concat(kept, answer.arguments()))
                : new Remedy(attempt.condition(), Map.of(), kept).and(answer);
    }

    private static String offer(Remedy attempt, String outcome) {
        return "If " + attempt.condition() + (outcome.isEmpty() ? "" : " (" + outcome + ")") + ", run:\n  overhaul "
                + Shell.line(attempt.arguments());
    }
}
