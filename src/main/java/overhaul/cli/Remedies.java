package overhaul.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import overhaul.input.InputException;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Shell;
import overhaul.run.Deadline;
import overhaul.run.InvalidValueException;
import overhaul.run.LimitException;
import overhaul.run.Settings;
import picocli.CommandLine;

/** Turns a refusal's remedies into whole commands, and keeps those with which the input is in fact read. */
final class Remedies {
    private static final int MOST_SHOWN = 4;
    private static final int MOST_STEPS = 5;
    private static final int MOST_TRIES = 24;

    /** No further command is tried after this long, since each reads the files again. */
    private static final double SECONDS = 10;

    /** A command that can read its input and do nothing else. */
    interface Reader {
        /** Reads it in silence, or throws what the whole command would. */
        void tryInput();
    }

    private record Attempt(List<String> conditions, List<String> arguments) {}

    private Remedies() {}

    /** Returns the lines to print after a refusal of some arguments. */
    static List<String> of(InputException refusal, List<String> arguments) {
        Deadline deadline = Settings.defaults().withTimeLimit(SECONDS).start();
        Deque<Attempt> open = new ArrayDeque<>(after(new Attempt(List.of(), arguments), refusal));
        List<String> lines = new ArrayList<>();
        for (int tries = 0;
                tries < MOST_TRIES && lines.size() < MOST_SHOWN && !open.isEmpty() && deadline.remaining() > 0;
                tries++) {
            Attempt attempt = open.removeFirst();
            try {
                List<CommandLine> parsed = new CommandLine(new Main())
                        .setExpandAtFiles(false)
                        .parseArgs(attempt.arguments().toArray(String[]::new))
                        .asCommandLineList();
                if (parsed.get(parsed.size() - 1).getCommand() instanceof Reader reader) {
                    reader.tryInput();
                    lines.add("If " + String.join(", and ", attempt.conditions()) + ", run:\n  overhaul "
                            + Shell.line(attempt.arguments()));
                }
            } catch (InputException next) {
                List<Attempt> further = attempt.conditions().size() < MOST_STEPS ? after(attempt, next) : List.of();
                IntStream.range(0, further.size()).forEach(i -> open.addFirst(further.get(further.size() - 1 - i)));
            } catch (CommandLine.ParameterException | InvalidValueException | LimitException noRemedy) {
                // A command that does not work is not offered.
            }
        }
        return lines;
    }

    private static List<Attempt> after(Attempt attempt, InputException refusal) {
        return refusal.remedies().stream()
                .filter(remedy -> !attempt.conditions().contains(remedy.condition()))
                .map(remedy -> new Attempt(
                        Lists.concat(attempt.conditions(), List.of(remedy.condition())),
                        Lists.concat(attempt.arguments(), remedy.arguments())))
                .toList();
    }
}
