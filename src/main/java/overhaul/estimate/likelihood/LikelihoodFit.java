package overhaul.estimate.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.Reach;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.run.Lazy;
import overhaul.run.LimitException;
import overhaul.run.Run;
import overhaul.run.Settings;

/**
 * Random wear fitted to a log by maximum likelihood. The likelihood is the probability that running to the limits gives
 * exactly the log's replacements, and the rates are a smooth surface of seven parameters, or one with steps if the log
 * prefers that. The maximum is the best of
 * several climbs, and is not proven to be the highest.
 */
public final class LikelihoodFit {
    /** The name that options and results use. */
    public static final String METHOD = "likelihood";

    /** Figures come from the exact grid if a pass takes fewer multiplications than this: about three seconds. */
    private static final double EXACT_PASS = 5e9;

    /** A model's own rates are worth a longer wait. */
    private static final double EXACT_PASS_OF_GIVEN = 5e10;

    /**
     * The logarithm of a log's probability.
     *
     * @param value minus infinity if the model cannot give the log; NaN if time ran out
     * @param exact false if it comes from a coarser grid of wear or time, or leaves out how unlikely some record is
     */
    public record LogLikelihood(double value, boolean exact) {}

    private static final int STEPS_TO_WIDEN = 25;

    final SurfaceSearch search;
    /** The dependent surface that the log prefers, smooth or with steps. */
    final SurfaceSearch.OnGrid chosen;

    private final WearHistory history;
    private final Dependence.Test test;
    private final LogCheck check;
    private final Lazy<Figures> figures;
    private final boolean outOfTime;

    /** What a report shows of the fit. No advice waits for it. */
    private record Figures(
            RateTables rates,
            LogLikelihood logLikelihood,
            LogLikelihood constant,
            Optional<LogLikelihood> given,
            Dependence dependence,
            long evaluations,
            double seconds) {}

    private LikelihoodFit(WearHistory history, Run run) {
        this.history = history;
        SurfaceClimb.Effort effort = SurfaceClimb.Effort.of(run);
        search = new SurfaceSearch(history, effort);
        Surface independent = new SurfaceClimb(
                        Likelihood.separate(history, search.working.resolution), Parameter.INDEPENDENT, effort)
                .from(search.independent.surface(), SurfaceSearch.MOST_STEPS)
                .surface();
        // The tests are of the smooth surface, so that a search for steps cannot make dependence seem shown.
        test = Dependence.test(history, search, independent);
        SurfaceSearch.OnGrid smooth = new SurfaceSearch.OnGrid(search.working, search.dependent);
        chosen = showsDependence() ? new StepSearch(search, effort).run().orElse(smooth) : smooth;
        // Slopes that the log does not show could hide what is wrong with it.
        LogCheck plain = checkOf(showsDependence() ? chosen.summit().surface() : independent);
        check = plain.fits() || !showsDependence() ? plain : widerCheck(effort).orElse(plain);
        double searching = effort.deadline().elapsed();
        figures = new Lazy<>(() -> figures(effort, searching));
        if (run.limited()) {
            figures.get();
        }
        outOfTime = effort.deadline().passed();
    }

    private Figures figures(SurfaceClimb.Effort effort, double secondsBefore) {
        Run clock = effort.deadline().start();
        Surface steady = search.polishedConstant();
        Surface dependent = search.polishedDependent(chosen.summit().surface());
        Dependence dependence = Dependence.of(test, search, chosen.summit(), dependent);
        List<Supplier<LogLikelihood>> wanted = new ArrayList<>(List.of(
                () -> score(history, dependent.rates(), Likelihood::joint, EXACT_PASS, clock),
                () -> score(history, steady.rates(), Likelihood::separate, EXACT_PASS, clock)));
        history.givenRates()
                .ifPresent(own -> wanted.add(() -> score(history, own, Likelihood::joint, EXACT_PASS_OF_GIVEN, clock)));
        List<LogLikelihood> scores =
                effort.workers().map(wanted.size(), i -> wanted.get(i).get());
        // Constant rates are a special case, so a fit that a coarse grid left just below them gives way to them.
        boolean worse = scores.get(0).value() < scores.get(1).value() && !dependence.shown();
        return new Figures(
                (worse ? steady : dependent).rates(),
                scores.get(worse ? 1 : 0),
                scores.get(1),
                scores.stream().skip(2).findFirst(),
                dependence,
                effort.passes().get(),
                secondsBefore + clock.elapsed());
    }

