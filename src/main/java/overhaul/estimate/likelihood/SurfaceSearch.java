package overhaul.estimate.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.FastMath;
import overhaul.model.wear.WearHistory;

/** Finds the likeliest constant, independent and dependent surfaces of a log, each from the one before. */
final class SurfaceSearch {
    static final int MOST_STEPS = 80;

    /** A pass of fewer multiplications than this runs on the exact grid throughout. */
    private static final double CHEAP_PASS = 3e6;

    /** With fewer than this, a few last steps do. */
    private static final double POLISHED_PASS = 4e8;

    private static final int POLISHING_STEPS = 3;

    /** A climb on a grid that may prove too coarse stops after so many steps. */
    private static final int STEPS_ON_THE_WAY = 6;

    private static final double FALL_ON_ONE_GRID = 0.7;
    private static final int MOST_GRIDS = 12;

    /** Up to this many multiplications a pass, further summits are looked for. Steady wear is both cheap and rugged. */
    private static final double RUGGED_PASS = 5e6;

    private static final double[] OWN_SLOPES = {0, 0.3, 0.6, 1, 1.5};

    /** A difference in log-likelihood that no polishing would bring into doubt. */
    private static final double DECISIVE = 10;

    private static final int STEPS_OF_RIVAL = 15;

    private static final double[] DISPERSIONS = {0.001, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30};
    private static final double[] PACES = {0, -0.03, 0.03, -0.08, 0.08, -0.25, 0.25};

    /** The own slope of both parts, and the cross slope of each, to start from. */
    private static final double[][] SLOPES = {{0, 0, 0}, {0.3, 0.3, 0.3}, {0.3, 1, 0}, {0.3, 0, 1}, {0.3, 1, 1}};

    final SurfaceClimb.Summit constant;
    final SurfaceClimb.Summit independent;

    /** The best dependent surface on the {@link #working} grid. */
    final SurfaceClimb.Summit dependent;

    final Likelihood working;
    private final WearHistory history;
    private final SurfaceClimb.Effort effort;

    SurfaceSearch(WearHistory history, SurfaceClimb.Effort effort) {
        this.history = history;
        this.effort = effort;
        Surface guess = guess();
        Likelihood first = separate(guess);
        SurfaceClimb.Summit rough = best(new SurfaceClimb(first, Parameter.CONSTANT, effort), constantStarts(guess), 3);
        Likelihood separate = separate(rough.surface());
        constant = new SurfaceClimb(separate, Parameter.CONSTANT, effort).from(rough.surface(), MOST_STEPS);
        List<Surface> starts = List.of(constant.surface(), sloped(constant.surface(), new double[] {1.5, 0, 0}));
        independent = best(new SurfaceClimb(separate, Parameter.INDEPENDENT, effort), starts, 2);
        Function<double[], Surface> withSlopes = slopes -> sloped(constant.surface(), slopes);
        List<Surface> slopedStarts = Arrays.stream(SLOPES).map(withSlopes).toList();
        Surface surface = likeliest(
                        new SurfaceClimb(joint(constant.surface()), Parameter.DEPENDENT, effort), slopedStarts)
                .get(0);
        OnGrid smooth = settle(surface);
        working = smooth.grid();
        boolean quick =
                exact(working) && working.work(Likelihood.wear(smooth.summit().surface())) <= RUGGED_PASS;
        dependent = quick ? explore(working, smooth.summit()) : smooth.summit();
    }

    /** A summit, and the grid that it was found on. */
    record OnGrid(Likelihood grid, SurfaceClimb.Summit summit) {}

