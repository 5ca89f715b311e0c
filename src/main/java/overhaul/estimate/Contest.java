package overhaul.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.model.Skip;
import overhaul.model.wear.WearHistory;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;

/** All of Overhaul's estimators on one log, with those that could not be run. */
public record Contest(List<Estimate> estimates, List<Skip> skipped, boolean hopeless) {
    /** With no time limit, enumeration gets this many seconds. */
    private static final double PROOF_SECONDS = 4.5;

    /** After a stall, it goes on only if so short a try bounds this share of the error. */
    private static final double PROBE_SECONDS = 0.5;

    private static final double PROMISING = 0.02;

    /** Annealing stalls on a noisy log, which no tables fit, and the programs then get only this share of their work. */
    private static final double AFTER_A_STALL = 1.0 / 3;

    /**
     * Runs both annealings, the relaxation and the integer program, and then enumeration from the best fit.
     *
     * @param work the fixed amount for each of the two programs
     * @param brief whether the annealing may stall, and enumeration is left out once the gap is closed
     */
    static Contest of(WearHistory history, double work, boolean brief, Run run) {
        List<Estimate> estimates = new ArrayList<>();
        Run annealing = run.share(Share.ANNEALING);
        boolean mayStall = brief && history.options().effort().evaluations().isEmpty();
        estimates.add(
                mayStall
                        ? Estimator.annealUntilStalled(history, annealing)
                        : Estimator.ANNEALING.estimate(history, annealing));
        estimates.add(Estimator.ANNEALING_PAPER.estimate(history, run.share(Share.PAPER_ANNEALING)));
        Fit annealed = best(estimates);
        List<Skip> skipped = new ArrayList<>();
        for (Estimator program : List.of(Estimator.MIP_RELAXATION, Estimator.MIP)) {
            try {
                if (run.remaining() < Skip.SOLVER_LOAD_SECONDS) {
                    skipped.add(new Skip(program.label(), Skip.NO_TIME_TO_LOAD));
                } else {
                    estimates.add(program.after(
                            annealed,
                            Terms.fixedWork(estimates.get(0).stalled() ? AFTER_A_STALL * work : work),
                            run.share(Share.ONE_PROGRAM)));
                }
            } catch (LimitException beyond) {
                skipped.add(new Skip(program.label(), String.valueOf(beyond.getMessage())));
            }
        }
        if (brief && Lists.any(estimates, estimate -> estimate.status() == Status.OPTIMAL)) {
            skipped.add(new Skip(Estimator.ENUMERATION.label(), "the gap is already closed"));
            return new Contest(estimates, skipped, false);
        }
        Fit best = best(estimates);
        Optional<Estimate> hopeless = Optional.of(best)
                .filter(any -> estimates.get(0).stalled())
                .map(start -> enumerate(start, PROBE_SECONDS, run))
                .filter(probe -> probe.lowerBound() < PROMISING * best.objective());
        estimates.add(hopeless.orElseGet(() -> enumerate(best, run.limited() ? run.remaining() : PROOF_SECONDS, run)));
        return new Contest(estimates, skipped, hopeless.isPresent());
    }

    private static Estimate enumerate(Fit start, double seconds, Run run) {
        return Estimator.ENUMERATION.after(start, Terms.ALONE, run.withTimeLimit(Math.min(seconds, run.remaining())));
    }

    /** Returns the fit with the least error, which on a tie is the earliest method's. */
    static Fit best(List<Estimate> estimates) {
        return Lists.least(Lists.flat(estimates, estimate -> estimate.fit().stream()), Fit::objective);
    }

    public Fit best() {
        return best(estimates);
    }

    public double bound() {
        return Lists.max(estimates, Estimate::lowerBound);
    }

    public boolean closed() {
        return FitProblem.proves(bound(), best().objective());
    }

    public int modes() {
        return estimates.get(0).modes();
    }
}
