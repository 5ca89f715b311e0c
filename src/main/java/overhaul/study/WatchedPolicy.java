package overhaul.study;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import overhaul.compare.OutsidePolicy;
import overhaul.input.InputException;
import overhaul.io.ModelFile;
import overhaul.io.PolicyProgram;
import overhaul.model.Model;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;

/** A user's policy on a thread of its own, so that it can be timed, and given up if it fails or stalls. */
final class WatchedPolicy implements OutsidePolicy, AutoCloseable {
    /** A program's own limit gives the better message, so it gets the time to come first. */
    private static final double GRACE = 3;

    private static final long MILLIS_BETWEEN_LOOKS = 100;

    private final OwnPolicy own;
    private final Run run;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> {
        Thread asking = new Thread(work, "overhaul-policy");
        asking.setDaemon(true);
        return asking;
    });
    private OutsidePolicy policy = (states, periods) -> List.of();
    private boolean warm;
    private double training;
    private double seconds;
    private long decisions;

    WatchedPolicy(OwnPolicy own, Run run) {
        this.own = own;
        this.run = run;
    }

    void start(ModelFile file, Model model) {
        policy = await(() -> {
            Run clock = run.start();
            OutsidePolicy made = own.factory().create(file, model, run.seed());
            training = clock.elapsed();
            return made;
        });
    }

    // A program is still starting or learning until its first answer, so that is asked for one state and counts as
    // training.
    @Override
    public List<List<String>> decide(List<Object> states, List<Integer> periods) {
        if (!warm) {
            training += timed(Lists.head(states, 1), Lists.head(periods, 1)).seconds();
            warm = true;
        }
        Timed answer = timed(states, periods);
        seconds += answer.seconds();
        decisions += states.size();
        return answer.actions();
    }

    private record Timed(List<List<String>> actions, double seconds) {}

    private Timed timed(List<Object> states, List<Integer> periods) {
        return await(() -> {
            Run clock = run.start();
            return new Timed(
                    Objects.requireNonNull(policy.decide(states, periods), "it returned nothing"), clock.elapsed());
        });
    }

    double trainingSeconds() {
        return training;
    }

    double secondsPerDecision() {
        return seconds / (double) decisions;
    }

    private <T> T await(Callable<T> work) {
        Future<T> reply = thread.submit(() -> Objects.requireNonNull(work.call(), "it returned nothing"));
        Run waiting = run.withTimeLimit(own.replyLimit() + (policy instanceof PolicyProgram ? GRACE : 0));
        while (!waiting.passed()) {
            try {
                return reply.get(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                // The clock is read in between, so that a study can be cancelled.
            } catch (ExecutionException crash) {
                if (crash.getCause() instanceof InputException || crash.getCause() instanceof CancellationException) {
                    throw (RuntimeException) crash.getCause();
                }
                throw refusal("failed with " + crash.getCause() + ".");
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CancellationException("The study was interrupted.");
            }
        }
        throw refusal("gave no answer in " + Text.number(own.replyLimit())
                + " s. If it is only slow, raise its reply limit.");
    }

    @Override
    public RuntimeException refusal(String problem) {
        return policy instanceof PolicyProgram
                ? policy.refusal(problem)
                : new InputException(own.name(), "the policy " + problem);
    }

    @Override
    public void close() {
        thread.shutdownNow();
        if (policy instanceof AutoCloseable closing) {
            try {
                closing.close();
            } catch (Exception failure) {
                throw refusal("could not be closed: " + failure + ".");
            }
        }
    }
}