    /**
     * Climbs until the surface and its grid suit each other. Dependence explains noise away, and steadier wear needs a
     * finer grid. A grid that is too coarse has noise of its own, which a climb would take for the wear's. So on each
     * grid the noise may only halve.
     */
    OnGrid settle(Surface first) {
        Surface surface = first;
        Likelihood joint;
        SurfaceClimb.Summit summit;
        boolean settled = false;
        boolean done;
        int grids = 0;
        do {
            joint = joint(surface);
            SurfaceClimb ascent = new SurfaceClimb(joint, surface.andSteps(Parameter.DEPENDENT), effort);
            Surface start = exact(joint) ? surface : surface.heldAbove(FALL_ON_ONE_GRID);
            summit = settled ? ascent.from(start, MOST_STEPS) : ascent.roughlyFrom(start, STEPS_ON_THE_WAY);
            surface = summit.surface().released();
            boolean suits = !summit.surface().held() && !joint.resolution.coarserThan(joint(surface).resolution);
            done = settled && suits;
            settled = suits || ++grids >= MOST_GRIDS;
        } while (!done && grids <= MOST_GRIDS && !effort.deadline().passed());
        return new OnGrid(
                joint, new SurfaceClimb.Summit(surface, summit.value(), summit.information(), summit.converged()));
    }

    private boolean exact(Likelihood likelihood) {
        return likelihood.resolution.equals(Resolution.exact(history.system()));
    }

    // Constant rates that give the lives at the limit their mean and their variance.
    private Surface guess() {
        Surface surface = new Surface(history.system(), history.options().monotone());
        double noise = 0;
        for (int part = 0; part < 2; part++) {
            int wanted = part;
            SummaryStatistics lives = new SummaryStatistics();
            history.log()
                    .assets()
                    .forEach(asset -> IntStream.range(0, asset.times(wanted).size())
                            .filter(n -> asset.wholeLife(wanted, n) && !asset.planned(wanted, n))
                            .forEach(n -> lives.addValue(asset.interval(wanted, n))));
            double life = Math.max(
                    1, lives.getN() > 0 ? lives.getMean() : history.log().usualInterval(part));
            double room = history.system().part(part).limit() - 1.0;
            surface = surface.with(Parameter.pace(part), FastMath.log(room / Math.max(0.7, life - 0.5)));
            noise += (lives.getN() > 1 ? lives.getVariance() / (life * life) : 0.01) * room / 2;
        }
        return surface.withDispersion(noise);
    }

    private List<Surface> constantStarts(Surface guess) {
        Likelihood likelihood = separate(guess);
        List<Surface> starts = new ArrayList<>(List.of(guess));
        for (double factor : DISPERSIONS) {
            starts.add(guess.withDispersion(factor * guess.dispersion(0)));
        }
        return effort.workers().map(starts.size(), i -> {
            Surface start = starts.get(i);
            for (int part = 0; part < 2 && !effort.deadline().passed(); part++) {
                Surface base = start;
                Parameter pace = Parameter.pace(part);
                Optional<Map.Entry<Surface, Double>> bestPace = Arrays.stream(PACES)
                        .mapToObj(shift -> base.with(pace, base.get(pace) + shift))
                        .map(tried -> Map.entry(tried, StatUtils.sum(effort.terms(likelihood, tried))))
                        .max(Map.Entry.comparingByValue());
                start = bestPace.orElseThrow().getKey();
            }
            return start;
        });
    }

    private static Surface sloped(Surface surface, double[] slopes) {
        Surface sloped = surface;
        for (int part = 0; part < 2; part++) {
            sloped = sloped.with(Parameter.own(part), slopes[0]).with(Parameter.cross(part), slopes[1 + part]);
        }
        return sloped;
    }

    // The own slopes are what a log shows least, so other summits lie along them.
    private SurfaceClimb.Summit explore(Likelihood likelihood, SurfaceClimb.Summit found) {
        Surface base = found.surface().withDispersion(found.surface().dispersion(0) + Surface.ROUNDING);
        double cross = (base.get(Parameter.FIRST_CROSS) + base.get(Parameter.SECOND_CROSS)) / 2;
        List<Surface> starts = Arrays.stream(OWN_SLOPES)
                .mapToObj(slope -> sloped(base, new double[] {slope, cross, cross}))
                .toList();
        SurfaceClimb.Summit other =
                best(new SurfaceClimb(likelihood, Parameter.DEPENDENT, effort), starts, starts.size());
        return other.value() > found.value() ? other : found;
    }

