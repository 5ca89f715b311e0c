package overhaul.estimate.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import overhaul.run.Lists;

/**
 * Asks whether the other part's wear acts on a part in one step, and not smoothly. A step has one more parameter, so
 * it must be likelier by a margin, and likelier than the smooth curve that has as many.
 */
record StepSearch(SurfaceSearch search, SurfaceClimb.Effort effort) {
    /** In log-likelihood: Akaike's 1 for the parameter, and a half for having looked in several places. */
    private static final double MARGIN = 1.5;

    private static final int STEPS = 5;
    private static final double[] ONSETS = {2.5, 3.5, 4.5, 5.5, 6.5, 7.5};
    /** A smooth slope that imitates a step is steeper than the step is high, by about this factor. */
    private static final double STEEPER = 1.4;

    /** Returns the likeliest surface with one step or two, if the log prefers it. */
    Optional<SurfaceSearch.OnGrid> run() {
        SurfaceClimb.Summit smooth = search.dependent;
        List<SurfaceClimb.Summit> singles = Lists.indexed(2, part -> stepping(smooth.surface(), part));
        int first = singles.get(0).value() >= singles.get(1).value() ? 0 : 1;
        SurfaceClimb.Summit single = singles.get(first);
        SurfaceClimb.Summit both = stepping(single.surface(), 1 - first);
        boolean two = both.value() > single.value() + MARGIN;
        SurfaceClimb.Summit best = two ? both : single;
        boolean preferred = best.value() > smooth.value() + MARGIN * (two ? 2 : 1)
                && best.value()
                        > climb(smooth.surface(), best.surface().andSteps(Parameter.DEPENDENT))
                                .value();
        return preferred && !effort.deadline().passed() ? Optional.of(search.settle(best.surface())) : Optional.empty();
    }

    private SurfaceClimb.Summit stepping(Surface from, int part) {
        Parameter cross = Parameter.cross(part);
        List<Surface> starts = Arrays.stream(ONSETS)
                .mapToObj(mode -> from.withStep(part, mode).with(cross, from.get(cross) / STEEPER))
                .toList();
        Set<Parameter> free = starts.get(0).andSteps(Parameter.DEPENDENT);
        List<Surface> likeliest = search.likeliest(new SurfaceClimb(search.working, free, effort), starts);
        return climb(likeliest.get(0), free);
    }

    private SurfaceClimb.Summit climb(Surface start, Set<Parameter> free) {
        return new SurfaceClimb(search.working, free, effort).roughlyFrom(start, STEPS);
    }
}
