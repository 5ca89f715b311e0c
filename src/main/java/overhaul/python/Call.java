package overhaul.python;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import overhaul.cli.Main;
import overhaul.input.InputException;
import overhaul.run.Progress;
import overhaul.run.Run;

/** One call from Python. It may be cancelled, and may ask the caller's thread to run a function. */
final class Call {
    final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    private final Wire wire;
    private final int number;
    private final BlockingQueue<Optional<Arguments>> answers = new LinkedBlockingQueue<>();
    private volatile boolean cancelled;

    Call(Wire wire, int number) {
        this.wire = wire;
        this.number = number;
    }

    void cancel() {
        cancelled = true;
        answers.add(Optional.empty());
    }

    void hear(Arguments answer) {
        answers.add(Optional.of(answer));
    }

    /** Returns what a function of Python's gives for some values. */
    synchronized Arguments ask(Wire.Callback function, Object... values) {
        try {
            if (!cancelled) {
                wire.write(number, 'C', List.of(function.number(), List.of(values)));
                Optional<Arguments> answer = answers.take();
                if (answer.isPresent()) {
                    return answer.get();
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        throw new CancellationException("The work was cancelled.");
    }

    /** The same for a function that is a user's. Its answer begins with what went wrong, if anything did. */
    Arguments askUser(String name, Wire.Callback function, Object... values) {
        Arguments answer = ask(function, values).group();
        answer.optional(String.class).ifPresent(problem -> {
            throw new InputException(name, problem);
        });
        return answer;
    }

    Run run() {
        return Run.unlimited().withProgress(Progress.until(() -> cancelled));
    }

    /** Takes the seed, the threads, the time limit, the tolerance and the epsilon, of which each may be None. */
    Run run(Arguments options) {
        Run run = run();
        run = options.optional(Long.class).map(run::withSeed).orElse(run);
        run = options.optional(Long.class)
                .map(Arguments::count)
                .map(run::withThreads)
                .orElse(run);
        run = options.optional(Double.class).map(run::withTimeLimit).orElse(run);
        run = options.optional(Double.class).map(run::withTolerance).orElse(run);
        return options.optional(Double.class).map(run::withEpsilon).orElse(run);
    }

    /** Does what is asked, and sends its result, or else the exit code and the message of the command line. */
    void answer(Arguments request) {
        try {
            wire.write(number, 'R', Requests.answer(this, request));
        } catch (Requests.Refusal refusal) {
            wire.write(number, 'F', List.of(refusal.exit, String.valueOf(refusal.getMessage())));
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError failure) {
            StringWriter message = new StringWriter();
            int exit = Main.explain(failure, new PrintWriter(message));
            wire.write(number, 'F', List.of(exit, message.toString()));
        }
    }
}
