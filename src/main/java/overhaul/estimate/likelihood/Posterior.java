package overhaul.estimate.likelihood;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.math3.linear.RealVector;
import overhaul.model.wear.WearModel;
import overhaul.run.Lists;
import overhaul.run.Run;

/** Samples the posterior distribution of the wear. */
final class Posterior {
    private static final int DRAWS = 200;
    /** The chains need only start near the mode. */
    private static final int STEPS_TO_MODE = 8;

    private Posterior() {}

    /** Samples with the cross slopes free or held at 0. */
    static PlausibleWear sample(LikelihoodFit fit, boolean dependent, Run run) {
        SurfaceClimb.Effort effort = SurfaceClimb.Effort.of(run);
        Set<Parameter> free = dependent ? Parameter.PLAUSIBLE : Parameter.INDEPENDENT;
        Likelihood likelihood =
                dependent ? fit.chosen.grid() : Likelihood.separate(fit.history(), fit.search.working.resolution);
        Surface start = (dependent ? fit.chosen.summit() : fit.search.independent).surface();
        SurfaceClimb.Summit mode =
                new SurfaceClimb(likelihood, free, Posterior::precision, effort).roughlyFrom(start, STEPS_TO_MODE);
        SurfaceClimb posterior =
                new SurfaceClimb(likelihood.forSampling(mode.surface()), free, Posterior::precision, effort);
        List<RealVector> sample =
                new Chains(posterior, mode, effort, run.seed()).run(likelihood.work(Likelihood.wear(start)));
        Function<RealVector, WearModel> model = point ->
                new WearModel(start.system, posterior.surface(start, point).rates());
        List<WearModel> draws = Lists.indexed(DRAWS, i -> model.apply(sample.get(i * sample.size() / DRAWS)));
        return new PlausibleWear(
                model.apply(Chains.mean(sample)), draws, effort.deadline().passed());
    }

    // Beforehand, a rate is thought to rise up to about tenfold over a life, and most often far less.
    private static double precision(Parameter parameter) {
        double deviation =
                switch (parameter) {
                    case FIRST_OWN, SECOND_OWN, FIRST_CROSS, SECOND_CROSS -> 1.5;
                    case FIRST_BEND, SECOND_BEND -> 2;
                    case NOISE_SPLIT -> 0.5;
                    case FIRST_PACE, SECOND_PACE, NOISE, IDLE -> Double.POSITIVE_INFINITY;
                };
        return 1 / (deviation * deviation);
    }
}