    /**
     * Returns by how much the dependent surface is likelier than the best of a rival family.
     *
     * @param reading the working likelihood, or another reading of the log on its grid
     * @param rivals the parameters that the rival family frees
     */
    double leadOver(Likelihood reading, Set<Parameter> rivals, Surface start) {
        double own = reading.equals(working)
                ? dependent.value()
                : new SurfaceClimb(reading, Parameter.DEPENDENT, effort).value(dependent.surface());
        Resolution suiting = joint(start).resolution;
        Surface rough = start;
        if (suiting.coarserThan(working.resolution)) {
            // A fit that is far worse is also noisier, and so dear on the working grid. A coarser grid is as good a
            // rival.
            Likelihood coarse = reading.on(
                    new Resolution(suiting.firstLevels(), suiting.secondLevels(), working.resolution.periods()));
            SurfaceClimb.Summit summit = new SurfaceClimb(coarse, rivals, effort).roughlyFrom(start, STEPS_OF_RIVAL);
            if (summit.value() < own - DECISIVE) {
                return own - summit.value();
            }
            rough = summit.surface();
        }
        return own
                - new SurfaceClimb(reading, rivals, effort)
                        .from(rough, STEPS_OF_RIVAL)
                        .value();
    }

    // Climbs from so many of the likeliest starts.
    private SurfaceClimb.Summit best(SurfaceClimb ascent, List<Surface> starts, int climbs) {
        return likeliest(ascent, starts).stream()
                .limit(effort.deadline().passed() ? 1 : climbs)
                .map(start -> ascent.from(start, MOST_STEPS))
                .max(Comparator.comparingDouble(SurfaceClimb.Summit::value))
                .orElseThrow();
    }

    List<Surface> likeliest(SurfaceClimb ascent, List<Surface> starts) {
        List<Double> values =
                effort.workers().mapUntil(effort.deadline(), 1, starts.size(), i -> ascent.value(starts.get(i)));
        return IntStream.range(0, values.size())
                .boxed()
                .sorted(Comparator.comparing(values::get, Comparator.reverseOrder()))
                .map(starts::get)
                .toList();
    }

    private Likelihood separate(Surface surface) {
        return cheapEnough(surface, resolution -> Likelihood.separate(history, resolution));
    }

    private Likelihood joint(Surface surface) {
        return cheapEnough(surface, resolution -> Likelihood.joint(history, resolution));
    }

    private Likelihood cheapEnough(Surface surface, Function<Resolution, Likelihood> on) {
        List<PartWear> wear = Likelihood.wear(surface);
        Likelihood exact = on.apply(Resolution.exact(history.system()));
        return exact.work(wear) <= CHEAP_PASS ? exact : on.apply(Resolution.suiting(history.system(), wear));
    }

    /** Returns a dependent surface after a few more steps on the exact grid, where those are affordable. */
    Surface polishedDependent(Surface surface) {
        Likelihood exactly = Likelihood.joint(history, Resolution.exact(history.system()));
        return polished(surface, surface.andSteps(Parameter.DEPENDENT), exactly);
    }

    /** Returns the same for the constant surface. */
    Surface polishedConstant() {
        Likelihood exactly = Likelihood.separate(history, Resolution.exact(history.system()));
        return polished(constant.surface(), Parameter.CONSTANT, exactly);
    }

    private Surface polished(Surface surface, Set<Parameter> free, Likelihood exact) {
        double work = exact.work(Likelihood.wear(surface));
        return work > POLISHED_PASS || effort.deadline().passed()
                ? surface
                : new SurfaceClimb(exact, free, effort)
                        .from(surface, (int) Math.min(POLISHING_STEPS, POLISHED_PASS / work))
                        .surface();
    }
}