    /**
     * Fits a log.
     *
     * @throws LimitException if no rates can fit it
     */
    public static LikelihoodFit of(WearHistory history, Settings settings) {
        Reach.objectionToAnyRates(history).ifPresent(reason -> {
            throw new LimitException(reason);
        });
        for (int part = 0; part < 2; part++) {
            if (history.log().failures(part) == 0) {
                throw new LimitException(
                        "Every replacement of " + history.system().part(part).title()
                                + " in the log was planned, so nothing shows how fast it wears. Add records of it reaching its limit, or give the rates.");
            }
        }
        return new LikelihoodFit(history, settings.start());
    }

    /** Returns the log-likelihood of any rates on a log. */
    public static LogLikelihood logLikelihood(WearHistory history, RateTables rates, Run run) {
        return score(history, rates, Likelihood::joint, EXACT_PASS_OF_GIVEN, run);
    }

    private static LogLikelihood score(
            WearHistory history,
            RateTables rates,
            BiFunction<WearHistory, Resolution, Likelihood> on,
            double mostWork,
            Run deadline) {
        List<PartWear> wear = Likelihood.wear(rates);
        Likelihood exact = on.apply(history, Resolution.exact(history.system()));
        Likelihood used =
                exact.work(wear) <= mostWork ? exact : on.apply(history, Resolution.suiting(history.system(), wear));
        return used.value(wear, Math.max(mostWork, EXACT_PASS_OF_GIVEN / 2), deadline);
    }

    private LogCheck checkOf(Surface surface) {
        return LogCheck.of(new Residuals(chosen.grid(), Likelihood.wear(surface)));
    }

    // A recommendation is drawn from the wider family, so a log that this family describes is no misfit.
    private Optional<LogCheck> widerCheck(SurfaceClimb.Effort effort) {
        Surface wider = new SurfaceClimb(chosen.grid(), Parameter.PLAUSIBLE, effort)
                .from(chosen.summit().surface(), STEPS_TO_WIDEN)
                .surface();
        return Optional.of(checkOf(wider)).filter(LogCheck::fits);
    }

    public WearHistory history() {
        return history;
    }

    /** Returns the system with the fitted rates and dispersion. */
    public WearModel model() {
        return new WearModel(history.system(), figures.get().rates());
    }

    /** Returns the system with the likeliest rates in which neither part wears the other. */
    public WearModel independentModel() {
        return new WearModel(history.system(), search.independent.surface().rates());
    }

    public LogLikelihood logLikelihood() {
        return figures.get().logLikelihood();
    }

    /** Returns the best log-likelihood with one rate for each part and one dispersion. */
    public LogLikelihood constantLogLikelihood() {
        return figures.get().constant();
    }

    /** Returns the log-likelihood of the model's own rates, if it has any. */
    public Optional<LogLikelihood> givenLogLikelihood() {
        return figures.get().given();
    }

    /** Returns whether the log shows that the parts wear each other. */
    public boolean showsDependence() {
        return test.p() < Dependence.LEVEL;
    }

    public Dependence dependence() {
        return figures.get().dependence();
    }

    /** Returns whether the log prefers that the other part's wear acts on a part, counted from 0, in one step. */
    public boolean stepped(int part) {
        return chosen.summit().surface().stepped(part);
    }

    public LogCheck check() {
        return check;
    }

    /** Returns how many passes over the log it took. */
    public long evaluations() {
        return figures.get().evaluations();
    }

    public double seconds() {
        return figures.get().seconds();
    }

    /** Returns whether the time limit cut it short. Its tests then mean nothing. */
    public boolean outOfTime() {
        return outOfTime;
    }

    /** Returns whether the climb ended at a maximum, and not at its limit on steps or time. */
    public boolean converged() {
        return !outOfTime && chosen.summit().converged();
    }

    /** Draws the wear that the log leaves plausible, with the cross slopes free or held at 0. */
    public PlausibleWear plausible(boolean dependent, Run run) {
        return Posterior.sample(this, dependent, run);
    }
}
